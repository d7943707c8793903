import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { checkCount, checkOptionalString, checkString, checkStrings } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { after, isPromise, type MaybePromise } from "../../core/maybe-async.ts";
import { observeOptions } from "../../core/properties.ts";
import { lifetimeOf, textsOf } from "../../core/services.ts";
import { Completions } from "../../kit/editing/completion.ts";
import { EDITING_KEYS, type EditingAction, oneLine, TextEditor } from "../../kit/editing/editor.ts";
import { LineView } from "../../kit/editing/line-view.ts";
import { type InputEvent, isClick } from "../../terminal/events.ts";
import { quote } from "../../text/printable.ts";
import { plainText } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { MaskEditor } from "./mask.ts";

export interface TextInputOptions extends FieldOptions<string> {
  /** Shown while it is empty. */
  placeholder?: string;
  /** Shows dots in place of the text, and turns history and completion off. */
  password?: boolean;
  /** Earlier answers, oldest first, for Up and Down. The list is only read: push new answers to it yourself. */
  history?: readonly string[];
  /** What Tab completes to: a list to match the start of, or a function that gives whole texts for the one so far. */
  complete?: readonly string[] | ((text: string) => readonly string[] | PromiseLike<readonly string[]>);
  /** A fixed shape: `#` is a digit, `a` a letter, `*` either, and `A` and `X` the last two as capitals. `\` escapes. */
  mask?: string;
  /** In cells. By default it takes the room there is. */
  width?: number;
}

type Action = EditingAction | "older" | "newer" | "complete";

// biome-ignore format: a table
const KEYS: Keymap<Action> = {
  ...EDITING_KEYS, up: "older", "ctrl+p": "older", down: "newer", "ctrl+n": "newer", tab: "complete",
};

/** Moving by words would show where a password's spaces are. */
const WITHOUT_WORDS: Partial<Record<EditingAction, EditingAction>> = {
  wordLeft: "lineStart",
  wordRight: "lineEnd",
  deleteWordBack: "deleteToStart",
  deleteToSpace: "deleteToStart",
  deleteWordForward: "deleteToEnd",
};

const USUAL_WIDTH = 32;
const DOT = "•";
/** The most of the present value that plain mode's prompt shows. */
const PROMPT_WIDTH = 60;

/** One line of text. */
export class TextInput extends Field<string> {
  declare placeholder: string;
  declare password: boolean;
  declare history: readonly string[];
  declare complete: TextInputOptions["complete"];
  declare width: number | undefined;
  readonly #mask: MaskEditor | undefined;
  readonly #maskText: string | undefined;
  readonly #editor: TextEditor;
  readonly #view = new LineView();
  /** How far back in the history the text is from, and what had been typed before going there. */
  #recall: { depth: number; draft: string } | undefined;
  #completions: Completions | undefined;

  constructor(options: TextInputOptions = {}) {
    warnOfForeignFieldOptions(new.target, TextInput, options);
    const mask = options.mask === undefined ? undefined : new MaskEditor(options.mask);
    const value = conform(options.value ?? "", mask, options.password ?? false);
    super({ ...options, value });
    observeOptions(this, TextInput, options, {
      placeholder: checkOptionalString,
      password: (_, password) => Boolean(password),
      history: (name, history) => checkStrings(name, history ?? []),
      complete: (name, source) =>
        source === undefined || typeof source === "function" ? source : checkStrings(name, source),
      width: checkCount,
    });
    this.#mask = mask;
    this.#maskText = options.mask;
    this.#editor = mask ?? new TextEditor(value);
    mask?.load(value);
  }

  get mask(): string | undefined {
    return this.#maskText;
  }

