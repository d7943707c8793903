import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { checkOptionalString, checkString } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { observeOptions } from "../../core/properties.ts";
import { textsOf } from "../../core/services.ts";
import { columnAt, expandTabs } from "../../kit/editing/columns.ts";
import { EDITING_KEYS, type EditingAction, TextEditor } from "../../kit/editing/editor.ts";
import { summarizeLines } from "../../kit/editing/summary.ts";
import { SIZE_CHECKS, sizeWithin } from "../../kit/size.ts";
import { Viewport } from "../../kit/viewport.ts";
import { type InputEvent, isClick, type MouseEvent } from "../../terminal/events.ts";
import { wrap } from "../../text/wrap.ts";
import { type Row, Wrapping } from "./wrapping.ts";

export interface TextAreaOptions extends FieldOptions<string> {
  /** Shown while it is empty. */
  placeholder?: string;
  /** In cells. By default it takes the room there is. */
  width?: number;
  /** In rows. By default 5, and more if there is room to spare. */
  height?: number;
}

type Action = EditingAction | "newLine" | "accept" | "up" | "down" | "pageUp" | "pageDown" | "first" | "last";

// biome-ignore format: a table
const KEYS: Keymap<Action> = {
  ...EDITING_KEYS, enter: "newLine", "shift+enter": "newLine", "ctrl+enter": "accept", "alt+enter": "accept",
  up: "up", "ctrl+p": "up", down: "down", "ctrl+n": "down", pageup: "pageUp", pagedown: "pageDown",
  "ctrl+home": "first", "alt+<": "first", "ctrl+end": "last", "alt+>": "last",
};

const USUAL_SIZE: Size = { width: 56, height: 5 };
/** Up to this many characters, the scroll bar counts the rows. Beyond, it goes by characters. */
const COUNTED_LENGTH = 4096;
/** In plain mode, a line with only this ends the text. */
const END_MARK = ".";

/** Several lines of text, wrapped between words. */
export class TextArea extends Field<string> {
  declare width: number | undefined;
  declare height: number | undefined;
  declare placeholder: string;
  readonly #editor: TextEditor;
  readonly #viewport = new Viewport();
  /** The cells that the rows had when they were last drawn. */
  #size = USUAL_SIZE;
  #wrapped: Wrapping | undefined;
  /** An offset in the first row in view. A row's number would take wrapping all the text before it. */
  #top = 0;
  /** Where the last input left `#top`. A resize starts from there, so that a window that grows back looks as it did. */
  #restingTop: number | undefined;
  /** False while the mouse has scrolled away from the cursor. */
  #followsCursor = true;
  /** The column that Up and Down aim for, across shorter rows. */
  #goal: number | undefined;

  constructor(options: TextAreaOptions = {}) {
    warnOfForeignFieldOptions(new.target, TextArea, options);
    const value = conform(options.value ?? "");
    super({ ...options, value });
    observeOptions(this, TextArea, options, { ...SIZE_CHECKS, placeholder: checkOptionalString });
    this.#editor = new TextEditor(value);
  }

  override measure(available: Size): Size {
    return sizeWithin(available, this, USUAL_SIZE);
  }

