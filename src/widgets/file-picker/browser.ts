import { commonStart } from "../../kit/editing/completion.ts";
import { TextEditor } from "../../kit/editing/editor.ts";
import { RowCursor } from "../../kit/rows/cursor.ts";
import { fold } from "../../kit/rows/fold.ts";
import type { FileSystem } from "./file-system.ts";
import { type Entry, type Folder, readFolder } from "./folder.ts";
import { isRooted, isSameName, nameStart, resolveTyped, unwrapDropped } from "./paths.ts";
import type { Wanted } from "./wanted.ts";

export const HERE: Entry = { name: ".", foldedName: ".", kind: "directory" };
export const PARENT: Entry = { name: "..", foldedName: "..", kind: "directory" };

/**
 * Where a file picker is: a folder, a path typed from there, and the rows for the two.
 * The typed path's folders say what is listed, and its last name narrows the list.
 */
export class Browser {
  readonly typed = new TextEditor();
  readonly cursor = new RowCursor({ count: () => this.rows.length });
  rows: readonly Entry[] = [];
  /** What is listed, unless it is still being read. */
  folder: Folder | undefined;
  showHidden: boolean;
  readonly files: FileSystem;
  readonly wanted: Wanted;
  /** The folder that it started in. */
  readonly start: string;
  #base: string;
  /** The entry to go to once its folder is read. If it is `required` and not listed, its name is typed instead. */
  #goal: { name: string; required: boolean } | undefined;
  #reading: Promise<Folder> | undefined;
  /** The entries that hold the last name typed. A longer name needs to look at no others. */
  #narrowed: { folded: string; entries: readonly Entry[] } | undefined;

  constructor(files: FileSystem, start: string, wanted: Wanted, showHidden: boolean) {
    this.files = files;
    this.start = this.#base = start;
    this.wanted = wanted;
    this.showHidden = showHidden;
  }

  /** The folder that typed paths start from. */
  get base(): string {
    return this.#base;
  }

  get current(): Entry | undefined {
    return this.rows[this.cursor.index];
  }

