import { quote } from "../../text/printable.ts";
import { decimalsOf } from "./decimal.ts";
import type { Numbers } from "./range.ts";

const NUMBER = /^[+-]?(?=[.,]?\d)(\d*)(?:[.,](\d*))?(?:e([+-]?\d+))?$/i;
/** A thousand to some people, and one to others. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** A bound of this size stands for "any", and is not worth telling. */
const VAST = 1e21;

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/** The number that a person typed, exactly, or the reason it is refused. A comma is a decimal point. */
export function readTyped(typed: string, range: Numbers, unit = "", bounds: Bounds = range): number | string {
  let text = typed.trim().replace(/^\u2212/, "-");
  if (unit && text.endsWith(unit)) text = text.slice(0, -unit.length).trimEnd();
  if (AMBIGUOUS.test(text)) return `${text} is ambiguous: type ${text.replace(",", "")} or ${text.replace(",", ".")}`;
  const { precision } = range;
  const request = `Enter a ${precision === 0 ? "whole " : ""}number${describeBounds(range, bounds, " from ", " that is ")}`;
  if (!NUMBER.test(text)) return text ? `${quote(text)} is not a number. ${request}` : request;
  const value = Number(text.replace(",", ".")) + 0;
  if (value < bounds.min || value > bounds.max)
    // Short, so that the range shows where there is room for only one line.
    return `Out of range${describeBounds(range, bounds, ": enter ", ": enter ")}`;
  // Judged by the text, since converting it may already have rounded.
  const { figures, decimals } = significant(text);
  if (decimals > precision)
    return precision === 0 ? request : `Use at most ${precision} decimal${precision > 1 ? "s" : ""}`;
  const kept = range.fit(value) === value && significant(String(value)).figures === figures;
  return kept && decimalsOf(value) === Math.max(0, decimals) ? value : "That has more digits than can be held exactly";
}

/** "1 to 5" after `beforeBoth`, "at least 1" after `beforeOne`, or nothing if there are no bounds to tell. */
export function describeBounds(range: Numbers, { min, max }: Bounds, beforeBoth = "", beforeOne = ""): string {
  if (min > -VAST && max < VAST) return `${beforeBoth}${range.text(min)} to ${range.text(max)}`;
  if (min > -VAST) return `${beforeOne}at least ${range.text(min)}`;
  return max < VAST ? `${beforeOne}at most ${range.text(max)}` : "";
}

/** A number's figures without the zeros at either end, and how far past the point the last of them lies. */
function significant(text: string): { figures: string; decimals: number } {
  const [, whole = "", fraction = "", exponent = "0"] = NUMBER.exec(text) ?? [];
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { figures: "", decimals: 0 };
  let end = all.length;
  while (all[end - 1] === "0") end--;
  return { figures: all.slice(start, end), decimals: end - whole.length - Number(exponent) };
}