  override expands(): boolean {
    return this.height === undefined;
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const whole = {
      x: 0,
      y: 0,
      width: Math.min(canvas.width, this.width ?? canvas.width),
      height: canvas.height,
    };
    // The bar's column is always kept free, so that rows do not rewrap when it comes.
    const size = { width: whole.width > 3 ? whole.width - 1 : whole.width, height: whole.height };
    if (size.width !== this.#size.width) this.#wrapped = undefined;
    this.#size = size;
    const page = canvas.area({ ...whole, ...size }, theme.input);
    page.clear();
    const rows = this.#rowsInView();
    const { cursor } = this.#editor;
    rows.forEach((row, y) => {
      page.text(0, y, expandTabs(row.text));
      if (cursor >= row.start && cursor < row.next) page.cursor(Math.min(this.#column(row), size.width - 1), y);
    });
    if (this.value === "")
      wrap(this.placeholder, size.width).forEach((line, y) => void page.text(0, y, line, theme.muted));
    this.#placeViewport(rows);
    if (size.width < whole.width) this.#viewport.drawBar(canvas.area(whole), theme);
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const editor = this.#editor;
    if (event.type === "mouse") return this.#mouse(event);
    if (event.type === "paste") editor.insert(event.text);
    else if (event.text !== undefined) editor.type(event.text);
    else {
      const action = this.actionFor(event, KEYS);
      if (action === undefined) return false;
      if (action === "accept") return this.passEnter();
      if (action === "up" || action === "down") return this.#moveBy(action === "up" ? -1 : 1);
      if (action === "pageUp" || action === "pageDown") return this.#turnPage(action === "pageUp" ? -1 : 1);
      if (action === "newLine") editor.type("\n");
      else if (action === "first" || action === "last") editor.cursor = action === "first" ? 0 : editor.buffer.length;
      else editor.perform(action);
    }
    this.#moved(undefined);
    this.value = editor.text;
    return true;
  }

  override focusChanged(): void {
    this.#restingTop = undefined;
  }

  /** With Enter claimed, the dialog names its other key for accepting. */
  override hints(): readonly Hint[] {
    const texts = textsOf(this);
    return [
      ...this.hintFor(KEYS, texts.textAreaHintNewLine, "newLine"),
      ...(this.alone ? this.hintFor(KEYS, texts.textAreaHintUndo, "undo") : []),
    ];
  }

  override summary(): string {
    return summarizeLines(this.value, textsOf(this));
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const texts = textsOf(this);
    const subject = `${name || texts.textAreaPlainName}${this.placeholder && ` (${this.placeholder})`}`;
    if (this.value) conversation.say(`${texts.textAreaPlainCurrent(name)}\n${this.value}`);
    conversation.say(this.value ? texts.textAreaPlainEndOrKeep(subject) : texts.textAreaPlainEnd(subject));
    const lines: string[] = [];
    for (;;) {
      const line = await conversation.ask(texts.textAreaPlainLine(lines.length + 1), {
        atEnd: lines.length > 0 ? END_MARK : undefined,
      });
      if (line === END_MARK) break;
      lines.push(/^\.+$/.test(line) ? line.slice(1) : line);
    }
    if (lines.length > 0) this.value = lines.join("\n");
    return undefined;
  }

  protected override constrain(value: string): string {
    return value === this.#editor.text ? value : conform(value);
  }

  protected override changed(): void {
    this.#editor.text = this.value;
    this.#wrapped = undefined;
    this.#moved(undefined);
    super.changed();
  }

  get #wrapping(): Wrapping {
    this.#wrapped ??= new Wrapping(this.#editor.buffer, this.#size.width - 1);
    return this.#wrapped;
  }

  #column(row: Row): number {
    return columnAt(row.text, this.#editor.cursor - row.start);
  }

  #moved(goal: number | undefined): void {
    this.#goal = goal;
    this.#followsCursor = true;
    this.#restingTop = undefined;
    this.invalidate();
  }

  /** False at the edge, where the key is left to move the focus. */
  #moveBy(count: number): boolean {
    const wrapping = this.#wrapping;
    const from = wrapping.rowAt(this.#editor.cursor);
    const to = wrapping.step(from, count);
    if (to.start === from.start) return false;
    const goal = this.#goal ?? this.#column(from);
    this.#editor.cursor = wrapping.offsetIn(to, goal);
    this.#moved(goal);
    return true;
  }

  #turnPage(direction: 1 | -1): boolean {
    this.#moved(this.#goal);
    const count = direction * this.#size.height;
    this.#scrollBy(count);
    return this.#moveBy(count);
  }

  #scrollBy(count: number): void {
    this.#top = this.#wrapping.step(this.#wrapping.rowAt(this.#top), count).start;
  }

  #mouse(event: MouseEvent): boolean {
    const viewport = this.#viewport;
    const before = viewport.top;
    if (viewport.handleMouse(event)) {
      if (event.action === "wheel" || this.#isCounted) this.#scrollBy(viewport.top - before);
      else if (event.action !== "release") {
        const { length } = this.#editor.buffer;
        this.#top = Math.round(length * clamp(event.y / Math.max(1, viewport.height - 1), 0, 1));
      }
      this.#followsCursor = false;
      this.#restingTop = undefined;
      this.invalidate();
      return true;
    }
    if (!isClick(event)) return false;
    const wrapping = this.#wrapping;
    this.#editor.cursor = wrapping.offsetIn(wrapping.step(wrapping.rowAt(this.#top), event.y), event.x);
    this.#moved(undefined);
    return true;
  }

  /** Scrolls as little as shows the cursor, and leaves no blank rows below a text that could fill them. */
  #rowsInView(): Row[] {
    const wrapping = this.#wrapping;
    const { height } = this.#size;
    this.#top = this.#restingTop ?? this.#top;
    if (this.#followsCursor && this.focused) {
      const row = wrapping.rowAt(this.#editor.cursor);
      this.#top = clamp(this.#top, wrapping.step(row, 1 - height).start, row.start);
    }
    this.#scrollBy(wrapping.rowsFrom(this.#top, height).length - height);
    this.#restingTop ??= this.#top;
    return wrapping.rowsFrom(this.#top, height);
  }

  get #isCounted(): boolean {
    return this.#editor.buffer.length <= COUNTED_LENGTH;
  }

  #placeViewport(rows: readonly Row[]): void {
    const { length } = this.#editor.buffer;
    const { width, height } = this.#size;
    // An estimate leaves room for a notch of the wheel, which must never be taken for the end.
    const estimate = (characters: number): number => (characters > 0 ? Math.ceil(characters / width) + height : 0);
    const all = this.#isCounted ? this.#wrapping.rowsFrom(0, Number.POSITIVE_INFINITY) : undefined;
    const above = all?.findIndex((row) => row.start === this.#top) ?? estimate(this.#top);
    this.#viewport.resize(
      all?.length ?? above + rows.length + estimate(length + 1 - (rows.at(-1) as Row).next),
      height,
    );
    this.#viewport.top = above;
  }
}

function conform(value: string): string {
  return checkString("value", value).replace(/\r\n?/g, "\n");
}
