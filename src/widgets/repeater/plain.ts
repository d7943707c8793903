/** What a line means in plain mode. Indexes start at 0. */
export type Command =
  | { readonly action: "done" }
  | { readonly action: "add" }
  | { readonly action: "edit" | "remove"; readonly index: number }
  | { readonly action: "move"; readonly index: number; readonly to: number };

/** `undefined` if the line is no command, or names an item that is not there. Commands are the same in any language. */
export function readCommand(line: string, count: number): Command | undefined {
  const text = line.trim();
  if (text === "" || text === "+") return { action: text ? "add" : "done" };
  if (!/^(?:-\s*\d+|\d+(?:\s+\d+)?)$/.test(text)) return undefined;
  const indexes = Array.from(text.matchAll(/\d+/g), ([digits]) => Number(digits) - 1);
  if (indexes.some((index) => index < 0 || index >= count)) return undefined;
  const [index = 0, to] = indexes;
  if (to !== undefined) return { action: "move", index, to };
  return { action: text.startsWith("-") ? "remove" : "edit", index };
}
