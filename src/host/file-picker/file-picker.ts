import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { type Conversation, listChoices } from "../../dialog/conversation.ts";
import { Field, type FieldOptions } from "../../dialog/field.ts";
import type { Hint, Keymap } from "../../dialog/keymap.ts";
import { type InputEvent, isClick, type MouseEvent } from "../../terminal/events.ts";
import { checkChoice } from "../../text/printable.ts";
import { checkCount, checkString, checkStrings } from "../../widgets/editing/checks.ts";
import { EDITING_KEYS, type EditingAction, oneLine } from "../../widgets/editing/editor.ts";
import { LineView } from "../../widgets/editing/line-view.ts";
import { isRowAction, ROW_KEYS, type RowAction } from "../../widgets/rows/keys.ts";
import { Browser, PARENT } from "./browser.ts";
import { type Entry, refusalOf, type Wanted } from "./folder.ts";
import { isRooted, resolveTyped, shorten, unwrapPasted } from "./paths.ts";
import { drawRows, entryText, folderPrefix, noteFor } from "./picture.ts";

export interface FilePickerOptions extends FieldOptions<string> {
  /** The folder to start in, and that a relative `value` is in. By default the working directory. */
  directory?: string;
  /** What is to be picked. By default a file. */
  kind?: "file" | "directory";
  /** Extensions such as `[".png", ".jpg"]`, or a function of the absolute path. It applies to what is to be picked. */
  filter?: readonly string[] | ((path: string) => boolean | PromiseLike<boolean>);
  /** Whether names that start with a dot are listed at first. */
  showHidden?: boolean;
  /** The rows of the list, below the path. By default 10, and more if there is room to spare. */
  height?: number;
}

type Action = EditingAction | RowAction | "open" | "complete" | "toggleHidden";

const KEYS: Keymap<Action> = { ...EDITING_KEYS, ...ROW_KEYS, enter: "open", tab: "complete", "alt+.": "toggleHidden" };

const USUAL_SIZE: Size = { width: 56, height: 10 };
/** Longer than the longest path of any system. */
const LONGEST_PATH = 32 * 1024;
/** The most entries that plain mode lists. */
const MOST_LISTED = 100;

/** A file or a folder, found by browsing or by typing its path. Its value is an absolute path. */
export class FilePicker extends Field<string> {
  readonly #start: string;
  readonly #wanted: Wanted;
  readonly #height: number | undefined;
  readonly #browser: Browser;
  readonly #line = new LineView();
  #prefixWidth = 0;
  #loading: Promise<void> | undefined;
  /** The last value that came from the browser, which need not be taken there. */
  #picked: string | undefined;

  constructor(options: FilePickerOptions = {}) {
    const { kind = "file" } = options;
    checkChoice("kind", kind, ["file", "directory"]);
    const start = resolveTyped("", checkString("directory", options.directory ?? ""));
    const value = absolute(start, options.value ?? "") || (kind === "directory" ? start : "");
    super({ ...options, value });
    this.#start = start;
    this.#wanted = { kind, allows: readFilter(options.filter) };
    this.#height = checkCount("height", options.height);
    this.#browser = new Browser(start, this.#wanted, options.showHidden ?? false);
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

  override attached(): void {
    this.#browser.refresh();
    this.#update(false);
  }

  override measure(available: Size): Size {
    return {
      width: Math.min(USUAL_SIZE.width, available.width),
      height: Math.min((this.#height ?? USUAL_SIZE.height) + 1, available.height),
    };
  }

  override expands(): boolean {
    return this.#height === undefined;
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

  override handle(event: InputEvent): boolean {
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
    if (this.value === "") return `Choose a ${this.#noun}`;
    return refusalOf(this.value, this.#wanted);
  }

  override summary(): string {
    return shorten(this.value);
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const browser = this.#browser;
    for (;;) {
      await this.#loading;
      const { rows } = browser;
      conversation.say(`In ${shorten(browser.base)}:`);
      const listed = rows.slice(0, MOST_LISTED);
      if (listed.length > 0)
        listChoices(
          conversation,
          listed.map((entry) => entryText(entry)),
        );
      const note = rows.length > listed.length ? `And ${rows.length - listed.length} more` : noteFor(browser);
      if (note) conversation.say(note);
      const usual = this.value && ` [${shorten(this.value)}]`;
      const answer = await conversation.ask(`${name || `Choose a ${this.#noun}`} (a number or a path)${usual}`);
      if (answer === "") return this.value ? undefined : `Choose a ${this.#noun}`;
      const entry = /^\d+$/.test(answer) ? listed[Number(answer) - 1] : undefined;
      const path = entry ? browser.pathOf(entry) : resolveTyped(browser.base, unwrapPasted(answer));
      const isFolder = (await refusalOf(path, { kind: "directory", allows: undefined })) === undefined;
      if (isFolder && (this.#wanted.kind === "file" || entry === PARENT)) this.directory = path;
      else {
        const refusal = await refusalOf(path, this.#wanted);
        if (refusal === undefined) this.value = path;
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

  get #noun(): string {
    return this.#wanted.kind === "file" ? "file" : "folder";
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
    const done = (): void => {
      if (byPerson && this.dialog?.isOpen && this.#browser.folder) this.#pick();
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

  #mouse(event: MouseEvent): boolean {
    const browser = this.#browser;
    const { cursor, typed } = browser;
    const rowsTop = this.bounds?.height === 1 ? 0 : 1;
    const before = cursor.index;
    const gesture = cursor.handleMouse(event, event.y - rowsTop);
    const { current } = browser;
    if (cursor.index !== before || gesture === "click") this.#pick();
    if (gesture === "doubleClick" && current) {
      if (current.kind === "directory" && (current.name !== "." || browser.leadsOn(current))) this.#open(current);
      else if (this.alone) this.dialog?.submit();
    }
    if (gesture || !isClick(event) || event.y >= rowsTop) return gesture !== undefined;
    typed.cursor = this.#line.offsetAt(typed.text, event.x - this.#prefixWidth);
    return true;
  }
}

function absolute(start: string, value: string): string {
  return checkString("value", value) && resolveTyped(start, value);
}

function readFilter(filter: FilePickerOptions["filter"]): Wanted["allows"] {
  if (filter === undefined || typeof filter === "function") return filter;
  // "png", ".png" and "*.png" all mean the same.
  const endings = checkStrings("filter", filter).map((ending) => `.${ending.toLowerCase().replace(/^\*?\.?/, "")}`);
  if (endings.length === 0) return undefined;
  return (path) => endings.some((ending) => path.toLowerCase().endsWith(ending));
}
