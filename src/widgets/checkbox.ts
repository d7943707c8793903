import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { checkBoolean } from "../core/checks.ts";
import type { Conversation } from "../core/conversation.ts";
import { Field, type FieldOptions } from "../core/field.ts";
import type { Hint, Keymap } from "../core/keymap.ts";
import { type InputEvent, isClick } from "../terminal/events.ts";

export type CheckboxOptions = FieldOptions<boolean>;

const KEYS = { space: "toggle" } as const;
/** Among other widgets, a letter may be a hotkey. */
const KEYS_ALONE = { ...KEYS, y: "tick", n: "untick" } as const;
const WIDTH = 3;

/** Yes or no. It starts unticked. */
export class Checkbox extends Field<boolean> {
  constructor(options: CheckboxOptions = {}) {
    super({ ...options, value: checkBoolean("value", options.value ?? false) });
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
    return this.hintFor(this.#keys, "toggle", "toggle");
  }

  override summary(): string {
    return this.value ? "yes" : "no";
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const answer = (await conversation.ask(`${name} (y/n) [${this.value ? "y" : "n"}]`.trimStart())).trim();
    if (/^(?:y|yes|true|1)$/i.test(answer)) this.value = true;
    else if (/^(?:n|no|false|0)$/i.test(answer)) this.value = false;
    else if (answer !== "") return "Enter y or n";
    return undefined;
  }

  protected override constrain(value: boolean): boolean {
    return checkBoolean("value", value);
  }

  get #keys(): Keymap<"toggle" | "tick" | "untick"> {
    return this.alone ? KEYS_ALONE : KEYS;
  }
}
