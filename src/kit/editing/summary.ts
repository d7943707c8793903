import type { Texts } from "../../core/texts/index.ts";
import { plainText } from "../../text/spans.ts";
import { truncate } from "../../text/width.ts";

const FIRST_LINE_WIDTH = 40;

/** A text of several lines in one: the first that is not blank, and how many there are. */
export function summarizeLines(text: string, texts: Texts): string {
  const first = /\S.{0,500}/.exec(text)?.[0] ?? "";
  let count = text.endsWith("\n") ? 0 : 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  const start = plainText(truncate(first.replaceAll("\t", " "), FIRST_LINE_WIDTH));
  return count > 1 ? `${start} (${texts.textAreaLines(count)})`.trimStart() : start;
}
