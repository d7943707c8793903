import { ask } from "detent";
import { drive } from "detent/testing";
import { StreamTerminal } from "./emulator.js";

/** Opens a field, plays keys given as one string of names, and gives the driver. */
export async function play(field, keys = "", options) {
  const ui = drive(field, options);
  await ui.press(...keys.split(" ").filter(Boolean));
  return ui;
}

/** The field's value after some keys. */
export async function valueAfter(field, keys, options) {
  await play(field, keys, options);
  return field.value;
}

/** Types or pastes a text and presses Enter. Gives the answer, or the message that refused it. */
export async function enter(field, text, how = "type") {
  const ui = drive(field);
  await ui[how](text);
  await ui.press("enter");
  return field.error ?? ui.result;
}

/** Where the bars on the screen's first line with one are: their row, first column and length. */
export function barOf(ui) {
  const lines = ui.text().split("\n");
  const y = lines.findIndex((line) => /[█░▉-▏]/.test(line));
  const { 0: text, index: x } = /[█░▉-▏○●]+/.exec(lines[y]);
  return { x, y, text, width: text.length };
}

/** The lines inside the dialog's box. */
export function inside(ui) {
  const lines = ui.text().split("\n");
  return lines.filter((line) => /^\s*│/.test(line)).map((line) => line.trim().slice(2, -1).trimEnd());
}

/** Asks in plain mode, and answers with some lines. */
export async function converse(field, ...lines) {
  const terminal = new StreamTerminal({ columns: 120, rows: 100 });
  const result = ask(field, { ...terminal.options, mode: "plain" });
  await terminal.send(...lines.map((line) => `${line}\r`));
  return { value: await result, text: terminal.text(), bytes: terminal.bytes };
}
