// Keys that `<` puts in a natural order. A collator would do that work again in each of the millions of comparisons,
// and its order differs between machines.

/** A number with a sign, a currency, commas or a unit. A version, a date or an address is none. */
const QUANTITY =
  /^\s*([-+−]?)([$£€¥₹]?)([-+−]?)(\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d*\.?\d+(?:e[-+]?\d+)?)\s*((?:[^\d\s.,:-][^\d.]*)?)$/;

const PREFIXES = {
  n: 1e-9,
  µ: 1e-6,
  μ: 1e-6,
  u: 1e-6,
  m: 1e-3,
  c: 0.01,
  k: 1e3,
  K: 1e3,
  M: 1e6,
  G: 1e9,
  T: 1e12,
  P: 1e15,
};
const PREFIXED = /^([nµμumckKMGTP])(i?)(B|b|bit|bps|Hz|s|g|m|l|L|W|Wh|V|A|Ω|)(?:\/s)?$/;
/** `m` is a minute or a metre. Counting every length in sixtieths of a metre makes both come out right. */
const SECONDS = { m: 60, min: 60, minute: 60, h: 3600, hr: 3600, hour: 3600, d: 86_400, day: 86_400, week: 604_800 };

/** For names: "é" is beside "e", and "file2" before "file10". */
export function nameKey(text: string): string {
  const lower = text.toLowerCase();
  const bare = /[^ -~]/.test(lower) ? lower.normalize("NFD").replace(/[\u0300-\u036f]/g, "") : lower;
  return bare.replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

/** As `nameKey`, except that quantities go by size: "-5 °C" before "-1 °C", "0.25 s" before "0.5 s", "900 kB" before "1 MB". */
export function naturalKey(text: string): string {
  const [, sign = "", currency = "", laterSign = "", number, unit = ""] = QUANTITY.exec(text) ?? [];
  const size = number === undefined ? Number.NaN : Number(number.replaceAll(",", "")) * scaleOf(unit.trimEnd());
  if (!(size < 1e21)) return nameKey(text);
  const [whole = "", fraction = ""] = size.toFixed(12).split(".");
  const rest = nameKey(text.slice(text.lastIndexOf(number as string) + (number as string).length));
  if (size > 0 && /[-−]/.test(sign + laterSign)) {
    const flipped = (whole.padStart(21, "0") + fraction).replace(/\d/g, (digit) => String(9 - Number(digit)));
    return `${currency}-${flipped}${rest}`;
  }
  // A whole number gets the key that a name would, so "2 Outro" stays between "1 Intro.mp3" and "3 Coda.mp3".
  return currency + nameKey(whole) + (Number(fraction) > 0 ? `\uffff${fraction}` : "") + rest;
}

function scaleOf(unit: string): number {
  const time = unit.length > 2 ? unit.replace(/s$/, "") : unit;
  if (Object.hasOwn(SECONDS, time)) return SECONDS[time as keyof typeof SECONDS];
  const [, prefix, binary, base] = PREFIXED.exec(unit) ?? [];
  const scale = PREFIXES[prefix as keyof typeof PREFIXES];
  if (!scale || (scale < 1 && (binary || !base))) return 1;
  return binary ? 1024 ** Math.round(Math.log10(scale) / 3) : scale * (base === "m" ? SECONDS.m : 1);
}
