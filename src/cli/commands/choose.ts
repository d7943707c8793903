import type { Field } from "../../core/field.ts";
import { nodeTty } from "../../host/node.ts";
import { quote } from "../../text/printable.ts";
import { List } from "../../widgets/choices/list.ts";
import { MultiSelect } from "../../widgets/choices/multi-select.ts";
import { defineCommand } from "../command.ts";
import { decodeBytes, isUtf8 } from "../encoding.ts";
import { DIALOG_FLAGS } from "../flags.ts";
import { print } from "../output.ts";
import { STATUS } from "../status.ts";
import { readBytes, readText } from "../text-file.ts";

/** An item whose bytes are not UTF-8, as a file's name may be. It is shown as well as can be, and printed as it came. */
interface RawItem {
  readonly value: Buffer;
  readonly label: string;
}
type Item = string | RawItem;

export const choose = defineCommand({
  name: "choose",
  summary: "Ask for one item of a list, or several",
  details: "The items are the arguments, or else the lines of standard input. Typing filters them.",
  operands: { name: "ITEM", many: true },
  flags: {
    value: {
      type: "string",
      value: "ITEM",
      repeats: true,
      aliases: ["default", "selected"],
      help: "The item chosen at first; may be repeated",
    },
    multiple: {
      type: "boolean",
      short: "m",
      aliases: ["multi", "no-limit"],
      help: "Let Space choose several, and print a line for each",
    },
    min: { type: "number", help: "With --multiple, the least to choose" },
    max: { type: "number", help: "With --multiple, the most to choose" },
    null: {
      type: "boolean",
      short: "0",
      aliases: ["nul", "zero"],
      help: "Items end with NUL, not a line break, both read and printed",
    },
    height: { type: "number", help: "The rows to show" },
    ...DIALOG_FLAGS,
  },
  examples: [
    "codec=$(detent choose opus aac flac)",
    "git branch --format '%(refname:short)' | detent choose",
    "find . -name '*.log' -print0 | detent choose -0 --multiple | xargs -0 rm",
  ],
  async run({ flags, operands }, session) {
    const { title, height, multiple, min, max, value: chosen = [] } = flags;
    if (!multiple && (min !== undefined || max !== undefined)) throw new Error("--min and --max need --multiple");
    if (!multiple && chosen.length > 1) throw new Error("More than one --value needs --multiple");
    if (operands.length === 0 && nodeTty().isatty(0)) {
      throw new Error("There is nothing to choose from: give the items as arguments, or pipe them in");
    }
    const options = operands.length > 0 ? operands : await readItems(flags.null);
    if (options.length === 0) throw new Error("There is nothing to choose from: standard input has no items");
    if (operands.length === 0) session.reserveInput("items");
    if (min !== undefined && min > options.length) {
      throw new Error(`--min (${min}) must not be above the number of items (${options.length})`);
    }
    const stray = chosen.find((item) => !options.includes(item));
    if (stray !== undefined) throw new Error(`--value must be one of the items, not ${quote(stray)}`);

    const field: Field<unknown> = multiple
      ? new MultiSelect<string | Buffer>({ title, height, options, min, max, value: chosen })
      : new List<string | Buffer>({ title, height, options, value: chosen[0] });
    const answer = await session.ask(field);
    if (answer === undefined) return STATUS.cancelled;
    return print(joinItems([answer].flat() as (string | Buffer)[], flags.null ? "\0" : "\n"));
  },
});

async function readItems(endWithNul = false): Promise<Item[]> {
  if (!endWithNul) {
    const text = await readText("-");
    if (text.includes("\0")) throw new Error("Standard input holds NUL bytes. If they end its items, add --null");
    return text.split("\n").filter(Boolean);
  }
  const bytes = await readBytes("-");
  if (isUtf8(bytes)) return bytes.toString().split("\0").filter(Boolean);
  const items = bytes.toString("latin1").split("\0").filter(Boolean);
  return items.map((item) => {
    const value = Buffer.from(item, "latin1");
    return isUtf8(value) ? value.toString() : { value, label: decodeBytes(value) };
  });
}

function joinItems(items: readonly (string | Buffer)[], end: string): string | Buffer {
  if (items.every((item) => typeof item === "string")) return items.map((item) => item + end).join("");
  return Buffer.concat(items.flatMap((item) => [Buffer.from(item), Buffer.from(end)]));
}
