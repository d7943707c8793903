import { type Conversation, listChoices } from "../../core/conversation.ts";
import { type Browser, PARENT } from "./browser.ts";
import { entryText, noteFor } from "./drawing.ts";
import { refusalOf } from "./folder.ts";
import { resolveTyped, shorten, unwrapPasted } from "./paths.ts";

const MOST_LISTED = 100;

/** Lists a folder in plain mode and asks once: for a path to choose, or one to open. An empty answer gives nothing. */
export async function askForPath(
  conversation: Conversation,
  name: string,
  browser: Browser,
  usual: string,
): Promise<{ path: string; opens: boolean } | undefined> {
  const { rows, base, wanted } = browser;
  const listed = rows.slice(0, MOST_LISTED);
  const labels = listed.map((entry) => entryText(entry));
  const note = rows.length > listed.length ? `And ${rows.length - listed.length} more` : noteFor(browser);
  conversation.say(`In ${shorten(base)}:`);
  if (labels.length > 0) listChoices(conversation, labels);
  if (note) conversation.say(note);
  const answer = await conversation.ask(`${name} (a number or a path)${usual && ` [${shorten(usual)}]`}`);
  if (answer === "") return undefined;
  const entry = /^\d+$/.test(answer) ? listed[Number(answer) - 1] : undefined;
  const path = entry ? browser.pathOf(entry) : resolveTyped(base, unwrapPasted(answer));
  const isFolder = (await refusalOf(path, { kind: "directory", allows: undefined, allowNew: false })) === undefined;
  return { path, opens: isFolder && (wanted.kind === "file" || entry === PARENT) };
}
