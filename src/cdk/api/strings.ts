// The functions of cdk_util(3) and cdk_misc(3) for strings of characters and of chtypes.
import { checkArray, checkChoice } from "../../core/checks.ts";
import { checkCString, readCharacter } from "../arguments.ts";
import { type Run, readChtype, toChtypes } from "../chtype.ts";
import { vBACK, vBOTH, vFRONT } from "../constants.ts";
import { Line, toMarkup } from "../markup.ts";
import type { chtype } from "../types.ts";

type Chtypes = readonly chtype[];

/**
 * Turns markup into a chtype for each character, or gives `null` for an empty string. Markup with no characters, such
 * as `"</5>"`, gives its attributes alone. `length.value` and `align.value` are set to the count and the alignment.
 */
export function char2Chtype(
  string: string | null,
  length?: { value?: number } | null,
  align?: { value?: number } | null,
): [number, ...number[]] | null {
  const line = new Line(checkCString("string", string), true);
  const chtypes = line.runs.flatMap(toChtypes);
  if (length) length.value = chtypes.length;
  if (align) align.value = line.align;
  const [first = line.attributes, ...rest] = chtypes;
  return string ? [first, ...rest] : null;
}

/** The characters of some chtypes, without their attributes. */
export function chtype2Char(string: Chtypes | null): string | null {
  const characters = readRuns(string).map((run) => run.text);
  return string && characters.join("");
}

/** The markup for some chtypes, which `char2Chtype` turns back into them. */
export function chtype2String(string: Chtypes | null): string | null {
  return string && toMarkup(readRuns(string));
}

/** How many chtypes there are, up to a 0 if there is one. */
export function chlen(string: Chtypes | null): number {
  return readRuns(string).length;
}

/** Splits a string at each separator, or gives `null` for an empty one. */
export function CDKsplitString(string: string | null, separator: string | number): string[] | null {
  const character = readCharacter("separator", separator);
  return checkCString("string", string) === "" ? null : (string as string).split(character);
}

/** How many strings a list has, up to a `null` if there is one. */
export function CDKcountStrings(list: readonly (string | null)[] | null): number {
  if (list === null) return 0;
  checkArray("list", list);
  return list.includes(null) ? list.indexOf(null) : list.length;
}

/** Gives a string without the spaces and tabs at its `vFRONT`, its `vBACK` or `vBOTH`. C changes it in place. */
export function stripWhiteSpace(stripType: number, string: string | null): string {
  checkChoice("stripType", stripType, [vFRONT, vBACK, vBOTH]);
  const text = checkCString("string", string);
  const rest = stripType === vBACK ? text : text.replace(/^[ \t]+/, "");
  return stripType === vFRONT ? rest : rest.replace(/(?<![ \t])[ \t]+$/, "");
}

/** The string itself, since nothing can change it. */
export function copyChar<Given extends string | null>(string: Given): Given {
  return string;
}

/** A copy of some chtypes. */
export function copyChtype<Item extends chtype>(string: readonly Item[] | null): Item[] | null {
  return string && [...string];
}

/** In C this frees memory. Here that happens by itself, so a port may keep the call or drop it. */
export function freeChar(_string: string | null): void {}
/** Does nothing, like `freeChar`. */
export function freeChtype(_string: Chtypes | null): void {}
/** Does nothing, like `freeChar`. */
export function CDKfreeStrings(_list: readonly (string | null)[] | null): void {}
/** Does nothing, like `freeChar`. */
export function CDKfreeChtypes(_list: readonly (Chtypes | null)[] | null): void {}

function readRuns(string: Chtypes | null): Run[] {
  if (string === null) return [];
  checkArray("string", string);
  const chtypes = string.includes(0) ? string.slice(0, string.indexOf(0)) : string;
  return chtypes.map((value, index) => readChtype(`string[${index}]`, value));
}
