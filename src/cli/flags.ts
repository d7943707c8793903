// What a flag is, and the flags that every question has.

export interface Flag {
  readonly type: "boolean" | "number" | "string";
  readonly help: string;
  /** What the help calls its value. `FILE` and `FOLDER` make shells complete paths. */
  readonly value?: string;
  readonly short?: string;
  /** What other tools call it. These work too, but help and completions leave them out. */
  readonly aliases?: readonly string[];
  readonly choices?: readonly string[];
  /** Each use adds a value, where otherwise the last one counts. */
  readonly repeats?: boolean;
}

/** By the name of the option that each stands for: `fastStep` is spelled `--fast-step`. */
export type Flags = Readonly<Record<string, Flag>>;

type ValueOf<F extends Flag> = F extends { choices: readonly (infer Choice)[] }
  ? Choice
  : F extends { repeats: true }
    ? string[]
    : { boolean: boolean; number: number; string: string }[F["type"]];

export type FlagValues<F extends Flags> = { [Name in keyof F]?: ValueOf<F[Name]> };

export const flagName = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** The flags of every command that shows a dialog. */
export const DIALOG_FLAGS = {
  title: { type: "string", aliases: ["header"], help: "The dialog's title" },
  fullscreen: {
    type: "boolean",
    aliases: ["full-screen"],
    help: "Take the whole screen, not the lines under the prompt",
  },
  plain: { type: "boolean", aliases: ["accessible"], help: "Ask in plain lines, as a screen reader needs" },
  theme: { type: "string", value: "NAME", choices: ["default", "midnight", "mono", "danger"], help: "The colours" },
  noMouse: { type: "boolean", help: "Leave the mouse to the terminal" },
  keys: { type: "string", value: "KEYS", help: 'Play keys in place of a person, as in "up up enter"' },
} as const satisfies Flags;

/** The flags that `commands/index.ts` adds to every command that asks a question. */
export const QUESTION_FLAGS = {
  timeout: { type: "number", value: "SECONDS", help: "Count down until the first key, then take the starting value" },
  noInput: { type: "boolean", help: "Take the starting value at once" },
} as const satisfies Flags;

/** What help and completions call a flag's value. */
export function valueName(flag: Flag): string {
  return flag.value ?? { boolean: "", number: "N", string: "TEXT" }[flag.type];
}