  /** The path that accepting would give; empty if the current row is only a way to somewhere else. */
  get choice(): string {
    const { current } = this;
    if (current) return this.leadsOn(current) ? "" : this.pathOf(current);
    // A terminal without bracketed paste types the path of a dropped file, quotes and all.
    return this.typed.text && resolveTyped(this.files, this.#base, unwrapDropped(this.files, this.typed.text));
  }

  /** Whether Enter opens a row, rather than choose it. */
  leadsOn(entry: Entry): boolean {
    return entry.kind === "directory" && (this.wanted.kind === "file" || (entry === PARENT && !this.typed.text));
  }

  pathOf(entry: Entry): string {
    return this.files.join(this.folder?.path ?? this.#listedPath, entry.name);
  }

  /** Goes to a folder. Like every change of `typed`, it needs an `update`. */
  open(path: string): void {
    const { dirname, basename } = this.files;
    const from = this.#listedPath;
    this.#goal = path !== from && path === dirname(from) ? { name: basename(from), required: false } : undefined;
    this.#base = path;
    this.typed.text = "";
    this.forget();
  }

  /** Goes to where a path is the choice. */
  show(path: string): void {
    const { dirname, basename } = this.files;
    const isFile = this.wanted.kind === "file";
    this.open(isFile ? dirname(path) : path);
    this.#goal = isFile ? { name: basename(path), required: true } : undefined;
  }

  /** Has the next `update` read the folder again, and come back to the current row. */
  refresh(): void {
    if (this.current) this.#goal = { name: this.current.name, required: false };
    this.forget();
  }

  forget(): void {
    this.folder = this.#reading = this.#narrowed = undefined;
    this.rows = [];
  }

  /** Brings the rows up to date. It gives a promise if a folder must be read for that. */
  update(): Promise<void> | undefined {
    const path = this.#listedPath;
    if (this.folder?.typedPath === path) return void this.#list(this.folder);
    this.forget();
    const reading = readFolder(this.files, path, this.wanted);
    this.#reading = reading;
    return reading.then((folder) => {
      if (this.#reading !== reading) return undefined;
      // A file was to be shown, but it is a folder: that can only mean to start there.
      const goal = this.#goal;
      if (goal?.required && folder.entries.some(({ name, kind }) => name === goal.name && kind === "directory")) {
        this.open(this.files.join(path, goal.name));
        return this.update();
      }
      this.folder = folder;
      return this.#list(folder);
    });
  }

  /** Types what the matches share, or else the current one. False if that would add nothing. */
  complete(): boolean {
    const { typed } = this;
    const name = this.#typedName;
    const existing = this.rows.filter((entry) => entry.kind !== "new");
    const current = this.current?.kind === "new" ? existing[0] : this.current;
    if (typed.text === "" || !current || (current === HERE && name === "")) return false;
    const starting = existing.filter((entry) => entry.foldedName.startsWith(fold(name)));
    const common =
      this.cursor.index === 0 && starting.length > 1 ? commonStart(starting.map((entry) => entry.name)) : "";
    const whole = current.kind === "directory" ? current.name + this.files.separator : current.name;
    const next = common.length > name.length ? common : whole;
    if (next === name) return false;
    const folders = typed.text.slice(0, nameStart(this.files, typed.text)).replace(/^~$/, "~/");
    // An entry that is called ~ is not the home folder.
    typed.replace(0, typed.text.length, (folders || (isRooted(this.files, next) ? "./" : "")) + next);
    return true;
  }

  get #listedPath(): string {
    const { text } = this.typed;
    return resolveTyped(this.files, this.#base, text.slice(0, nameStart(this.files, text)));
  }

  get #typedName(): string {
    return this.typed.text.slice(nameStart(this.files, this.typed.text));
  }

  #list(folder: Folder): void {
    const goal = this.#goal;
    this.#goal = undefined;
    this.rows = this.#typedName ? this.#matches(folder, this.#typedName) : this.#everything(folder);
    let index = goal ? this.rows.findIndex((entry) => entry.name === goal.name) : -1;
    if (goal?.required && index < 0) {
      this.typed.text = isRooted(this.files, goal.name) ? `./${goal.name}` : goal.name;
      this.rows = folder.entries.filter((entry) => entry.name === goal.name);
    }
    if (index < 0) index = this.rows[0] === PARENT && this.#typedName === "" ? 1 : 0;
    this.cursor.viewport.top = 0;
    this.cursor.moveTo(index);
  }

  #everything({ path, entries, problem }: Folder): Entry[] {
    const isTyped = this.typed.text !== "";
    // After a typed folder, Enter must mean that folder and not whatever is first in it.
    const here = isTyped || (this.wanted.kind === "directory" && problem === undefined) ? [HERE] : [];
    const parent = isTyped || this.files.dirname(path) === path ? [] : [PARENT];
    return [...here, ...parent, ...entries.filter((entry) => this.showHidden || !entry.isHidden)];
  }

  /** The entry of that name, those that start with it, and for a bare name those that hold it. */
  #matches({ entries, problem }: Folder, name: string): Entry[] {
    const folded = fold(name);
    const anywhere = name === this.typed.text;
    const exact = [HERE, PARENT].filter((entry) => entry.name === name);
    const inOtherCase: Entry[] = [];
    const starting: Entry[] = [];
    const holding: Entry[] = [];
    const earlier = this.#narrowed;
    const among = earlier && folded.includes(earlier.folded) ? earlier.entries : entries;
    this.#narrowed = { folded, entries: among.filter((entry) => entry.foldedName.includes(folded)) };
    for (const entry of this.#narrowed.entries) {
      const at = entry.foldedName.indexOf(folded);
      if (entry.name === name) exact.unshift(entry);
      else if (entry.foldedName === folded && isSameName(this.files, entry.name, name)) exact.push(entry);
      else if (entry.isHidden && name[0] !== "." && !this.showHidden) continue;
      else if (entry.foldedName === folded) inOtherCase.push(entry);
      else if (at === 0) starting.push(entry);
      else if (anywhere) holding.push(entry);
    }
    // Enter must give the name as it was typed, and not another that starts with it.
    if (this.wanted.allowNew && exact.length === 0 && problem === undefined)
      exact.push({ name, foldedName: folded, kind: "new" });
    return [...exact, ...inOtherCase, ...starting, ...holding];
  }
}
