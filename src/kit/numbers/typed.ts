import { defaultTexts, type Texts } from "../../core/texts/index.ts";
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
export function readTyped(
  typed: string,
  range: Numbers,
  texts: Texts = defaultTexts,
  unit = "",
  bounds: Bounds = range,
): number | string {
  const text = withoutUnit(typed.trim().replace(/^[\u2212\u2013]/, "-"), unit.trim());
  if (AMBIGUOUS.test(text)) return texts.numberAmbiguous(text, text.replace(",", ""), text.replace(",", "."));
  const { precision } = range;
  const ends = boundTexts(range, bounds);
  const request = precision === 0 ? texts.numberEnterWhole(...ends) : texts.numberEnter(...ends);
  if (!NUMBER.test(text)) return text ? texts.numberInvalid(quote(text), request) : request;
  const value = Number(text.replace(",", ".")) + 0;
  if (value < bounds.min || value > bounds.max) return texts.numberOutOfRange(...ends);
  // Judged by the text, since converting it may already have rounded.
  const { figures, decimals } = significant(text);
  if (decimals > precision) return precision === 0 ? request : texts.numberTooManyDecimals(precision);
  const kept = range.fit(value) === value && significant(String(value)).figures === figures;
  return kept && decimalsOf(value) === Math.max(0, decimals) ? value : texts.numberTooManyDigits;
}

/** The bounds as they are shown. One that is not worth telling is empty. */
export function boundTexts(range: Numbers, { min, max }: Bounds): [min: string, max: string] {
  return [min > -VAST ? range.text(min) : "", max < VAST ? range.text(max) : ""];
}

/** A unit never takes digits from the number: in "1/s", "51/s" is not 5, but "5 1/s" is. */
function withoutUnit(text: string, unit: string): string {
  const ending = /^[\d.,]/.test(unit) ? ` ${unit}` : unit;
  return unit && text.endsWith(ending) && !NUMBER.test(text) ? text.slice(0, -ending.length).trimEnd() : text;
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
