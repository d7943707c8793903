import type { Canvas } from "../../canvas/canvas.ts";
import type { Conversation } from "../../core/conversation.ts";
import type { Field } from "../../core/field.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { after, type MaybePromise } from "../../core/maybe-async.ts";
import { asPersonsChange, lifetimeOf, textsOf } from "../../core/services.ts";
import type { Theme } from "../../core/theme.ts";
import { EDITING_KEYS, type EditingAction, oneLine } from "../../kit/editing/editor.ts";
import { LineView } from "../../kit/editing/line-view.ts";
import { isRowAction, ROW_KEYS, type RowAction } from "../../kit/rows/keys.ts";
import { type InputEvent, isClick, type MouseEvent } from "../../terminal/events.ts";
import { type Browser, PARENT } from "./browser.ts";
import { drawRows, folderPrefix } from "./drawing.ts";
import type { Entry } from "./folder.ts";
import { isRooted, readable, readDropped } from "./paths.ts";
import { askForPath } from "./plain.ts";
import { refusalOf } from "./wanted.ts";

type Action = EditingAction | RowAction | "open" | "complete" | "toggleHidden";

export const PICKER_KEYS: Keymap<Action> = {
  ...EDITING_KEYS,
  ...ROW_KEYS,
  enter: "open",
  tab: "complete",
  "alt+.": "toggleHidden",
};

/** Longer than the longest path of any system. */
const LONGEST_PATH = 32 * 1024;

/** The protected methods of the field. */
export interface PickerHost {
  isAlone(): boolean;
  hintFor(label: string, ...actions: Action[]): Hint[];
  waitFor(work: PromiseLike<unknown>): void;
  passEnter(): MaybePromise<boolean>;
}

/** What a file picker does, on any file system: it keeps a field's value in step with a browser. */
export class Picker {
  readonly #field: Field<string>;
  readonly #browser: Browser;
  readonly #host: PickerHost;
  readonly #line = new LineView();
  #prefixWidth = 0;
  #loading: Promise<void> | undefined;
  /** The last value that came from the browser, which need not be taken there. */
  #picked: string | undefined;

  constructor(field: Field<string>, browser: Browser, host: PickerHost) {
    this.#field = field;
    this.#browser = browser;
    this.#host = host;
    if (field.value) browser.show(field.value);
  }

  goTo(folder: string): void {
    this.#browser.open(folder);
    this.#update(false);
  }

  /** Reads the folder again. */
  refresh(): void {
    this.#browser.refresh();
    this.#update(false);
  }

  /** Goes to the field's value, or to `folder` if it has none, with nothing typed. */
  showValue(folder = this.#browser.base): void {
    const { value } = this.#field;
    this.#picked = undefined;
    if (value) this.#browser.show(value);
    else this.#browser.open(folder);
    this.#update(false);
  }

  valueChanged(): void {
    if (this.#field.value !== this.#picked) this.showValue();
  }

  draw(canvas: Canvas, theme: Theme): void {
    const { width, height } = canvas;
    const browser = this.#browser;
    const { text, cursor } = browser.typed;
    const top = height === 1 && text === "" ? 0 : 1;
    if (top > 0) {
      const x = canvas.text(0, 0, folderPrefix(browser, width), theme.title);
      this.#prefixWidth = x;
      const line = canvas.area({ x, y: 0, width: width - x, height: 1 });
      this.#line.draw(line, { text: readable(text), cursor }, theme.input, { edges: theme.muted });
    }
    const rows = canvas.area({ x: 0, y: top, width, height: height - top });
    drawRows(rows, browser, textsOf(this.#field), theme, this.#field.focused);
  }

  handle(event: InputEvent, action: Action | undefined): MaybePromise<boolean> {
    this.#field.invalidate();
    if (event.type === "mouse") return this.#mouse(event);
    if (event.type === "paste") return this.#paste(oneLine(event.text.slice(0, LONGEST_PATH)));
    const { typed } = this.#browser;
    if (event.text !== undefined) typed.type(event.text);
    // In a form, a slip in this field should not cost the others.
    else if (event.key === "escape" && typed.text && !this.#host.isAlone()) typed.text = "";
    else return this.#perform(action);
    return this.#update(true);
  }

  hints(): Hint[] {
    const browser = this.#browser;
    const { current } = browser;
    const { hintFor } = this.#host;
    const texts = textsOf(this.#field);
    return [
      ...(current && browser.leadsOn(current) ? hintFor(texts.listHintOpen, "open") : []),
      ...(browser.typed.text
        ? hintFor(texts.fileHintComplete, "complete")
        : hintFor(texts.fileHintBrowse, "left", "right")),
      ...hintFor(texts.fileHintHidden, "toggleHidden"),
    ];
  }

  async commit(): Promise<string | undefined> {
    await this.#loading;
    if (this.#browser.folder) this.#pick();
    return this.#field.value === "" ? this.#request : this.#refusalOf(this.#field.value);
  }

  async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const field = this.#field;
    for (;;) {
      await this.#loading;
      const answer = await askForPath(conversation, name || this.#request, this.#browser, field.value, textsOf(field));
      if (!answer) return field.value ? undefined : this.#request;
      if (answer.opens) this.goTo(answer.path);
      else {
        const refusal = await this.#refusalOf(answer.path);
        if (refusal === undefined) field.value = answer.path;
        return refusal;
      }
    }
  }

  get #request(): string {
    const texts = textsOf(this.#field);
    return this.#browser.wanted.kind === "file" ? texts.fileChooseFile : texts.fileChooseFolder;
  }

  #refusalOf(path: string): Promise<string | undefined> {
    return refusalOf(this.#browser.files, path, this.#browser.wanted, textsOf(this.#field));
  }

  #paste(text: string): MaybePromise<boolean> {
    const { files, base, typed } = this.#browser;
    const pasted = lifetimeOf(this.#field).after(readDropped(files, base, text), (path) => {
      if (isRooted(files, path)) typed.replace(0, typed.text.length, path);
      else typed.insert(path);
      this.#update(true);
    });
    return after(pasted, () => true);
  }

  #pick(): true {
    this.#picked = this.#browser.choice;
    this.#field.invalidate();
    this.#field.value = this.#picked;
    return true;
  }

  /** Input waits while a folder is read. The value follows the rows only where the person has moved them. */
  #update(byPerson: boolean): true {
    if (!this.#field.dialog?.isOpen) return true;
    const lifetime = lifetimeOf(this.#field);
    const done = (): void => {
      if (byPerson && lifetime.active && this.#browser.folder) asPersonsChange(this.#field, () => this.#pick());
      this.#field.invalidate();
    };
    if (byPerson) this.#field.error = undefined;
    this.#field.invalidate();
    const reading = this.#browser.update();
    if (!reading) done();
    else {
      const loading = reading.then(done);
      this.#host.waitFor(loading);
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
    const rowsTop = this.#field.bounds?.height === 1 ? 0 : 1;
    const before = cursor.index;
    const gesture = cursor.handleMouse(event, event.y - rowsTop);
    const { current } = browser;
    if (cursor.index !== before || gesture === "click") this.#pick();
    if (gesture === "doubleClick" && current) {
      if (current.kind === "directory" && (current.name !== "." || browser.leadsOn(current))) this.#open(current);
      else return this.#host.passEnter();
    }
    if (gesture || !isClick(event) || event.y >= rowsTop) return gesture !== undefined;
    typed.cursor = this.#line.offsetAt(typed.text, event.x - this.#prefixWidth);
    return true;
  }
}
