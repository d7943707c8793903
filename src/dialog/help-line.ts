import type { Canvas } from "../canvas/canvas.ts";
import { type InputEvent, isClick, parseKey } from "../terminal/events.ts";
import { textWidth } from "../text/width.ts";
import type { Hint } from "./keymap.ts";
import type { MaybePromise } from "./maybe-async.ts";
import { defaultHints, routeKey } from "./routing.ts";
import { sum } from "./share.ts";
import type { Stage } from "./stage.ts";
import { Widget } from "./widget.ts";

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
const PATIENCE_MS = 400;
const WAITING: readonly Hint[] = [
  { keys: [], label: "please wait…" },
  { keys: ["escape"], label: "" },
];

/** The keys that work now, in the bottom border or on a line of their own. */
export class HelpLine extends Widget {
  /** The border's horizontal line, which shows where the text does not cover it. */
  line = " ";
  #widgetHints: readonly Hint[] | undefined;
  #patience: ReturnType<typeof setTimeout> | undefined;
  #waiting = false;
  #targets: { end: number; key: string | undefined }[] = [];

  /** Says that the dialog is busy, if the work takes long enough for a person to wonder. */
  showWaiting(work: PromiseLike<unknown>): void {
    const show = (waiting: boolean): void => {
      if (waiting !== this.#waiting) this.redraw();
      this.#waiting = waiting;
    };
    clearTimeout(this.#patience);
    const timer = setTimeout(show, PATIENCE_MS, true);
    this.#patience = timer;
    const done = (): void => {
      clearTimeout(timer);
      if (this.#patience === timer) show(false);
    };
    work.then(done, done);
  }

  override detached(): void {
    clearTimeout(this.#patience);
    this.#waiting = false;
  }

  /** Redraws if the focused widget now has other things to say. */
  update(): void {
    if (!this.treeNode.inner) return;
    const hints = this.treeNode.stage?.ring.hints();
    const before = this.#widgetHints;
    if (hints === before) return;
    const same = hints?.length === before?.length && hints?.every((hint, at) => hint.label === before?.[at]?.label);
    if (same) this.#widgetHints = hints;
    else this.redraw();
  }

  draw(canvas: Canvas): void {
    const { stage } = this.treeNode;
    if (!stage) return;
    const own = stage.ring.hints();
    this.#widgetHints = own;
    const pad = this.line === " " ? "" : " ";
    const hints = fit(this.#hintsNow(stage, own ?? []), canvas.width - 2 * pad.length);
    const texts = hints.map(hintText);
    const end = texts.length > 0 ? canvas.text(0, 0, pad + texts.join(SEPARATOR) + pad, this.theme.muted) : 0;
    canvas.fill({ x: end, y: 0, width: canvas.width - end, height: 1 }, this.line, pad ? this.theme.border : undefined);
    let x = 0;
    this.#targets = hints.map((hint) => {
      x += textWidth(hintText(hint)) + SEPARATOR.length;
      return { end: x - 1, key: hint.keys.find((key) => COMMAND.test(key)) };
    });
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    const { stage } = this.treeNode;
    if (event.type !== "mouse" || !stage) return false;
    const key = this.#targets.find((target) => event.x >= 0 && event.x < target.end)?.key;
    if (key === undefined || event.y !== 0) return false;
    return event.action === "release" ? routeKey(stage, parseKey(key)) : isClick(event);
  }

  #hintsNow(stage: Stage, own: readonly Hint[]): readonly Hint[] {
    // No key reaches a dialog that another one covers.
    if (stage.screen?.current !== stage.dialog) return [];
    if (stage.mover) return stage.mover.hints;
    return this.#waiting ? WAITING : [...own, ...defaultHints(stage, own)];
  }
}

function hintText({ keys, label }: Hint): string {
  const signs = keys.map((key) => key.replace(/[a-z]+$/, (name) => KEY_SIGNS[name] ?? name));
  return `${signs.join(signs.every((sign) => /^[←→↑↓]$/.test(sign)) ? "" : "/")} ${label}`.trim();
}

/** Leaves out hints from the middle until the rest fit: the widget's first one and the commands matter most. */
function fit(all: readonly Hint[], width: number): Hint[] {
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
