import type { Keymap } from "../../core/keymap.ts";
import { TextBuffer } from "./buffer.ts";
import { UndoHistory } from "./undo.ts";

type Motion = "left" | "right" | "wordLeft" | "wordRight" | "lineStart" | "lineEnd";
type Deletion =
  | "deleteBack"
  | "deleteForward"
  | "deleteWordBack"
  | "deleteWordForward"
  | "deleteToSpace"
  | "deleteToStart"
  | "deleteToEnd";

export type EditingAction = Motion | Deletion | "yank" | "transpose" | "undo" | "redo";

// biome-ignore format: a table
/** The keys of readline, and nano's for undo and redo. Ctrl-Z is left to the dialog. */
export const EDITING_KEYS: Keymap<EditingAction> = {
  left: "left", "ctrl+b": "left", right: "right", "ctrl+f": "right",
  "ctrl+left": "wordLeft", "alt+left": "wordLeft", "alt+b": "wordLeft",
  "ctrl+right": "wordRight", "alt+right": "wordRight", "alt+f": "wordRight",
  home: "lineStart", "ctrl+a": "lineStart", end: "lineEnd", "ctrl+e": "lineEnd",
  backspace: "deleteBack", "shift+backspace": "deleteBack", delete: "deleteForward", "ctrl+d": "deleteForward",
  "ctrl+w": "deleteToSpace", "alt+backspace": "deleteWordBack", "ctrl+backspace": "deleteWordBack",
  "alt+d": "deleteWordForward", "ctrl+delete": "deleteWordForward",
  "ctrl+u": "deleteToStart", "ctrl+k": "deleteToEnd", "ctrl+y": "yank", "ctrl+t": "transpose",
  "alt+u": "undo", "ctrl+_": "undo", "ctrl+/": "undo", "ctrl+-": "undo", "alt+e": "redo", "ctrl+shift+z": "redo",
};

