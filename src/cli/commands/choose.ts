import type { Field } from "../../core/field.ts";
import { nodeTty } from "../../host/node.ts";
import { toBytes } from "../../host/raw-bytes.ts";
import { quote } from "../../text/printable.ts";
import { List } from "../../widgets/choices/list.ts";
import { MultiSelect } from "../../widgets/choices/multi-select.ts";
import { rowsOf } from "../../widgets/choices/option-rows.ts";
import { type Choices, OptionReader } from "../../widgets/choices/options.ts";
import { defineCommand } from "../command.ts";
import { ENCODING_FLAG } from "../encoding-flag.ts";
import { DIALOG_FLAGS } from "../flags.ts";
import { ItemFeed } from "../items/item-feed.ts";
import { print } from "../output.ts";
import type { Session } from "../session.ts";
import { STATUS } from "../status.ts";

interface Question {
  readonly title?: string;
  readonly height?: number;
  readonly multiple?: boolean;
  readonly fuzzy?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly value?: string[];
}

export const choose = defineCommand({
  name: "choose",
  summary: "Ask for one item of a list, or several",
  details: "The items are the arguments, or else the lines of standard input, as they arrive. Typing filters them.",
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
    fuzzy: { type: "boolean", help: "Match typed letters in order, with the best items first" },
    height: { type: "number", help: "The rows to show" },
    ...ENCODING_FLAG,
    ...DIALOG_FLAGS,
  },
  examples: [
    "codec=$(detent choose opus aac flac)",
    "git branch --format '%(refname:short)' | detent choose",
    "find . -name '*.log' -print0 | detent choose -0 --multiple | xargs -0 rm",
  ],
  async run({ flags, operands }, session) {
    const { multiple, min, max, value: chosen = [] } = flags;
    if (!multiple && (min !== undefined || max !== undefined)) throw new Error("--min and --max need --multiple");
    if (!multiple && chosen.length > 1) throw new Error("More than one --value needs --multiple");
    if (operands.length === 0 && nodeTty().isatty(0)) {
      throw new Error("There is nothing to choose from: give the items as arguments, or pipe them in");
    }
    const answer = await (operands.length > 0
      ? session.ask(fieldFor(flags, new OptionReader(operands)))
      : askAmongPiped(flags, new ItemFeed(flags.null ?? false, flags), session, flags.keys !== undefined));
    if (answer === undefined) return STATUS.cancelled;
    const end = flags.null ? "\0" : "\n";
    return print(
      toBytes(
        [answer]
          .flat()
          .map((item) => item + end)
          .join(""),
      ),
    );
  },
});

async function askAmongPiped(question: Question, feed: ItemFeed, session: Session, playsKeys: boolean) {
  const { items } = feed;
  try {
    // Only a person who sees the list grow can judge when to answer.
    const needsAll = playsKeys || session.answersItself || session.isPlain;
    const hasAll = await Promise.race([
      feed.ended.then(() => true),
      ...(needsAll ? [] : [firstItems(feed, question.value)]),
    ]);
    if (items.count === 0) throw new Error("There is nothing to choose from: standard input has no items");
    session.reserveInput("items");
    if (hasAll) feed.reportGuess();
    const field = fieldFor(question, items, hasAll);
    feed.onItems = () => rowsOf(field).appended();
    feed.ended.then(() => checkMin(question, items.count)).catch((error) => session.stop(error));
    return await session.ask(field).finally(() => hasAll || feed.reportGuess());
  } finally {
    feed.stop();
  }
}

/** Resolves once there is an item, and the `wanted` ones are there. Until then the writer may be asking for a password. */
function firstItems(feed: ItemFeed, wanted: readonly string[] = []): Promise<false> {
  const missing = new Set(wanted);
  let seen = 0;
  return new Promise((resolve) => {
    feed.onItems = () => {
      while (missing.size > 0 && seen < feed.items.count) missing.delete(feed.items.value(seen++));
      if (missing.size === 0) resolve(false);
    };
  });
}

function fieldFor(question: Question, items: OptionReader<string>, hasAll = true): Field<string | string[]> {
  const { title, height, multiple, fuzzy, min, max, value: chosen = [] } = question;
  if (hasAll) checkMin(question, items.count);
  const stray = chosen.find((item) => items.indexOf(item) < 0);
  if (stray !== undefined) throw new Error(`--value must be one of the items, not ${quote(stray)}`);
  // The widgets take a reader in place of an array, but their public types do not say so.
  const common = {
    title,
    height,
    options: items as unknown as Choices<string>,
    match: fuzzy ? "fuzzy" : undefined,
  } as const;
  return multiple ? new MultiSelect({ ...common, min, max, value: chosen }) : new List({ ...common, value: chosen[0] });
}

function checkMin({ min = 0 }: Question, count: number): void {
  if (min > count) throw new Error(`--min (${min}) must not be above the number of items (${count})`);
}
