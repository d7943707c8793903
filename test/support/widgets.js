// Every widget, for the tests that hold all of them to one rule.
import { mkdirSync, mkdtempSync, statSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as detent from "detent";
import { onTestFinished } from "vitest";
import { StreamTerminal, turns } from "./emulator.js";

const { column, Dialog, Field, Screen, Slider, TextInput } = detent;
const EXPORTS = new Map(Object.entries(detent));

/** A folder with files of these names. It is deep, so that going up by chance stays among known files. */
function folderOf(names) {
  const root = mkdtempSync(join(tmpdir(), "detent-"));
  // Windows cannot remove a folder while a listing of it is under way.
  onTestFinished(() => rm(root, { recursive: true, maxRetries: 10 }));
  const folder = join(root, ...Array(12).fill("d"));
  mkdirSync(folder, { recursive: true });
  const forbidden = process.platform === "win32" ? /[^ -\u{10ffff}]|[\\/:*?"<>|]|\.$/gu : /\//g;
  for (const name of names) writeFileSync(join(folder, name.replace(forbidden, "_").slice(0, 60)), "");
  return folder;
}

const isTenth = (number) => number >= -5 && number <= 5 && number === Math.round(number * 10) / 10 + 0;
const isLine = (value) => typeof value === "string" && !/[\r\n]/.test(value) && value.isWellFormed();
const isAmong = (value, texts) => (texts.length > 0 ? texts.includes(value) : value === undefined);
const tenths = (texts) => ({ min: -5, max: 5, step: 0.1, label: texts[0], unit: texts[1] });
const options = (texts) => ({ options: texts.map((value, index) => ({ value, hint: texts[index + 1] })) });
const nothing = () => {};

/**
 * `data` gives a widget's options from some texts, which it then shows; there may be none.
 * `valid` judges its value at any time, and `answer` what it may be accepted with.
 */
const TABLE = {
  Slider: { data: (texts) => ({ ...tenths(texts), marks: [{ value: 1, label: texts[2] }] }), valid: isTenth },
  "Slider, vertical": { data: (texts) => ({ ...tenths(texts), orientation: "vertical" }), valid: isTenth },
  RangeSlider: { data: tenths, valid: ([low, high]) => isTenth(low) && isTenth(high) && low <= high },
  NumberInput: { data: tenths, valid: isTenth },
  Checkbox: { data: ([label]) => ({ label }), valid: (value) => typeof value === "boolean" },
  RadioGroup: { data: options, valid: isAmong },
  Select: { data: options, valid: isAmong },
  List: { data: options, valid: isAmong },
  MultiSelect: {
    data: (texts) => ({ ...options(texts), max: 3 }),
    valid: (value, texts) => value.length <= 3 && value.every((each) => texts.includes(each)),
  },
  Calendar: {
    data: ([label = ""]) => ({
      label,
      locale: /^\w*$/.test(label) ? "en" : "ja",
      ...{ value: "2024-02-29", min: "2023-11-15", max: "2025-03-10" },
    }),
    valid: (day) => day >= "2023-11-15" && day <= "2025-03-10" && new Date(day).toISOString().startsWith(day),
  },
  Table: {
    data: (texts) => ({
      rows: texts.map((name, size) => ({ name, size, note: name, done: false })),
      columns: ["name", ...["size", "note", "done"].map((key) => ({ key, editable: true }))],
    }),
    valid: (row, texts) =>
      isAmong(row?.name, texts) &&
      (!row || (Number.isFinite(row.size) && typeof row.note === "string" && typeof row.done === "boolean")),
  },
  Tree: {
    data(texts) {
      const kinds = [
        { children: texts.map((value) => ({ value, children: texts })) },
        { children: async () => texts, expanded: true },
        { children: () => Promise.reject(new Error(texts[0])) },
        { children: [] },
      ];
      return { options: texts.map((value, index) => ({ value, ...kinds[index] })) };
    },
    valid: isAmong,
  },
  FilePicker: {
    data: (texts) => ({ directory: folderOf(texts) }),
    valid: (path) => typeof path === "string",
    answer: (path) => !statSync(path).isDirectory(),
  },
  TextInput: { data: (texts) => ({ value: texts[0], history: texts, complete: texts }), valid: isLine },
  "TextInput, masked": {
    data: ([label]) => ({ label, mask: "##-Aa" }),
    valid: isLine,
    answer: (value) => /^(?:\d\d-\p{L}\p{M}*\p{L}\p{M}*)?$/u.test(value),
  },
  "TextInput, password": { data: ([label]) => ({ label, password: true }), valid: isLine },
  TextArea: { data: (texts) => ({ value: texts.join("\n") }), valid: (value) => value.isWellFormed() },
  Viewer: { data: (texts) => ({ text: texts.join("\n") }), valid: (value, texts) => value === texts.join("\n") },
  Form: {
    data: (texts) => ({
      fields: Object.fromEntries(texts.map((label, index) => [index, new Slider(tenths([label]))])),
    }),
    valid: (value) => Object.values(value).every(isTenth),
  },
  Wizard: {
    data: (texts) => ({
      pages: Object.fromEntries(texts.map((label, index) => [index, new TextInput({ label })])),
      when: texts.length > 1 ? { 1: (answers) => answers[0] === "" } : {},
    }),
    valid: (value) => Object.values(value).every(isLine) && !(value[0] && 1 in value),
  },
  Repeater: {
    data: (texts) => ({ item: () => new TextInput(), value: texts.slice(0, 3), max: 4 }),
    valid: (value) => value.length <= 4 && value.every(isLine),
  },
  Tabs: {
    data: (texts) => ({
      tabs: (texts.length > 0 ? texts : [""]).map((label, index) => ({
        id: `tab${index}`,
        label,
        body: index === 1 ? new detent.Label(label) : new TextInput({ label }),
      })),
    }),
    valid: (id, texts) => /^tab\d+$/.test(id) && Number(id.slice(3)) < Math.max(1, texts.length),
  },
  ProgressBar: { data: ([label]) => ({ label, value: 33 }), valid: (value) => value === 33 },
  Spinner: { data: ([label]) => ({ label, interval: 1e9 }) },
  Chart: { data: (texts) => ({ title: texts[0], labels: texts, values: texts.map(({ length }) => length - 3) }) },
  "Chart, line": { data: (texts) => ({ title: texts[0], type: "line", values: texts.map(({ length }) => length) }) },
  Button: { data: ([label = ""]) => ({ label, onPress: nothing }) },
  MenuBar: { data: (texts) => ({ menus: texts.slice(0, 3).map((label) => ({ label, options: texts })) }) },
  KeyBar: {
    data: (texts) => ({
      keys: Object.fromEntries(texts.slice(0, 2).map((label, index) => [`f${index + 1}`, { label, onPress: nothing }])),
    }),
  },
  Label: { make: (texts, extra) => new detent.Label(texts.join("\n"), extra) },
  Group: { data: (texts) => ({ title: texts[0], body: column(...texts.map((value) => new TextInput({ value }))) }) },
  Rule: { data: ([title]) => ({ title }) },
};

export const WIDGETS = Object.entries(TABLE).map(([name, { data, make, valid = () => true, answer = () => true }]) => {
  const Class = EXPORTS.get(name.split(",")[0]);
  return {
    name,
    Class,
    isField: Class.prototype instanceof Field,
    make: make ?? ((texts, extra) => new Class({ ...data(texts), ...extra })),
    valid,
    answer,
  };
});

export const FIELDS = WIDGETS.filter(({ isField }) => isField);

export const TEXTS = ["alpha", "beta", "gamma", "delta", "epsilon"];

/** Keys that open, move, type and erase, and so reach most of what a widget can show. */
export const TOUR = [
  ...["\x1b[B", "\x1b[C", " ", "\x1b[B", "\x1b[F", "\x7f", "\x1b[D", "\x1b[D", "\x1b[3~"],
  ...["\x1bOQ", "s", "1", "\x1b[6~", "\x1b[20~", "\x1b[A"],
];

/** A terminal that shows a field as a question, or else a dialog, or any other widget in one. */
export async function show(subject, { mode = "fullscreen", theme, before = "", ...settings } = {}) {
  const terminal = new StreamTerminal(settings);
  terminal.write(before);
  const screen = new Screen({ ...terminal.options, mode, theme });
  const stage = {
    terminal,
    screen,
    /** Once the dialog has closed: `{ value }` or `{ error }`. */
    outcome: undefined,
    async send(...chunks) {
      for (const chunk of chunks) {
        terminal.input.write(chunk);
        await stage.settle();
      }
    },
    async resize(columns, rows) {
      await terminal.resize(columns, rows);
      await stage.settle();
    },
    async settle() {
      do await turns(2);
      while (screen.busy);
      await turns(1);
    },
  };
  const dialog = subject instanceof Dialog || subject instanceof Field ? subject : new Dialog({ body: subject });
  (dialog instanceof Field ? screen.ask(dialog) : screen.run(dialog)).then(
    (value) => Object.assign(stage, { outcome: { value } }),
    (error) => Object.assign(stage, { outcome: { error } }),
  );
  await stage.settle();
  return stage;
}

/** The cell where a text starts, in a line of narrow characters. */
export function find(terminal, text) {
  const y = terminal.lines().findIndex((line) => line.includes(text));
  if (y < 0) throw new Error(`${text} is not on the screen:\n${terminal.text()}`);
  return { x: terminal.lines()[y].indexOf(text), y };
}

/** Every cell that the terminal shows, with its style, as lines that can be compared. */
export function cellsOf(terminal) {
  return terminal.lines().map((line, y) => {
    let [styles, last] = ["", ""];
    for (let x = 0; x < terminal.terminal.cols; x++) {
      const cell = terminal.cell(x, y);
      const showsInk = cell.getChars().trim() || cell.isInverse() || cell.isUnderline();
      const style = showsInk ? `${cell.fg},${cell.bg}` : `,${cell.getBgColor()}`;
      if (style !== last) styles += ` ${x}:${style}`;
      last = style;
    }
    return line + styles;
  });
}
