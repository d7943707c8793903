import { plainText } from "../text/spans.ts";
import { widest } from "../text/width.ts";
import { wrap } from "../text/wrap.ts";
import { type Command, flagsOf } from "./command.ts";
import type { Flag } from "./flags.ts";
import { flagName, valueName } from "./flags.ts";

const WIDTH = 80;
export const STATUSES = "Status: 0 for an answer, 1 for Esc, 2 for an error, 130 for Ctrl-C.";

export const TAGLINE = "Sliders, forms and dialogs for shell scripts";
export const STREAMS = "The dialog shows on the terminal, and the answer alone goes to standard output.";
export const USAGES = ["detent COMMAND [FLAGS]", "detent COMMAND --help", "detent --version"];

export function overview(commands: readonly Command[]): string {
  const examples = commands.slice(0, 5).flatMap((command) => command.examples.slice(0, 1));
  return paragraphs([
    `${TAGLINE}.`,
    `Usage: ${USAGES.join("\n       ")}`,
    `Commands:\n${table(commands.map(({ name, summary }) => [name, summary]))}`,
    exampleList(examples),
    `${STREAMS}\n${STATUSES}`,
  ]);
}

export function helpFor(command: Command): string {
  return paragraphs([
    lines(descriptionOf(command), WIDTH).join("\n"),
    `Usage: ${usageOf(command)}`,
    `Flags:\n${table(flagsOf(command).map(flagRow))}`,
    exampleList(command.examples),
    "keys" in command.flags && STATUSES,
  ]);
}

export const descriptionOf = ({ summary, details = "" }: Command): string => `${summary}. ${details}`.trim();

export function usageOf({ name, usage, operands, runsProgram }: Command): string {
  const operand = operands && `${operands.choices?.join("|") ?? operands.name}${operands.many ? "..." : ""}`;
  const parts = [operand && (operands.required ? operand : `[${operand}]`), runsProgram && "[-- COMMAND {}]"];
  return `detent ${name} [FLAGS] ${usage ?? parts.filter(Boolean).join(" ")}`.trimEnd();
}

function paragraphs(texts: readonly (string | false)[]): string {
  return `${texts.filter(Boolean).join("\n\n")}\n`;
}

export function flagRow([option, flag]: [string, Flag]): [string, string] {
  const spelling = `${flag.short ? `-${flag.short}, ` : ""}--${flagName(option)} ${valueName(flag)}`;
  return [spelling.trimEnd(), flag.choices ? `${flag.help}: ${flag.choices.join(", ")}` : flag.help];
}

function exampleList(examples: readonly string[]): string {
  return `Example${examples.length > 1 ? "s" : ""}:\n${examples.map((example) => `  ${example}`).join("\n")}`;
}

function table(rows: readonly [string, string][]): string {
  const indent = widest(rows.map(([name]) => name)) + 4;
  const row = ([name, text]: [string, string]): string =>
    `  ${name}`.padEnd(indent) + lines(text, WIDTH - indent).join(`\n${" ".repeat(indent)}`);
  return rows.map(row).join("\n");
}

function lines(text: string, width: number): string[] {
  return wrap(text, width).map((line) => plainText(line).trimEnd());
}
