// Arithmetic on numbers as people write them. A double holds any decimal of 15 digits exactly enough to get
// it back, so scaling to whole numbers and dividing once gives the right answer, with no big-number type.

export const EXACT_DIGITS = 15;
const EXACT_LIMIT = 10 ** EXACT_DIGITS;
/** The largest power of ten that a double holds exactly. */
export const MOST_DECIMALS = 22;

/** The digits after the point in a number's shortest form. */
export function decimalsOf(value: number): number {
  if (Number.isInteger(value)) return 0;
  const [mantissa = "", exponent = "0"] = String(value).split("e");
  return (mantissa.split(".")[1]?.length ?? 0) - Number(exponent);
}

/** Moves the decimal point without the error that multiplying has. */
export function shift(value: number, places: number): number {
  const [mantissa, exponent = "0"] = String(value).split("e");
  return Number(`${mantissa}e${Number(exponent) + places}`);
}

/** The largest size up to which every number with so many decimals can be held. */
export function exactLimit(decimals: number): number {
  return decimals === 0 ? Number.MAX_SAFE_INTEGER : shift(EXACT_LIMIT, -decimals);
}

/** `a + b`, so that 0.1 + 0.2 is 0.3. It never gives −0. */
export function add(a: number, b: number): number {
  if (Number.isInteger(a) && Number.isInteger(b)) return a + b + 0;
  const places = Math.max(decimalsOf(a), decimalsOf(b));
  const scaled = shift(a, places) + shift(b, places);
  // A sum with more digits than a double holds has to be rounded anyway.
  return (Number.isSafeInteger(scaled) ? shift(scaled, -places) : a + b) + 0;
}

/** Rounds to some decimals, halves away from zero unless told how. It never gives −0. */
export function round(value: number, decimals: number, whole: (scaled: number) => number = nearest): number {
  return (decimalsOf(value) <= decimals ? value : shift(whole(shift(value, decimals)), -decimals)) + 0;
}

const nearest = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));
