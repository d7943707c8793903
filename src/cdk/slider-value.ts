import { clamp } from "../canvas/geometry.ts";
import { checkNumber } from "../core/checks.ts";
import { add, EXACT_DIGITS, round } from "../kit/numbers/decimal.ts";
import { checkDigits, checkExact, readStep } from "../kit/numbers/range.ts";
import { checkWhole } from "./arguments.ts";
import * as C from "./constants.ts";

export type SliderType = typeof C.vSLIDER | typeof C.vUSLIDER | typeof C.vFSLIDER;

export interface ValueArguments {
  readonly currentValue: number;
  readonly lowValue: number;
  readonly highValue: number;
  readonly increment: number;
  readonly fastIncrement: number;
  readonly digits: number;
}

/** A slider's number, which stays between its bounds. It may have more decimals than are shown. */
export class SliderValue {
  current = 0;
  low = 0;
  high = 0;
  digits = 0;
  readonly step: number;
  readonly fastStep: number;
  /** The cells kept for the number. As in C, they stay when it comes to need fewer. */
  width = 0;
  readonly #type: SliderType;

  constructor(type: SliderType, settings: ValueArguments) {
    this.#type = type;
    this.setDigits(settings.digits);
    this.setAll(settings.lowValue, settings.highValue, settings.currentValue);
    this.step = this.#readStep("increment", settings.increment);
    this.fastStep = this.#readStep("fastIncrement", settings.fastIncrement);
  }

  get unknown(): number {
    return { [C.vSLIDER]: C.unknownInt, [C.vUSLIDER]: C.unknownUnsigned, [C.vFSLIDER]: C.unknownFloat }[this.#type];
  }

  get text(): string {
    return format(this.current, this.digits);
  }

  set(value: number): void {
    this.current = clamp(this.#read("value", value), this.low, this.high);
  }

  setAll(lowValue: number, highValue: number, currentValue: number): void {
    const bounds = [this.#read("lowValue", lowValue), this.#read("highValue", highValue)];
    const current = this.#read("currentValue", currentValue);
    this.low = Math.min(...bounds);
    this.high = Math.max(...bounds);
    this.set(current);
    this.#widen();
  }

  setDigits(digits: number): void {
    checkDigits(checkWhole("digits", digits));
    this.digits = digits;
    this.#widen();
  }

  move(amount: number): void {
    this.current = clamp(add(this.current, amount), this.low, this.high);
  }

  /** Takes an edited text as the value, if it is a number within the bounds. */
  enter(text: string): void {
    const pattern = this.#type === C.vFSLIDER ? /^ *[+-]?(?:\d+\.?\d*|\.\d+) *$/ : /^ *[+-]?\d+ *$/;
    const value = Number(text) + 0;
    if (pattern.test(text) && value >= this.low && value <= this.high) this.current = value;
  }

  /** How many of a bar's cells are filled. */
  share(cells: number): number {
    if (this.low === this.high) return 0;
    const exact = (add(this.current, -this.low) * cells) / add(this.high, -this.low);
    return Math.floor(Number(exact.toPrecision(EXACT_DIGITS)));
  }

  #widen(): void {
    this.width = Math.max(this.width, format(this.low, this.digits).length, format(this.high, this.digits).length);
  }

  #read(name: string, value: number): number {
    if (this.#type !== C.vFSLIDER) return checkWhole(name, value, this.#type === C.vUSLIDER ? 0 : undefined);
    checkExact(name, checkNumber(name, value), 0);
    return value + 0;
  }

  #readStep(name: string, step: number): number {
    return readStep(name, this.#read(name, step), undefined) as number;
  }
}

/** As C prints a float: a half goes to the side that the float lies on or, if it is exact, to the even digit. */
function format(value: number, digits: number): string {
  const lean = Math.fround(value) - value;
  const whole = (scaled: number): number => {
    const below = Math.floor(scaled);
    if (scaled - below !== 0.5) return Math.round(scaled);
    return below + Number(lean === 0 ? below % 2 !== 0 : lean > 0);
  };
  return round(value, digits, whole).toFixed(digits);
}
