import type { Canvas } from "../../canvas/canvas.ts";
import { clamp } from "../../canvas/geometry.ts";
import type { Theme } from "../../core/theme.ts";
import { Viewport } from "../../kit/viewport.ts";
import type { Text } from "../../text/spans.ts";
import type { Scroll } from "./keys.ts";
import type { Line, Mark } from "./line.ts";
import type { Lines } from "./lines.ts";
import type { Hit, Search } from "./search.ts";

/** Bounds what is drawn of a row whose characters have no width. */
const UNITS_PER_CELL = 32;
const SIDE_STEP = 8;

/** The part of some lines that is in view. */
export class Pane {
  readonly lines: Lines;
  readonly viewport = new Viewport();
  /** The first column in view. */
  left = 0;
  /** The columns in view. */
  width = 1;
  /** Whether the view is to stay at the end as lines come and as its height changes. */
  pinned: boolean;

  constructor(lines: Lines, pinned: boolean) {
    this.lines = lines;
    this.pinned = pinned;
    this.#fit();
  }

  get atEnd(): boolean {
    return this.viewport.bottom === this.lines.count;
  }

  /** What is in view stays there while old lines are dropped. */
  append(text: Text): void {
    const { lines, viewport } = this;
    const top = viewport.top + lines.dropped;
    lines.append(text);
    this.#fit(top - lines.dropped);
  }

  /** False if there is no further to go. */
  scroll(action: Scroll): boolean {
    const { viewport, left, lines } = this;
    const { top, height } = viewport;
    const side = Math.min(SIDE_STEP, this.width);
    const tops = {
      up: top - 1,
      down: top + 1,
      pageUp: top - height,
      pageDown: top + height,
      first: 0,
      last: lines.count,
    };
    const lefts = { left: left - side, right: left + side, lineStart: 0, lineEnd: Number.POSITIVE_INFINITY };
    if (action in tops) viewport.top = tops[action as keyof typeof tops];
    else this.#scrollTo(lefts[action as keyof typeof lefts]);
    return viewport.top !== top || this.left !== left || (action === "right" && left > 0);
  }

  /** Scrolls sideways, until the end of the widest line in view shows. */
  #scrollTo(left: number): void {
    if (left <= this.left) {
      this.left = Math.max(0, left);
      return;
    }
    let widest = 0;
    for (let index = this.viewport.top; index < this.viewport.bottom; index++)
      widest = Math.max(widest, this.lines.at(index).seek(left + this.width + 2).column);
    this.left = clamp(widest - this.width, this.left, left);
  }

  /** Brings a match into view, with some of what is round it. */
  reveal({ line, offset }: Hit, length: number): void {
    const { viewport, width } = this;
    const index = line - this.lines.dropped;
    if (index < viewport.top || index >= viewport.bottom) viewport.top = index - Math.floor(viewport.height / 3);
    const columnOf = (at: number): number => this.lines.at(index).seek(Number.POSITIVE_INFINITY, at).column;
    const [start, end] = [columnOf(offset), columnOf(offset + length)];
    if (end < width) this.left = 0;
    else if (start <= this.left || end >= this.left + width)
      this.left = Math.max(0, start - Math.max(0, Math.floor((width - (end - start)) / 2)));
  }

  draw(canvas: Canvas, theme: Theme, search: Search | undefined): void {
    const { viewport, lines, left } = this;
    this.#fit(viewport.top, canvas.height);
    const width = viewport.overflows && canvas.width > 2 ? canvas.width - 2 : canvas.width;
    const page = canvas.area({ x: 0, y: 0, width, height: canvas.height });
    this.width = width;
    for (let index = viewport.top; index < viewport.bottom; index++) {
      const line = lines.at(index);
      const y = index - viewport.top;
      const from = line.seek(left);
      const to = line.seek(left + width, from.offset + width * UNITS_PER_CELL);
      const marks = search ? marksIn(line, index + lines.dropped, from.offset, to.offset, search, theme) : [];
      page.text(from.column - left, y, line.spans(from, to.offset, marks));
      if (to.offset < line.text.length && width > 2) page.text(width - 1, y, "…", theme.muted);
    }
    if (width < canvas.width) viewport.drawBar(canvas, theme);
  }

  #fit(top = 0, height?: number): void {
    this.viewport.resize(this.lines.count, height);
    this.viewport.top = this.pinned ? this.lines.count : top;
  }
}

function marksIn(line: Line, number: number, from: number, to: number, search: Search, theme: Theme): Mark[] {
  const { current, query } = search;
  return search.startsIn(line.text, from, to).map((start) => ({
    start,
    end: start + query.length,
    style: current?.line === number && current.offset === start ? { ...theme.match, ...theme.selected } : theme.match,
  }));
}