const SEPARATOR = /[\s!-/:-@[-^`{-~]/;
const WORD = /[^\s!-/:-@[-^`{-~]/;
export const LINE_BREAK = /\n/;

/** A text and a cursor that moves through it by whole characters. Every widget that edits text uses this. */
export class TextEditor {
  /** An offset into `text`, always between clusters. */
  cursor: number;
  #buffer: TextBuffer;
  #history = new UndoHistory();
  #killed = "";
  /** The kind of the last edit, and where it left the cursor. More of the same there goes with it. */
  #run: { kind: string; cursor: number } | undefined;

  constructor(text = "") {
    this.#buffer = new TextBuffer(text);
    this.cursor = text.length;
  }

  get text(): string {
    return this.#buffer.toString();
  }

  /** Another text starts afresh, with nothing to undo. The cursor stays only if the length does. */
  set text(text: string) {
    const old = this.text;
    if (text === old) return;
    this.#buffer = new TextBuffer(text);
    this.#history = new UndoHistory();
    this.#run = undefined;
    this.cursor = text.length === old.length ? this.#buffer.boundary(this.cursor) : text.length;
  }

  /** For reading a part of a long text. Reading from `text` would first copy the whole. */
  get buffer(): TextBuffer {
    return this.#buffer;
  }

  /** Inserts what a key typed. It is undone by the word. */
  type(text: string): void {
    if (/\s/.test(text) && /\S/.test(this.#buffer.slice(this.cursor - 1, this.cursor))) this.#run = undefined;
    this.replace(this.cursor, this.cursor, text, "type");
  }

  insert(text: string): void {
    this.replace(this.cursor, this.cursor, text);
  }

  /** Puts the cursor after the new text. Edits of one `kind` in a row are one step of undo. */
  replace(start: number, end: number, text: string, kind?: string): void {
    if (start === end && text === "") return;
    const edit = { start, removed: this.#buffer.slice(start, end), inserted: text, cursor: this.cursor };
    this.#history.record(edit, this.#continues(kind));
    this.#apply(start, end, text);
    this.#run = kind === undefined ? undefined : { kind, cursor: this.cursor };
  }

  perform(action: EditingAction): void {
    if (action === "yank") this.insert(this.#killed);
    else if (action === "transpose") this.#transpose();
    else if (action === "undo" || action === "redo") this.#travel(action);
    else if (action.startsWith("delete")) this.#delete(action as Deletion);
    else {
      this.cursor = this.target(action);
      this.#run = undefined;
    }
  }

  /** Where a motion leads, or how far a deletion reaches. */
  protected target(action: Motion | Deletion): number {
    const { buffer, cursor } = this;
    switch (action) {
      case "left":
      case "deleteBack":
        return buffer.before(cursor);
      case "right":
      case "deleteForward":
        return buffer.after(cursor);
      case "wordLeft":
      case "deleteWordBack":
        return this.#backOver(WORD, SEPARATOR);
      case "deleteToSpace":
        return this.#backOver(/\S/, /\s/);
      case "wordRight":
      case "deleteWordForward":
        return buffer.boundary(buffer.scanForward(buffer.scanForward(cursor, WORD), SEPARATOR));
      case "lineStart":
      case "deleteToStart":
        return buffer.scanBack(cursor, LINE_BREAK);
      case "lineEnd":
        return buffer.scanForward(cursor, LINE_BREAK);
      case "deleteToEnd":
        // At the end of a line, it takes the line break.
        return Math.max(buffer.scanForward(cursor, LINE_BREAK), buffer.after(cursor));
    }
  }

  #backOver(word: RegExp, separator: RegExp): number {
    const { buffer } = this;
    const start = buffer.scanBack(buffer.scanBack(this.cursor, word), separator);
    // A separator may carry accents, or be the start of a keycap emoji.
    return buffer.boundary(start) === start ? start : buffer.before(start);
  }

  #continues(kind: string | undefined): boolean {
    return kind !== undefined && this.#run?.kind === kind && this.#run.cursor === this.cursor;
  }

  #apply(start: number, end: number, text: string): void {
    this.#buffer.replace(start, end, text);
    // The edit may have joined two clusters round the cursor.
    this.cursor = this.#buffer.boundary(start + text.length);
  }

  #delete(action: Deletion): void {
    const target = this.target(action);
    const [start, end] = [Math.min(target, this.cursor), Math.max(target, this.cursor)];
    const kind = action === "deleteBack" || action === "deleteForward" ? action : "kill";
    if (kind === "kill" && start < end) {
      // Kills in a row are yanked back together, but undone one by one.
      const earlier = this.#continues(kind) ? this.#killed : "";
      const killed = this.#buffer.slice(start, end);
      this.#killed = start < this.cursor ? killed + earlier : earlier + killed;
      this.#run = undefined;
    }
    this.replace(start, end, "", kind);
  }

  #transpose(): void {
    const { buffer, cursor } = this;
    const atLineEnd = /^\n?$/.test(buffer.slice(cursor, cursor + 1));
    const middle = atLineEnd ? buffer.before(cursor) : cursor;
    const [start, end] = [buffer.before(middle), buffer.after(middle)];
    const swapped = buffer.slice(middle, end) + buffer.slice(start, middle);
    if (start < middle && !swapped.includes("\n")) this.replace(start, end, swapped);
  }

  #travel(direction: "undo" | "redo"): void {
    const edit = this.#history[direction]();
    this.#run = undefined;
    if (!edit) return;
    const [from, to] = direction === "undo" ? [edit.inserted, edit.removed] : [edit.removed, edit.inserted];
    this.#apply(edit.start, edit.start + from.length, to);
    if (direction === "undo") this.cursor = edit.cursor;
  }
}

/** Pasted text for a single line: its line breaks become spaces, and those at its end are dropped. */
export function oneLine(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\n" || text[end - 1] === "\r") end--;
  return text.slice(0, end).replace(/\r\n?|\n/g, " ");
}
