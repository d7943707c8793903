import type { Canvas } from "../canvas/canvas.ts";
import { checkChoice, typeError } from "../core/checks.ts";
import { type Conversation, findChoice } from "../core/conversation.ts";
import { after, type MaybePromise } from "../core/maybe-async.ts";
import { textsOf } from "../core/services.ts";
import { Widget, type WidgetOptions } from "../core/widget.ts";
import { share, sum } from "../kit/share.ts";
import { type InputEvent, isClick, type KeyEvent } from "../terminal/events.ts";
import { plainText, type Text } from "../text/spans.ts";
import { textWidth } from "../text/width.ts";

const NAMES = ["f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8", "f9", "f10"] as const;

type KeyName = (typeof NAMES)[number];

interface Command {
  readonly label: Text;
  /** Input waits for it if it is async, so it may run a dialog. Without it, the key is left to other widgets. */
  readonly onPress?: () => unknown;
  /** It is shown, but does nothing. */
  readonly disabled?: boolean;
}

type Commands = { readonly [Name in KeyName]?: Command };

export interface KeyBarOptions extends WidgetOptions {
  /** What the keys from `f1` to `f10` do. */
  keys: Commands;
}

interface Slot {
  readonly name: KeyName;
  readonly x: number;
  readonly width: number;
}

const numberOf = (name: KeyName): string => name.slice(1);

/** The function keys and what they do, on one row. They work wherever the focus is. */
export class KeyBar extends Widget {
  #keys: Commands;
  #slots: readonly Slot[] = [];
  #pressed: KeyName | undefined;

  constructor(options: KeyBarOptions) {
    super(options);
    this.#keys = checkKeys(options?.keys);
  }

  get keys(): Commands {
    return this.#keys;
  }

  set keys(keys: Commands) {
    this.#keys = checkKeys(keys);
    this.invalidate();
  }

  draw(canvas: Canvas): void {
    const { theme } = this;
    this.#slots = this.#layOut(canvas.width);
    for (const { name, x, width } of this.#slots) {
      const { label = "", disabled } = this.#keys[name] ?? {};
      const slot = canvas.area({ x, y: 0, width, height: 1 }, disabled ? theme.disabled : undefined);
      // A blank before the number parts it from the label to its left, where one can be spared.
      const start = slot.text(x > 0 && width > this.#widthOf(name) ? 1 : 0, 0, numberOf(name));
      const face = slot.area({ x: start, y: 0, width: width - start, height: 1 }, disabled ? undefined : theme.bar);
      face.clear();
      face.text(0, 0, label);
    }
  }

  override shortcut(event: KeyEvent): MaybePromise<boolean> {
    const name = NAMES.find((each) => each === event.key);
    return name ? this.#press(name) : false;
  }

  override handle(event: InputEvent): MaybePromise<boolean> {
    if (event.type !== "mouse") return false;
    const { x, y } = event;
    const name = y === 0 ? this.#slots.find((slot) => x >= slot.x && x < slot.x + slot.width)?.name : undefined;
    if (event.action === "release") return name !== undefined && name === this.#pressed && this.#press(name);
    if (event.action === "press") this.#pressed = name;
    return isClick(event);
  }

  /** Offers the keys until the person goes on. */
  override async converse(conversation: Conversation): Promise<void> {
    for (;;) {
      const names = NAMES.filter((name) => this.#keys[name]?.onPress && !this.#keys[name].disabled);
      if (names.length === 0) return;
      const labels = names.map((name) => plainText(this.#keys[name]?.label ?? ""));
      conversation.say(names.map((name, index) => `${numberOf(name)}. ${labels[index]}`).join("\n"));
      const answer = (await conversation.ask(textsOf(this).keyBarPlainChoose)).trim();
      if (answer === "") return;
      const number = /^f?(\d+)$/i.exec(answer)?.[1];
      const name = number ? names.find((each) => numberOf(each) === number) : names[findChoice(answer, labels) ?? -1];
      if (name) await this.#press(name);
      else conversation.say(textsOf(this).keyBarPlainWrongNumber);
    }
  }

  #press(name: KeyName): MaybePromise<boolean> {
    const command = this.#keys[name];
    return command?.onPress && !command.disabled ? after(command.onPress(), () => true) : false;
  }

  #widthOf(name: KeyName): number {
    return numberOf(name).length + textWidth(this.#keys[name]?.label ?? "");
  }

  /** Ten slots, as even as the labels allow. When room is short the unused keys go, and then the longest labels are cut. */
  #layOut(room: number): Slot[] {
    const roomy = sum(NAMES.map((name) => this.#widthOf(name) + 2)) <= room;
    const names = roomy ? NAMES : NAMES.filter((name) => this.#keys[name]);
    const wanted = names.map((name) => this.#widthOf(name));
    const spare = room - sum(wanted);
    const gap = spare >= names.length ? 1 : 0;
    const widths = share(
      room,
      wanted.map((width) =>
        spare < 0 ? { least: 0, most: width, weight: 1 } : { least: width + gap, most: room, weight: 1 },
      ),
    );
    return names.map((name, index) => ({ name, x: sum(widths.slice(0, index)), width: widths[index] ?? 0 }));
  }
}

function checkKeys(keys: Commands): Commands {
  if (typeof keys !== "object" || keys === null) throw typeError("keys must be an object", keys);
  for (const [name, command] of Object.entries(keys)) {
    checkChoice("A name in keys", name, NAMES);
    if (command !== undefined && command?.label === undefined)
      throw typeError(`keys.${name} must be an object with a label`, command);
  }
  return keys;
}
