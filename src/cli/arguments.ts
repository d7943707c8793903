import { checkChoice } from "../core/checks.ts";
import { quote } from "../text/printable.ts";
import { type Call, type Command, flagsOf } from "./command.ts";
import type { Flag } from "./flags.ts";
import { flagName } from "./flags.ts";
import { didYouMean } from "./suggest.ts";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** No flag has a space in its name, so "--force is on" is a text. */
const DASHED_TEXT = /^-[^=\s]*\s/;

/** Reads a command's arguments. Throws an error that names the first wrong one. */
export function parseCall(command: Command, args: string[]): Call | "help" {
  const known = new Map(
    flagsOf(command).flatMap(([option, flag]) =>
      [flagName(option), ...(flag.aliases ?? [])].map((name) => [name, { option, flag }] as const),
    ),
  );
  const options = Object.fromEntries(
    [...known].map(([name, { flag }]) => {
      const type = flag.type === "boolean" ? ("boolean" as const) : ("string" as const);
      return [name, flag.short ? { type, short: flag.short } : { type }];
    }),
  );
  const masked = args.map((arg) => (DASHED_TEXT.test(arg) ? "text" : arg));
  // Not strict, which would refuse `--min -5`. The tokens are checked here instead.
  const { tokens } = process
    .getBuiltinModule("node:util")
    .parseArgs({ args: masked, options, strict: false, tokens: true });
  if (tokens.some((token) => token.kind === "option" && /^(?:--help|-h)$/.test(args[token.index] ?? ""))) return "help";

  const flags: Record<string, unknown> = {};
  const operands: string[] = [];
  let program: string[] | undefined;
  for (const [at, token] of tokens.entries()) {
    const word = args[token.index] ?? "";
    if (token.kind === "option-terminator") program = command.runsProgram ? [] : undefined;
    else if (token.kind === "positional") (program ?? operands).push(word);
    else if (DECIMAL.test(word) && !(word === token.rawName && known.has(token.name))) {
      // A negative number is an operand, though it comes as a token for each character.
      if (tokens[at - 1]?.index !== token.index) operands.push(word);
    } else {
      const found = known.get(token.name);
      if (!found) throw unknownFlag(command, word, [...known.keys()]);
      const isNextFlag = !token.inlineValue && known.has(/^--([^=]+)/.exec(token.value ?? "")?.[1] ?? "");
      const text = token.inlineValue === false ? args[token.index + 1] : token.value;
      const value = readValue(`--${token.name}`, found.flag, isNextFlag ? undefined : text);
      flags[found.option] = found.flag.repeats ? [flags[found.option] ?? [], value].flat() : value;
    }
  }
  checkOperands(command, operands);
  if (program && !program[0]) throw new Error("A command to run must follow --");
  return { flags, operands, program } as Call;
}

/** A number written in decimal. `Number` alone would take "" for 0 and "0x10" for 16. */
export function readNumber(name: string, text: string): number {
  if (DECIMAL.test(text.trim()) && Number.isFinite(Number(text))) return Number(text) + 0;
  throw new Error(`${name} must be a number such as 5, -5 or 0.5, not ${quote(text)}`);
}

function readValue(name: string, flag: Flag, text: string | undefined): string | number | boolean {
  if (flag.type === "boolean") {
    if (text === undefined || text === "true" || text === "false") return text !== "false";
    throw new Error(`${name} takes no value, but was given ${quote(text)}`);
  }
  if (text === undefined) throw new Error(`${name} needs a value`);
  if (flag.choices) checkChoice(name, text, flag.choices);
  return flag.type === "number" ? readNumber(name, text) : text;
}

function unknownFlag(command: Command, word: string, names: readonly string[]): Error {
  const [typed = word] = word.split("=");
  const spelled = names.map((name) => `--${name}`);
  const advice = didYouMean(typed, spelled) ?? `See detent ${command.name} --help`;
  return new Error(`${command.name} has no flag ${quote(typed)}. ${advice}`);
}

function checkOperands({ name, operands: wanted }: Command, given: readonly string[]): void {
  const advice = `See detent ${name} --help`;
  const extra = wanted?.many ? undefined : given[wanted ? 1 : 0];
  if (extra !== undefined) {
    const hint = wanted || DECIMAL.test(extra) ? "" : "A question goes after --title. ";
    throw new Error(`${name} did not expect the argument ${quote(extra)}. ${hint}${advice}`);
  }
  if (wanted?.required && given.length === 0) throw new Error(`${name} needs a ${wanted.name}. ${advice}`);
  if (wanted?.choices && given.length > 0) checkChoice(wanted.name, given[0], wanted.choices);
}
