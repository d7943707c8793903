import type { Path } from "../json-schema/json.ts";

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

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, Math.min(offset, text.trimEnd().length)).split(/\r\n?|\n/);
  return { line: lines.length, column: [...(lines.at(-1) ?? "")].length + 1 };
}
