import { cellsOf, clusterEnd, clusterWidth, isControl, simpleWidth } from "../text/graphemes.ts";
import type { Style, Text } from "../text/spans.ts";
import { textWidth } from "../text/width.ts";
import { BORDERS, type BorderStyle } from "./borders.ts";
import { asciiFor, lacks } from "./charset.ts";
import { contains, intersect, type Rect } from "./geometry.ts";
import { BLANK, CLUSTER, type Grid, TAIL, WIDE } from "./grid.ts";
import { inkOf, paperOf } from "./ink.ts";

/** Code units kept of one cluster. The longest emoji has 15; only a pile of accents has more. */
const CLUSTER_LIMIT = 32;

/** A rectangle of cells to draw on. Coordinates start at its top left, and whatever falls outside is clipped. */
export class Canvas {
  readonly width: number;
  readonly height: number;
  /** @internal */
  readonly grid: Grid;
  /** @internal Its place on the grid. */
  readonly rect: Rect;
  /** @internal The part of the grid that it may touch. */
  readonly clip: Rect;
  readonly #ink: number;
  readonly #paper: number;

  /** @internal */
  static of(grid: Grid): Canvas {
    const whole = { x: 0, y: 0, width: grid.width, height: grid.height };
    return new Canvas(grid, whole, whole, 0, 0);
  }

  private constructor(grid: Grid, rect: Rect, clip: Rect, ink: number, paper: number) {
    this.width = rect.width;
    this.height = rect.height;
    this.grid = grid;
    this.rect = rect;
    this.clip = clip;
    this.#ink = ink;
    this.#paper = paper;
  }

  /** The rows that are in view, from `top` up to `bottom`. A tall widget need not draw the others. */
  get visibleRows(): { readonly top: number; readonly bottom: number } {
    const top = this.clip.y - this.rect.y;
    return { top, bottom: top + this.clip.height };
  }

