// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it is there to find
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]/g;
const BIDI_CONTROLS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** Text that is safe to send to a terminal as it is. Line breaks and tabs stay; other controls become U+FFFD. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(CONTROLS, "\ufffd").replace(BIDI_CONTROLS, "");
}

/** A value as an error message shows it: strings in quotes, and short. */
export function quote(value: unknown): string {
  if (typeof value === "function") return "a function";
  const kind = typeof value === "object" && value !== null && !Array.isArray(value) && value.constructor?.name;
  if (kind && kind !== "Object") return `${/^[AEIOU]/.test(kind) ? "an" : "a"} ${printable(String(kind))}`;
  let shown: string;
  try {
    shown = typeof value === "string" || typeof value === "object" ? JSON.stringify(value) : String(value);
  } catch {
    shown = Array.isArray(value) ? "an array" : "an object"; // It is circular, or holds a BigInt.
  }
  return printable(shown.length > 60 ? `${shown.slice(0, 57)}...` : shown);
}

/** Throws unless an option is one of its choices. */
export function checkChoice(option: string, value: unknown, choices: readonly unknown[]): void {
  if (choices.includes(value)) return;
  throw new RangeError(`${option} must be one of ${choices.map(quote).join(", ")}, not ${quote(value)}`);
}
