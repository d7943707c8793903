import type { Point } from "../canvas/geometry.ts";
import { styleOf } from "../canvas/ink.ts";
import { checkString, typeError } from "../core/checks.ts";
import { Field } from "../core/field.ts";
import { Widget } from "../core/widget.ts";
import type { DialogAppearance } from "../dialog/appearance.ts";
import { Dialog } from "../dialog/dialog.ts";
import { ScreenCore, setupOf, stackOf } from "../screen/screen.ts";
import type { ScreenSettings } from "../screen/setup.ts";
import type { Env } from "../terminal/capabilities.ts";
import { type InputEvent, mouseEvent, parseKey, pasteEvent } from "../terminal/events.ts";
import { nextTurn } from "../terminal/next-turn.ts";
import { quote } from "../text/printable.ts";
import type { Style } from "../text/spans.ts";
import { textWidth } from "../text/width.ts";
import { withStandIn } from "./program.ts";
import { type Shown, VirtualTerminal } from "./virtual-terminal.ts";

export interface DriveOptions extends DialogAppearance, Pick<ScreenSettings, "keymap" | "texts" | "ctrlC"> {
  /** By default 80. */
  columns?: number;
  /** By default 24. */
  rows?: number;
  env?: Env;
  signal?: AbortSignal;
}

/** A person at a terminal, for tests. Each action resolves once the dialog has dealt with it. */
export interface Driver<T> {
  /** What `ask`, `run` or the program gives. */
  readonly result: Promise<T | undefined>;
  readonly screen: ScreenCore;
  /** Where the cursor shows, if it does. */
  readonly cursor: Point | undefined;
  press(...keys: string[]): Promise<void>;
  type(text: string): Promise<void>;
  paste(text: string): Promise<void>;
  /** Coordinates count from 0, as the lines of `text()` do. */
  click(x: number, y: number): Promise<void>;
  drag(fromX: number, fromY: number, toX: number, toY: number): Promise<void>;
  /** Turns the wheel down by some notches, or up if negative. */
  scroll(x: number, y: number, notches: number): Promise<void>;
  resize(columns: number, rows: number): Promise<void>;
  /** The screen, without trailing blanks. Once the dialog has closed, its last frame. Of a program, its transcript too. */
  text(): string;
  /** The cell where a text starts on the screen. Throws, showing the screen, if it is not there. */
  find(text: string): Point;
  styleAt(x: number, y: number): Style;
}

/** How many times an action waits a millisecond for an async callback, before it leaves it pending. */
const PATIENCE = 200;
const realTimeout = setTimeout;

