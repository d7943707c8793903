import type { InputEvent } from "../../terminal/events.ts";
import { fromAnsi } from "../../terminal/from-ansi.ts";
import { Viewer } from "../../widgets/viewer/viewer.ts";
import { defineCommand } from "../command.ts";
import { ENCODING_FLAG } from "../encoding-flag.ts";
import { DIALOG_FLAGS } from "../flags.ts";
import { STATUS } from "../status.ts";
import { readText, streamLines } from "../text-file.ts";

const LINES_KEPT = 1_000_000;

/** A viewer that `q` closes, as it does other pagers. */
class Pager extends Viewer {
  override handle(event: InputEvent): boolean {
    if (super.handle(event)) return true;
    if (event.type !== "key" || event.key !== "q") return false;
    this.dialog?.submit();
    return true;
  }
}

export const view = defineCommand({
  name: "view",
  summary: "Show a text to scroll and search",
  details: "Without FILE it shows standard input as that arrives. Colours are kept. Enter or q closes it.",
  operands: { name: "FILE" },
  flags: {
    follow: { type: "boolean", short: "f", help: "Keep the end in view as text arrives" },
    height: { type: "number", help: "The rows to show" },
    ...ENCODING_FLAG,
    ...DIALOG_FLAGS,
  },
  examples: ["detent view LICENSE --title Licence", "tail -f app.log | detent view --follow"],
  async run({ flags, operands: [path = "-"] }, session) {
    const text = fromAnsi(path === "-" ? "" : await readText(path, flags));
    const piped = path === "-" ? streamLines(session.signal, flags.follow ? Infinity : undefined, flags) : [];
    const pour = async (add: (lines: string) => void): Promise<void> => {
      for await (const lines of piped) add(lines);
    };

    if (session.isPlain) {
      const { screen } = session.askOptions();
      if (flags.title) screen.print(flags.title);
      if (path !== "-") screen.print(text);
      await pour((lines) => screen.print(fromAnsi(lines)));
      return STATUS.answered;
    }
    const maxLines = path === "-" && !flags.follow ? LINES_KEPT : undefined;
    const pager = new Pager({ ...flags, text, maxLines });
    pour((lines) => pager.append(fromAnsi(lines))).catch((error) => session.stop(error));
    return (await session.ask(pager)) === undefined ? STATUS.cancelled : STATUS.answered;
  },
});
