import type { Field } from "../core/field.ts";
import type { Call } from "./command.ts";
import type { Flags } from "./flags.ts";
import { print, report } from "./output.ts";
import { Runner } from "./runner.ts";
import type { Session } from "./session.ts";
import { STATUS } from "./status.ts";

export const LIVE_FLAGS = {
  live: { type: "boolean", help: "Print each change as a line; Esc prints the starting value again" },
} as const satisfies Flags;

export interface LiveField {
  readonly field: Field<unknown>;
  /** The present value, on one line. */
  line(): string;
  /** The answer as it is printed without `--live`. By default, the line. */
  answer?(): string;
  /** Whether the line is two values, which a program can have one by one. */
  readonly isPair?: boolean;
}

/** Asks for a field whose changes may be wanted as they happen: as lines, or by a program. Resolves to the exit status. */
export async function askLive(subject: LiveField, call: Call<typeof LIVE_FLAGS>, session: Session): Promise<number> {
  const { field, line, answer = line } = subject;
  const { live } = call.flags;
  if (!live && !call.program) return session.answer(field, answer);

  const runner = call.program && runnerFor(call.program, subject.isPair);
  const start = line();
  let sent: string | undefined;
  let printing: Promise<unknown> | undefined;
  const send = (value: string): void => {
    sent = value;
    runner?.run(value);
    if (!live) return;
    printing = print(`${value}\n`);
    printing.catch((error) => session.stop(error));
  };
  field.onChange = () => {
    const value = line();
    if (value !== (sent ?? start)) send(value);
  };
  if (runner) showNews(runner, field);

  let asking = true;
  let interrupted = false;
  // With no terminal the process blocks on its input, where a handler would only keep the signal from ending it.
  if (session.terminal.interactive) {
    // Ctrl-C undoes the preview before the process ends. Once the dialog has closed, it stops the program.
    process.on("SIGINT", () => {
      interrupted = true;
      if (asking) field.dialog?.close();
      else runner?.stop();
    });
  }
  const accepted = (await session.ask(field)) !== undefined;
  asking = false;
  field.onChange = undefined;
  // A program that never ran has nothing to undo, and may know a better value than the one that was guessed here.
  if (accepted ? sent !== line() : runner?.hasRun) send(accepted ? line() : start);
  else if (!accepted && live) printing = print(`${start}\n`);
  await Promise.all([
    printing,
    interrupted ? runner?.hurry() : runner?.finish((name) => report(`Waiting for ${name} to finish. Ctrl-C stops it`)),
  ]);

  // Ctrl-C goes to the program too, whose death can be heard of before the signal itself is.
  if (session.terminal.isShared && runner?.failure?.signal === "SIGINT") return STATUS.interrupted;
  if (interrupted) return STATUS.interrupted;
  if (runner?.failure) report(runner.failure.message);
  if (runner?.failure?.started === false) return STATUS.failed;
  if (!accepted) return STATUS.cancelled;
  return live ? STATUS.answered : print(`${answer()}\n`);
}

/** The value takes the place of each `{}`, and a pair's ends those of `{1}` and `{2}`. With none, it comes last. */
function runnerFor([name = "", ...args]: readonly string[], isPair = false): Runner {
  const places = isPair ? /\{([12]?)\}/g : /\{()\}/g;
  const template = args.some((arg) => arg.match(places)) ? args : [...args, "{}"];
  return new Runner(name, (line) =>
    template.map((arg) => arg.replace(places, (_, end) => (end ? (line.split(" ")[end - 1] ?? "") : line))),
  );
}

/** Puts the runner's news under the field, and takes away only what it put there. */
function showNews(runner: Runner, field: Field<unknown>): void {
  let shown: string | undefined;
  runner.onNews = (message) => {
    if (message !== undefined || field.error === shown) field.error = message;
    shown = message;
  };
}
