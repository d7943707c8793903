import type { Canvas } from "../../canvas/canvas.ts";
import type { KeyEvent } from "../../terminal/events.ts";
import type { Style } from "../../text/spans.ts";
import { fitEnd, textWidth } from "../../text/width.ts";
import { EDITING_KEYS, TextEditor } from "../editing/editor.ts";
import { LineView } from "../editing/line-view.ts";
import type { NumberAction } from "./keymaps.ts";

/** Longer than any number that can be held. What is cut off leaves an ellipsis, so the rest is never taken for it. */
const LENGTH_LIMIT = 400;

/** While a new number is typed the arrows still step. In the other modes, they move the cursor. */
export type EntryMode = "typing" | "inPlace" | "overwrite";

/** The text of a number while it is typed or edited. */
export class NumberEntry {
  mode: EntryMode;
  readonly #editor: TextEditor;
  readonly #view = new LineView();
  /** The `=` that has just turned typing into editing. If more text follows, it was text too: "4=3" is not 43. */
  #held = "";

  constructor(text: string, mode: EntryMode) {
    this.#editor = new TextEditor(text);
    this.mode = mode;
  }

  get text(): string {
    return this.#editor.text;
  }

  /** The cells that the text and its cursor need. */
  get width(): number {
    return textWidth(this.text) + 1;
  }

  /** Takes the keys that write or edit. `action` is what the control's keymap makes of the key. */
  press({ key, text }: KeyEvent, action: NumberAction | undefined): boolean {
    const held = this.#held;
    const opens = action === "edit" || action === "overwrite";
    this.#held = "";
    if (opens && this.mode === "typing") {
      this.mode = "inPlace";
      this.#held = text ?? "";
    } else if (text !== undefined && action !== "erase" && (held || !opens)) {
      // Whatever its job as a key: "70kg" must not go to the minimum at the "g", and "1k" must not be read as 1.
      this.insert(held + text);
      return true;
    }
    // There is nothing after the cursor of a new number, so Delete is free to reset it.
    if (action === "reset" && this.mode === "typing") return false;
    const editing = action === "erase" ? "deleteBack" : action === "overwrite" ? "left" : EDITING_KEYS[key];
    if (!editing || (this.mode === "typing" && !editing.startsWith("delete"))) return opens;
    this.#editor.perform(editing);
    return true;
  }

  insert(text: string): void {
    const editor = this.#editor;
    if (this.mode === "overwrite") editor.perform("deleteForward");
    const room = LENGTH_LIMIT - editor.text.length;
    if (text.length <= room) editor.insert(text);
    else if (!editor.text.includes("…")) editor.insert(`${text.slice(0, fitEnd(text, room))}…`);
  }

  /** Puts the cursor in a column of the text as it was last drawn. */
  pointAt(x: number): void {
    this.mode = "inPlace";
    this.#held = "";
    this.#editor.cursor = this.#view.offsetAt(this.text, x);
  }

  draw(canvas: Canvas, style: Style): void {
    this.#view.draw(canvas, this.#editor, style);
  }
}
