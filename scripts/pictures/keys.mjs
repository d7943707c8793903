// biome-ignore format: a table
export const BYTES = {
  up: "\x1b[A", down: "\x1b[B", right: "\x1b[C", left: "\x1b[D", home: "\x1b[H", end: "\x1b[F",
  pagedown: "\x1b[6~", f9: "\x1b[20~", enter: "\r", tab: "\t", space: " ", backspace: "\x7f",
};
