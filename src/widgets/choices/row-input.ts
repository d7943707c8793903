import { matchesHotkey } from "../../core/hotkey.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { after, isPromise, type MaybePromise } from "../../core/maybe-async.ts";
import { lifetimeOf, textsOf } from "../../core/services.ts";
import { TextEditor } from "../../kit/editing/editor.ts";
import type { RowGesture } from "../../kit/rows/cursor.ts";
import { fold } from "../../kit/rows/fold.ts";
import { isEnter, isRowAction, ROW_KEYS, type RowAction } from "../../kit/rows/keys.ts";
import type { InputEvent, KeyEvent, MouseEvent, PasteEvent } from "../../terminal/events.ts";
import { plainText } from "../../text/spans.ts";
import type { Rows } from "./rows.ts";

export type FilterAction = RowAction | "deleteBack" | "deleteWordBack" | "deleteToStart" | "clearFilter";

/** The keys of a list that can be filtered. */
export const FILTER_KEYS: Keymap<FilterAction> = {
  ...ROW_KEYS,
  backspace: "deleteBack",
  "shift+backspace": "deleteBack",
  "ctrl+w": "deleteWordBack",
  "alt+backspace": "deleteWordBack",
  "ctrl+u": "deleteToStart",
  escape: "clearFilter",
};

/** A paste of a whole file would make a pattern too large to compile. */
const LONGEST_QUERY = 500;
/** Keys that get out at once, even while the rows have not caught up. */
const URGENT = /^(?:escape|ctrl\+[cz])$/;

interface EditableRows extends Rows {
  readonly view: { readonly firstRow: number; readonly drawnQuery: string };
  readonly index: number;
  readonly pointed: number;
  type(query: string, wanted?: number | "picked"): void;
  dropQuery(): void;
  holdCursor(): void;
}

type Perform<Action> = (action: Action | RowGesture) => MaybePromise<boolean>;

/** What keys and the mouse do to rows of options. */
export class RowInput {
  readonly #rows: EditableRows;
  readonly #takesText: boolean;
  readonly #waitFor: (work: PromiseLike<unknown>) => void;

  constructor(rows: EditableRows, takesText: boolean, waitFor: (work: PromiseLike<unknown>) => void) {
    this.#rows = rows;
    this.#takesText = takesText;
    this.#waitFor = waitFor;
  }

  hints(): Hint[] {
    const { finder, owner } = this.#rows;
    const texts = textsOf(owner);
    if (finder.failure !== undefined && finder.count === 0) return [{ keys: ["enter"], label: texts.listHintRetry }];
    return this.#takesText && !finder.query ? [{ keys: ["a-z"], label: texts.listHintFilter }] : [];
  }

  /** Filters, moves and scrolls. Clicks and the widget's own actions go to `perform`, once the rows are known. */
  handle<Action extends string>(
    event: InputEvent,
    action: Action | undefined,
    perform: Perform<Action>,
  ): MaybePromise<boolean> {
    const rows = this.#rows;
    const { finder, results, owner } = rows;
    if (event.type === "mouse") return this.#point(event, perform);
    if (this.#takesText && this.#edit(event, action)) return true;
    const clears = action === "clearFilter" && finder.query !== "";
    if (event.type === "paste" || (URGENT.test(event.key) && !clears)) return action !== undefined && perform(action);
    if (results?.failure !== undefined && results.count === 0 && isEnter(event)) {
      results.forget();
      rows.type(results.query);
      results.finish();
      return true;
    }
    // A slow server must not keep the person from leaving.
    const leavesSearch = results && (clears || (action === undefined && !isEnter(event)));
    return this.after(leavesSearch ? undefined : this.#catchUp(), () => {
      if (clears) rows.dropQuery();
      else if (isRowAction(action)) rows.cursor.perform(action);
      else return action !== undefined && perform(action);
      owner.redraw();
      return true;
    });
  }

  /** Goes on with a key once some work is done. If that work is another program's, Esc cancels meanwhile. */
  after<Value>(work: MaybePromise<Value>, next: (value: Value) => MaybePromise<boolean>): MaybePromise<boolean> {
    if (!isPromise(work)) return next(work);
    const { owner, results, options } = this.#rows;
    if (results || options.arriving) this.#waitFor(work);
    return after(lifetimeOf(owner).after(work, next), (taken) => taken ?? true);
  }

  /** The enabled option that has this key for its hotkey, or -1. Options that share one take it in turn. */
  hotkeyTarget(event: KeyEvent): number {
    const { options, index } = this.#rows;
    if (options.hotkeys.size === 0) return -1;
    const targets = [...options.hotkeys].filter(
      ([at, hotkey]) => matchesHotkey(event, hotkey) && !options.disabled(at),
    );
    return (targets.find(([at]) => at > index) ?? targets[0])?.[0] ?? -1;
  }

  /** A key that was typed ahead of options which are pouring in waits for them. Any other acts on what the person sees. */
  #catchUp(): MaybePromise<void> {
    const rows = this.#rows;
    const { finder, options, view } = rows;
    if (!options.arriving) return finder.finish();
    if (finder.query !== view.drawnQuery || rows.pointed < 0) return options.arriving.then(() => finder.finish());
    rows.holdCursor();
    return finder.finish();
  }

  #point<Action>(event: MouseEvent, perform: Perform<Action>): MaybePromise<boolean> {
    const rows = this.#rows;
    const y = event.y - rows.view.firstRow;
    // The rows in view belong to an earlier query, and are about to go.
    if (rows.results?.isBusy) return rows.cursor.rowAt(y) >= 0;
    const gesture = rows.cursor.handleMouse(event, y);
    if (!gesture) return false;
    rows.holdCursor();
    rows.owner.invalidate();
    return gesture === "taken" || after(perform(gesture), () => true);
  }

  #edit(event: KeyEvent | PasteEvent, action: string | undefined): boolean {
    const rows = this.#rows;
    const { query } = rows.finder;
    if (action === undefined) {
      const typed = typedText(event);
      if (typed === undefined || (query === "" && typed.trim() === "")) return false;
      // A first letter that is a hotkey leads to its option. If that would be filtered out, it is only a hotkey.
      const target = query === "" && event.type === "key" ? this.hotkeyTarget(event) : -1;
      if (target >= 0 && !fold(plainText(rows.options.label(target))).includes(fold(typed))) return false;
      rows.type(longerQuery(query, typed), target);
    } else if (query === "") return false;
    else if (action === "deleteBack" || action === "deleteWordBack" || action === "deleteToStart") {
      const editor = new TextEditor(query);
      editor.perform(action);
      rows.type(editor.text, "picked");
    } else return false;
    return true;
  }
}

export function typedText(event: KeyEvent | PasteEvent): string | undefined {
  return event.type === "paste" ? event.text.replace(/^\n+|\n+$/g, "").replace(/\n/g, " ") : event.text;
}

export function longerQuery(query: string, typed: string): string {
  return (query + typed).slice(0, LONGEST_QUERY);
}
