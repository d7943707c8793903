// A dialog in plain mode: its widgets speak in turn, and then a button is chosen.
import { type Conversation, findChoice, listChoices } from "../core/conversation.ts";
import type { Run } from "../dialog/run.ts";
import { type ButtonLike, isButton } from "../kit/buttons.ts";
import { nextTurn } from "../terminal/next-turn.ts";
import { plainText } from "../text/spans.ts";

/** Goes round the dialog until it is closed. */
export async function talkThrough(run: Run, conversation: Conversation): Promise<void> {
  const { dialog, chrome, question } = run.parts;
  const { lifetime, turns } = run;
  if (dialog.title) conversation.say(dialog.title);
  for (let round = 0; ; round++) {
    const askedBefore = turns?.asked;
    await lifetime.own(chrome.content.converse(conversation));
    // With nothing to answer, it is the program that ends the dialog.
    if (run.ongoing && !run.focused) return;
    // A question that asks nothing is accepted unasked, but only once.
    const hasAsked = turns?.asked !== askedBefore || (round === 0 && question !== undefined);
    await lifetime.own(pressButton(run, conversation, hasAsked));
    await lifetime.own(run.pending.lastHold);
    for (const message of refusals(run)) conversation.say(message);
    // A dialog that neither closes nor asks anything must not spin.
    await lifetime.own(new Promise<void>(nextTurn));
  }
}

/** Why the dialog is still open. A field that passed in its turn can fail at the end, after later answers. */
function refusals({ ring, parts }: Run): string[] {
  const errors = ring.nodes.filter((node) => node.active && node.refusedIn?.active).map((node) => node.field?.error);
  return [...errors, parts.chrome.message].filter((message): message is string => Boolean(message));
}

/** An answer means the button that was listed. If the program has taken that away meanwhile, they are listed again. */
async function pressButton(run: Run, conversation: Conversation, hasAsked: boolean): Promise<unknown> {
  const listed = activeButtons(run);
  const button = await run.lifetime.own(
    listed.length < 2 ? confirmOnly(run, conversation, listed[0], hasAsked) : chooseButton(run, conversation, listed),
  );
  const now = activeButtons(run);
  if (button && now.includes(button)) return button.activate();
  if (!button && now.length === 0) return run.submit(run.parts.question && "accept");
  if (button) conversation.say(run.parts.settings.texts.plainButtonGone(plainText(button.label)));
  return pressButton(run, conversation, false);
}

function activeButtons({ ring }: Run): ButtonLike[] {
  return ring.nodes.flatMap((node) => (isButton(node.widget) && node.active ? [node.widget] : []));
}

async function confirmOnly(
  run: Run,
  conversation: Conversation,
  button: ButtonLike | undefined,
  hasAsked: boolean,
): Promise<ButtonLike | undefined> {
  const { texts } = run.parts.settings;
  const prompt = run.ongoing && button ? texts.plainOnlyButton(plainText(button.label)) : texts.plainContinue;
  if (!hasAsked) await conversation.ask(prompt);
  return button;
}

async function chooseButton(run: Run, conversation: Conversation, buttons: readonly ButtonLike[]): Promise<ButtonLike> {
  const { texts } = run.parts.settings;
  const labels = buttons.map((button) => button.label);
  const usual = buttons.indexOf(run.ring.defaultButton as ButtonLike);
  listChoices(conversation, labels);
  for (;;) {
    const answer = await conversation.ask(
      texts.plainChooseButton(buttons.length) + (usual < 0 ? "" : ` [${usual + 1}]`),
    );
    const button = buttons[answer.trim() === "" ? usual : (findChoice(answer, labels) ?? -1)];
    if (button) return button;
    conversation.say(texts.plainWrongButton(buttons.length));
  }
}