  /** A canvas for a part of this one. `style` lies beneath all that is drawn on it. */
  area({ x, y, width, height }: Rect, style?: Style): Canvas {
    const rect = {
      x: this.rect.x + (x | 0),
      y: this.rect.y + (y | 0),
      width: Math.max(0, width | 0),
      height: Math.max(0, height | 0),
    };
    const clip = intersect(rect, this.clip);
    return new Canvas(this.grid, rect, clip, inkOf(style, this.#ink), paperOf(style, this.#paper));
  }

  /** Draws one line of text, and returns the column after it (or after the last of it that is in view). */
  text(x: number, y: number, text: Text, style?: Style): number {
    const ink = inkOf(style, this.#ink);
    const paper = paperOf(style, this.#paper);
    if (typeof text === "string") return this.#write(x | 0, y | 0, text, ink, paper);
    let column = x | 0;
    for (const piece of text) {
      if (typeof piece === "string") column = this.#write(column, y | 0, piece, ink, paper);
      else column = this.#write(column, y | 0, piece.text, inkOf(piece, ink), paperOf(piece, paper));
    }
    return column;
  }

  /** Fills a rectangle with a character. */
  fill({ x, y, width, height }: Rect, char = " ", style?: Style): void {
    const { grid, clip, rect } = this;
    const left = Math.max(clip.x, rect.x + (x | 0));
    const right = Math.min(clip.x + clip.width, rect.x + (x | 0) + (width | 0));
    const top = Math.max(clip.y, rect.y + (y | 0));
    const bottom = Math.min(clip.y + clip.height, rect.y + (y | 0) + (height | 0));
    if (left >= right) return;
    const code = char.charCodeAt(0);
    if (char.length === 1 && simpleWidth(code) === 1) {
      const glyph = lacks(grid.charset, code) ? asciiFor(char) : code;
      const ink = inkOf(style, this.#ink);
      const paper = paperOf(style, this.#paper);
      for (let row = top; row < bottom; row++) grid.fill(row, left, right, glyph, ink, paper);
    } else {
      const area = this.area({ x: left - rect.x, y: top - rect.y, width: right - left, height: bottom - top }, style);
      for (let row = 0; row < area.height; row++) area.text(0, row, char.repeat(area.width));
    }
  }

  /** Blanks the whole canvas. */
  clear(): void {
    const { x, y, width, height } = this.clip;
    if (width === 0) return;
    for (let row = y; row < y + height; row++) this.grid.fill(row, x, x + width, BLANK, this.#ink, this.#paper);
  }

  /** Draws a line round the edge of the canvas. */
  box(border: BorderStyle = "rounded", style?: Style): void {
    const { width, height } = this;
    const [topLeft = "", topRight = "", bottomLeft = "", bottomRight = "", across, down] = BORDERS[border];
    for (const y of [0, height - 1]) this.fill({ x: 0, y, width, height: 1 }, across, style);
    for (const x of [0, width - 1]) this.fill({ x, y: 1, width: 1, height: height - 2 }, down, style);
    this.text(0, 0, topLeft, style);
    this.text(width - 1, 0, topRight, style);
    this.text(0, height - 1, bottomLeft, style);
    this.text(width - 1, height - 1, bottomRight, style);
  }

  /** Asks for the terminal's cursor at a cell. It shows there while the widget has the focus. */
  cursor(x: number, y: number): void {
    const point = { x: this.rect.x + (x | 0), y: this.rect.y + (y | 0) };
    this.grid.caret = contains(this.clip, point.x, point.y) ? point : undefined;
  }

  #write(x: number, y: number, text: string, ink: number, paper: number): number {
    const { grid, clip, rect } = this;
    const row = rect.y + y;
    if (row < clip.y || row >= clip.y + clip.height || clip.width === 0) return x + textWidth(text);
    const { glyphs, charset } = grid;
    const base = row * grid.width;
    const left = clip.x;
    const right = left + clip.width;
    const length = text.length;
    let column = rect.x + x;
    for (let at = 0; at < length && column < right; ) {
      const code = text.charCodeAt(at);
      const next = at + 1 < length ? text.charCodeAt(at + 1) : 0;
      const endsCluster = next < 0x300 || simpleWidth(next) > 0;
      if (endsCluster && code >= 0x20 && code < 0x7f) {
        if (column >= left) glyphs[base + column] = code;
        column++;
        at++;
        continue;
      }
      // Chinese, Japanese and Korean text is spared the segmenter too.
      if (endsCluster && simpleWidth(code) === 2 && column >= left && column + 2 <= right && !lacks(charset, code)) {
        glyphs[base + column++] = code | WIDE;
        glyphs[base + column++] = TAIL;
        at++;
        continue;
      }
      const end = clusterEnd(text, at);
      const cluster = text.slice(at, end);
      const width = clusterWidth(cluster);
      if (column < left || column + width > right) {
        glyphs.fill(BLANK, base + Math.max(column, left), base + Math.min(column + width, right));
      } else if (width > 2) this.#putCells(base + column, cluster);
      else if (width > 0) this.#put(base + column, cluster, width);
      column += width;
      at = end;
    }
    const from = Math.max(rect.x + x, left);
    const to = Math.min(column, right);
    if (from < to) grid.finishRun(row, from, to, ink, paper);
    return column - rect.x;
  }

  #putCells(start: number, cluster: string): void {
    let index = start;
    for (const cell of cellsOf(cluster)) {
      const width = clusterWidth(cell);
      if (width > 0) this.#put(index, cell, width);
      index += width;
    }
  }

  #put(index: number, cluster: string, width: number): void {
    const { glyphs, clusters, charset } = this.grid;
    let code = cluster.codePointAt(0) as number;
    let several = cluster.length > (code > 0xffff ? 2 : 1);
    if (isControl(code)) {
      code = code === 0x09 || code === 0x0a || code === 0x0d ? BLANK : 0xfffd;
      several = false;
    }
    if (lacks(charset, code) || (several && charset <= 0xffff)) {
      glyphs.fill(asciiFor(String.fromCodePoint(code)), index, index + width);
      return;
    }
    if (several) clusters.set(index, cluster.length > CLUSTER_LIMIT ? [...cluster].slice(0, 8).join("") : cluster);
    glyphs[index] = code | (width === 2 ? WIDE : 0) | (several ? CLUSTER : 0);
    if (width === 2) glyphs[index + 1] = TAIL;
  }
}
