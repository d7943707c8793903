import { type Conversation, listChoices } from "../../core/conversation.ts";
import type { Texts } from "../../core/texts/index.ts";
import { type Browser, PARENT } from "./browser.ts";
import { entryText, noteFor } from "./drawing.ts";
import { readDropped, resolveTyped, respell, shorten } from "./paths.ts";
import { isFolder } from "./wanted.ts";

const MOST_LISTED = 100;

/** Lists a folder in plain mode and asks once: for a path to choose, or one to open. An empty answer gives nothing. */
export async function askForPath(
  conversation: Conversation,
  name: string,
  browser: Browser,
  usual: string,
  texts: Texts,
): Promise<{ path: string; opens: boolean } | undefined> {
  const { files, rows, base, wanted } = browser;
  const { isGiven } = conversation;
  const listed = rows.slice(0, MOST_LISTED);
  const labels = listed.map((entry) => entryText(files, entry, texts));
  const note = rows.length > listed.length ? texts.filePlainMore(rows.length - listed.length) : noteFor(browser, texts);
  // The last thing said about a given answer is taken as why it was refused.
  if (!isGiven) {
    conversation.say(texts.filePlainInside(shorten(files, base)));
    if (labels.length > 0) listChoices(conversation, labels);
    if (note) conversation.say(note);
  }
  const answer = await conversation.ask(`${texts.filePlainChoose(name)}${usual && ` [${shorten(files, usual)}]`}`);
  if (answer === "") return undefined;
  // An answer that was given beforehand is a path from the start, and is the only one.
  const entry = /^\d+$/.test(answer) && !isGiven ? listed[Number(answer) - 1] : undefined;
  const folder = isGiven ? browser.start : base;
  const path = entry
    ? browser.pathOf(entry)
    : await respell(files, resolveTyped(files, folder, await readDropped(files, folder, answer)));
  return { path, opens: !isGiven && (wanted.kind === "file" || entry === PARENT) && (await isFolder(files, path)) };
}
