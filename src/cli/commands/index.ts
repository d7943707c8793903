// Each command loads on demand, with only the widgets that it shows.
import { type Command, defineCommand } from "../command.ts";
import { ENCODING_FLAG } from "../encoding-flag.ts";
import { QUESTION_FLAGS } from "../flags.ts";
import { print } from "../output.ts";

const LOADERS = {
  slider: async () => asQuestion((await import("./numbers.ts")).slider),
  range: async () => asQuestion((await import("./numbers.ts")).range),
  input: async () => asQuestion((await import("./input.ts")).input),
  confirm: async () => asQuestion((await import("./confirm.ts")).confirm),
  choose: async () => asQuestion((await import("./choose.ts")).choose),
  file: async () => asQuestion((await import("./file.ts")).file),
  date: async () => asQuestion((await import("./date.ts")).date),
  form: async () => asQuestion((await import("./form.ts")).form),
  edit: async () => asQuestion((await import("./edit.ts")).edit),
  spin: async () => (await import("./report.ts")).spin,
  log: async () => (await import("./report.ts")).log,
  progress: async () => (await import("./progress.ts")).progress,
  view: async () => (await import("./view.ts")).view,
  demo: async () => (await import("./demo.ts")).demo,
  completions: loadCompletions,
} satisfies Record<string, () => Promise<Command>>;

export type CommandName = keyof typeof LOADERS;

export const COMMAND_NAMES = Object.keys(LOADERS) as CommandName[];

export const loadCommand = (name: CommandName): Promise<Command> => LOADERS[name]();

export const loadAllCommands = (): Promise<Command[]> => Promise.all(COMMAND_NAMES.map(loadCommand));

function asQuestion(command: Command): Command {
  return { ...command, flags: { ...command.flags, ...ENCODING_FLAG, ...QUESTION_FLAGS } };
}

async function loadCompletions(): Promise<Command> {
  const { COMPLETIONS } = await import("../completions.ts");
  return defineCommand({
    name: "completions",
    summary: "Print a shell's completions for detent",
    operands: { name: "SHELL", required: true, choices: Object.keys(COMPLETIONS) },
    flags: {},
    examples: [
      'eval "$(detent completions bash)"    # in ~/.bashrc',
      'eval "$(detent completions zsh)"     # in ~/.zshrc, after compinit',
      "detent completions fish > ~/.config/fish/completions/detent.fish",
    ],
    async run({ operands: [shell] }) {
      return print(`${COMPLETIONS[shell as keyof typeof COMPLETIONS](await loadAllCommands())}\n`);
    },
  });
}
