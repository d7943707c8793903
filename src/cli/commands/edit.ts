import { defineCommand } from "../command.ts";
import { ENCODING_FLAG } from "../encoding-flag.ts";
import { DIALOG_FLAGS } from "../flags.ts";
import { print } from "../output.ts";
import { STATUS } from "../status.ts";

export const edit = defineCommand({
  name: "edit",
  summary: "Edit a JSON, YAML or TOML file in a form, and change nothing else",
  details:
    "Only the text of the values that you edit changes. A missing FILE is created. Ctrl-F finds or adds a setting.",
  operands: { name: "FILE", required: true },
  flags: {
    schema: { type: "string", value: "FILE", help: "Its JSON Schema; by default, a local one that the file names" },
    stdout: { type: "boolean", help: "Print the edited file, and leave it as it is" },
    ...ENCODING_FLAG,
    ...DIALOG_FLAGS,
  },
  examples: ["detent edit config.toml", "detent edit values.yaml --schema values.schema.json"],
  async run({ operands: [path = ""], flags }, session) {
    const { schema: schemaPath, stdout, title, encoding } = flags;
    if (path === "-" && !stdout) throw new Error("Standard input cannot be edited in place: add --stdout");
    if (path === "-" && schemaPath === "-") throw new Error("The file and --schema cannot both be standard input");
    const { loadEditor } = await import("../form/index.ts");
    const { field, file } = await loadEditor({ path, schemaPath, title, encoding });
    if (path === "-" || schemaPath === "-") session.reserveInput(path === "-" ? "file" : "schema");
    const answer = await session.ask(field);
    if (answer === undefined) return STATUS.cancelled;
    // An empty file stays empty, though its form shows an empty list or a 0.
    const value = file.exists && file.document.value === undefined && !field.edited ? undefined : answer;
    if (stdout) return print(file.bytesFor(value));
    await file.save(value);
    return STATUS.answered;
  },
});
