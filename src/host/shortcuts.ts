import { checkText } from "../core/checks.ts";
import { Dialog, type DialogOptions } from "../dialog/dialog.ts";
import type { Text } from "../text/spans.ts";
import { Label } from "../widgets/label.ts";
import { type AskOptions, screenFor } from "./ask.ts";

export interface ConfirmOptions extends AskOptions {
  /** The answer that has the focus first. By default, yes. */
  value?: boolean;
  /** The buttons' labels. */
  yes?: string;
  no?: string;
}

/** Asks a yes-or-no question. Resolves to `undefined` if it was cancelled. */
export async function confirm(question: Text, options: ConfirmOptions = {}): Promise<boolean | undefined> {
  const { value = true, yes = "Yes", no = "No" } = options;
  const [yesKey, noKey] = [yes, no].map((label) => [...label][0]?.toLowerCase());
  const distinct = yesKey !== noKey;
  const id = await show(question, options, [
    { id: "yes", label: yes, hotkey: distinct ? yesKey : undefined, default: value },
    { id: "no", label: no, hotkey: distinct ? noKey : undefined, default: !value },
  ]);
  return id === undefined ? undefined : id === "yes";
}

/** Shows a text until it is dismissed. */
export async function message(text: Text, options: AskOptions = {}): Promise<void> {
  await show(text, options, [{ id: "ok", label: "OK", default: true }]);
}

function show(text: Text, options: AskOptions, buttons: DialogOptions["buttons"]): Promise<string | undefined> {
  const dialog = new Dialog({
    ...options,
    keymap: undefined,
    body: new Label(checkText("The first argument", text)),
    buttons,
  });
  return screenFor(options).run(dialog, options);
}
