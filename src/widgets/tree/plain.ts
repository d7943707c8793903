import type { Conversation } from "../../core/conversation.ts";
import { PlainMenu, type PlainOptions } from "../../kit/rows/plain.ts";
import { plainText } from "../../text/spans.ts";
import type { Branch, Place } from "./branch.ts";

const UP = "..";
const INTO = /\s*\/$/;

/** Walks a tree in plain mode, one level at a time. An empty answer gives `usual`. */
export async function askForPlace<T>(
  conversation: Conversation,
  name: string,
  usual: Place<T>,
  open: (stem: Place<T>) => Promise<Branch<T>>,
): Promise<Place<T>> {
  const usualLabel = plainText(usual.branch.options.label(usual.index));
  for (let { branch } = usual; ; ) {
    const { options, stem } = branch;
    const heading = stem ? `In ${plainText(stem.branch.options.label(stem.index))}` : name;
    const menu = new PlainMenu(conversation, listingOf(branch), heading);
    const ways = `1 to ${options.count}, with / after it to open${stem ? `, or ${UP} to go up` : ""}`;
    const step = await menu.ask<{ up: Branch<T> } | { index: number; opens: boolean }>(
      `Choose ${ways} [${usualLabel}]`,
      (answer) => {
        if (answer === UP && stem) return { up: stem.branch };
        const reading = menu.readOne(answer.replace(INTO, ""));
        return typeof reading === "object" ? { index: reading[0], opens: INTO.test(answer) } : reading;
      },
    );
    if (!step) return usual;
    if ("up" in step) branch = step.up;
    else if (!step.opens) return { branch, index: step.index };
    else {
      const inner = branch.childrenAt(step.index) && (await open({ branch, index: step.index }));
      if (inner?.options.count) branch = inner;
      else conversation.say(inner?.state === "failed" ? inner.failure : "There is nothing inside that one");
    }
  }
}

function listingOf<T>(branch: Branch<T>): PlainOptions {
  const { options } = branch;
  return {
    count: options.count,
    label: (index) => plainText(options.label(index)) + (branch.childrenAt(index) ? "/" : ""),
    hint: (index) => options.hint(index),
    disabled: (index) => options.disabled(index),
  };
}
