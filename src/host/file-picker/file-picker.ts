import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { checkChoice, checkString } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import type { MaybePromise } from "../../core/maybe-async.ts";
import { observeOptions } from "../../core/properties.ts";
import { lifetimeOf } from "../../core/services.ts";
import { EDITING_KEYS, type EditingAction, oneLine } from "../../kit/editing/editor.ts";
import { LineView } from "../../kit/editing/line-view.ts";
import { isRowAction, ROW_KEYS, type RowAction } from "../../kit/rows/keys.ts";
import { SIZE_CHECKS, type SizeOptions, sizeWithin, USUAL_ROWS } from "../../kit/size.ts";
import { type InputEvent, isClick, type MouseEvent } from "../../terminal/events.ts";
import { Browser, PARENT } from "./browser.ts";
import { drawRows, folderPrefix } from "./drawing.ts";
import { type Entry, readFilter, refusalOf } from "./folder.ts";
import { isRooted, resolveTyped, shorten, unwrapPasted } from "./paths.ts";
import { askForPath } from "./plain.ts";

export interface FilePickerOptions extends FieldOptions<string>, SizeOptions {
  /** The folder to start in, and that a relative `value` is in. By default the working directory. */
  directory?: string;
  /** What is to be picked. By default a file. */
  type?: "file" | "directory";
  /** Extensions or patterns such as `[".png", "IMG_*"]`, or a function of the absolute path of what is to be picked. */
  filter?: readonly string[] | ((path: string) => boolean | PromiseLike<boolean>);
  /** Whether names that start with a dot are listed at first. */
  showHidden?: boolean;
  /** A typed name need not exist yet, as when saving. Its folder must. Nothing is created. */
  allowNew?: boolean;
}

type Action = EditingAction | RowAction | "open" | "complete" | "toggleHidden";

const KEYS: Keymap<Action> = { ...EDITING_KEYS, ...ROW_KEYS, enter: "open", tab: "complete", "alt+.": "toggleHidden" };

const USUAL_SIZE: Size = { width: 56, height: USUAL_ROWS };
/** Longer than the longest path of any system. */
const LONGEST_PATH = 32 * 1024;

/** A file or a folder, found by browsing or by typing its path. Its value is an absolute path. */
export class FilePicker extends Field<string> {
  declare width: number | undefined;
  declare height: number | undefined;
  readonly #start: string;
  readonly #browser: Browser;
  readonly #line = new LineView();
  #prefixWidth = 0;
  #loading: Promise<void> | undefined;
  /** The last value that came from the browser, which need not be taken there. */
  #picked: string | undefined;

