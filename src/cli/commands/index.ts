import { type Command, DIALOG_FLAGS, defineCommand, STATUS } from "../command.ts";
import { COMPLETIONS } from "../completions.ts";
import { choose } from "./choose.ts";
import { file } from "./file.ts";
import { form } from "./form.ts";
import { input } from "./input.ts";
import { range, slider } from "./numbers.ts";
import { progress } from "./progress.ts";
import { confirm, date } from "./questions.ts";
import { view } from "./view.ts";

const { title: _title, fullscreen: _fullscreen, ...DEMO_FLAGS } = DIALOG_FLAGS;

const demo = defineCommand({
  name: "demo",
  summary: "Try the widgets",
  flags: DEMO_FLAGS,
  examples: ["detent demo --theme midnight"],
  async run(_call, session) {
    const { runDemo } = await import("../demo/index.ts");
    await runDemo(session.askOptions("fullscreen"));
    return STATUS.answered;
  },
});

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
  run: ({ operands }, session) => session.print(`${COMPLETIONS[operands[0] as keyof typeof COMPLETIONS](COMMANDS)}\n`),
});

export const COMMANDS: readonly Command[] = [
  slider,
  range,
  input,
  confirm,
  choose,
  file,
  date,
  form,
  progress,
  view,
  demo,
  completions,
];
