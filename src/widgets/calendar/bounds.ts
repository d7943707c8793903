import { clamp } from "../../canvas/geometry.ts";
import type { Texts } from "../../core/texts/index.ts";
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

  /** As ISO dates, with `""` for a bound that was not set. */
  get shown(): [min: string, max: string] {
    const { min, max } = this;
    return [min > FIRST_DAY ? isoOf(min) : "", max < LAST_DAY ? isoOf(max) : ""];
  }

  has(day: number): boolean {
    return day >= this.min && day <= this.max;
  }

  /** The nearest day within them, as an ISO date. */
  fit(day: number): string {
    return isoOf(clamp(day, this.min, this.max));
  }

  /** The day that a person typed, or the reason it is refused. */
  read(text: string, texts: Texts): number | string {
    const day = readDay(text);
    if (day === "wrongFormat") return texts.calendarWrongFormat(texts.calendarFormat);
    if (day === "noSuchDate") return texts.calendarNoSuchDate(text.trim());
    return this.has(day) ? day : texts.calendarOutOfRange(...this.shown);
  }
}
