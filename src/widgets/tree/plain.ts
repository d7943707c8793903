import type { Conversation } from "../../core/conversation.ts";
import type { Texts } from "../../core/texts/index.ts";
import type { PlainOptions } from "../../kit/rows/answers.ts";
import { PlainMenu } from "../../kit/rows/plain.ts";
import { plainText } from "../../text/spans.ts";
import type { Branch, Place } from "./branch.ts";

const UP = "..";
const INTO = /\s*\/$/;

/** Walks a tree in plain mode, one level at a time. An empty answer gives `usual`. */
export async function askForPlace<T>(
  conversation: Conversation,
  name: string,
  usual: Place<T>,
  texts: Texts,
  placeNamed: (name: string) => Place<T> | undefined,
  open: (stem: Place<T>) => Promise<Branch<T>>,
): Promise<Place<T>> {
  const usualLabel = plainText(usual.branch.options.label(usual.index));
  for (let { branch } = usual; ; ) {
    const { options, stem } = branch;
    const heading = stem ? texts.treePlainInside(plainText(stem.branch.options.label(stem.index))) : name;
    const menu = new PlainMenu(conversation, listingOf(branch), heading, texts);
    const prompt = (stem ? texts.treePlainChooseOrLeave : texts.treePlainChoose)(options.count);
    const step = await menu.ask<{ up: Branch<T> } | { index: number; opens: boolean } | { place: Place<T> }>(
      `${prompt} [${usualLabel}]`,
      (answer) => {
        if (answer === UP && stem) return { up: stem.branch };
        const place = conversation.isGiven ? placeNamed(answer) : undefined;
        if (place) return { place };
        const reading = menu.answers.one(answer.replace(INTO, ""));
        return typeof reading === "object" ? { index: reading[0], opens: INTO.test(answer) } : reading;
      },
    );
    if (!step) return usual;
    if ("place" in step) return step.place;
    if ("up" in step) branch = step.up;
    else if (!step.opens) return { branch, index: step.index };
    else {
      const inner = branch.childrenAt(step.index) && (await open({ branch, index: step.index }));
      if (inner?.options.count) branch = inner;
      else
        conversation.say(
          inner?.state === "failed" ? inner.failure || texts.treeLoadFailed : texts.treePlainNothingInside,
        );
    }
  }
}

function listingOf<T>(branch: Branch<T>): PlainOptions {
  const { options } = branch;
  return {
    count: options.count,
    label: (index) => plainText(options.label(index)) + (branch.childrenAt(index) ? "/" : ""),
    value: (index) => options.value(index),
    hint: (index) => options.hint(index),
    disabled: (index) => options.disabled(index),
  };
}
