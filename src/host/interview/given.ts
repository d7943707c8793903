// Puts an answer that was given beforehand, as by a flag, into an open field.
import type { Conversation } from "../../core/conversation.ts";
import type { Field } from "../../core/field.ts";
import { textsOf } from "../../core/services.ts";
import { nodeOf } from "../../core/tree-node.ts";
import { quote } from "../../text/printable.ts";
import { plainText } from "../../text/spans.ts";
import { Repeater } from "../../widgets/repeater/repeater.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import type { Refusal } from "../unattended.ts";
import { isAlike, isRecord, lockedTicks, optionRowsOf, partsOf, trySetValue } from "./values.ts";

/** A shorter secret would be found in the words of any message. */
const SHORTEST_MASKED = 3;
const MASK = "***";

export async function fillIn(field: Field<unknown>, answer: unknown): Promise<Refusal | undefined> {
  const notAccepted = { field, reason: textsOf(field).notAccepted };
  // In plain mode it takes commands, not items.
  if (field instanceof Repeater) return trySetValue(field, [answer].flat()) ? undefined : notAccepted;
  if (typeof answer === "string") return partsOf(field).length > 1 ? notAccepted : readAsTyped(field, answer);
  if (isRecord(answer) && isRecord(field.value) && Object.keys(answer).every((key) => field.fieldAt(key)))
    return fillInParts(field, answer);
  const items = [answer].flat();
  if (trySetAsPerson(field, answer, items)) return undefined;
  // A flag that was repeated gives a list.
  if (items.length !== 1 && !Array.isArray(field.value)) return notAccepted;
  // As a text, it is looked up, or refused in the words that a person would get.
  if (!items.every((item) => typeof item === "string" || typeof item === "number")) return notAccepted;
  return readAsTyped(field, items.length > 0 ? items.join(",") : textsOf(field).multiSelectNone);
}

/** A validation error may quote the value, and one of a form that of any of its fields. */
export function maskSecrets(question: Field<unknown>, reason: string): string {
  return nodeOf(question)
    .flatten()
    .reduce(
      (text, { field }) => (field instanceof TextInput && field.password ? mask(text, field.value) : text),
      reason,
    );
}

const mask = (text: string, secret: string): string =>
  secret.length < SHORTEST_MASKED ? text : text.replaceAll(secret, MASK);

/** The program can set what a person cannot choose: what a search would not find, or a disabled option. */
function trySetAsPerson(field: Field<unknown>, value: unknown, items: readonly unknown[]): boolean {
  if (optionRowsOf(field)?.results && items.some((item) => typeof item !== "object")) return false;
  const [before, locked] = [field.value, lockedTicks(field)];
  if (!trySetValue(field, value)) return false;
  if (isAlike(lockedTicks(field), locked)) return true;
  trySetValue(field, before);
  return false;
}

/** In the order of the fields, since an earlier one may decide what a later one can be. */
async function fillInParts(field: Field<unknown>, answers: Record<string, unknown>): Promise<Refusal | undefined> {
  const nodes = nodeOf(field).flatten();
  const parts = Object.entries(answers)
    .map(([key, answer]) => ({ part: field.fieldAt(key) as Field<unknown>, answer }))
    .sort((a, b) => nodes.indexOf(nodeOf(a.part)) - nodes.indexOf(nodeOf(b.part)));
  let first: Refusal | undefined;
  for (const { part, answer } of parts) {
    const refusal = answer === undefined ? undefined : await fillIn(part, answer);
    first ??= refusal;
  }
  return first;
}

/** Answers the field's first question in plain mode. If it asks another, the answer was refused. */
function readAsTyped(field: Field<unknown>, answer: string): Promise<Refusal | undefined> {
  const turns = nodeOf(field).host?.run?.turns;
  const before = field.value;
  let asked = 0;
  let isSecret = false;
  let lastSaid = "";
  const refusal = (): Refusal => {
    const shown = isSecret ? MASK : quote(answer);
    const isExplained = field.error !== undefined || lastSaid.includes(shown);
    const reason = isExplained ? (field.error ?? lastSaid) : textsOf(field).interviewGivenRefused(shown, lastSaid);
    if (!isSecret) return { field, reason };
    trySetValue(field, before);
    return { field, reason: mask(reason, answer) };
  };
  return new Promise((resolve, reject) => {
    const conversation: Conversation = {
      isGiven: true,
      say: (text) => {
        if (asked > 0) lastSaid = plainText(text);
      },
      ask: async (_prompt, { secret = false, atEnd } = {}) => {
        if (turns) turns.asked++;
        asked++;
        isSecret ||= secret;
        if (asked === 1) return answer;
        if (asked === 2 && atEnd !== undefined) return atEnd;
        resolve(refusal());
        return new Promise(() => {});
      },
    };
    field.converse(conversation).then(() => resolve(undefined), reject);
  });
}
