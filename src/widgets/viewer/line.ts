import { advance, expandTabs, LINE_START, type Place } from "../../kit/editing/columns.ts";
import type { Span, Style } from "../../text/spans.ts";

/** A long line notes its column about this often, so that no part of it is far from a known one. */
const WAYPOINT_STEP = 2048;

/** A style, up to an offset. */
interface Run {
  readonly end: number;
  readonly style: Style | undefined;
}

/** A stretch of a line to draw in another style. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly style: Style;
}

/** The number of leading items that pass a test, when all that pass come first. */
function countPassing<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A line with styles, or one that is long. Showing a part of it costs the same wherever that part is. */
export class Line {
  text: string;
  #runs: Run[] | undefined;
  #waypoints: Place[] | undefined;

  constructor(text: string) {
    this.text = text;
  }

  append(text: string, style: Style | undefined): void {
    if (style) this.#runs ??= [{ end: this.text.length, style: undefined }];
    this.text += text;
    this.#runs?.push({ end: this.text.length, style });
  }

  /** The last place that passes neither a column nor an offset. */
  seek(column: number, offset = this.text.length): Place {
    const { text } = this;
    if (text.length <= WAYPOINT_STEP) return advance(text, LINE_START, column, offset);
    this.#waypoints ??= [LINE_START];
    const waypoints = this.#waypoints;
    const isBefore = (place: Place): boolean => place.column < column && place.offset <= offset;
    for (let last = waypoints.at(-1) as Place; isBefore(last); waypoints.push(last)) {
      last = advance(text, last, Number.POSITIVE_INFINITY, last.offset + WAYPOINT_STEP);
      // The very end is no waypoint: more text may yet join its last cluster.
      if (last.offset === text.length) break;
    }
    return advance(text, waypoints[countPassing(waypoints, isBefore) - 1] ?? LINE_START, column, offset);
  }

  /** The text from a place up to an offset, with its styles, the marks laid over them, and spaces for tabs. */
  spans(from: Place, end: number, marks: readonly Mark[]): Span[] {
    const runs = this.#runs ?? [];
    const spans: Span[] = [];
    let place = from;
    while (place.offset < end) {
      const { offset, column } = place;
      const run = runs[countPassing(runs, (each) => each.end <= offset)];
      const mark = marks.find((each) => each.end > offset);
      const marked = mark !== undefined && mark.start <= offset;
      const until = Math.min(end, run?.end ?? end, (marked ? mark.end : mark?.start) ?? end);
      place = advance(this.text, place, Number.POSITIVE_INFINITY, until);
      const text = expandTabs(this.text.slice(offset, place.offset), column);
      spans.push({ ...run?.style, ...(marked ? mark.style : undefined), text });
    }
    return spans;
  }
}
