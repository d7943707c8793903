import { rangeError } from "../../core/checks.ts";
import { fitEnd } from "../../text/width.ts";
import { DAY_MS } from "./days.ts";
import { systemLocale } from "./system-locale.ts";

interface WeekInfo {
  readonly firstDay: number;
}

/** 1970-01-04. */
const A_SUNDAY = 3;
const MONDAY = 1;

/** What a locale calls months and weekdays, and where it starts the week. Intl is slow to load, so it waits for a use. */
export class CalendarLocale {
  readonly #tag: string | undefined;
  #firstWeekday: number | undefined;
  #months: Intl.DateTimeFormat | undefined;
  readonly #weekdays = new Map<number, string[]>();

  constructor(tag: string | undefined, firstWeekday: number | undefined) {
    try {
      this.#tag = tag === undefined ? undefined : new Intl.Locale(tag).toString();
    } catch {
      throw rangeError(`locale must be a language tag such as "en-GB"`, tag);
    }
    if (firstWeekday !== undefined && !(Number.isInteger(firstWeekday) && firstWeekday >= 0 && firstWeekday <= 7)) {
      throw rangeError("firstWeekday must be from 1 (Monday) to 7 or 0 (Sunday)", firstWeekday);
    }
    this.#firstWeekday = firstWeekday;
  }

  /** 0 is Sunday. */
  get firstWeekday(): number {
    if (this.#firstWeekday === undefined) {
      // Node 20 has the property, later versions the method, and some browsers neither.
      const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo } = new Intl.Locale(
        this.#tag ?? systemLocale(),
      );
      this.#firstWeekday = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? MONDAY;
    }
    return this.#firstWeekday % 7;
  }

  /** The month and the year of a day. */
  monthName(day: number): string {
    return this.#monthFormat.format(day * DAY_MS);
  }

  /** The week's names in the order of its columns, none wider than `width`. */
  weekdayNames(width: number): readonly string[] {
    let names = this.#weekdays.get(width);
    if (!names) {
      names = this.#cutNames("short", width);
      // Where the names start alike, as in Chinese or Arabic, cutting leaves them all the same.
      if (new Set(names).size < 5) names = this.#cutNames("narrow", width);
      this.#weekdays.set(width, names);
    }
    return names;
  }

  get #monthFormat(): Intl.DateTimeFormat {
    this.#months ??= this.#format({ month: "long", year: "numeric" });
    return this.#months;
  }

  #cutNames(weekday: "short" | "narrow", width: number): string[] {
    const format = this.#format({ weekday });
    return Array.from({ length: 7 }, (_, column) => {
      const name = format.format((A_SUNDAY + this.firstWeekday + column) * DAY_MS).replace(/\.$/, "");
      return name.slice(0, fitEnd(name, width));
    });
  }

  #format(parts: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return new Intl.DateTimeFormat([this.#tag ?? [], systemLocale()].flat(), {
      ...parts,
      calendar: "gregory",
      numberingSystem: "latn",
      timeZone: "UTC",
    });
  }
}
