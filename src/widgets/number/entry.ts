import type { Canvas } from "../../canvas/canvas.ts";
import type { InputEvent } from "../../terminal/events.ts";
import type { Style } from "../../text/spans.ts";
import { EDITING_KEYS, TextEditor } from "../editing/editor.ts";
import { LineView } from "../editing/line-view.ts";
import type { NumberAction } from "./keymaps.ts";
import type { NumberRange } from "./range.ts";
import { readTyped } from "./typed.ts";

/** Longer than any number that can be held. One more character is kept, so that a cut text is always refused. */
const LENGTH_LIMIT = 64;

/** The control that an entry types into. */
export interface EntryTarget {
  readonly range: NumberRange;
  readonly unit: string;
  value: number;
}

/** A number as it is being typed or edited, until it becomes the value. */
export class NumberEntry {
  readonly #target: () => EntryTarget;
  readonly #view = new LineView();
  #editor: TextEditor | undefined;
  /** Typing starts a new number, and arrows still step. In place, the arrows move the cursor. */
  #mode: "typing" | "inPlace" | "overwrite" = "typing";
  /** The value before a `-`, which was a step down unless digits follow it. */
  #beforeMinus: number | undefined;
  /** The text is a `0` that has already acted as a key. */
  #zeroKey = false;

  constructor(target: () => EntryTarget) {
    this.#target = target;
  }

  get active(): boolean {
    return this.#editor !== undefined;
  }

  get inPlace(): boolean {
    return this.active && this.#mode !== "typing";
  }

  /** The cells that the text and its cursor need. */
  get width(): number {
    return this.#editor ? this.#editor.text.length + 1 : 0;
  }

  /** Takes the events that type or edit. `action` is what the control's keymap makes of the event. */
  handle(event: InputEvent, action: NumberAction | undefined): boolean {
    const beforeMinus = this.#beforeMinus;
    this.#beforeMinus = undefined;
    if (event.type === "mouse") return false;
    if (event.type === "paste") {
      if (!this.inPlace) this.#start("", "typing");
      this.#insert(event.text.trim().replace(/\s/g, " "));
      return true;
    }
    if (this.#editor) return this.#edit(this.#editor, event.key);
    const numeral = /^[\d.,]$/.test(event.key);
    if (numeral && beforeMinus !== undefined) {
      this.#target().value = beforeMinus;
      this.#start(`-${event.key}`, "typing");
    } else if (action === "zero") {
      const target = this.#target();
      target.value = target.range.fit(0);
      if (numeral) this.#start(event.key, "typing");
      this.#zeroKey = numeral;
    } else if (numeral && action === undefined) this.#start(event.key, "typing");
    else if (action === "edit" || action === "erase" || action === "overwrite") this.#editValue(action);
    else return false;
    return true;
  }

  /** Notes that `-` is about to step down from a value. */
  minusPressed(value: number): void {
    this.#beforeMinus = value;
  }

  /** Makes the text the value. If it cannot be, the text stays, and the reason is returned. */
  commit(): string | undefined {
    if (!this.#editor) return undefined;
    const target = this.#target();
    const { text } = this.#editor;
    const result = this.#zeroKey
      ? target.value
      : readTyped(text.length > LENGTH_LIMIT ? `${text}…` : text, target.range, target.unit);
    if (typeof result === "string") return result;
    this.drop();
    target.value = result;
    return undefined;
  }

  drop(): void {
    this.#editor = this.#beforeMinus = undefined;
    this.#zeroKey = false;
  }

  draw(canvas: Canvas, style: Style): void {
    if (this.#editor) this.#view.draw(canvas, this.#editor, style);
  }

  #start(text: string, mode: "typing" | "inPlace" | "overwrite"): TextEditor {
    this.#mode = mode;
    this.#zeroKey = false;
    this.#editor = new TextEditor(text);
    return this.#editor;
  }

  #editValue(action: "edit" | "erase" | "overwrite"): void {
    const { range, value } = this.#target();
    const editor = this.#start(range.text(value), action === "overwrite" ? action : "inPlace");
    if (action !== "edit") editor.perform(action === "erase" ? "deleteBack" : "left");
  }

  #edit(editor: TextEditor, key: string): boolean {
    const isSign = (key === "-" || key === "+") && /^$|e$/.test(editor.text.slice(0, editor.cursor));
    if (isSign || /^[\d.,e]$/.test(key)) {
      this.#insert(key);
      return true;
    }
    if (key === "=") {
      this.#mode = "inPlace";
      return true;
    }
    const action = EDITING_KEYS[key];
    const erases = action?.startsWith("delete");
    if (!action || !(this.inPlace || erases)) return false;
    if (erases) this.#zeroKey = false;
    editor.perform(action);
    return true;
  }

  #insert(text: string): void {
    const editor = this.#editor;
    if (!editor) return;
    this.#zeroKey = false;
    if (this.#mode === "overwrite") editor.perform("deleteForward");
    editor.insert(text.slice(0, Math.max(0, LENGTH_LIMIT + 1 - editor.text.length)));
  }
}
