import { quote } from "../../text/printable.ts";
import type { NumberRange } from "./range.ts";

const NUMBER = /^[+-]?(?=[.,]?\d)\d*(?:[.,](\d*))?(?:e([+-]?\d+))?$/i;
/** A thousand to some people, and one to others. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** The number that a person typed, exactly, or the reason it is refused. A comma is a decimal point. */
export function readTyped(typed: string, range: NumberRange, unit = ""): number | string {
  let text = typed.trim().replace(/^\u2212/, "-");
  if (unit && text.endsWith(unit)) text = text.slice(0, -unit.length).trimEnd();
  if (AMBIGUOUS.test(text)) return `${text} is ambiguous: type ${text.replace(",", "")} or ${text.replace(",", ".")}`;
  const match = NUMBER.exec(text);
  if (!match) return `${text ? `${quote(text)} is not a number. ` : ""}Enter ${range.describe()}`;
  const value = Number(text.replace(",", ".")) + 0;
  if (!(value >= range.min && value <= range.max)) return `Out of range. Enter ${range.describe()}`;
  // Counted in the text, since converting it may already have rounded.
  const [, fraction = "", exponent = "0"] = match;
  const decimals = [...fraction].findLastIndex((digit) => digit !== "0") + 1 - Number(exponent);
  if (decimals <= range.precision || (exponent !== "0" && value !== 0 && range.fit(value) === value)) return value;
  if (range.precision === 0) return `Enter ${range.describe()}`;
  return `Use at most ${range.precision} decimal${range.precision > 1 ? "s" : ""}`;
}
