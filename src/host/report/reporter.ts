import { inCharset } from "../../canvas/charset.ts";
import { checkText } from "../../core/checks.ts";
import type { Settings } from "../../core/settings.ts";
import { type ScreenCore, setupOf } from "../../screen/screen.ts";
import { fromAnsi } from "../../terminal/from-ansi.ts";
import { printable } from "../../text/printable.ts";
import { plainText, type Style, type Text, toSpans } from "../../text/spans.ts";
import { wrap } from "../../text/wrap.ts";
import { hasProcess, nodeTty } from "../node.ts";
import { envOf, Screen, type ScreenOptions } from "../screen.ts";
import { currentStandIn } from "../stand-in.ts";

export interface LogOptions extends ScreenOptions {
  /** A screen to write on, in place of the options that make one. */
  screen?: ScreenCore;
}

/** Where the lines of `log` and `task` go: to a terminal, or as plain text to standard error. */
export class Reporter {
  readonly screen: ScreenCore;
  /** Whether the lines are the process's own, and not those of a remote or driven screen. */
  readonly isOnProcess: boolean;
  /** Whether standard error is a pipe or a file. Its lines must go there, even if the process has a terminal. */
  readonly isRedirected: boolean;
  /** Whether lines can have styles, and tasks be animated. */
  readonly isDrawn: boolean;

  constructor(options: LogOptions) {
    const { screen, input, output, mode = "inline" } = options;
    this.screen = screen ?? new Screen({ ...options, mode });
    const isDefault = !screen && !input && !output && !currentStandIn() && hasProcess();
    this.isRedirected = isDefault && !nodeTty().isatty(2);
    this.isOnProcess = isDefault || setupOf(this.screen).terminal.isShared;
    const isFile = output !== undefined && output.columns === undefined && !input;
    const isCi = !screen && !/^(?:|0|false)$/i.test(envOf(options).CI ?? "");
    this.isDrawn = !this.isRedirected && !isFile && !isCi && !setupOf(this.screen).isPlain;
  }

  get settings(): Settings {
    return setupOf(this.screen).settings;
  }

  print(text: Text): void {
    if (this.isDrawn) return void this.screen.print(text);
    const plain = inCharset(printable(plainText(text)), setupOf(this.screen).capabilities.charset);
    if (!this.isRedirected) this.screen.print(plain);
    // Unlike the stream, the console ignores a pipe that has been closed.
    else console.error("%s", plain);
  }
}

/** A text from the program. A string may have colour codes, as from chalk. */
export function readText(option: string, text: Text): Text {
  return typeof text === "string" ? fromAnsi(text) : checkText(option, text);
}

export function styled(text: Text, style: Style): Text {
  return toSpans(text).map((span) => ({ ...style, ...span }));
}

/** Only its own line breaks divide it, so that a long command or address can be copied whole. */
export function linesOf(text: Text): Text[] {
  const lines = wrap(text, Number.POSITIVE_INFINITY);
  return lines.length > 1 && plainText(lines.at(-1) ?? "") === "" ? lines.slice(0, -1) : lines;
}

export function joinLines(lines: readonly Text[]): Text {
  return lines.flatMap((line, at) => (at === 0 ? toSpans(line) : ["\n", ...toSpans(line)]));
}

/** A mark in the margin, and a text whose lines all start beside it. */
export function marked(mark: string, style: Style, text: Text): Text {
  return joinLines(
    linesOf(text).map((line, at) => [at === 0 ? { text: `${mark} `, ...style } : "  ", ...toSpans(line)]),
  );
}

export function reasonOf(error: unknown): string {
  // Not every failure is an Error of this realm: a client may reject with the server's JSON.
  const { message, name } = Object(error) as Partial<Error>;
  return [message, name].find((text) => typeof text === "string" && text !== "") ?? String(error ?? "");
}
