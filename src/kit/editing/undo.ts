/** The oldest steps are forgotten beyond either of these. The latest always stays. */
const MOST_STEPS = 1000;
const MOST_CHARACTERS = 32 * 1024 * 1024;

/** One change of a text, with what it takes to reverse it. */
export interface Edit {
  readonly start: number;
  readonly removed: string;
  readonly inserted: string;
  /** Where the cursor was before it. */
  readonly cursor: number;
}

const sizeOf = (edit: Edit | undefined): number => (edit ? edit.removed.length + edit.inserted.length : 0);

/** The edits that can be undone and redone. */
export class UndoHistory {
  readonly #done: Edit[] = [];
  #undone: Edit[] = [];
  #size = 0;

  /** An edit that `continues` the last one, as the letters of a word do, is undone with it. */
  record(edit: Edit, continues: boolean): void {
    const last = this.#done.at(-1);
    const joined = continues && last ? join(last, edit) : undefined;
    if (joined) this.#size -= sizeOf(this.#done.pop());
    this.#undone = [];
    this.#push(joined ?? edit);
  }

  undo(): Edit | undefined {
    const edit = this.#done.pop();
    if (edit) this.#undone.push(edit);
    this.#size -= sizeOf(edit);
    return edit;
  }

  redo(): Edit | undefined {
    const edit = this.#undone.pop();
    if (edit) this.#push(edit);
    return edit;
  }

  #push(edit: Edit): void {
    const done = this.#done;
    done.push(edit);
    this.#size += sizeOf(edit);
    while (done.length > MOST_STEPS || (this.#size > MOST_CHARACTERS && done.length > 1))
      this.#size -= sizeOf(done.shift());
  }
}

/** The two edits as one, if the second starts where the first ended or ends where it started. */
function join(first: Edit, second: Edit): Edit | undefined {
  if (second.start === first.start + first.inserted.length)
    return { ...first, removed: first.removed + second.removed, inserted: first.inserted + second.inserted };
  if (second.start + second.removed.length !== first.start) return undefined;
  const [removed, inserted] = [second.removed + first.removed, second.inserted + first.inserted];
  return { start: second.start, removed, inserted, cursor: first.cursor };
}
