import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { checkCount, checkText } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint } from "../../core/keymap.ts";
import { observeOptions } from "../../core/properties.ts";
import { textsOf } from "../../core/services.ts";
import { EDITING_KEYS, oneLine, TextEditor } from "../../kit/editing/editor.ts";
import { LineView } from "../../kit/editing/line-view.ts";
import { introduce } from "../../kit/fields.ts";
import { SIZE_CHECKS, type SizeOptions, sizeWithin } from "../../kit/size.ts";
import type { InputEvent, KeyEvent, MouseEvent, PasteEvent } from "../../terminal/events.ts";
import { plainText, type Text } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { type Action, KEYS } from "./keys.ts";
import { Lines } from "./lines.ts";
import { Narrator } from "./narrator.ts";
import { Pane } from "./pane.ts";
import { Search } from "./search.ts";

export interface ViewerOptions extends FieldOptions<string>, SizeOptions {
  /** A string or spans. `value` does the same for a string. */
  text?: Text;
  /** Keeps the end in view as text comes, except while the person has scrolled up. */
  follow?: boolean;
  /** The oldest lines are dropped beyond this. By default 100,000, or as many as `text` has if that is more. */
  maxLines?: number;
  /** The rows of text, above the status line. By default what the text needs up to 20, or all the spare room. */
  height?: number;
}

const USUAL_MAX_LINES = 100_000;
const USUAL_HEIGHT = 20;
/** The size to start at when text is yet to come, so that the dialog keeps still as it does. */
const FOLLOWING_SIZE: Size = { width: 72, height: 12 };
const LONGEST_QUERY = 500;

/** Text to read, scroll and search. Its value is the text that it holds, without styles. */
export class Viewer extends Field<string> {
  declare width: number | undefined;
  declare height: number | undefined;
  #maxLines: number | undefined;
  readonly #queryView = new LineView();
  #follow: boolean;
  #pane: Pane;
  /** The text as it was set or last read, until more is appended. */
  #text: Text | undefined;
  /** The query, while it is being typed. */
  #query: TextEditor | undefined;
  #search: Search | undefined;
  #notFound = false;
  #narrator: Narrator | undefined;

  constructor(options: ViewerOptions = {}) {
    warnOfForeignFieldOptions(new.target, Viewer, options);
    super(options);
    this.#maxLines = checkCount("maxLines", options.maxLines);
    observeOptions(this, Viewer, options, SIZE_CHECKS);
    this.#follow = options.follow ?? false;
    this.#pane = this.#load(options.text ?? options.value ?? "");
  }

  /** What was set; after `append`, the same as `value`. Setting it goes back to the start, or the end if it follows. */
  get text(): Text {
    this.#text ??= this.#pane.lines.toString();
    return this.#text;
  }

