const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** The texts of forms made from schemas, and repeaters. */
export const SCHEMA_TEXTS = {
  repeaterAdd: "Add",
  repeaterHintAdd: "add",
  repeaterHintRemove: "remove",
  repeaterTooFew: (min: number) => `This needs at least ${count(min, "item")}`,
  repeaterTooMany: (max: number) => `This takes at most ${count(max, "item")}`,
  repeaterItems: (number: number) => count(number, "item"),
  repeaterPlainItem: (number: number) => `Item ${number}`,
  repeaterPlainCommands: "+ adds an item, 2 edits the second, -2 removes it",
  repeaterPlainMove: "2 1 moves it to the top",
  repeaterPlainPrompt: (name: string) => `${name || "Items"} (+ to add, Enter when done)`,
};
