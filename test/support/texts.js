import { ask } from "detent";
import { StreamTerminal } from "./emulator.js";

/** Asks in plain mode, and gives the answer and all that was written. */
export async function askPlainly(field, ...lines) {
  const terminal = new StreamTerminal();
  const result = ask(field, { ...terminal.options, mode: "plain" });
  await terminal.send(...lines.map((line) => `${line}\r`));
  return { value: await result, said: terminal.bytes.replaceAll("\r", "") };
}

/** The rows inside the dialog's border, without the padding. */
export function inside(ui) {
  const rows = ui.text().split("\n");
  return rows.filter((row) => row.includes("│")).map((row) => row.replace(/^\s*│ |\s*│$/g, ""));
}

/** The same, without a scroll bar. */
export function rowsOf(ui) {
  return inside(ui).map((row) => row.replace(/\s*[█░↓↑]$/, ""));
}

export const numbered = (count) => Array.from({ length: count }, (_, index) => `line ${index + 1}`).join("\n");
