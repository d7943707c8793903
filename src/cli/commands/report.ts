// The commands that tell what a script is doing. They write to standard error, and leave the keyboard alone.
import { log as lines } from "../../host/report/log.ts";
import type { LogOptions } from "../../host/report/reporter.ts";
import { defineCommand } from "../command.ts";
import { DIALOG_FLAGS, type Flags, type FlagValues } from "../flags.ts";
import { runWithSpinner } from "../spin.ts";
import { STATUS } from "../status.ts";

const LEVELS = ["heading", "info", "success", "warn", "error", "note"] as const;

const LOOK_FLAGS = {
  plain: { ...DIALOG_FLAGS.plain, help: "Write plain lines, as a screen reader needs" },
  theme: DIALOG_FLAGS.theme,
} as const satisfies Flags;

const lookOf = ({ plain, theme }: FlagValues<typeof LOOK_FLAGS>): LogOptions => ({
  mode: plain ? "plain" : "inline",
  theme,
});

export const spin = defineCommand({
  name: "spin",
  summary: "Show a spinner while a command runs",
  details: "The command's input, output and status pass through, and so do signals.",
  usage: "-- COMMAND [ARGUMENT...]",
  operands: { name: "COMMAND", many: true },
  runsProgram: true,
  flags: { title: { ...DIALOG_FLAGS.title, help: "What is being done (the command)" }, ...LOOK_FLAGS },
  examples: ['detent spin --title "Installing" -- npm install', "page=$(detent spin -- curl -fsS example.com)"],
  async run({ flags, operands, program }) {
    if (!program || operands.length > 0) {
      throw new Error("The command to run must follow --, as in: detent spin --title Building -- make");
    }
    return runWithSpinner(flags.title ?? program.join(" "), program, lookOf(flags));
  },
});

export const log = defineCommand({
  name: "log",
  summary: "Write a line in the style of the answers",
  details: `LEVEL is one of ${LEVELS.join(", ")}. The line goes to standard error, plain if that is a pipe or a file.`,
  usage: "LEVEL TEXT...",
  operands: { name: "LEVEL", required: true, many: true, choices: LEVELS },
  flags: { title: { ...DIALOG_FLAGS.title, help: "The title of a note" }, ...LOOK_FLAGS },
  examples: ['detent log success "Created $name"', 'detent log note --title "Next steps" "cd $name && make"'],
  async run({ flags, operands: [level, ...words] }) {
    if (words.length === 0) throw new Error("log needs a TEXT after its level. See detent log --help");
    if (flags.title !== undefined && level !== "note") throw new Error("--title is only for a note");
    lines[level as (typeof LEVELS)[number]](words.join(" "), { ...lookOf(flags), title: flags.title });
    return STATUS.answered;
  },
});
