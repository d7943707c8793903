import type { Keymap } from "../../dialog/keymap.ts";
import { clusterEnd, clusterStart } from "../../text/graphemes.ts";

export type EditingAction =
  | "left"
  | "right"
  | "wordLeft"
  | "wordRight"
  | "lineStart"
  | "lineEnd"
  | "deleteBack"
  | "deleteForward"
  | "deleteWordBack"
  | "deleteWordForward"
  | "deleteToStart"
  | "deleteToEnd"
  | "yank";

// biome-ignore format: a table
/** The keys of readline. */
export const EDITING_KEYS: Keymap<EditingAction> = {
  left: "left", "ctrl+b": "left", right: "right", "ctrl+f": "right",
  "ctrl+left": "wordLeft", "alt+left": "wordLeft", "alt+b": "wordLeft",
  "ctrl+right": "wordRight", "alt+right": "wordRight", "alt+f": "wordRight",
  home: "lineStart", "ctrl+a": "lineStart", end: "lineEnd", "ctrl+e": "lineEnd",
  backspace: "deleteBack", "shift+backspace": "deleteBack", delete: "deleteForward", "ctrl+d": "deleteForward",
  "ctrl+w": "deleteWordBack", "alt+backspace": "deleteWordBack", "ctrl+backspace": "deleteWordBack",
  "alt+d": "deleteWordForward", "ctrl+delete": "deleteWordForward",
  "ctrl+u": "deleteToStart", "ctrl+k": "deleteToEnd", "ctrl+y": "yank",
};

const SEPARATOR = /[\s!-/:-@[-^`{-~]/;

/** A text and a cursor that moves through it by whole characters. Every widget that edits text uses this. */
export class TextEditor {
  text: string;
  /** An offset into `text`, always between clusters. */
  cursor: number;
  #killed = "";

  constructor(text = "") {
    this.text = text;
    this.cursor = text.length;
  }

  insert(text: string): void {
    this.replace(this.cursor, this.cursor, text);
  }

  /** Puts the cursor after the new text. */
  replace(start: number, end: number, text: string): void {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    const cursor = start + text.length;
    // The edit may have joined two clusters round the cursor.
    this.cursor =
      cursor === 0 || cursor === this.text.length ? cursor : clusterEnd(this.text, clusterStart(this.text, cursor));
  }

  perform(action: EditingAction): void {
    if (action === "yank") {
      this.insert(this.#killed);
      return;
    }
    const target = this.#target(action);
    if (!action.startsWith("delete")) {
      this.cursor = target;
      return;
    }
    const [start, end] = [Math.min(target, this.cursor), Math.max(target, this.cursor)];
    if (start < end && action !== "deleteBack" && action !== "deleteForward")
      this.#killed = this.text.slice(start, end);
    this.replace(start, end, "");
  }

  #target(action: Exclude<EditingAction, "yank">): number {
    const { text, cursor } = this;
    switch (action) {
      case "left":
      case "deleteBack":
        return clusterStart(text, cursor);
      case "right":
      case "deleteForward":
        return clusterEnd(text, cursor);
      case "wordLeft":
      case "deleteWordBack":
        return this.#skipBack(this.#skipBack(cursor, true), false);
      case "wordRight":
      case "deleteWordForward":
        return this.#skipForward(this.#skipForward(cursor, true), false);
      case "lineStart":
      case "deleteToStart":
        return cursor === 0 ? 0 : text.lastIndexOf("\n", cursor - 1) + 1;
      case "lineEnd":
      case "deleteToEnd":
        return text.includes("\n", cursor) ? text.indexOf("\n", cursor) : text.length;
    }
  }

  #skipBack(from: number, separators: boolean): number {
    let at = from;
    while (at > 0) {
      const start = clusterStart(this.text, at);
      if (SEPARATOR.test(this.text.charAt(start)) !== separators) break;
      at = start;
    }
    return at;
  }

  #skipForward(from: number, separators: boolean): number {
    let at = from;
    while (at < this.text.length && SEPARATOR.test(this.text.charAt(at)) === separators) at = clusterEnd(this.text, at);
    return at;
  }
}
