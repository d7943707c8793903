import { plainText, type Text } from "../text/spans.ts";

/** How widgets talk in plain mode: in lines that are only ever appended. */
export interface Conversation {
  /** The answers were given beforehand, as flags are, by someone who never sees what is said. */
  readonly isGiven?: boolean;
  say(text: Text): void;
  /**
   * Shows the prompt and a colon, and waits for a line. If the dialog is cancelled meanwhile, it never settles.
   * A `secret` is not echoed. `atEnd` is the answer if the input ends here, which otherwise ends the dialog.
   */
  ask(prompt: string, options?: { secret?: boolean; atEnd?: string }): Promise<string>;
}

/** Says the choices with their numbers. */
export function listChoices(conversation: Conversation, labels: readonly Text[]): void {
  conversation.say(
    labels.map((label, index) => `${index + 1}. ${plainText(label).replace(/[\n\r]+/g, " ")}`).join("\n"),
  );
}

/** The index that an answer means: a number from the list, a whole label, or the start of just one. */
export function findChoice(answer: string, labels: readonly Text[]): number | undefined {
  const wanted = answer.trim().toLowerCase();
  if (/^\d+$/.test(wanted) && Number(wanted) >= 1 && Number(wanted) <= labels.length) return Number(wanted) - 1;
  const names = labels.map((label) => plainText(label).toLowerCase());
  if (names.includes(wanted)) return names.indexOf(wanted);
  const starts = (name: string): boolean => wanted !== "" && !/^\d+$/.test(wanted) && name.startsWith(wanted);
  const first = names.findIndex(starts);
  return first >= 0 && first === names.findLastIndex(starts) ? first : undefined;
}
