// Writes the command's man page to the file that is named, from the same data as --help.
import { readFileSync, writeFileSync } from "node:fs";
import type { Command } from "../src/cli/command.ts";
import { loadAllCommands } from "../src/cli/commands/index.ts";
import { ENCODING_FLAG } from "../src/cli/encoding-flag.ts";
import { DIALOG_FLAGS, type Flag, QUESTION_FLAGS } from "../src/cli/flags.ts";
import { descriptionOf, flagRow, STREAMS, TAGLINE, USAGES, usageOf } from "../src/cli/help.ts";

const COMMANDS = await loadAllCommands();

const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const SHARED_FLAGS: Readonly<Record<string, Flag>> = { ...DIALOG_FLAGS, ...QUESTION_FLAGS, ...ENCODING_FLAG };

const STATUSES: [string, string][] = [
  ["0", "An answer."],
  ["1", "Esc, or no to confirm."],
  ["2", "An error. One line on standard error names the cause."],
  ["130", "Ctrl-C."],
  ["other", "spin ends with the status of its command."],
];
const VARIABLES: [string, string][] = [
  ["ACCESSIBLE", "Ask in plain lines, as --plain does. So does TERM=dumb."],
  ["NO_COLOR", "Draw without colour."],
  ["FORCE_COLOR", "0 to 3: no colour, 16 colours, 256 or true colour."],
  ["LC_ALL, LC_TIME, LANG", "The first that is set gives date its language and its first weekday."],
  ["NODE_DISABLE_COMPILE_CACHE", "Neither read nor write the start-up cache."],
];
const FILES: [string, string][] = [
  [
    "$XDG_CACHE_HOME/detent, or else ~/.cache/detent (~/Library/Caches/detent on macOS)",
    "The start-up cache. It holds compiled code and no answers, and can be deleted at any time.",
  ],
];

/** Without these, roff would turn quotes and dashes into ones that a shell does not know. */
const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "~": "\\(ti",
  "^": "\\(ha",
};

function roff(text: string): string {
  const unicode = (char: string): string => `\\[u${char.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
  return text.replace(/[\\\-'"`~^]|\P{ASCII}/gu, (char) => ESCAPES[char] ?? unicode(char)).replace(/^\./gm, "\\&.");
}

const list = (rows: [string, string][]): string[] =>
  rows.flatMap(([term, text]) => [".TP", `\\fB${roff(term)}\\fR`, roff(text)]);

function section(command: Command): string[] {
  const ownFlags = Object.entries(command.flags).filter(([name, flag]) => SHARED_FLAGS[name] !== flag);
  return [
    `.SS ${roff(usageOf(command))}`,
    roff(descriptionOf(command)),
    ...list(ownFlags.map(flagRow)),
    ...[".PP", "For example:", ".RS 2", ".EX", ...command.examples.map(roff), ".EE", ".RE"],
  ];
}

/** A shared flag, with the commands that have it. */
function sharedRow([name, flag]: [string, Flag]): [string, string] {
  const [spelling, help] = flagRow([name, flag]);
  const commands = COMMANDS.filter((command) => command.flags[name] === flag).map((command) => command.name);
  return [spelling, `${help}. For ${commands.join(", ")}.`];
}

const page = [
  `.TH DETENT 1 "" "detent ${version}" "User Commands"`,
  // The man macros turn hyphenation and justification on again at each paragraph, unless these say otherwise.
  ...[".nr HY 0", ".ds AD l", ".ad l", ".nh"],
  ...[".SH NAME", `detent \\- ${roff(TAGLINE.toLowerCase())}`],
  ...[".SH SYNOPSIS", ".nf", ...USAGES.map(roff), ".fi"],
  ...[".SH DESCRIPTION", roff(STREAMS)],
  "Without a terminal, questions go to standard error, and each answer is a line of standard input.",
  ...[".SH COMMANDS", ...COMMANDS.flatMap(section)],
  ...[".SH SHARED FLAGS", ...list(Object.entries(SHARED_FLAGS).map(sharedRow))],
  ...[".SH EXIT STATUS", ...list(STATUSES)],
  ...[".SH ENVIRONMENT", ...list(VARIABLES)],
  ...[".SH FILES", ...list(FILES)],
];
writeFileSync(process.argv[2] ?? 1, `${page.join("\n")}\n`);