  constructor(options: FilePickerOptions = {}) {
    const { type: kind = "file", allowNew = false } = options;
    checkChoice("type", kind, ["file", "directory"]);
    const start = resolveTyped("", checkString("directory", options.directory ?? ""));
    const value = absolute(start, options.value ?? "") || (kind === "directory" ? start : "");
    super({ ...options, value });
    this.#start = start;
    observeOptions(this, FilePicker, options, SIZE_CHECKS);
    this.#browser = new Browser(
      start,
      { kind, allows: readFilter(options.filter), allowNew },
      options.showHidden ?? false,
    );
    if (value) this.#browser.show(value);
  }

  /** The folder that it is in now. */
  get directory(): string {
    return this.#browser.base;
  }

  set directory(directory: string) {
    this.#browser.open(resolveTyped("", checkString("directory", directory)));
    this.#update(false);
  }

  get showHidden(): boolean {
    return this.#browser.showHidden;
  }

  set showHidden(showHidden: boolean) {
    this.#browser.showHidden = showHidden;
    this.#browser.refresh();
    this.#update(false);
  }

  override attached(): void {
    this.#browser.refresh();
    this.#update(false);
  }

  override measure(available: Size): Size {
    return sizeWithin(available, this, USUAL_SIZE, 1);
  }

  override expands(): boolean {
    return this.height === undefined;
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const { width, height } = canvas;
    const browser = this.#browser;
    if (height === 1 && browser.typed.text === "") {
      drawRows(canvas, browser, theme, this.focused);
      return;
    }
    const x = canvas.text(0, 0, folderPrefix(browser, this.#start, width), theme.title);
    this.#prefixWidth = x;
    this.#line.draw(canvas.area({ x, y: 0, width: width - x, height: 1 }), browser.typed, theme.input, {
      edges: theme.muted,
    });
    drawRows(canvas.area({ x: 0, y: 1, width, height: height - 1 }), browser, theme, this.focused);
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    this.invalidate();
    if (event.type === "mouse") return this.#mouse(event);
    const { typed } = this.#browser;
    if (event.type === "paste") {
      const path = unwrapPasted(oneLine(event.text.slice(0, LONGEST_PATH)));
      if (isRooted(path)) typed.replace(0, typed.text.length, path);
      else typed.insert(path);
    } else if (event.text !== undefined) typed.type(event.text);
    // In a form, a slip in this field should not cost the others.
    else if (event.key === "escape" && typed.text && !this.alone) typed.text = "";
    else return this.#perform(this.actionFor(event, KEYS));
    return this.#update(true);
  }

  override hints(): readonly Hint[] {
    const browser = this.#browser;
    const { current } = browser;
    return [
      ...(current && browser.leadsOn(current) ? this.hintFor(KEYS, "open", "open") : []),
      ...(browser.typed.text
        ? this.hintFor(KEYS, "complete", "complete")
        : this.hintFor(KEYS, "browse", "left", "right")),
      ...this.hintFor(KEYS, "hidden", "toggleHidden"),
    ];
  }

  override async commit(): Promise<string | undefined> {
    await this.#loading;
    if (this.#browser.folder) this.#pick();
    if (this.value === "") return this.#request;
    return refusalOf(this.value, this.#browser.wanted);
  }

  override summary(): string {
    return shorten(this.value);
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const browser = this.#browser;
    for (;;) {
      await this.#loading;
      const answer = await askForPath(conversation, name || this.#request, browser, this.value);
      if (!answer) return this.value ? undefined : this.#request;
      if (answer.opens) this.directory = answer.path;
      else {
        const refusal = await refusalOf(answer.path, browser.wanted);
        if (refusal === undefined) this.value = answer.path;
        return refusal;
      }
    }
  }

  protected override constrain(value: string): string {
    return absolute(this.#start, value);
  }

  protected override changed(): void {
    if (this.value !== this.#picked) {
      this.#picked = undefined;
      if (this.value) this.#browser.show(this.value);
      else this.#browser.open(this.#browser.base);
      this.#update(false);
    }
    super.changed();
  }

  get #request(): string {
    return this.#browser.wanted.kind === "file" ? "Choose a file" : "Choose a folder";
  }

  #pick(): true {
    this.#picked = this.#browser.choice;
    this.invalidate();
    this.value = this.#picked;
    return true;
  }

  /** Input waits while a folder is read. The value follows the rows only where the person has moved them. */
  #update(byPerson: boolean): true {
    if (!this.dialog?.isOpen) return true;
    const lifetime = lifetimeOf(this);
    const done = (): void => {
      if (byPerson && lifetime.active && this.#browser.folder) this.#pick();
      this.invalidate();
    };
    if (byPerson) this.error = undefined;
    this.invalidate();
    const reading = this.#browser.update();
    if (!reading) done();
    else {
      const loading = reading.then(done);
      this.waitFor(loading);
      // `waitFor` reports a failure, so whoever else waits need not.
      this.#loading = loading.catch(() => {});
    }
    return true;
  }

  #open(entry: Entry): true {
    this.#browser.open(this.#browser.pathOf(entry));
    return this.#update(true);
  }

  /** With nothing typed, the keys that would move through the text browse instead. */
  #perform(action: Action | undefined): boolean {
    const browser = this.#browser;
    const { typed, current } = browser;
    const { text } = typed;
    if (action === undefined) return false;
    if (action === "open") return current !== undefined && browser.leadsOn(current) && this.#open(current);
    if (action === "complete") return browser.complete() && this.#update(true);
    if (action === "toggleHidden") {
      browser.showHidden = !browser.showHidden;
      browser.refresh();
      return this.#update(true);
    }
    if (text === "" && (action === "left" || action === "deleteBack")) return this.#open(PARENT);
    if (action === "right" && typed.cursor === text.length && current?.kind === "directory") return this.#open(current);
    if (text !== "" && (action === "first" || action === "last")) typed.cursor = action === "first" ? 0 : text.length;
    else if (isRowAction(action)) return browser.cursor.perform(action) && this.#pick();
    else typed.perform(action);
    return typed.text === text || this.#update(true);
  }

  #mouse(event: MouseEvent): MaybePromise<boolean> {
    const browser = this.#browser;
    const { cursor, typed } = browser;
    const rowsTop = this.bounds?.height === 1 ? 0 : 1;
    const before = cursor.index;
    const gesture = cursor.handleMouse(event, event.y - rowsTop);
    const { current } = browser;
    if (cursor.index !== before || gesture === "click") this.#pick();
    if (gesture === "doubleClick" && current) {
      if (current.kind === "directory" && (current.name !== "." || browser.leadsOn(current))) this.#open(current);
      else return this.passEnter();
    }
    if (gesture || !isClick(event) || event.y >= rowsTop) return gesture !== undefined;
    typed.cursor = this.#line.offsetAt(typed.text, event.x - this.#prefixWidth);
    return true;
  }
}

function absolute(start: string, value: string): string {
  return checkString("value", value) && resolveTyped(start, value);
}
