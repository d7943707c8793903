import type { Canvas } from "../../canvas/canvas.ts";
import type { Size } from "../../canvas/geometry.ts";
import { checkChoice } from "../../core/checks.ts";
import type { Conversation } from "../../core/conversation.ts";
import { Field, type FieldOptions } from "../../core/field.ts";
import { warnOfForeignFieldOptions } from "../../core/foreign-options.ts";
import { matchesHotkey } from "../../core/hotkey.ts";
import type { Hint, Keymap } from "../../core/keymap.ts";
import { setPager } from "../../core/pager.ts";
import { asPersonsChange, changeTogether, hasFocusWithin, isAnswer, textsOf } from "../../core/services.ts";
import { column } from "../../dialog/layout.ts";
import type { InputEvent, KeyEvent } from "../../terminal/events.ts";
import { plainText } from "../../text/spans.ts";
import { Page } from "./page.ts";
import { askForTab } from "./plain.ts";
import { Strip } from "./strip.ts";
import { checkTabs, firstEnabled, type Tab } from "./tab.ts";

type TabsAction = "nextTab" | "previousTab";

export interface TabsOptions<Id extends string = string> extends FieldOptions<NoInfer<Id>> {
  tabs: readonly Tab<Id>[];
  keymap?: Keymap<TabsAction>;
}

const KEYS: Keymap<TabsAction> = { "ctrl+pagedown": "nextTab", "ctrl+pageup": "previousTab" };
/** Some terminals keep the keys above for their own tabs. */
const STRIP_KEYS: Keymap<TabsAction> = { right: "nextTab", left: "previousTab", ...KEYS };

