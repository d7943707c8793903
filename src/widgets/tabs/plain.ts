import type { Conversation } from "../../core/conversation.ts";
import type { Texts } from "../../core/texts/index.ts";
import { plainText } from "../../text/spans.ts";
import type { Tab } from "./tab.ts";

/** Numbers the tabs, and takes a number or a title. An empty answer gives nothing, and so does the end of the input. */
export async function askForTab<Id extends string>(
  conversation: Conversation,
  name: string,
  tabs: readonly Tab<Id>[],
  current: Id,
  texts: Texts,
): Promise<Tab<Id> | undefined> {
  const titles = tabs.map((tab) => plainText(tab.label ?? tab.id));
  const usual = tabs.findIndex((tab) => tab.id === current) + 1;
  const prompt = texts.tabsPlainChoose(tabs.length) + (usual > 0 ? ` [${usual}]` : "");
  if (name) conversation.say(name);
  conversation.say(titles.map((title, index) => `${index + 1}. ${title}`).join("\n"));
  for (;;) {
    const answer = (await conversation.ask(prompt, { atEnd: "" })).trim().toLowerCase();
    if (answer === "") return undefined;
    const numbered = tabs.find((_, index) => String(index + 1) === answer);
    const tab = numbered ?? tabs[titles.findIndex((title) => title.toLowerCase() === answer)];
    if (tab) return tab;
    conversation.say(texts.tabsPlainWrongNumber(tabs.length));
  }
}
