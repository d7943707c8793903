import type { Conversation } from "../../dialog/conversation.ts";
import { plainText } from "../../text/spans.ts";
import { askAmongRows, rowNumbered } from "../table/plain.ts";
import type { Branch, Place } from "./branch.ts";

/** Walks a tree in plain mode, one level at a time, from the level of `usual`. */
export async function askForPlace<T>(
  conversation: Conversation,
  name: string,
  usual: Place<T>,
  open: (stem: Place<T>) => Promise<Branch<T>>,
): Promise<Place<T>> {
  for (let { branch } = usual; ; ) {
    const { options, stem } = branch;
    const heading = stem ? `In ${plainText(stem.branch.options.label(stem.index))}` : name;
    const answer = await askAmongRows(conversation, heading, {
      count: options.count,
      line: (index) => describe({ branch, index }),
      usual: branch === usual.branch ? usual.index : -1,
      extra: `a number and / to open${stem ? ", .. to go up" : ""}`,
    });
    const place = { branch, index: rowNumbered(answer.replace(/\s*\/$/, ""), options.count) };
    if (answer === ".." && stem) branch = stem.branch;
    else if (place.index < 0) conversation.say(`Enter a number from 1 to ${options.count}`);
    else if (options.disabled(place.index)) conversation.say("That one is not available");
    else if (!answer.endsWith("/")) return place;
    else {
      const inner = branch.childrenAt(place.index) && (await open(place));
      if (inner?.options.count) branch = inner;
      else conversation.say(inner?.state === "failed" ? inner.failure : "There is nothing inside that one");
    }
  }
}

function describe<T>({ branch, index }: Place<T>): string {
  const { options } = branch;
  const hint = options.hint(index);
  const notes = [hint && plainText(hint), options.disabled(index) && "not available"].filter(Boolean).join(", ");
  return plainText(options.label(index)) + (branch.childrenAt(index) ? "/" : "") + (notes && ` (${notes})`);
}
