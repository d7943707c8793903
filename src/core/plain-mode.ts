// How containers and fields take their turns in plain mode.
import type { Conversation } from "./conversation.ts";
import { nodeOf } from "./tree-node.ts";
import { type Refused, Validation } from "./validation.ts";
import type { Widget } from "./widget.ts";

/** Lets a widget speak. Resolves to false if it was hidden, disabled or removed while it waited for an answer. */
export async function takeTurn(widget: Widget, talk: () => Promise<unknown>): Promise<boolean> {
  const node = nodeOf(widget);
  const { lifetime } = node;
  const turns = node.host?.run?.turns;
  if (turns) return turns.take(talk, () => !lifetime.active || !node.active);
  await talk();
  return true;
}

/** Gives each widget that is in view one whole turn. The list is read anew each time, since an answer may change it. */
export async function takeTurns<W extends Widget>(
  widgets: () => readonly W[],
  talk: (widget: W) => Promise<unknown>,
): Promise<void> {
  const done = new Set<Widget>();
  for (;;) {
    const next = widgets().find((widget) => !done.has(widget) && nodeOf(widget).active);
    if (!next) return;
    if (await takeTurn(next, () => talk(next))) done.add(next);
  }
}

/**
 * Asks until a field is valid. `ask` gets the fields that were refused, none at first. It may resolve to a message,
 * for an answer that made no sense.
 */
export async function askUntilValid(
  field: Widget,
  conversation: Conversation,
  ask: (refused: Refused) => Promise<string | undefined>,
): Promise<void> {
  const run = nodeOf(field).host?.run;
  const own = <T>(work: T | PromiseLike<T>) => run?.lifetime.own(work) ?? work;
  let refused: Refused = [];
  for (;;) {
    const askedBefore = run?.turns?.asked;
    // The next question comes at once, so what an async `onChange` does to it must be done first.
    const nonsense = await own(run?.pending.withCallbacks(() => ask(refused)) ?? ask(refused));
    if (nonsense === undefined) refused = (await own(new Validation(field).run((fields) => fields))) ?? [];
    const messages = nonsense === undefined ? refused.map((each) => each.error ?? "") : [nonsense];
    if (messages.length === 0) return;
    if (run?.turns && run.turns.asked === askedBefore)
      throw new Error(`The answer is refused, and there is nothing to ask that could change it: ${messages[0]}`);
    for (const message of messages) conversation.say(message);
  }
}
