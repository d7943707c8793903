// The file picker of widgets/file-picker, as a field on this process's file system.

import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { checkChoice, checkString } from "../core/checks.ts";
import type { Conversation } from "../core/conversation.ts";
import { Field, type FieldOptions } from "../core/field.ts";
import { warnOfForeignFieldOptions } from "../core/foreign-options.ts";
import type { Hint } from "../core/keymap.ts";
import type { MaybePromise } from "../core/maybe-async.ts";
import { observeOptions } from "../core/properties.ts";
import { SIZE_CHECKS, type SizeOptions, sizeWithin, USUAL_ROWS } from "../kit/size.ts";
import type { InputEvent } from "../terminal/events.ts";
import { Browser } from "../widgets/file-picker/browser.ts";
import type { FileSystem } from "../widgets/file-picker/file-system.ts";
import { resolveTyped, shorten } from "../widgets/file-picker/paths.ts";
import { PICKER_KEYS, Picker } from "../widgets/file-picker/picker.ts";
import { readFilter } from "../widgets/file-picker/wanted.ts";
import { nodeFileSystem } from "./file-system.ts";

export interface FilePickerOptions extends FieldOptions<string>, SizeOptions {
  /** The folder to start in, and that a relative `value` is in. By default the working directory. */
  directory?: string;
  /** What is to be picked. By default a file. */
  type?: "file" | "directory";
  /** Extensions or patterns such as `[".png", "IMG_*"]`, or a function of the absolute path of what is to be picked. */
  filter?: readonly string[] | ((path: string) => boolean | PromiseLike<boolean>);
  /** Whether hidden files, such as those whose names start with a dot, are listed at first. */
  showHidden?: boolean;
  /** A typed name need not exist yet, as when saving. Its folder must. Nothing is created. */
  allowNew?: boolean;
}

const USUAL_SIZE: Size = { width: 56, height: USUAL_ROWS };

/** A file or a folder, found by browsing or by typing its path. Its value is an absolute path. */
export class FilePicker extends Field<string> {
  declare width: number | undefined;
  declare height: number | undefined;
  readonly #browser: Browser;
  readonly #picker: Picker;

  constructor(options: FilePickerOptions = {}) {
    warnOfForeignFieldOptions(new.target, FilePicker, options, "height");
    const { type: kind = "file", allowNew = false, showHidden = false } = options;
    checkChoice("type", kind, ["file", "directory"]);
    const files = nodeFileSystem();
    const start = resolveTyped(files, "", checkString("directory", options.directory ?? ""));
    super({ ...options, value: absolute(files, start, options.value ?? "") || (kind === "directory" ? start : "") });
    observeOptions(this, FilePicker, options, SIZE_CHECKS);
    this.#browser = new Browser(
      files,
      start,
      { kind, allows: readFilter(files, options.filter), allowNew },
      showHidden,
    );
    this.#picker = new Picker(this, this.#browser, {
      isAlone: () => this.alone,
      hintFor: (label, ...actions) => this.hintFor(PICKER_KEYS, label, ...actions),
      waitFor: (work) => this.waitFor(work),
      passEnter: () => this.passEnter(),
    });
  }

  /** The folder that it is in now. */
  get directory(): string {
    return this.#browser.base;
  }

  set directory(directory: string) {
    this.#picker.goTo(resolveTyped(this.#browser.files, "", checkString("directory", directory)));
  }

  get showHidden(): boolean {
    return this.#browser.showHidden;
  }

  set showHidden(showHidden: boolean) {
    this.#browser.showHidden = showHidden;
    this.#picker.refresh();
  }

  /** It also goes back to the folder that it started in. */
  override reset(): void {
    super.reset();
    this.#picker.showValue(this.#browser.start);
  }

  override attached(): void {
    this.#picker.refresh();
  }

  override measure(available: Size): Size {
    return sizeWithin(available, this, USUAL_SIZE, 1);
  }

  override expands(): boolean {
    return this.height === undefined;
  }

  draw(canvas: Canvas): void {
    this.#picker.draw(canvas, this.theme);
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    return this.#picker.handle(event, this.actionFor(event, PICKER_KEYS));
  }

  override hints(): readonly Hint[] {
    return this.#picker.hints();
  }

  override commit(): Promise<string | undefined> {
    return this.#picker.commit();
  }

  override summary(): string {
    return shorten(this.#browser.files, this.value);
  }

  protected override prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    return this.#picker.prompt(conversation, name);
  }

  protected override constrain(value: string): string {
    return absolute(this.#browser.files, this.#browser.start, value);
  }

  protected override changed(): void {
    this.#picker.valueChanged();
    super.changed();
  }
}

function absolute(files: FileSystem, start: string, value: string): string {
  return checkString("value", value) && resolveTyped(files, start, value);
}
