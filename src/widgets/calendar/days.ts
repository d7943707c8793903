// A day is a count of days from 1970-01-01 in the Gregorian calendar. It has no time, so no time zone can move it.
import { rangeError } from "../../core/checks.ts";

export interface DateParts {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly date: number;
}

export const DAY_MS = 86_400_000;
/** 0001-01-01 and 9999-12-31. */
export const FIRST_DAY = -719_162;
export const LAST_DAY = 2_932_896;

/** A month or date that is out of range carries over, so date 0 is the last of the month before. */
export function dayOf(year: number, month: number, date: number): number {
  // Date.UTC would take the years below 100 for 19xx.
  return new Date(0).setUTCFullYear(year, month - 1, date) / DAY_MS;
}

export function partsOf(day: number): DateParts {
  const time = new Date(day * DAY_MS);
  return { year: time.getUTCFullYear(), month: time.getUTCMonth() + 1, date: time.getUTCDate() };
}

/** The first and the last day of a day's month, or of one some months later. */
export function monthOf(day: number, later = 0): { first: number; last: number } {
  const { year, month } = partsOf(day);
  return { first: dayOf(year, month + later, 1), last: dayOf(year, month + later + 1, 0) };
}

/** 0 is Sunday. */
export function weekdayOf(day: number): number {
  return new Date(day * DAY_MS).getUTCDay();
}

/** The day that it is where the program runs. */
export function today(): number {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

export function isoOf(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** Reads a date as a person types it, year first: 2024-02-29, 2024/2/29 or 20240229. Or says why it is none. */
export function readDay(text: string): number | "wrongFormat" | "noSuchDate" {
  const trimmed = text.trim();
  const match = /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)$/.exec(trimmed) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(trimmed);
  if (!match) return "wrongFormat";
  const [year = 0, month = 0, date = 0] = match.slice(1).map(Number);
  const day = dayOf(year, month, date);
  const parts = partsOf(day);
  return year > 0 && parts.month === month && parts.date === date ? day : "noSuchDate";
}

/** The day of an option, which must be exactly an ISO date. */
export function checkDate(option: string, value: string): number {
  const day = typeof value === "string" ? readDay(value) : undefined;
  if (typeof day === "number" && isoOf(day) === value) return day;
  throw rangeError(`${option} must be a real date, as a string of the form YYYY-MM-DD`, value);
}
