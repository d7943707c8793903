import { Screen } from "detent";
import { StreamTerminal } from "./emulator.js";

/** A screen in plain mode, and a way to answer it line by line. */
export function plainScreen() {
  const terminal = new StreamTerminal({ columns: 120, rows: 100 });
  return {
    terminal,
    screen: new Screen({ ...terminal.options, mode: "plain" }),
    answer: (...lines) => terminal.send(...lines.map((line) => `${line}\r`)),
  };
}
