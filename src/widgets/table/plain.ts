import type { Conversation } from "../../dialog/conversation.ts";

const PAGE = 20;

export interface NumberedRows {
  readonly count: number;
  line(index: number): string;
  /** The row that an empty answer stands for, or -1. */
  readonly usual: number;
  /** Other answers that the prompt should name. */
  readonly extra?: string;
}

/** Says the rows with their numbers, a page at a time, and gives the first answer that is not "more". */
export async function askAmongRows(conversation: Conversation, name: string, rows: NumberedRows): Promise<string> {
  const { count, usual, extra } = rows;
  if (name) conversation.say(name);
  for (let from = 0; ; from += PAGE) {
    const to = Math.min(count, from + PAGE);
    for (let index = from; index < to; index++) conversation.say(`${index + 1}. ${rows.line(index)}`);
    const ways = [count > 0 && `1 to ${count}`, to < count && "m for more", extra].filter(Boolean).join(", ");
    const answer = (await conversation.ask(`Choose ${ways}${usual < 0 ? "" : ` [${usual + 1}]`}`)).trim();
    if (to === count || !/^m(?:ore)?$/i.test(answer)) return answer === "" && usual >= 0 ? String(usual + 1) : answer;
  }
}

/** The row that an answer names, or -1. */
export function rowNumbered(answer: string, count: number): number {
  return /^\d+$/.test(answer) && Number(answer) <= count ? Number(answer) - 1 : -1;
}