  set text(text: Text) {
    if (typeof text === "string" && text === this.#text) return;
    this.#pane = this.#load(text);
    if (this.#search) this.#search.current = undefined;
    this.#narrator?.start(this.value);
    this.changed();
  }

  override get value(): string {
    return plainText(this.text);
  }

  override set value(value: string) {
    this.text = value;
  }

  get maxLines(): number | undefined {
    return this.#maxLines;
  }

  set maxLines(maxLines: number | undefined) {
    this.#maxLines = checkCount("maxLines", maxLines);
    const { text, value } = this;
    this.#pane = this.#load(text);
    if (this.#search) this.#search.current = undefined;
    if (this.value === value) this.invalidate();
    else this.changed();
  }

  get follow(): boolean {
    return this.#follow;
  }

  set follow(follow: boolean) {
    this.#follow = this.#pane.pinned = follow;
    this.invalidate();
  }

  /** Adds to the end. A line goes on until a line break comes, so a stream's chunks can be passed as they are. */
  append(text: Text): void {
    this.#pane.append(checkText("text", text));
    this.#text = undefined;
    this.#narrator?.append(plainText(text));
    this.changed();
  }

  override measure(available: Size): Size {
    const { lines } = this.#pane;
    const size = this.#follow
      ? FOLLOWING_SIZE
      : { width: lines.width + 2, height: clamp(lines.count, 1, USUAL_HEIGHT) };
    return sizeWithin(available, this, size, 1);
  }

  override expands(): boolean {
    return this.height === undefined;
  }

  draw(canvas: Canvas): void {
    const { width } = canvas;
    const height = Math.max(1, canvas.height - 1);
    const typed = this.#query?.text;
    const search = typed === undefined ? this.#search : typed ? new Search(typed) : undefined;
    this.#pane.draw(canvas.area({ x: 0, y: 0, width, height }), this.theme, search);
    if (canvas.height > 1 || this.#query)
      this.#drawStatus(canvas.area({ x: 0, y: canvas.height - 1, width, height: 1 }));
  }

  override handle(event: InputEvent): boolean {
    const { viewport } = this.#pane;
    const before = viewport.top;
    let taken: boolean;
    if (event.type === "mouse") taken = this.#mouse(event);
    else if (this.#query) taken = this.#editQuery(event, this.#query);
    else taken = this.#perform(this.actionFor(event, KEYS));
    if (viewport.top !== before) this.#pane.pinned = this.#follow && this.#pane.atEnd;
    if (taken) this.invalidate();
    return taken;
  }

  override hints(): readonly Hint[] {
    const texts = textsOf(this);
    if (this.#query) {
      return [
        { keys: ["enter"], label: texts.viewerHintFind },
        { keys: ["escape"], label: texts.hintBack },
      ];
    }
    return [
      ...this.hintFor(KEYS, texts.viewerHintScroll, "up", "down"),
      ...(this.#search ? this.hintFor(KEYS, texts.viewerHintMatch, "nextMatch", "previousMatch") : []),
      ...this.hintFor(KEYS, texts.viewerHintSearch, "search"),
    ];
  }

  override focusChanged(): void {
    this.#query = undefined;
  }

  override detached(): void {
    this.#narrator = undefined;
  }

  override summary(): string {
    return textsOf(this).viewerLines(this.#pane.lines.count);
  }

  override async converse(conversation: Conversation): Promise<void> {
    introduce(this, conversation);
    this.#narrator = new Narrator(conversation);
    this.#narrator.start(this.value);
  }

  #load(text: Text): Pane {
    const lines = new Lines(this.#maxLines ?? Number.POSITIVE_INFINITY);
    lines.append(checkText("text", text));
    lines.limit = this.#maxLines ?? Math.max(USUAL_MAX_LINES, lines.count);
    this.#text = lines.dropped === 0 ? text : undefined;
    return new Pane(lines, this.#follow);
  }

  #drawStatus(canvas: Canvas): void {
    const { theme } = this;
    canvas.clear();
    if (this.#query) {
      canvas.text(0, 0, "/", theme.focus);
      this.#queryView.draw(canvas.area({ x: 1, y: 0, width: canvas.width - 1, height: 1 }), this.#query, {});
      return;
    }
    const { viewport, lines, left, pinned } = this.#pane;
    const { dropped, count } = lines;
    const texts = textsOf(this);
    const parts = [
      pinned && texts.viewerFollowing,
      left > 0 && texts.viewerColumn(left + 1),
      viewport.overflows
        ? texts.viewerPosition(dropped + viewport.top + 1, dropped + viewport.bottom, dropped + count)
        : this.summary(),
    ];
    const query = this.#search?.query;
    const note = query === undefined ? "" : this.#notFound ? texts.viewerNotFound(query) : `/${query}`;
    const end = canvas.text(0, 0, truncate(note, canvas.width), this.#notFound ? theme.error : theme.muted);
    const position = parts.filter(Boolean).join(" · ");
    const x = Math.max(canvas.width - textWidth(position), note ? end + 2 : 0);
    canvas.text(x, 0, truncate(position, canvas.width - x), this.focused && !this.alone ? theme.focus : theme.muted);
  }

  #mouse(event: MouseEvent): boolean {
    if (event.action !== "wheel" || !event.shift) return this.#pane.viewport.handleMouse(event);
    this.#pane.scroll(event.delta < 0 ? "left" : "right");
    return true;
  }

  /** An arrow that has nowhere to scroll is left to move the focus. */
  #perform(action: Action | undefined): boolean {
    if (action === undefined) return false;
    if (action === "search") {
      this.#query = new TextEditor();
      return true;
    }
    if (action === "nextMatch" || action === "previousMatch") return this.#jump(action === "nextMatch" ? 1 : -1);
    return this.#pane.scroll(action);
  }

  #editQuery(event: KeyEvent | PasteEvent, query: TextEditor): boolean {
    const key = event.type === "key" ? event.key : undefined;
    const action = this.actionFor(event, EDITING_KEYS);
    if (event.text !== undefined)
      query.insert(oneLine(event.text).slice(0, Math.max(0, LONGEST_QUERY - query.text.length)));
    else if (key === "escape" || (action === "deleteBack" && query.text === "")) this.#query = undefined;
    else if (key === "enter") {
      this.#query = undefined;
      this.#search = query.text ? new Search(query.text.slice(0, LONGEST_QUERY)) : undefined;
      this.#notFound = false;
      this.#jump(1);
    } else if (action) query.perform(action);
    else return this.#perform(this.actionFor(event, KEYS));
    return true;
  }

  /** Goes on from the last match if that is still in view, and else from the view. */
  #jump(direction: 1 | -1): boolean {
    const search = this.#search;
    if (!search) return false;
    const pane = this.#pane;
    const { lines, viewport } = pane;
    const [top, bottom] = [viewport.top + lines.dropped, viewport.bottom + lines.dropped];
    const { current, query } = search;
    let from = direction > 0 ? { line: top, offset: 0 } : { line: bottom - 1, offset: Number.POSITIVE_INFINITY };
    if (current && current.line >= top && current.line < bottom)
      from = { line: current.line, offset: current.offset + (direction > 0 ? query.length : 0) };
    search.current = search.find(lines, from, direction);
    this.#notFound = !search.current;
    if (search.current) pane.reveal(search.current, query.length);
    return true;
  }
}
