import { defineCommand } from "../command.ts";
import { ENCODING_FLAG } from "../encoding-flag.ts";
import { DIALOG_FLAGS } from "../flags.ts";
import { askLive, LIVE_FLAGS } from "../live.ts";

export const form = defineCommand({
  name: "form",
  summary: "Ask for what a JSON Schema describes, and print JSON",
  details: "FILE is the schema, or - for standard input. A command after -- runs at each change, with JSON for {}.",
  operands: { name: "FILE", required: true },
  runsProgram: true,
  flags: {
    values: { type: "string", value: "FILE", help: "Earlier answers to start from; what else they hold is kept" },
    noDefaults: { type: "boolean", help: "Show defaults as hints, and leave them out of the answers" },
    ...ENCODING_FLAG,
    ...LIVE_FLAGS,
    ...DIALOG_FLAGS,
  },
  examples: [
    "detent form settings.schema.json > answers.json",
    "detent form schema.json --values values.yaml --no-defaults",
  ],
  async run(call, session) {
    const [schemaPath = "-"] = call.operands;
    const { values: valuesPath, title, noDefaults, encoding } = call.flags;
    if (schemaPath === "-" && valuesPath === "-")
      throw new Error("The schema and --values cannot both be standard input");
    const { loadForm } = await import("../form/index.ts");
    const { field, json } = await loadForm({ schemaPath, valuesPath, title, noDefaults, encoding });
    if (schemaPath === "-" || valuesPath === "-") session.reserveInput(schemaPath === "-" ? "schema" : "values");
    return askLive({ field, line: () => json(), answer: () => json(2) }, call, session);
  },
});
