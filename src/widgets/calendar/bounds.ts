import { clamp } from "../../canvas/geometry.ts";
import { quote } from "../../text/printable.ts";
import { checkDate, FIRST_DAY, isoOf, LAST_DAY, readDay } from "./days.ts";

/** The first and the last day that can be chosen. */
export class DayBounds {
  readonly min: number;
  readonly max: number;

  constructor(min: string | undefined, max: string | undefined) {
    this.min = min === undefined ? FIRST_DAY : checkDate("min", min);
    this.max = max === undefined ? LAST_DAY : checkDate("max", max);
    if (this.min > this.max)
      throw new RangeError(`min must not be after max, but ${quote(min)} is after ${quote(max)}`);
  }

  /** In words; empty if there are no bounds to tell. */
  get text(): string {
    const { min, max } = this;
    return [min > FIRST_DAY && `from ${isoOf(min)}`, max < LAST_DAY && `up to ${isoOf(max)}`].filter(Boolean).join(" ");
  }

  has(day: number): boolean {
    return day >= this.min && day <= this.max;
  }

  /** The nearest day within them, as an ISO date. */
  fit(day: number): string {
    return isoOf(clamp(day, this.min, this.max));
  }

  /** The day that a person typed, or the reason it is refused. */
  read(text: string): number | string {
    const day = readDay(text);
    return typeof day === "number" && !this.has(day) ? `Enter a date ${this.text}` : day;
  }
}
