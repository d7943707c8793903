import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import type { Hint } from "../../core/keymap.ts";
import { isInTabs } from "../../core/pager.ts";
import { onDropTyping, textsOf } from "../../core/services.ts";
import { EDITING_KEYS, TextEditor } from "../../kit/editing/editor.ts";
import { LineView } from "../../kit/editing/line-view.ts";
import { offsetFor } from "../../kit/share.ts";
import { type InputEvent, isClick, type KeyEvent, type MouseEvent } from "../../terminal/events.ts";
import { DayBounds } from "./bounds.ts";
import { checkDate, isoOf, monthOf, partsOf, readDay, today } from "./days.ts";
import { CalendarLocale } from "./locale.ts";
import { MonthGrid } from "./month-grid.ts";

export interface CalendarOptions extends FieldOptions<string> {
  /** An ISO date, such as "2024-02-29". By default today, or the bound nearest to it. */
  value?: string;
  /** The earliest date that can be chosen. */
  min?: string;
  /** The latest date that can be chosen. */
  max?: string;
  /** A language tag, such as "de" or "en-GB", for the names and the first weekday. By default the system's. */
  locale?: string;
  /** From 1 for Monday to 7 for Sunday, which may also be 0. By default the locale's. */
  firstWeekday?: number;
}

// biome-ignore format: a table
const KEYS = {
  left: "previousDay", right: "nextDay", up: "previousWeek", down: "nextWeek",
  pageup: "previousMonth", pagedown: "nextMonth",
  "[": "previousYear", "shift+pageup": "previousYear", "ctrl+pageup": "previousYear",
  "]": "nextYear", "shift+pagedown": "nextYear", "ctrl+pagedown": "nextYear",
  home: "monthStart", end: "monthEnd", t: "today",
} as const;

type Action = (typeof KEYS)[keyof typeof KEYS];

const DAY_STEPS: Partial<Record<Action, number>> = { previousDay: -1, nextDay: 1, previousWeek: -7, nextWeek: 7 };
const MONTH_STEPS: Partial<Record<Action, number>> = {
  previousMonth: -1,
  nextMonth: 1,
  previousYear: -12,
  nextYear: 12,
};
/** Of an ISO date. */
const DATE_WIDTH = 10;

/** A day, chosen from a month or typed. Its value is an ISO date, the same in every time zone. */
export class Calendar extends Field<string> {
  #grid: MonthGrid;
  #language: Pick<CalendarOptions, "locale" | "firstWeekday">;
  readonly #line = new LineView();
  #bounds: DayBounds;
  #typed: TextEditor | undefined;
  /** The date that a run of month steps began on, so that February does not shorten the 31st for good. */
  #aimedDate: number | undefined;
  /** The column where the month was last drawn, if there was room for it. */
  #gridLeft: number | undefined;

