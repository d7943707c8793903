/** The first code point that a terminal cannot show. */
export const Charset = { ascii: 0x80, alphabetic: 0x500, unicode: 0x110000 } as const;

/** The help line's dot counts as a line character: where the lines are ASCII, so is all that detent itself draws. */
export const lacks = (charset: number, code: number): boolean =>
  code >= charset || (code === 0xb7 && charset !== Charset.unicode);

const LOOKALIKES: Readonly<Record<string, string>> = {
  "-": "─━═╌┄–—−⎺⎻⎼",
  "|": "│┃║╎┆",
  "#": "█▉▊▋▌▐▀▄▅▆▇■▓▒",
  ".": "░·▏▎▍",
  _: "▁▂▃⎽",
  "<": "←‹◀◂≤",
  ">": "→›▶▸❯≥",
  "^": "↑▲▴",
  v: "↓▼▾",
  "*": "●•◆◉✓",
  o: "○◇°",
  x: "✗×",
  "~": "…",
  "'": "‘’",
  '"': "“”",
  "+": "±",
};

/** The ASCII character to show for one that the terminal lacks. Widgets draw Unicode and never think of it. */
export function asciiFor(cluster: string): number {
  for (const ascii in LOOKALIKES) if (LOOKALIKES[ascii]?.includes(cluster)) return ascii.charCodeAt(0);
  const base = cluster.normalize("NFD").charCodeAt(0);
  if (base >= 0x2500 && base < 0x2580) return 0x2b; // corners and tees: +
  if (base >= 0x2800 && base < 0x2900) return base === 0x2800 ? 0x20 : 0x2a; // Braille dots: *
  return base < 0x7f ? base : 0x3f;
}

export function inCharset(text: string, charset: number): string {
  if (charset === Charset.unicode) return text;
  const shown = (char: string): string =>
    lacks(charset, char.charCodeAt(0)) ? String.fromCharCode(asciiFor(char)) : char;
  return Array.from(text.normalize(), shown).join("");
}
