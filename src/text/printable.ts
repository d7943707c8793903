// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it is there to find
const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]/g;
const BIDI_CONTROLS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** Text that is safe to send to a terminal as it is. Line breaks and tabs stay; other controls become U+FFFD. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(CONTROLS, "\ufffd").replace(BIDI_CONTROLS, "");
}

/** The name of an instance's class. Plain data has none. */
function className(value: unknown): string | undefined {
  const name = typeof value === "object" && value !== null && !Array.isArray(value) && value.constructor?.name;
  return name && name !== "Object" ? String(name) : undefined;
}

/** A value as an error message shows it: strings in quotes, and short. */
export function quote(value: unknown): string {
  if (typeof value === "function") return "a function";
  const kind = className(value);
  if (kind) return `${/^[AEIOU]/.test(kind) ? "an" : "a"} ${printable(kind)}`;
  if (Array.isArray(value) && value.some(className)) return "an array";
  let shown: string;
  try {
    shown = typeof value === "string" || typeof value === "object" ? JSON.stringify(value) : String(value);
  } catch {
    shown = Array.isArray(value) ? "an array" : "an object"; // It is circular, or holds a BigInt.
  }
  return printable(shown.length > 60 ? `${shown.slice(0, 57)}...` : shown);
}