  constructor(options: CalendarOptions = {}) {
    warnOfForeignFieldOptions(new.target, Calendar, options);
    const bounds = new DayBounds(options.min, options.max);
    const day = options.value === undefined ? today() : checkDate("value", options.value);
    super({ ...options, value: bounds.fit(day) });
    onDropTyping(this, () => this.#typed && this.#stopTyping());
    this.#bounds = bounds;
    this.#grid = new MonthGrid(new CalendarLocale(options.locale, options.firstWeekday));
    this.#language = { locale: options.locale, firstWeekday: options.firstWeekday };
  }

  get min(): string {
    return isoOf(this.#bounds.min);
  }

  set min(min: string | undefined) {
    this.#setBounds(min, this.max);
  }

  get max(): string {
    return isoOf(this.#bounds.max);
  }

  set max(max: string | undefined) {
    this.#setBounds(this.min, max);
  }

  get locale(): string | undefined {
    return this.#language.locale;
  }

  set locale(locale: string | undefined) {
    this.#localize(locale, this.firstWeekday);
  }

  get firstWeekday(): number | undefined {
    return this.#language.firstWeekday;
  }

  set firstWeekday(firstWeekday: number | undefined) {
    this.#localize(this.locale, firstWeekday);
  }

  override measure(available: Size): Size {
    return MonthGrid.sizeIn(available) ?? { width: Math.min(available.width, DATE_WIDTH + 1), height: 1 };
  }

  draw(canvas: Canvas): void {
    const { theme, focused } = this;
    const size = MonthGrid.sizeIn(canvas);
    // Alone, the help line makes the dialog wider than a month.
    const left = size && this.alone ? offsetFor("center", canvas.width - size.width) : 0;
    this.#gridLeft = size && left;
    if (size) {
      const area = canvas.area({ x: left, y: 0, ...size });
      const state = { day: this.#shownDay, ...this.#bounds, focused };
      if (!this.#typed) this.#grid.drawHeading(area, state, theme);
      this.#grid.drawDays(area, state, theme);
    } else if (!this.#typed) canvas.text(0, 0, this.value, focused ? theme.selected : undefined);
    if (this.#typed) {
      const width = Math.min(canvas.width, DATE_WIDTH + 1);
      const area = canvas.area({ x: size ? left + (size.width - DATE_WIDTH) / 2 : 0, y: 0, width, height: 1 });
      const { text } = this.#typed;
      this.#line.draw(area, this.#typed, theme.input);
      if (/^(?:\d{0,4}|\d{4}-\d{0,2}|\d{4}-\d\d-\d?)$/.test(text))
        area.text(text.length, 0, textsOf(this).calendarFormat.slice(text.length), { ...theme.input, ...theme.muted });
    }
  }

  override handle(event: InputEvent): boolean {
    if (event.type === "mouse") return this.#mouse(event);
    if (event.type === "paste") {
      // A whole date replaces what was typed; a part of one adds to it.
      if (typeof readDay(event.text) === "number") this.#typed = undefined;
      this.#type(event.text.trim());
      if (typeof this.#read(this.#typed?.text ?? "") === "number") this.commit();
      return true;
    }
    // Someone who steps through the tabs must not change the year on the way.
    if (event.key.startsWith("ctrl+page") && isInTabs(this)) return false;
    if (this.#typed && this.#edit(event, this.#typed)) return true;
    const action = this.actionFor(event, KEYS);
    if (action) this.#perform(action);
    else if (/^\d$/.test(event.key)) this.#type(event.key);
    else if (event.key === "backspace") this.#type(this.value.slice(0, -1));
    else return false;
    return true;
  }

  override commit(): string | undefined {
    if (!this.#typed) return undefined;
    const error = this.#take(this.#typed.text);
    if (error === undefined) this.#stopTyping();
    return error;
  }

  override focusChanged(focused: boolean): void {
    if (focused || !this.#typed) return;
    if (this.dialog?.isOpen) this.error = this.commit();
    else this.#stopTyping();
  }

  override hints(): readonly Hint[] {
    const texts = textsOf(this);
    if (this.#typed) return [{ keys: ["left", "right"], label: texts.hintMove }];
    return [
      ...this.hintFor(KEYS, texts.calendarHintMonth, "nextMonth"),
      ...this.hintFor(KEYS, texts.calendarHintYear, "previousYear", "nextYear"),
      { keys: ["0-9"], label: texts.calendarHintType },
      ...this.hintFor(KEYS, texts.calendarHintToday, "today"),
    ];
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    const texts = textsOf(this);
    const [min, max] = this.#bounds.shown;
    const form = `${texts.calendarFormat}${(min || max) && `, ${texts.calendarPlainBounds(min, max)}`}`;
    return this.#take(await conversation.ask(`${name || texts.calendarPlainName} (${form}) [${this.value}]`));
  }

  protected override constrain(value: string): string {
    const day = checkDate("value", value);
    this.#aimedDate = undefined;
    this.#stopTyping();
    return this.#bounds.fit(day);
  }

  /** The month follows a typed date as soon as it is a good one. */
  get #shownDay(): number {
    const typed = this.#typed && this.#read(this.#typed.text);
    return typeof typed === "number" ? typed : checkDate("value", this.value);
  }

  #read(text: string): number | string {
    return this.#bounds.read(text, textsOf(this));
  }

  #localize(locale: string | undefined, firstWeekday: number | undefined): void {
    this.#grid = new MonthGrid(new CalendarLocale(locale, firstWeekday));
    this.#language = { locale, firstWeekday };
    this.invalidate();
  }

  #setBounds(min: string | undefined, max: string | undefined): void {
    this.#bounds = new DayBounds(min, max);
    this.invalidate();
    this.value = this.constrain(this.value);
  }

  /** Makes a typed date the value, or says why not. No text keeps the value. */
  #take(text: string): string | undefined {
    if (text.trim() === "") return undefined;
    const day = this.#read(text);
    if (typeof day === "string") return day;
    this.#go(day);
    return undefined;
  }

  #go(day: number): void {
    this.value = this.#bounds.fit(day);
  }

  #perform(action: Action): void {
    const day = this.#shownDay;
    const months = MONTH_STEPS[action];
    if (months) this.#turn(months);
    else if (action === "today") this.#go(today());
    else if (action === "monthStart") this.#go(monthOf(day).first);
    else if (action === "monthEnd") this.#go(monthOf(day).last);
    else this.#go(day + (DAY_STEPS[action] ?? 0));
  }

  #turn(months: number): void {
    const day = this.#shownDay;
    const date = this.#aimedDate ?? partsOf(day).date;
    const { first, last } = monthOf(day, months);
    this.#go(Math.min(first + date - 1, last));
    this.#aimedDate = date;
  }

  #mouse(event: MouseEvent): boolean {
    if (event.action === "wheel") {
      this.#turn(event.delta * (event.shift ? 12 : 1));
      return true;
    }
    if (!isClick(event) || this.#gridLeft === undefined || event.x < this.#gridLeft) return false;
    const point = { x: event.x - this.#gridLeft, y: event.y };
    const months = this.#typed ? undefined : this.#grid.arrowAt(point);
    const day = this.#grid.dayAt(point, this.#shownDay);
    if (months) this.#turn(months);
    else if (day !== undefined && this.#bounds.has(day)) this.#go(day);
    return true;
  }

  #edit(event: KeyEvent, typed: TextEditor): boolean {
    const action = this.actionFor(event, EDITING_KEYS);
    if (action) {
      typed.perform(action);
      this.#type("");
      if (typed.text === "") this.#stopTyping();
    } else if (event.text !== undefined) this.#type(event.text);
    // A slip in one field should not cost the whole form.
    else if (event.key === "escape" && !this.alone) this.#stopTyping();
    else return false;
    return true;
  }

  #type(text: string): void {
    this.#typed ??= new TextEditor();
    this.#typed.insert(text);
    this.#aimedDate = this.error = undefined;
    this.invalidate();
  }

  #stopTyping(): void {
    if (!this.#typed) return;
    this.#typed = this.error = undefined;
    this.invalidate();
  }
}
