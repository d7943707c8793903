import type { Canvas } from "../canvas/canvas.ts";
import type { Hint } from "../core/keymap.ts";
import { after, type MaybePromise } from "../core/maybe-async.ts";
import { textsOf } from "../core/services.ts";
import { hintStyle } from "../core/theme.ts";
import { Widget } from "../core/widget.ts";
import { sum } from "../kit/share.ts";
import { type InputEvent, isClick } from "../terminal/events.ts";
import { textWidth } from "../text/width.ts";

const KEY_SIGNS: Readonly<Record<string, string>> = {
  left: "←",
  right: "→",
  up: "↑",
  down: "↓",
  escape: "esc",
  pageup: "pgup",
  pagedown: "pgdn",
};
const SEPARATOR = " · ";
/** Keys that end or move on a dialog. Their hints can be clicked, and are the last to be left out. */
const COMMAND = /^(?:enter|escape|ctrl\+s)$/;

/** Where a help line gets its hints, and sends the keys that are clicked. */
export interface HintSource {
  /** Those of the focused widget and its containers. */
  widgetHints(): readonly Hint[] | undefined;
  /** What to show, given the widget's. */
  allHints(widgetHints: readonly Hint[]): readonly Hint[];
  press(key: string): MaybePromise<unknown>;
}

/** The keys that work now, in the bottom border or on a line of their own. */
export class HelpLine extends Widget {
  /** The border's horizontal line, which shows where the text does not cover it. */
  line = " ";
  source: HintSource | undefined;
  #widgetHints: readonly Hint[] | undefined;
  #targets: { end: number; key: string | undefined }[] = [];

  /** Redraws if the focused widget now has other things to say. */
  update(): void {
    if (!this.bounds) return;
    const hints = this.source?.widgetHints();
    const before = this.#widgetHints;
    if (hints === before) return;
    const same = hints?.length === before?.length && hints?.every((hint, at) => isSameHint(hint, before?.[at]));
    if (same) this.#widgetHints = hints;
    else this.redraw();
  }

  draw(canvas: Canvas): void {
    const { source } = this;
    if (!source) return;
    const own = source.widgetHints();
    this.#widgetHints = own;
    const pad = this.line === " " ? "" : " ";
    const { keyName } = textsOf(this);
    const hintText = (hint: Hint): string => describe(hint, keyName);
    const hints = fit(source.allHints(own ?? []), hintText, canvas.width - 2 * pad.length);
    const texts = hints.map(hintText);
    const end = texts.length > 0 ? canvas.text(0, 0, pad + texts.join(SEPARATOR) + pad, hintStyle(this.theme)) : 0;
    canvas.fill({ x: end, y: 0, width: canvas.width - end, height: 1 }, this.line, pad ? this.theme.border : undefined);
    let x = 0;
    this.#targets = hints.map((hint) => {
      x += textWidth(hintText(hint)) + SEPARATOR.length;
      return { end: x - 1, key: hint.keys.find((key) => COMMAND.test(key)) };
    });
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    if (event.type !== "mouse" || !this.source) return false;
    const key = this.#targets.find((target) => event.x >= 0 && event.x < target.end)?.key;
    if (key === undefined || event.y !== 0) return false;
    return event.action === "release" ? after(this.source.press(key), () => true) : isClick(event);
  }
}

function isSameHint(a: Hint, b: Hint | undefined): boolean {
  return a.label === b?.label && a.keys.length === b.keys.length && a.keys.every((key, at) => key === b.keys[at]);
}

function describe({ keys, label }: Hint, keyName: (name: string) => string): string {
  const signs = keys.map((key) => keyName(key.replace(/[a-z]+$/, (name) => KEY_SIGNS[name] ?? name)));
  return `${signs.join(signs.every((sign) => /^[←→↑↓]$/.test(sign)) ? "" : "/")} ${label}`.trim();
}

/** Leaves out hints from the middle until the rest fit: the widget's first one and the commands matter most. */
function fit(all: readonly Hint[], hintText: (hint: Hint) => string, width: number): Hint[] {
  const hints = [...all];
  while (
    hints.length > 0 &&
    sum(hints.map((hint) => textWidth(hintText(hint)) + SEPARATOR.length)) - SEPARATOR.length > width
  ) {
    const minor = hints.findLastIndex((hint) => !COMMAND.test(hint.keys[0] ?? ""));
    hints.splice(minor, 1);
  }
  return hints;
}
