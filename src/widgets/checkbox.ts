import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { checkBoolean, checkChoice } from "../core/checks.ts";
import type { Conversation } from "../core/conversation.ts";
import { Field, type FieldOptions } from "../core/field.ts";
import { warnOfForeignFieldOptions } from "../core/foreign-options.ts";
import type { Hint, Keymap } from "../core/keymap.ts";
import { textsOf } from "../core/services.ts";
import { setLabelSide } from "../kit/containers.ts";
import { type InputEvent, isClick } from "../terminal/events.ts";

export interface CheckboxOptions extends FieldOptions<boolean> {
  /** Keeps the label on one side of the box. By default it follows the box, unless it can line up with other labels. */
  labelSide?: "before" | "after";
}

const KEYS = { space: "toggle" } as const;
/** Among other widgets, a letter may be a hotkey. */
const KEYS_ALONE = { ...KEYS, y: "tick", n: "untick" } as const;
/** What plain mode takes in any language, in pairs of yes and no. */
const ANSWERS = ["y", "n", "yes", "no", "true", "false", "1", "0"];
const WIDTH = 3;

/** Yes or no. It starts unticked. */
export class Checkbox extends Field<boolean> {
  constructor(options: CheckboxOptions = {}) {
    warnOfForeignFieldOptions(new.target, Checkbox, options);
    super({ ...options, value: checkBoolean("value", options.value ?? false) });
    if (options.labelSide !== undefined) checkChoice("labelSide", options.labelSide, ["before", "after"]);
    setLabelSide(this, options.labelSide);
  }

  override measure(): Size {
    return { width: WIDTH, height: 1 };
  }

  draw(canvas: Canvas): void {
    const { theme, value } = this;
    const style = this.focused ? theme.selected : value && !this.disabled ? theme.accent : undefined;
    // Where the brackets do not fit, the mark matters more.
    canvas.text(canvas.width > 1 ? 0 : -1, 0, value ? "[x]" : "[ ]", style);
  }

  override handle(event: InputEvent): boolean {
    const action = isClick(event) ? "toggle" : this.actionFor(event, this.#keys);
    if (action === "toggle") this.activate();
    else if (action) this.value = action === "tick";
    return action !== undefined;
  }

  /** Toggles it. */
  override activate(): void {
    this.value = !this.value;
  }

  override labelPlace(): "after" {
    return "after";
  }

  override hints(): readonly Hint[] {
    return this.hintFor(this.#keys, textsOf(this).checkboxHintToggle, "toggle");
  }

  override summary(): string {
    const { checkboxYes, checkboxNo } = textsOf(this);
    return this.value ? checkboxYes : checkboxNo;
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const texts = textsOf(this);
    const words = [texts.checkboxYes, texts.checkboxNo].map((word) => word.toLowerCase());
    const initials = words.map((word) => [...word][0]);
    const [yes = "", no = ""] = initials[0] === initials[1] ? words : initials;
    const prompt = `${name} (${yes}/${no}) [${this.value ? yes : no}]`.trimStart();
    const answer = (await conversation.ask(prompt)).trim().toLowerCase();
    if (answer === "") return undefined;
    // The person's own language comes first: its "no" may start with a y.
    const at = [yes, no, ...words, ...ANSWERS].indexOf(answer);
    if (at < 0) return texts.checkboxPlainWrongAnswer(yes, no);
    this.value = at % 2 === 0;
    return undefined;
  }

  protected override constrain(value: boolean): boolean {
    return checkBoolean("value", value);
  }

  get #keys(): Keymap<"toggle" | "tick" | "untick"> {
    return this.alone ? KEYS_ALONE : KEYS;
  }
}
