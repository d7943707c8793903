import type { Canvas } from "../../canvas/canvas.ts";
import type { Point, Size } from "../../canvas/geometry.ts";
import type { Theme } from "../../core/theme.ts";
import { offsetFor } from "../../kit/share.ts";
import { Viewport } from "../../kit/viewport.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { monthOf, today, weekdayOf } from "./days.ts";
import type { CalendarLocale } from "./locale.ts";

/** The month's name and the weekdays. */
const HEADER = 2;
/** The most weeks that a month touches. Room for all is kept, so the size never changes. */
const WEEKS = 6;
/** Two digits in brackets. */
const DAY_WIDTH = 4;
/** The columns at each end of the first row that turn the month when clicked. */
const ARROW_WIDTH = 3;

const widthAt = (pitch: number): number => 6 * pitch + DAY_WIDTH;

export interface MonthState {
  readonly day: number;
  readonly min: number;
  readonly max: number;
  readonly focused: boolean;
}

/** Draws a month round the chosen day, and knows what is where. */
export class MonthGrid {
  readonly #locale: CalendarLocale;
  readonly #weeks = new Viewport();
  /** The columns from one day to the next. */
  #pitch = DAY_WIDTH;

  /** The grid's size in some room, or nothing if that is too small for one. */
  static sizeIn({ width, height }: Size): Size | undefined {
    const pitch = [DAY_WIDTH, DAY_WIDTH - 1].find((each) => widthAt(each) <= width);
    return pitch && height > HEADER ? { width: widthAt(pitch), height: Math.min(height, HEADER + WEEKS) } : undefined;
  }

  constructor(locale: CalendarLocale) {
    this.#locale = locale;
  }

  drawHeading(canvas: Canvas, { day, min, max }: MonthState, theme: Theme): void {
    const { first, last } = monthOf(day);
    const name = truncate(this.#locale.monthName(day), canvas.width - 2 * ARROW_WIDTH);
    canvas.text(offsetFor("center", canvas.width - textWidth(name)), 0, name, theme.title);
    if (first > min) canvas.text(1, 0, "‹", theme.accent);
    if (last < max) canvas.text(canvas.width - 2, 0, "›", theme.accent);
  }

  drawDays(canvas: Canvas, { day: chosen, min, max, focused }: MonthState, theme: Theme): void {
    const pitch = (canvas.width - DAY_WIDTH) / 6;
    this.#pitch = pitch;
    this.#locale.weekdayNames(pitch - 1).forEach((name, column) => {
      canvas.text(column * pitch + DAY_WIDTH - 1 - textWidth(name), 1, name, theme.muted);
    });

    const { first, last } = monthOf(chosen);
    const start = this.#weekStart(first);
    const weekOf = (day: number): number => Math.floor((day - start) / 7);
    this.#weeks.resize(weekOf(last) + 1, canvas.height - HEADER);
    this.#weeks.reveal(weekOf(chosen));
    const weeks = canvas.area({ x: 0, y: HEADER, width: canvas.width, height: canvas.height - HEADER });
    const now = today();
    for (let day = first; day <= last; day++) {
      const [x, y] = [((day - start) % 7) * pitch, weekOf(day) - this.#weeks.top];
      const digits = { text: String(day - first + 1).padStart(2), underline: day === now };
      if (day === chosen) weeks.text(x, y, ["[", digits, "]"], focused ? theme.selected : theme.current);
      else weeks.text(x + 1, y, [digits], day < min || day > max ? theme.disabled : undefined);
    }
  }

  /** -1 or 1 if an arrow of the heading is at a point. */
  arrowAt({ x, y }: Point): number | undefined {
    const width = widthAt(this.#pitch);
    if (y !== 0 || x >= width) return undefined;
    return x < ARROW_WIDTH ? -1 : x >= width - ARROW_WIDTH ? 1 : undefined;
  }

  /** The day drawn at a point, in the month of `shown`. */
  dayAt({ x, y }: Point, shown: number): number | undefined {
    if (y < HEADER || x >= widthAt(this.#pitch)) return undefined;
    const { first, last } = monthOf(shown);
    const column = Math.min(6, Math.floor(x / this.#pitch));
    const day = this.#weekStart(first) + 7 * (y - HEADER + this.#weeks.top) + column;
    return day >= first && day <= last ? day : undefined;
  }

  #weekStart(day: number): number {
    return day - ((weekdayOf(day) - this.#locale.firstWeekday + 7) % 7);
  }
}