/** Pages under a row of titles. Its value is the id of the one in view. */
export class Tabs<const Id extends string = string> extends Field<Id> {
  override focusable = false;
  #tabs: readonly Tab<Id>[];
  #pages: readonly Page<Id>[] = [];
  readonly #holder = column();
  readonly #strip = new Strip<Id>({
    tabs: () => this.#tabs,
    current: () => this.value,
    clicked: (tab) => this.#enter(tab),
  });
  /** Plain mode asks for every page in turn, and offers the buttons of all. */
  #showsAll = false;
  #isResetting = false;

  constructor(options: TabsOptions<Id>) {
    warnOfForeignFieldOptions(new.target, Tabs, options);
    const tabs = checkTabs(options?.tabs);
    super({ ...options, value: checkId(options.value ?? firstEnabled(tabs), tabs) });
    this.#tabs = tabs;
    this.addChild(this.#strip);
    this.addChild(this.#holder);
    this.tabs = tabs;
    setPager(this, {
      header: this.#strip,
      pages: () => this.#pages.filter((page) => !page.disabled).map((page) => page.content),
      turnTo: (content) => {
        const page = this.#pages.find((each) => each.content === content);
        if (page?.hidden) this.value = page.tab.id;
      },
    });
  }

  get tabs(): readonly Tab<Id>[] {
    return this.#tabs;
  }

  /** The tab in view stays so, if its id is still there. */
  set tabs(tabs: readonly Tab<Id>[]) {
    this.#tabs = checkTabs(tabs);
    this.#keepingFocus(() => {
      for (const page of this.#pages) this.#holder.remove(page);
      this.#pages = this.#tabs.map((tab) => new Page(tab));
      this.#holder.add(...this.#pages);
      this.#showPage(this.#has(this.value) ? this.value : firstEnabled(this.#tabs));
    });
    if (!this.#has(this.value)) this.value = firstEnabled(this.#tabs);
  }

  /** As large as its largest page, so that the dialog keeps still as they turn. */
  override measure(available: Size): Size {
    const strip = this.measureChild(this.#strip, available);
    const room = { width: available.width, height: Math.max(1, available.height - strip.height) };
    const sizes = this.#pages.map((page) => this.measureChild(page.content, room));
    return {
      width: Math.max(strip.width, ...sizes.map((size) => size.width)),
      height: strip.height + Math.max(...sizes.map((size) => size.height)),
    };
  }

  draw(canvas: Canvas): void {
    const { width, height } = canvas;
    const y = this.measureChild(this.#strip, canvas).height;
    this.drawChild(this.#strip, canvas.area({ x: 0, y: 0, width, height: y }));
    this.drawChild(this.#holder, canvas.area({ x: 0, y, width, height: height - y }));
  }

  override expands(): boolean {
    return this.#pages.some((page) => page.content.expands());
  }

  override handle(event: InputEvent): boolean {
    const action = this.actionFor(event, this.#keys);
    if (!action) return false;
    const tab = this.#neighbour(action);
    // The arrows leave the focus on the titles.
    if (tab && !this.actionFor(event, KEYS)) this.value = tab.id;
    else if (tab) this.#enter(tab);
    return true;
  }

  /** The keys and the hotkeys work wherever the focus is. Tabs that share a hotkey take it in turn. */
  override shortcut(event: KeyEvent): ReturnType<Field<Id>["shortcut"]> {
    const action = this.actionFor(event, KEYS);
    const tab = this.#neighbour(action ?? "nextTab", ({ hotkey }) => Boolean(action) || matchesHotkey(event, hotkey));
    if (!tab) return super.shortcut(event);
    asPersonsChange(this, () => this.#enter(tab));
    return true;
  }

  override hints(): readonly Hint[] {
    const actions: TabsAction[] = this.#strip.focused ? ["previousTab", "nextTab"] : ["nextTab"];
    return this.#tabs.length > 1 ? this.hintFor(this.#keys, textsOf(this).tabsHintSwitch, ...actions) : [];
  }

  /** Turns back to the starting tab or, if that is gone, to the first. The values on the pages stay. */
  override reset(): void {
    this.#isResetting = true;
    super.reset();
  }

  override summary(): string {
    return plainText(this.#tabs.find((tab) => tab.id === this.value)?.label ?? this.value);
  }

  override detached(): void {
    if (!this.#showsAll) return;
    this.#showsAll = false;
    this.#showPage(this.value);
  }

  protected override async prompt(conversation: Conversation, name: string): Promise<string | undefined> {
    // An answer that was given beforehand is for the tabs' own value, not for the first field on a page.
    if (conversation.isGiven) return this.#turnToGiven(await conversation.ask(name));
    this.#showsAll = true;
    this.#showPage(this.value);
    await this.#holder.converse(conversation);
    // Tabs that only arrange fields have no value worth a question.
    const isQuestion = isAnswer(this) || name || this.validate || this.onChange || this.onChangeEnd;
    if (isQuestion) await this.#askWhichTab(conversation, name);
    return undefined;
  }

  protected override constrain(id: Id): Id {
    const wanted = this.#isResetting && !this.#has(id) ? firstEnabled(this.#tabs) : id;
    this.#isResetting = false;
    return checkId(wanted, this.#tabs);
  }

  protected override valueIncludes(): boolean {
    return false;
  }

  protected override changed(): void {
    const { value } = this;
    this.#keepingFocus(() => this.#showPage(value));
    // A blur callback may have turned to yet another tab, and has then announced that.
    if (value === this.value) super.changed();
  }

  get #keys(): Keymap<TabsAction> {
    return this.#strip.focused ? STRIP_KEYS : KEYS;
  }

  #has(id: Id): boolean {
    return this.#tabs.some((tab) => tab.id === id);
  }

  /** The nearest enabled tab that way, round the ends. The one in view comes last. */
  #neighbour(action: TabsAction, accepts: (tab: Tab<Id>) => boolean = () => true): Tab<Id> | undefined {
    const tabs = action === "nextTab" ? this.#tabs : this.#tabs.toReversed();
    const after = tabs.findIndex((tab) => tab.id === this.value) + 1;
    return [...tabs.slice(after), ...tabs.slice(0, after)].find((tab) => !tab.disabled && accepts(tab));
  }

  #enter(tab: Tab<Id>): void {
    const { dialog } = this;
    this.value = tab.id;
    // `onChange` may have put the focus on a field of the new page, or removed the tabs.
    if (!hasFocusWithin(this.#holder) && this.dialog === dialog && dialog?.isOpen) dialog.focus(this);
  }

  #turnToGiven(answer: string): string | undefined {
    return this.#turnTo(answer) ? undefined : textsOf(this).listNoSuchOption(JSON.stringify(answer));
  }

  /** An answer means the tab that was listed. If that has gone meanwhile, they are listed again. */
  async #askWhichTab(conversation: Conversation, name: string): Promise<void> {
    const listed = this.#tabs.filter((tab) => !tab.disabled);
    if (listed.every((tab) => tab.id === this.value)) return;
    const chosen = await askForTab(conversation, name, listed, this.value, textsOf(this));
    if (chosen && !this.#turnTo(chosen.id)) await this.#askWhichTab(conversation, name);
  }

  /** False if no enabled tab has the id. */
  #turnTo(id: string): boolean {
    const tab = this.#tabs.find((each) => each.id === id && !each.disabled);
    if (tab) this.value = tab.id;
    return tab !== undefined;
  }

  #showPage(id: Id): void {
    changeTogether(this, () => {
      // Hidden first, so that the focus does not pass through the new page and count as remembered there.
      for (const page of this.#pages) if (page.tab.id !== id) page.hidden = !this.#showsAll;
      for (const page of this.#pages) if (page.tab.id === id) page.hidden = false;
    });
  }

  /** If the focus is on a page, it is on the page in view afterwards. */
  #keepingFocus(change: () => void): void {
    const hadFocus = hasFocusWithin(this.#holder);
    changeTogether(this, () => {
      change();
      if (hadFocus) this.dialog?.focus(this);
    });
  }
}

function checkId<Id extends string>(id: Id, tabs: readonly Tab<Id>[]): Id {
  checkChoice(
    "value",
    id,
    tabs.map((tab) => tab.id),
  );
  return id;
}
