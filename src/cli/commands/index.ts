import { type Command, DIALOG_FLAGS, defineCommand, STATUS } from "../command.ts";
import { COMPLETIONS } from "../completions.ts";
import { slider } from "./numbers.ts";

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

export const COMMANDS: readonly Command[] = [slider, demo, completions];
