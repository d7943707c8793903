import { ask } from "detent";
import { StreamTerminal } from "../../support/emulator.js";

export const FRUIT = ["apple", "Banana", "cherry", "mango", "orange"];

export const numbered = (count) => Array.from({ length: count }, (_, index) => `row ${index}`);

/** The dialog's lines, without its border and the margins. */
export function lines(ui) {
  const inside = ui.text().split("\n");
  return inside.flatMap((line) => /│(.*)│/.exec(line)?.[1].trim().replace(/ {2,}/g, "  ") ?? []);
}

export function styleOf(ui, text) {
  const { x, y } = ui.find(text);
  return ui.styleAt(x, y);
}

export { clickOn } from "../../support/application.js";

/** Options that count how often one of them is read. */
export function counted(options) {
  const tally = { reads: 0 };
  tally.options = new Proxy(options, {
    get(target, key) {
      if (typeof key === "string" && /^\d/.test(key)) tally.reads++;
      return target[key];
    },
  });
  return tally;
}

/** Asks in plain mode, and gives the answers a line each. */
export async function plain(field, ...answers) {
  const terminal = new StreamTerminal({ columns: 120, rows: 200 });
  const result = ask(field, { ...terminal.options, mode: "plain" });
  await terminal.send(...answers.map((answer) => `${answer}\r`));
  terminal.input.end();
  return { value: await result.catch((error) => error), text: terminal.text() };
}
