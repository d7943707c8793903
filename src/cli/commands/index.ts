import { type Command, defineCommand } from "../command.ts";
import { COMPLETIONS } from "../completions.ts";
import { ENCODING_FLAG } from "../encoding-flag.ts";
import { QUESTION_FLAGS } from "../flags.ts";
import { print } from "../output.ts";
import { choose } from "./choose.ts";
import { confirm } from "./confirm.ts";
import { date } from "./date.ts";
import { demo } from "./demo.ts";
import { file } from "./file.ts";
import { SCHEMA_COMMANDS } from "./form.ts";
import { input } from "./input.ts";
import { range, slider } from "./numbers.ts";
import { progress } from "./progress.ts";
import { log, spin } from "./report.ts";
import { view } from "./view.ts";

const completions = defineCommand({
  name: "completions",
  summary: "Print a shell's completions for detent",
  operands: { name: "SHELL", required: true, choices: Object.keys(COMPLETIONS) },
  flags: {},
  examples: [
    'eval "$(detent completions bash)"    # in ~/.bashrc',
    'eval "$(detent completions zsh)"     # in ~/.zshrc, after compinit',
    "detent completions fish > ~/.config/fish/completions/detent.fish",
  ],
  run: ({ operands: [shell] }) => print(`${COMPLETIONS[shell as keyof typeof COMPLETIONS](COMMANDS)}\n`),
});

const QUESTIONS = [slider, range, input, confirm, choose, file, date, ...SCHEMA_COMMANDS];

export const COMMANDS: readonly Command[] = [
  ...QUESTIONS.map((command) => ({ ...command, flags: { ...command.flags, ...ENCODING_FLAG, ...QUESTION_FLAGS } })),
  spin,
  log,
  progress,
  view,
  demo,
  completions,
];