  override measure(available: Size): Size {
    const width = this.#fixedWidth ?? Math.max(USUAL_WIDTH, textWidth(this.placeholder));
    return { width: Math.min(width, available.width), height: this.#completions && available.height > 1 ? 2 : 1 };
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const mask = this.#mask;
    const line = canvas.area({
      x: 0,
      y: 0,
      width: Math.min(canvas.width, this.#fixedWidth ?? canvas.width),
      height: 1,
    });
    const text = mask && this.password ? mask.concealed(DOT) : this.#editor.buffer;
    const conceal = this.password && !mask ? DOT : undefined;
    // Without the focus, the start of a long text says more than its end.
    const cursor = this.focused ? this.#editor.cursor : 0;
    this.#view.draw(line, { text, cursor }, theme.input, { conceal, edges: theme.muted });
    if (this.value === "") line.text(0, 0, truncate(this.placeholder, line.width), { ...theme.input, ...theme.muted });
    this.#completions?.draw(canvas.area({ x: 0, y: 1, width: canvas.width, height: 1 }), theme);
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const editor = this.#editor;
    if (event.type === "paste") editor.insert(oneLine(event.text));
    else if (event.type === "mouse") {
      if (!isClick(event) || event.y > 0) return false;
      editor.cursor = this.#view.offsetAt(editor.buffer, event.x);
      this.#mask?.moveTo(Math.min(editor.cursor, this.value.length));
    } else if (event.text !== undefined) editor.type(event.text);
    else if (event.key === "escape" && this.#completions) this.#completions.abandon();
    else {
      const action = this.actionFor(event, KEYS);
      if (action === undefined) return false;
      if (action === "complete") return this.#startCompleting();
      if (action === "older" || action === "newer") return this.#travel(action === "older" ? 1 : -1);
      editor.perform((this.password && WITHOUT_WORDS[action]) || action);
    }
    this.#completions = undefined;
    return this.#edited();
  }

  override hints(): readonly Hint[] {
    const texts = textsOf(this);
    return [
      ...(this.#canComplete ? this.hintFor(KEYS, texts.textInputHintComplete, "complete") : []),
      ...(this.#history.length > 0 ? this.hintFor(KEYS, texts.textInputHintHistory, "older", "newer") : []),
    ];
  }

  override focusChanged(): void {
    this.#completions = this.#recall = undefined;
  }

  override commit(): string | undefined {
    return this.#mask?.leavesGaps(this.value) ? textsOf(this).textInputIncomplete(this.#shape) : undefined;
  }

  override summary(): string {
    return this.password ? textsOf(this).textInputHidden : this.value;
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const texts = textsOf(this);
    const subject = name || (this.password ? texts.textInputPlainPassword : texts.textInputPlainName);
    const current = this.password ? texts.textInputPlainUnchanged : plainText(truncate(this.value, PROMPT_WIDTH));
    const question = `${subject}${this.#shape && ` (${this.#shape})`}${this.value && ` [${current}]`}`;
    const answer = await conversation.ask(question, { secret: this.password });
    if (answer === "") return undefined;
    const value = this.#mask ? this.#mask.conform(answer.trim()) : answer;
    if (value === undefined || this.#mask?.leavesGaps(value)) return texts.textInputPlainWrongShape(this.#shape);
    this.value = value;
    return undefined;
  }

  protected override constrain(value: string): string {
    return value === this.#typed ? value : conform(value, this.#mask, this.password);
  }

  protected override changed(): void {
    if (this.value !== this.#typed) {
      this.#completions = this.#recall = undefined;
      if (this.#mask) this.#mask.load(this.value);
      else this.#editor.text = this.value;
    }
    super.changed();
  }

  get #history(): readonly string[] {
    return this.password ? [] : this.history;
  }

  get #typed(): string {
    return this.#mask ? this.#mask.value : this.#editor.text;
  }

  get #shape(): string {
    return this.placeholder || (this.#maskText ?? "");
  }

  get #fixedWidth(): number | undefined {
    return this.width ?? (this.#mask && Math.max(textWidth(this.#mask.text) + 1, textWidth(this.placeholder)));
  }

  /** In a form, Tab must be able to pass through an empty field. */
  get #canComplete(): boolean {
    return this.complete !== undefined && !this.password && !this.#mask && (this.alone || this.value !== "");
  }

  #edited(): true {
    this.invalidate();
    this.value = this.#typed;
    return true;
  }

  #travel(step: 1 | -1): boolean {
    const history = this.#history;
    const { depth, draft } = this.#recall ?? { depth: 0, draft: this.value };
    const next = depth + step;
    if (next < 0 || history.length === 0) return false;
    if (next > history.length) return true;
    const text = next === 0 ? draft : oneLine(history.at(-next) ?? "");
    if (this.#mask) this.#mask.load(this.#mask.conform(text) ?? "");
    else this.#editor.replace(0, this.value.length, text);
    this.#recall = next === 0 ? undefined : { depth: next, draft };
    this.#completions = undefined;
    return this.#edited();
  }

  #startCompleting(): MaybePromise<boolean> {
    if (this.#completions) {
      this.#completions.next();
      return this.#edited();
    }
    const source = this.complete;
    if (!source || !this.#canComplete) return false;
    const text = this.value;
    const start = text.toLowerCase();
    const lifetime = lifetimeOf(this);
    const found =
      typeof source === "function" ? source(text) : source.filter((item) => item.toLowerCase().startsWith(start));
    // Esc gets through while a slow source is asked. Its failure is reported by the promise that is returned.
    if (isPromise(found)) this.waitFor(Promise.allSettled([found]));
    return after(
      found,
      (candidates) => !lifetime.active || !this.focused || this.value !== text || this.#offer(candidates),
    );
  }

  #offer(found: readonly string[]): boolean {
    const candidates = new Set(checkStrings("What complete returns", found ?? []).map(oneLine));
    // A text that is a whole candidate is complete, and Tab moves on if there is anywhere to go.
    const isWhole = candidates.delete(this.value);
    if (candidates.size === 0 || (isWhole && !this.alone)) return false;
    this.#completions = Completions.begin(this.#editor, [...candidates]);
    return this.#edited();
  }
}

function conform(value: string, mask: MaskEditor | undefined, secret: boolean): string {
  if (secret && typeof value !== "string") throw new TypeError(`value must be a string, not a ${typeof value}`);
  const line = oneLine(checkString("value", value));
  const fitted = mask ? mask.conform(line) : line;
  if (fitted === undefined) throw new RangeError(`value must fit the mask${secret ? "" : `, not ${quote(value)}`}`);
  return fitted;
}
