import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { withHotkey } from "../../core/hotkey.ts";
import { Widget } from "../../core/widget.ts";
import { type InputEvent, isClick } from "../../terminal/events.ts";
import type { Text } from "../../text/spans.ts";
import { textWidth, truncate } from "../../text/width.ts";
import type { Tab } from "./tab.ts";

interface StripSource<Id extends string> {
  tabs(): readonly Tab<Id>[];
  current(): Id;
  clicked(tab: Tab<Id>): void;
}

const titleOf = (tab: Tab): Text => withHotkey(tab.label ?? tab.id, tab.hotkey);
/** With a blank on each side. */
const titleWidth = (tab: Tab): number => textWidth(titleOf(tab)) + 2;
const totalWidth = (tabs: readonly Tab[]): number => tabs.reduce((total, tab) => total + titleWidth(tab), 0);

/** The row of titles, and the line beneath it. Titles that do not fit scroll, with an arrow at each end that hides some. */
export class Strip<Id extends string> extends Widget {
  override focusable = true;
  readonly #source: StripSource<Id>;
  #first = 0;

  constructor(source: StripSource<Id>) {
    super();
    this.#source = source;
  }

  override measure(available: Size): Size {
    return { width: Math.min(available.width, totalWidth(this.#source.tabs())), height: 2 };
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    const tabs = this.#source.tabs();
    const current = tabs.findIndex((tab) => tab.id === this.#source.current());
    this.#scrollTo(current, canvas.width);
    canvas.fill({ x: 0, y: 1, width: canvas.width, height: 1 }, "─", theme.border);
    let x = 0;
    for (const tab of tabs.slice(this.#first)) {
      const width = Math.min(titleWidth(tab), canvas.width - x);
      const isCurrent = tab === tabs[current];
      const style = isCurrent
        ? this.focused
          ? theme.selected
          : theme.focus
        : tab.disabled
          ? theme.disabled
          : undefined;
      const title = canvas.area({ x, y: 0, width, height: 1 }, style);
      const margin = width > 2 ? 1 : 0;
      title.clear();
      title.text(margin, 0, truncate(titleOf(tab), Math.max(0, width - margin)));
      if (isCurrent) canvas.fill({ x, y: 1, width, height: 1 }, "━", theme.accent);
      x += titleWidth(tab);
    }
    if (this.#first > 0) canvas.text(0, 1, "◂", theme.accent);
    if (x > canvas.width) canvas.text(canvas.width - 1, 1, "▸", theme.accent);
  }

  override handle(event: InputEvent): boolean {
    if (!isClick(event)) return false;
    const tabs = this.#source.tabs();
    const width = this.bounds?.width ?? 0;
    const indexAt = (x: number): number =>
      tabs.findIndex((_, index) => x < totalWidth(tabs.slice(this.#first, index + 1)));
    let index = indexAt(event.x);
    if (event.y === 1 && event.x === 0 && this.#first > 0) index = this.#first - 1;
    else if (event.y === 1 && event.x === width - 1 && indexAt(width) >= 0) index = indexAt(width);
    const tab = tabs[index];
    if (tab && !tab.disabled) this.#source.clicked(tab);
    return true;
  }

  /** Scrolls by whole titles, as little as shows one and leaves no room unused. */
  #scrollTo(index: number, room: number): void {
    const tabs = this.#source.tabs();
    this.#first = Math.max(0, Math.min(this.#first, index));
    while (this.#first < index && totalWidth(tabs.slice(this.#first, index + 1)) > room) this.#first++;
    while (this.#first > 0 && totalWidth(tabs.slice(this.#first - 1)) <= room) this.#first--;
  }
}