/** Runs a whole program. Each `ask`, `interview`, `task` and `log` inside it uses the driven screen. */
export function drive<T>(
  main: () => T | PromiseLike<T>,
  options?: DriveOptions,
): Driver<T> & { readonly result: Promise<T> };
/** Runs a field or a dialog on a full screen that exists only in memory. Any other widget is put in a dialog. */
export function drive<T>(field: Field<T>, options?: DriveOptions): Driver<T>;
export function drive<Id extends string>(dialog: Dialog<Id>, options?: DriveOptions): Driver<Id>;
export function drive(widget: Widget, options?: DriveOptions): Driver<string>;
export function drive(subject: Widget | Dialog | (() => unknown), options: DriveOptions = {}): Driver<unknown> {
  const { columns = 80, rows = 24, env = {}, theme, keymap, texts, ctrlC } = options;
  const isProgram = typeof subject === "function";
  if (!(isProgram || subject instanceof Widget || subject instanceof Dialog))
    throw typeError("drive needs a widget or a Dialog, or a function that runs a program", subject);
  checkNumbers("drive", { columns, rows });
  const terminal = new VirtualTerminal(columns, rows);
  const settings = { theme, keymap, texts, ctrlC };
  const screen = new ScreenCore(() => terminal, env, { ...settings, mode: isProgram ? "inline" : "fullscreen" });
  const standIn = { terminal, env, settings, eraseRows: (count: number) => terminal.eraseRows(count) };
  const inProgram = <T>(work: () => T): T => (isProgram ? withStandIn(standIn, work) : work());
  const result = inProgram(() => start(subject, screen, options));
  let isRunning = isProgram;
  // The test sees a failure when it awaits `result`, which may be several actions later.
  result.catch(() => {}).then(() => (isRunning = false));

  const shown = (): Shown => inProgram(() => terminal.shown(setupOf(screen).capabilities.charset, !isProgram));
  const isAsking = (): boolean => stackOf(screen)?.runs.some((run) => !run.parts.isPassive) ?? false;
  const isBusy = (): boolean => screen.busy || (isRunning && !isAsking());
  const settle = async (): Promise<void> => {
    await new Promise<void>(nextTurn);
    if (isBusy()) await new Promise<void>(nextTurn);
    for (let waited = 0; isBusy() && waited < PATIENCE; waited++) await new Promise((go) => realTimeout(go, 1));
    shown();
  };
  const send = async (events: Iterable<InputEvent>): Promise<void> => {
    for (const event of events) {
      const { top } = shown();
      inProgram(() => {
        terminal.inbox.add([event.type === "mouse" ? { ...event, y: event.y - top } : event]);
        terminal.reportCursor();
      });
      await settle();
    }
  };
  const text = (): string =>
    shown()
      .rows.map(({ grid, y }) => grid.rowText(y).trimEnd())
      .join("\n")
      .trimEnd();

  return {
    result,
    screen,
    get cursor() {
      return shown().cursor;
    },
    press: async (...keys) => (keys.length > 0 ? send(keys.map(parseKey)) : settle()),
    type: async (typed) =>
      send(
        Array.from(checkString("The text to type", typed).replace(/\r\n?/g, "\n"), (char) =>
          parseKey(TYPED_KEYS[char] ?? char),
        ),
      ),
    paste: async (pasted) => send([pasteEvent(checkString("The text to paste", pasted))]),
    async click(x, y) {
      checkNumbers("click", { x, y });
      await send([mouseEvent("press", x, y), mouseEvent("release", x, y)]);
    },
    async drag(fromX, fromY, toX, toY) {
      checkNumbers("drag", { fromX, fromY, toX, toY });
      await send([mouseEvent("press", fromX, fromY), mouseEvent("drag", toX, toY), mouseEvent("release", toX, toY)]);
    },
    async scroll(x, y, notches) {
      checkNumbers("scroll", { x, y, notches });
      await send(Array(Math.abs(notches)).fill(mouseEvent("wheel", x, y, { delta: Math.sign(notches) })));
    },
    async resize(columns, rows) {
      checkNumbers("resize", { columns, rows });
      terminal.resize(columns, rows);
      return settle();
    },
    text,
    find(wanted) {
      for (const [y, line] of text().split("\n").entries()) {
        if (line.includes(wanted)) return { x: textWidth(line.slice(0, line.indexOf(wanted))), y };
      }
      throw new Error(`${JSON.stringify(wanted)} is not on the screen:\n${text()}`);
    },
    styleAt(x, y) {
      const { grid, y: row = 0 } = shown().rows[y] ?? {};
      const at = row * (grid?.width ?? 0) + x;
      return styleOf(grid?.inks[at] ?? 0, grid?.papers[at] ?? 0);
    },
  };
}

function start(
  subject: Widget | Dialog | (() => unknown),
  screen: ScreenCore,
  options: DriveOptions,
): Promise<unknown> {
  if (typeof subject === "function") return new Promise((resolve) => resolve(subject()));
  if (subject instanceof Field) return screen.ask(subject, options);
  const dialog = subject instanceof Dialog ? subject : new Dialog({ ...options, keymap: undefined, body: subject });
  return screen.run(dialog, options);
}

/** An action that went nowhere would let a test pass for the wrong reason. */
function checkNumbers(action: string, numbers: Readonly<Record<string, number>>): void {
  for (const [name, value] of Object.entries(numbers)) {
    if (Number.isFinite(value)) continue;
    throw new TypeError(
      `${action} needs ${Object.keys(numbers).join(", ")} as numbers, but ${name} is ${quote(value)}`,
    );
  }
}

const TYPED_KEYS: Readonly<Record<string, string>> = { "\n": "enter", "\t": "tab" };
