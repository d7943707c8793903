import { checkString, rangeError } from "../../core/checks.ts";
import { type EditingAction, TextEditor } from "../../kit/editing/editor.ts";

const BLANK = "_";
/** What each sign of a mask lets in. The capital ones make capitals. */
const SLOTS: Readonly<Record<string, string>> = {
  "#": "[0-9]",
  a: String.raw`\p{L}`,
  A: String.raw`\p{L}`,
  "*": String.raw`[\p{L}0-9]`,
  X: String.raw`[\p{L}0-9]`,
};

interface Slot {
  readonly accepts: RegExp;
  readonly capital: boolean;
}

/**
 * Edits a text of a fixed shape. The text always has the mask's length, with a blank in each empty slot,
 * so typing overwrites and deleting shifts nothing: a new month leaves the day alone.
 */
export class MaskEditor extends TextEditor {
  /** The text with every slot empty. */
  readonly template: string;
  /** One entry for each code unit of the text; `undefined` where it is fixed. */
  readonly #slots: (Slot | undefined)[] = [];
  /** How far into the fixed characters before the cursor the person has typed along. */
  #along: { cursor: number; at: number } | undefined;

  constructor(mask: string) {
    super();
    let template = "";
    for (const [sign, escaped] of checkString("mask", mask).matchAll(/\\(.)|./gs)) {
      const pattern = SLOTS[sign];
      template += pattern ? BLANK : (escaped ?? sign);
      this.#slots.push(pattern ? { accepts: new RegExp(pattern, "u"), capital: /[AX]/.test(sign) } : undefined);
    }
    if (!this.#slots.some(Boolean)) throw rangeError("mask must have one of # a A * X in it", mask);
    this.template = template;
    this.load("");
  }

  /** The text up to its last filled slot; all of it once that is the last slot. */
  get value(): string {
    return this.#trim(this.text);
  }

  /** Whether a value fills some slots and not others. */
  leavesGaps(value: string): boolean {
    return value !== "" && this.#slots.some((slot, at) => slot && (value[at] ?? BLANK) === BLANK);
  }

  /** The value that a text stands for, with or without the fixed characters; `undefined` if it does not fit. */
  conform(text: string): string | undefined {
    const { filled, refused } = this.#fill(this.template, 0, text, true);
    return refused ? undefined : this.#trim(filled);
  }

  /** Takes on a value that conforms. */
  load(value: string): void {
    if (value === this.value && this.text !== "") return;
    this.text = value + this.template.slice(value.length);
    this.moveTo(value.length);
  }

  concealed(sign: string): string {
    return this.#mapSlots(0, this.text.length, (char) => (char === BLANK ? char : sign));
  }

  /** Puts the cursor on the first slot from an offset on, or at the end. */
  moveTo(offset: number): void {
    this.cursor = this.#slotFrom(offset);
  }

  override type(text: string): void {
    this.#enter(text, false);
  }

  override insert(text: string): void {
    this.#enter(text, true);
  }

  override perform(action: EditingAction): void {
    const { cursor } = this;
    this.#along = undefined;
    if (action === "yank" || action === "transpose") return;
    if (action === "undo" || action === "redo") {
      super.perform(action);
      this.moveTo(this.cursor);
      return;
    }
    let target = action === "lineEnd" ? this.value.length : this.target(action);
    // Going back always passes a slot, however many fixed characters are in the way.
    if (target < cursor) target = Math.min(target, this.#slotBefore(cursor));
    if (!action.startsWith("delete")) {
      this.moveTo(target);
      return;
    }
    const start = Math.min(target, cursor);
    this.#change(this.#mapSlots(start, Math.max(target, cursor), () => BLANK));
    this.moveTo(start);
  }

  #enter(text: string, whole: boolean): void {
    const { cursor } = this;
    const fixedFrom = this.#slots.findLastIndex((slot, at) => slot && at < cursor) + 1;
    const from = this.#along?.cursor === cursor ? this.#along.at : fixedFrom;
    const { filled, at } = this.#fill(this.text, from, text, whole);
    this.#change(filled);
    this.moveTo(at);
    this.#along = { cursor: this.cursor, at };
  }

  /** Writes the characters that fit into the slots from an offset on. The fixed ones may be given or left out. */
  #fill(base: string, from: number, text: string, whole: boolean): { filled: string; at: number; refused: boolean } {
    const { template } = this;
    const chars = base.split("");
    let at = from;
    let refused = false;
    for (let index = 0; index < text.length && !(refused && at >= template.length); index++) {
      const char = text.charAt(index);
      const next = this.#slotFrom(at);
      const slot = this.#slots[next];
      const fits = slot !== undefined && (slot.accepts.test(char) || (whole && char === BLANK));
      // A digit that could be the mask's own or the slot's is the mask's only if it comes with its neighbours.
      const begun = at > 0 && !this.#slots[at - 1];
      const inCompany = begun || (whole && text.startsWith(template.slice(at, next), index));
      if (at < next && char === template[at] && (!fits || inCompany)) at++;
      else if (fits) {
        const capital = char.toUpperCase();
        chars[next] = slot.capital && capital.length === 1 ? capital : char;
        at = next + 1;
      } else {
        // The separator after a group that is half full goes on to the next: 1/5 must not become 15.
        const groupEnd = this.#slots.indexOf(undefined, at);
        if (at === next && this.#slots[at - 1] && template[groupEnd] === char) at = groupEnd + 1;
        else refused = true;
      }
    }
    return { filled: chars.join(""), at, refused };
  }

  /** Replaces only what differs, so that redo leaves the cursor there. */
  #change(text: string): void {
    const old = this.text;
    if (text === old) return;
    let end = text.length;
    while (text[end - 1] === old[end - 1]) end--;
    this.replace(0, end, text.slice(0, end));
  }

  #mapSlots(start: number, end: number, map: (char: string) => string): string {
    return this.text.replace(/./gs, (char, at: number) =>
      this.#slots[at] && at >= start && at < end ? map(char) : char,
    );
  }

  #trim(text: string): string {
    const end = this.#slots.findLastIndex((slot, at) => slot && text[at] !== BLANK) + 1;
    return this.#slotFrom(end) === this.template.length ? text : text.slice(0, end);
  }

  #slotFrom(offset: number): number {
    let at = offset;
    while (at < this.#slots.length && !this.#slots[at]) at++;
    return at;
  }

  #slotBefore(offset: number): number {
    return Math.max(
      0,
      this.#slots.findLastIndex((slot, at) => slot && at < offset),
    );
  }
}
