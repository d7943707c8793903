import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { type Conversation, findChoice, listChoices } from "../../core/conversation.ts";
import { Field } from "../../core/field.ts";
import type { Hint } from "../../core/keymap.ts";
import { textsOf } from "../../core/services.ts";
import type { Texts } from "../../core/texts/index.ts";
import { column } from "../../dialog/layout.ts";
import type { InputEvent } from "../../terminal/events.ts";
import { List } from "../../widgets/choices/list.ts";
import type { Choice } from "../../widgets/choices/options.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import { shorten } from "./entry.ts";
import { type Searchable, search } from "./settings.ts";

type Keys = readonly string[];

const KEYS = { up: "up", down: "down", pageup: "pageUp", pagedown: "pageDown" } as const;
const WIDTH = 72;
const HEIGHT = 10;
const MOST_SAID = 20;

/** A search for a setting, by name or description. Its value is the path of the current match. */
export class Finder extends Field<Keys | undefined> {
  override focusable = false;
  readonly #list: List<Keys>;
  readonly #column;

  constructor(source: Searchable, texts: Texts, query: string) {
    super({ validate: (path) => (path ? undefined : texts.schemaNoSetting) });
    const list = new List<Keys>({
      options: matches(source, query, texts),
      filter: false,
      width: WIDTH,
      height: HEIGHT,
    });
    const input = new TextInput({
      value: query,
      placeholder: texts.schemaFindPlaceholder,
      onChange(text) {
        list.options = matches(source, text, texts);
        if (list.options.length > 0) list.index = 0;
      },
      onKey: (event) => this.actionFor(event, KEYS) !== undefined && this.#move(event),
    });
    // The keys stay with the input.
    list.focusable = false;
    this.#list = list;
    this.#column = column(input, list);
    this.addChild(this.#column);
  }

  override get value(): Keys | undefined {
    return this.#list.value;
  }

  override measure(available: Size): Size {
    return this.measureChild(this.#column, available);
  }

  draw(canvas: Canvas): void {
    this.drawChild(this.#column, canvas);
  }

  override hints(): readonly Hint[] {
    return this.hintFor(KEYS, textsOf(this).hintMove, "up", "down");
  }

  override summary(): string {
    return this.value?.join(".") ?? "";
  }

  #move(event: InputEvent): true {
    this.#list.handle(event);
    return true;
  }
}

/** The search in plain mode. Resolves to `undefined` when the person is done. */
export async function findPlainly(
  source: () => Searchable,
  texts: Texts,
  conversation: Conversation,
): Promise<Keys | undefined> {
  for (;;) {
    const query = await conversation.ask(texts.schemaPlainFind, { atEnd: "" });
    if (query.trim() === "") return undefined;
    const found = matches(source(), query, texts).slice(0, MOST_SAID);
    if (found.length === 0) {
      conversation.say(texts.schemaNoSetting);
      continue;
    }
    const labels = found.map(({ label, hint }) => (hint ? `${label}: ${shorten(String(hint))}` : String(label)));
    listChoices(conversation, labels);
    const chosen = found[findChoice(await conversation.ask(texts.schemaPlainChoose(found.length)), labels) ?? -1];
    if (chosen) return chosen.value;
  }
}

function matches({ settings, pathForNew }: Searchable, query: string, texts: Texts): Choice<Keys>[] {
  const found = search(settings, query).map(({ path, description }) => ({
    value: path,
    label: path.join("."),
    hint: description.slice(0, 2 * WIDTH).replace(/\p{Cs}$/u, ""),
  }));
  const name = query.trim();
  const path = name === "" || found.some(({ label }) => label === name) ? undefined : pathForNew(name);
  return path ? [...found, { value: path, label: texts.schemaAddNamed(name) }] : found;
}
