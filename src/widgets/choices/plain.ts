// How the widgets that list options ask in plain mode.
import type { Conversation } from "../../core/conversation.ts";
import { lifetimeOf, textsOf } from "../../core/services.ts";
import { AnswerReader, type PlainOptions, type Reading, splitAnswer } from "../../kit/rows/answers.ts";
import { PlainMenu } from "../../kit/rows/plain.ts";
import { atOnce } from "../../kit/slices.ts";
import { quote } from "../../text/printable.ts";
import type { OptionRows } from "./option-rows.ts";
import { type Option, OptionReader, optionValue } from "./options.ts";
import { type Found, withKept } from "./search.ts";

/** Says the options, and is ready for an answer. */
export function menuOf<T>(
  conversation: Conversation,
  name: string,
  rows: OptionRows<T>,
  options: OptionReader<T>,
): PlainMenu {
  const listing: PlainOptions = {
    count: options.count,
    label: (index) => options.label(index),
    value: (index) => options.value(index),
    hint: (index) => options.hint(index),
    hotkey: (index) => options.hotkeys.get(index),
    disabled: (index) => options.disabled(index),
  };
  return new PlainMenu(conversation, listing, name, textsOf(rows.owner), rows.match);
}

/**
 * Asks among what the program's `search` finds. A number chooses from the last list. Other text is searched for,
 * and chooses at once if it is the label or the value of a result. `undefined` keeps what is chosen.
 * `summary` is what a widget that takes several has now.
 */
export async function askBySearch<T>(
  conversation: Conversation,
  name: string,
  rows: OptionRows<T>,
  summary?: string,
): Promise<Option<T>[] | undefined> {
  const texts = textsOf(rows.owner);
  const { kept } = rows;
  const takesMany = summary !== undefined;
  let isSearched = false;
  const start: Found<T> = conversation.isGiven ? foundOf([]) : await fetch(rows, "");
  let found = start.options;
  const problems = start.failure === undefined ? [] : [start.failure];
  for (let heading = name; ; heading = "") {
    const merged = atOnce(withKept(kept, found, !isSearched && !conversation.isGiven));
    const listed = new OptionReader<T>(merged.rows.map((index) => merged.options.at(index) as Option<T>));
    const menu = menuOf(conversation, heading, rows, listed);
    for (const problem of problems.splice(0)) conversation.say(problem);

    const usual = takesMany ? -1 : usualOf(listed, isSearched ? undefined : kept[0]);
    const choose = (takesMany ? texts.listPlainChooseMany : texts.listPlainChoose)(listed.count);
    const prompt = listed.count > 0 ? texts.listPlainOrSearch(choose) : texts.listPlainSearch;
    const note = summary ?? (usual < 0 ? "" : String(usual + 1));
    const answer = await menu.ask<number[] | { text: string }>(note ? `${prompt} [${note}]` : prompt, (text) => {
      const isPlaces = /^[\d\s,-]+$/.test(text) || [texts.multiSelectAll, texts.multiSelectNone].includes(text);
      const reading = !isPlaces
        ? menu.answers.whole(text)
        : takesMany
          ? menu.answers.many(text)
          : menu.answers.one(text);
      return reading ?? { text };
    });
    if (!answer) return usual < 0 ? undefined : [listed.at(usual) as Option<T>];
    if (Array.isArray(answer)) return [...new Set(answer)].map((index) => listed.at(index) as Option<T>);

    // Unless each name means just one option, all that they found is listed, so that none is dropped unseen.
    let offered: readonly Option<T>[] = [];
    let isClear = true;
    for (const part of takesMany ? splitAnswer(answer.text) : [answer.text]) {
      const numbered = /^\d+$/.test(part) ? optionFor(menu.answers.one(part), listed) : undefined;
      const { options, failure } = numbered === undefined ? await fetch(rows, part) : foundOf([numbered]);
      const option = numbered ?? optionFor(new AnswerReader(options, texts, conversation.isGiven).whole(part), options);
      offered = atOnce(withKept(offered, option === undefined ? options : foundOf([option]).options, true)).options
        .source as Option<T>[];
      if (option !== undefined) continue;
      isClear = false;
      if (failure !== undefined) problems.push(failure);
      else if (conversation.isGiven) problems.push(texts.listNoSuchOption(quote(part)));
      else if (options.count === 0) problems.push(texts.listNothingMatches(quote(part)));
    }
    if (isClear && offered.length > 0) return [...offered];
    found = new OptionReader<T>(offered);
    isSearched = true;
  }
}

const foundOf = <T>(options: readonly Option<T>[]): Found<T> => ({ options: new OptionReader<T>(options) });

async function fetch<T>(rows: OptionRows<T>, query: string): Promise<Found<T>> {
  const found = await lifetimeOf(rows.owner).own(rows.results?.fetch(query));
  if (found?.failure !== undefined) rows.results?.forget();
  // The program has set the value meanwhile, which aborts a search.
  return found ?? fetch(rows, query);
}

function optionFor<T>(reading: Reading<[number]>, options: OptionReader<T>): Option<T> | undefined {
  return typeof reading === "object" ? options.at(reading[0]) : undefined;
}

/** The chosen option, or else the first that is enabled. */
function usualOf<T>(listed: OptionReader<T>, chosen: Option<T> | undefined): number {
  const index = chosen === undefined ? -1 : listed.indexOf(optionValue(chosen));
  return index >= 0 ? index : listed.source.findIndex((_, at) => !listed.disabled(at));
}
