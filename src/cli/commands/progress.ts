import { Dialog } from "../../dialog/dialog.ts";
import { leaveModesAtExit } from "../../host/tty-exit.ts";
import { TtyTerminal } from "../../host/tty-terminal.ts";
import { leaveKeyboardAlone } from "../../screen/passive.ts";
import { fromAnsi } from "../../terminal/from-ansi.ts";
import { plainText } from "../../text/spans.ts";
import { truncate } from "../../text/width.ts";
import { ProgressBar } from "../../widgets/progress-bar.ts";
import { defineCommand } from "../command.ts";
import { ENCODING_FLAG } from "../encoding-flag.ts";
import { DIALOG_FLAGS } from "../flags.ts";
import { STATUS } from "../status.ts";
import { streamLines } from "../text-file.ts";

/** The rest of a longer line is not looked at. */
const LONGEST_LINE = 500;
const NOTE_WIDTH = 46;
const NUMBER = String.raw`\d+(?:[.,]\d+)?|\.\d+`;
const COUNT = new RegExp(String.raw`^(-?(?:${NUMBER}))(?:\s*(%)|\s*/\s*(${NUMBER}))?(?:\s+(.*))?$`);
const PERCENTAGE = new RegExp(String.raw`(?<![\d.,])(${NUMBER}) ?%`);

export const progress = defineCommand({
  name: "progress",
  summary: "Show how far some work is",
  details:
    "It reads lines from standard input until that ends. 42, 42% or 3/8 moves the bar, and other text shows under it.",
  flags: {
    value: { type: "number", help: "The starting value (0)" },
    max: { type: "number", help: "The number that means done (100)" },
    label: { type: "string", help: "Shown before the bar" },
    width: { type: "number", help: "The bar's cells" },
    ...ENCODING_FLAG,
    ...DIALOG_FLAGS,
  },
  examples: ['for n in 1 2 3 4; do sleep 1; echo "$n/4 Step $n"; done | detent progress'],
  async run({ flags }, session) {
    const bar = new ProgressBar({ ...flags, title: undefined });
    const { terminal } = session;
    const dialog = new Dialog({ title: flags.title, body: bar, help: !terminal.isShared });
    // The command before it in the pipe may ask for a password.
    if (terminal.isShared) leaveKeyboardAlone(dialog);
    if (terminal instanceof TtyTerminal) terminal.alwaysCatchesSuspend = true;
    const options = session.askOptions();
    const pieces = streamLines(session.signal, Infinity, flags);
    // After the line above, which may have a warning to write at the exit.
    if (terminal instanceof TtyTerminal) leaveModesAtExit();
    session.outlastKeys();
    const follow = async (): Promise<void> => {
      for await (const piece of pieces) for (const line of piece.split(/[\r\n]/)) advance(bar, line);
      dialog.close("done");
    };
    follow().catch((error) => session.stop(error));
    if ((await options.screen.run(dialog, options)) === undefined) return STATUS.cancelled;
    session.summarize(flags.title ?? flags.label, bar.summary());
    return STATUS.answered;
  },
});

function advance(bar: ProgressBar, raw: string): void {
  const line = plainText(fromAnsi(raw.slice(0, LONGEST_LINE))).trim();
  const count = COUNT.exec(line);
  // Other programs put their percentage among words.
  const [, done, percent, total] = count ?? [line, PERCENTAGE.exec(line)?.[1], "%"];
  const note = count ? count[4] : line.replace(/^#\s*/, "");
  if (note) bar.description = truncate(note, NOTE_WIDTH);
  if (done === undefined) return;
  const read = (text: string): number => Number(text.replace(",", "."));
  const value = percent || total ? (read(done) / read(total ?? "100")) * bar.max : read(done);
  if (Number.isFinite(value)) bar.value = value;
}
