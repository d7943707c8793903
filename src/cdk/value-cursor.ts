import type { SliderValue } from "./slider-value.ts";

/** CDK's way to edit a number: each key changes one character, and takes effect at once or not at all. */
export class ValueCursor {
  readonly #value: SliderValue;
  #back = 0;

  constructor(value: SliderValue) {
    this.#value = value;
  }

  /** Whether the cursor is on the value, and not after it. */
  get editing(): boolean {
    return this.#back > 0;
  }

  /** Its offset in the value's text. At −1 it is on the blank before it, where a sign or a digit can be added. */
  get offset(): number {
    return Math.max(-1, this.#value.text.length - this.#back);
  }

  enter(): void {
    this.#back ||= 1;
  }

  leave(): void {
    this.#back = 0;
  }

  /** Acts on a key, given by its name. */
  press(key: string): void {
    const { offset } = this;
    const { text } = this.#value;
    const replace = (at: number, char: string): void =>
      this.#value.enter(text.slice(0, at) + char + text.slice(at + 1));
    const char = key === "space" ? " " : key;
    if (key === "left") this.#back = text.length - Math.max(-1, offset - 1);
    else if (key === "right") this.#back = text.length - offset - 1;
    else if (key === "backspace" && offset > 0) replace(offset - 1, "");
    else if (key === "delete" && offset >= 0) replace(offset, "");
    else if (char.length === 1 && offset >= 0) replace(offset, char);
    else if (char.length === 1) this.#value.enter(text.replace(/^-?/, (sign) => sign + char));
  }
}
