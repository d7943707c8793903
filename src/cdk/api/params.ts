// The functions of cdk_params(3).
import { basename } from "node:path";
import { checkString, checkStrings, typeError } from "../../core/checks.ts";
import { quote } from "../../text/printable.ts";
import { checkCString, checkWhole, readCharacter } from "../arguments.ts";
import * as C from "../constants.ts";
import type { CDK_PARAMS, Flag } from "../types.ts";

// biome-ignore format: a table
const POSITIONS = new Map(Object.entries({
  TOP: C.TOP, BOTTOM: C.BOTTOM, LEFT: C.LEFT, RIGHT: C.RIGHT, CENTER: C.CENTER,
}));

/** The options that every CDK program reads alike, and the member that holds each. */
const COMMON_OPTIONS = { N: "Box", S: "Shadow", H: "hValue", W: "wValue", X: "xValue", Y: "yValue" } as const;

/**
 * Fills `params` from a command line whose first word is the program: `process.argv.slice(1)`. `options` is as for
 * getopt, such as `"vw:"`. On an unknown option or a missing value, it prints the usage and exits with status 1.
 */
export function CDKparseParams(argc: number, argv: readonly string[], params: CDK_PARAMS, options: string): void {
  checkWhole("argc", argc, 0, checkStrings("argv", argv).length);
  checkParams(params);
  const takesValue = new Map<string, boolean>();
  for (const [, letter = "", colon] of checkString("options", options).matchAll(/([^:])(:*)/gu)) {
    takesValue.set(letter, colon !== "");
  }
  const [program = "", ...words] = argv.slice(0, argc);
  const given: Record<string, string | true> = {};
  const refuse = (problem: string): never => exitWithUsage(basename(program), problem, takesValue, given);
  for (let word = words.shift(); word !== undefined && word !== "--"; word = words.shift()) {
    const letters = word.startsWith("-") ? [...word.slice(1)] : [];
    for (let letter = letters.shift(); letter !== undefined; letter = letters.shift()) {
      if (!takesValue.has(letter)) refuse(`unknown option ${quote(letter === "-" ? word : `-${letter}`)}`);
      const value = takesValue.get(letter) ? letters.splice(0).join("") || words.shift() : true;
      given[letter] = value ?? refuse(`-${letter} needs a value`);
    }
  }
  params.allParams = given;
  params.Box = !given.N;
  params.Shadow = "S" in given;
  params.hValue = parseSize(CDKparamString(params, "H"));
  params.wValue = parseSize(CDKparamString(params, "W"));
  params.xValue = CDKparsePosition(CDKparamString(params, "X"));
  params.yValue = CDKparsePosition(CDKparamString(params, "Y"));
}

/** Reads `TOP`, `BOTTOM`, `LEFT`, `RIGHT`, `CENTER` or a number. */
export function CDKparsePosition(string: string | null): number {
  const text = checkCString("string", string);
  return POSITIONS.get(text) ?? parseInteger(text);
}

/** An option's number, or `missing` if it was not given. A flag gives 1, except that `-N`, for no box, gives 0. */
export function CDKparamValue(params: CDK_PARAMS, option: string | number, missing: Flag): number {
  const letter = readCharacter("option", option);
  const value = checkParams(params).allParams?.[letter];
  if (value === undefined) return Number(missing);
  if (letter in COMMON_OPTIONS) return Number(params[COMMON_OPTIONS[letter as keyof typeof COMMON_OPTIONS]]);
  return value === true ? 1 : parseInteger(value);
}

/** Another name for `CDKparamValue`. */
export const CDKparamNumber2 = CDKparamValue;

/** An option's number, or 0 if it was not given. */
export function CDKparamNumber(params: CDK_PARAMS, option: string | number): number {
  return CDKparamValue(params, option, 0);
}

/** An option's text, or `missing` if it was not given. A flag gives `""`. */
export function CDKparamString2<Missing extends string | null>(
  params: CDK_PARAMS,
  option: string | number,
  missing: Missing,
): string | Missing {
  const value = checkParams(params).allParams?.[readCharacter("option", option)];
  return value === true ? "" : (value ?? missing);
}

/** An option's text, or `null` if it was not given. */
export function CDKparamString(params: CDK_PARAMS, option: string | number): string | null {
  return CDKparamString2(params, option, null);
}

/** Ends the process with a status. The terminal is given back first. */
export function ExitProgram(status: number): never {
  return process.exit(checkWhole("status", status));
}

function checkParams(params: CDK_PARAMS): CDK_PARAMS {
  if (typeof params === "object" && params !== null) return params;
  throw typeError("params must be an object", params);
}

function parseSize(text: string | null): number {
  return text === "FULL" ? C.FULL : parseInteger(text ?? "");
}

/** As strtol does: `0x` is hexadecimal, a leading 0 is octal, and what follows the digits is ignored. */
function parseInteger(text: string): number {
  const radix = /^\s*[+-]?0x/i.test(text) ? 16 : /^\s*[+-]?0/.test(text) ? 8 : 10;
  return Number.parseInt(text, radix) || 0;
}

function exitWithUsage(
  program: string,
  problem: string,
  takesValue: ReadonlyMap<string, boolean>,
  given: Readonly<Record<string, string | true>>,
): never {
  const list = [...takesValue.keys()]
    .sort()
    .map((letter) => `  -${letter} (${given[letter] === true ? "set" : (given[letter] ?? "not set")})\n`);
  process.stderr.write(`${program}: ${problem}\nUsage: ${program} [options]\n\nOptions:\n${list.join("")}`);
  return ExitProgram(C.EXIT_FAILURE);
}
