import { checkText } from "../core/checks.ts";
import { warnOfForeignOptions } from "../core/foreign-options.ts";
import { textsOf } from "../core/services.ts";
import { Dialog, type DialogOptions } from "../dialog/dialog.ts";
import type { Text } from "../text/spans.ts";
import { Label } from "../widgets/label.ts";
import { type AskOptions, screenFor } from "./ask.ts";
import { expectEnterAfterLetter, ignoreUnseenEnter } from "./stray-enter.ts";

export interface ConfirmOptions extends AskOptions {
  /** The answer that has the focus first. By default, yes. */
  value?: boolean;
  /** The buttons' labels. */
  yes?: string;
  no?: string;
}

/** Asks a yes-or-no question. Resolves to `undefined` if it was cancelled. */
export function confirm(question: Text, options: ConfirmOptions = {}): Promise<boolean | undefined> {
  warnOfForeignOptions("confirm", options, ["value", "yes", "no"]);
  return confirmAndTell(question, options, () => {});
}

/** `onAnswer` hears the answer at once. The promise may first wait for an Enter that belongs to it. */
export async function confirmAndTell(
  question: Text,
  options: ConfirmOptions,
  onAnswer: (answer: boolean) => void,
): Promise<boolean | undefined> {
  const { value = true } = options;
  const dialog = textDialog(question, options, {
    buttons: [
      { id: "yes", default: value },
      { id: "no", default: !value },
    ],
    onOpen: (opened) => labelAnswers(opened, options),
  });
  const result = screenFor(options).run(dialog, options);
  ignoreUnseenEnter(dialog);
  const absorbEnter = expectEnterAfterLetter(dialog);
  const id = await result;
  if (id === undefined) return undefined;
  const absorbed = absorbEnter();
  onAnswer(id === "yes");
  await absorbed;
  return id === "yes";
}

/** Shows a text until it is dismissed. */
export async function message(text: Text, options: AskOptions = {}): Promise<void> {
  const dialog = textDialog(text, options, {
    buttons: [{ id: "ok", default: true }],
    onOpen(opened) {
      const button = opened.button("ok");
      button.label = textsOf(button).ok;
    },
  });
  await screenFor(options).run(dialog, options);
}

function textDialog<const Id extends string>(text: Text, options: AskOptions, own: DialogOptions<Id>): Dialog<Id> {
  return new Dialog({ ...options, keymap: undefined, body: new Label(checkText("The first argument", text)), ...own });
}

/** Once it is open, since only then is it known whose texts it has. */
function labelAnswers(dialog: Dialog<"yes" | "no">, options: ConfirmOptions): void {
  const texts = textsOf(dialog.button("yes"));
  const { yes = texts.yes, no = texts.no } = options;
  const [yesKey, noKey] = [yes, no].map((label) => [...label][0]?.toLowerCase());
  const distinct = yesKey !== noKey;
  Object.assign(dialog.button("yes"), { label: yes, hotkey: distinct ? yesKey : undefined });
  Object.assign(dialog.button("no"), { label: no, hotkey: distinct ? noKey : undefined });
}
