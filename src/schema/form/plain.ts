import { type Conversation, findChoice } from "../../core/conversation.ts";
import type { Field } from "../../core/field.ts";
import { longInteger, type Numeral } from "../json-schema/json.ts";
import { NumberBox } from "./numbers.ts";
import { type Answer, type Blank, blankText, type Question } from "./question.ts";

/** The control has an answer, nothing changes, the value's own dialog is wanted, or here is a value or a kind. */
type Outcome = "answered" | "kept" | "open" | Blank | Numeral | { readonly kind: number };

interface Situation {
  readonly question: Question;
  readonly value: Answer;
  /** Whether `+` opens the value's dialog, and whether the prompt says so. */
  readonly opens: false | "offered" | "silently";
  /** The kinds of a tagged union, which an answer may name. */
  readonly kinds: readonly string[];
}

/** Lets a control ask in plain mode, and listens for the answers that no control knows: `-`, `null` and `+`. */
export function askPlainly(
  control: Field<unknown>,
  conversation: Conversation,
  { question, value, opens, kinds }: Situation,
): Promise<Outcome> {
  const texts = question.form.texts();
  const words = new Map<string, Outcome>();
  const offers: string[] = [];
  const offer = (word: string, outcome: Outcome, wording: string): void => {
    words.set(word, outcome);
    if (outcome !== value) offers.push(wording);
  };
  if (!question.required) offer("-", undefined, texts.schemaPlainUnset);
  if (question.shape.nullable) offer("null", null, texts.schemaPlainNull);
  if (opens === "offered") offer("+", "open", texts.schemaPlainPlus);
  else if (opens) words.set("+", "open");
  const blank = blankText({ ...question, terse: false }, value);

  return new Promise((resolve, reject) => {
    let outcome: Outcome = "kept";
    let asked = false;
    const ask: Conversation["ask"] = async (prompt, options) => {
      // A later prompt may be for one more line of a text, where these words mean themselves.
      const isFirst = !asked || prompt.startsWith(String(control.label));
      asked = true;
      if (!isFirst) return conversation.ask(prompt, options);
      const shown = blank ? `${prompt.replace(/ \[[^[]*\]$/, "")} [${blank}]` : prompt;
      const line = await conversation.ask(offers.length > 0 ? `${shown} (${offers.join(", ")})` : shown, options);
      const word = line.trim();
      const long = control instanceof NumberBox && longInteger(word);
      if (long) words.set(word, long);
      const kind = words.has(word) ? undefined : findChoice(word, kinds);
      if (kind !== undefined) words.set(word, { kind });
      if (!words.has(word) && !(blank && word === "")) {
        outcome = word === "" ? "kept" : "answered";
        return line;
      }
      resolve(word === "" ? (value === null ? null : undefined) : words.get(word));
      return new Promise(() => {}); // As when a dialog is cancelled, the control is left waiting.
    };
    control.converse({ say: (text) => conversation.say(text), ask }).then(() => resolve(outcome), reject);
  });
}
