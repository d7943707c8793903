import type { Path } from "../json-schema/json.ts";
import { lineEnd, lineStart } from "./lines.ts";

export const MAX_CHARACTERS = 16 * 1024 * 1024;
export const MAX_DEPTH = 256;
/** How many values all of a document's aliases may stand for. */
export const MAX_ALIASED_VALUES = 100_000;

export const TOO_DEEP = `nested too deeply: the limit is ${MAX_DEPTH} levels`;

/** Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A text that cannot be read, with the position; or a value that cannot be written, with its path. */
export class DocumentError extends Error {
  readonly line: number | undefined;
  readonly column: number | undefined;
  readonly path: Path | undefined;

  constructor(message: string, where: Partial<Position> & { path?: Path } = {}) {
    super(message);
    this.line = where.line;
    this.column = where.column;
    this.path = where.path;
  }
}

/** A parser's error, with a hint at what the eye cannot see on that line. */
export function syntaxError(message: string, text: string, offset: number): DocumentError {
  const cause = message.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());
  const line = text.slice(lineStart(text, offset), lineEnd(text, offset));
  const hint = /[^\S \t]/.test(line) ? ". This line has a special space, such as a no-break one" : "";
  return new DocumentError(cause + hint, positionAt(text, offset));
}

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, Math.min(offset, text.trimEnd().length)).split(/\r\n?|\n/);
  return { line: lines.length, column: [...(lines.at(-1) ?? "")].length + 1 };
}
