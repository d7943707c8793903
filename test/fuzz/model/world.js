// A naive model of some dialogs on one screen, and the promises that the engine makes about them.
import { EventEmitter } from "node:events";
import { Screen } from "detent";
import { CHANGES } from "./changes.js";
import { randomFrom } from "./random.js";
import { makeScene } from "./scenes.js";

/** More callbacks or writes than this, with no input between them, are a loop that will never end. */
const SPIN = 3000;

export class World {
  /** What the model knows of each widget. */
  parts = new Map();
  runs = [];
  /** Async callbacks that have not finished. */
  pending = [];
  faults = [];
  trace = [];
  /** How many more changes callbacks may make. Each step renews it. */
  budget = 0;
  /** Callbacks finish at once. */
  isHurried = false;
  keysSeen = 0;
  escapes = 0;
  #work = 0;

  constructor(seed, { mode, onlyWizards }) {
    this.onlyWizards = onlyWizards;
    this.random = randomFrom(seed);
    this.mode = mode;
    this.slowness = onlyWizards ? 0.8 : this.random.pick([0, 0.3, 0.8]);
    this.input = new EventEmitter();
    const output = { columns: 80, rows: 60, write: (text) => this.#written(text) };
    this.screen = new Screen({ input: this.input, output, env: { TERM: "xterm", NO_COLOR: "1" }, mode });
    this.scenes = Array.from({ length: onlyWizards ? 1 : 1 + this.random.below(3) }, () => makeScene(this));
  }

  get openRuns() {
    return this.runs.filter((run) => !run.shown);
  }

  hold(isTrue, promise) {
    if (!isTrue) this.faults.push(promise);
  }

  register(widget, details) {
    this.parts.set(widget, { widget, told: {}, ...details });
    return this.parts.get(widget);
  }

  runOf(dialog) {
    return this.openRuns.find((run) => run.dialog === dialog);
  }

  /** A message that names its run, so that it is known if it shows in another. */
  refusalFor(dialog) {
    return `refused-in-${this.runs.indexOf(this.runOf(dialog))}.`;
  }

  isPresent(widget) {
    return this.scenes.some((scene) => this.#isIn(scene, widget));
  }

  open(scene) {
    const { root, dialog } = scene;
    const run = {
      scene,
      beneath: this.openRuns,
      pressed: new Set(),
      keys: 0,
      get dialog() {
        return dialog ?? (this.shown ? undefined : root.dialog);
      },
    };
    this.trace.push(`open ${this.scenes.indexOf(scene)} as run ${this.runs.length}`);
    this.runs.push(run);
    scene.isRunning = true;
    const result = dialog ? this.screen.run(dialog) : this.screen.ask(root);
    if (run.dialog?.isOpen) run.dialog.onKey = ({ key }) => this.#keySeen(run, key);
    result
      .then(
        (answer) => this.#answered(run, answer),
        (error) => this.#failed(run, error),
      )
      .then(() => {
        scene.isRunning = false;
      });
  }

  send(text) {
    this.trace.push(`send ${JSON.stringify(text)}`);
    if (text === "\x1b[27u") this.escapes++;
    this.input.emit("data", text);
  }

  change(name = this.random.pick(Object.keys(CHANGES))) {
    this.noteClosedRuns();
    this.trace.push(name);
    CHANGES[name](this);
  }

  startStep(budget) {
    this.budget = budget;
    this.#work = 0;
  }

  /** The body of every callback. It may change something, and may finish later. */
  react(result, checked) {
    const finish = () => {
      this.#meddle();
      return result();
    };
    this.#countWork();
    if (this.isHurried || !this.random.chance(this.slowness)) return finish();
    this.#meddle();
    const wizard = this.parts.get(this.parts.get(checked)?.parent);
    // Enter on any page but the last checks that page, and then turns it.
    const isPageTurn = wizard?.pages && this.justSawEnter && checked.focused && checked !== wizard.pages.at(-1);
    return new Promise((resume) => this.pending.push({ resume, page: isPageTurn ? checked : undefined })).then(finish);
  }

  /** Takes one of the calls that come in pairs. */
  paired(widget, pair, isFirst) {
    const { told } = this.parts.get(widget);
    this.hold(Boolean(told[pair]) !== isFirst, `${pair} calls come in pairs`);
    told[pair] = isFirst;
    if (pair === "onFocus") return this.react(() => undefined);
    this.#meddle();
  }

  /** Keeps the values that each dialog closed with, before a callback can change them. */
  noteClosedRuns() {
    for (const run of this.openRuns) {
      // With no buttons left, a dialog is a notice, which Enter dismisses.
      run.mayCancel ||= run.scene.buttons?.every((button) => !isUsable(button));
      // A wizard with nothing to ask is answered at once.
      const { pages } = this.parts.get(run.scene.root);
      run.hadNoPage ||= pages?.every((page) => page.hidden || this.parts.get(page).applies?.() === false);
      if (run.dialog?.isOpen) continue;
      const fields = [...this.parts.values()].filter(
        ({ kind, widget }) => kind && this.#counts(widget, run.scene.root),
      );
      run.shown = fields.map((part) => ({ part, value: part.widget.value }));
      run.value = run.scene.root.value;
    }
  }

  /** What holds at every moment that user code runs. */
  checkFocus() {
    for (const { dialog, scene } of this.openRuns) {
      const holders = [...this.parts.keys()].filter((widget) => widget.focused && widget.dialog === dialog);
      this.hold(holders.length <= 1, "at most one widget has the focus");
      const widget = dialog.focused;
      if (!this.parts.has(widget)) continue;
      this.hold(this.#isIn(scene, widget), "the focused widget is present");
      this.hold(this.#lineage(widget).every(isUsable), "the focused widget is visible and enabled");
    }
  }

  /** What holds once callbacks have had their turn. */
  checkAtRest() {
    this.noteClosedRuns();
    this.checkFocus();
    for (const { widget, told, kind, least } of this.parts.values()) {
      if (least !== undefined) this.hold(widget.value >= least, "a number is within the bounds that were set");
      if (!kind && !widget.id) continue;
      this.hold(Boolean(told.attached) === Boolean(widget.dialog?.isOpen), "a widget has heard that it came or went");
      this.hold(Boolean(told.focusChanged) === widget.focused, "a widget has heard of its focus");
      this.hold(Boolean(told.onFocus) === widget.focused, "onFocus and onBlur follow the focus");
    }
  }

  #meddle() {
    this.noteClosedRuns();
    this.checkFocus();
    if (this.budget > 0 && this.random.chance(0.3)) {
      this.budget--;
      this.change();
    }
  }

  #keySeen(run, key) {
    run.keys++;
    this.keysSeen++;
    this.justSawEnter = key === "enter";
    queueMicrotask(() => {
      this.justSawEnter = false;
    });
  }

  #answered(run, answer) {
    this.noteClosedRuns();
    const { dialog } = run.scene;
    run.outcome = answer === undefined ? "cancelled" : "answered";
    if (answer === undefined)
      return this.hold(
        run.mayCancel || this.escapes > 0 || run.beneath.some((each) => each.shown),
        `run ${this.runs.indexOf(run)} is cancelled only on request`,
      );
    const hasOwnInput = this.mode === "plain" || run.keys > 0 || run.hadNoPage;
    this.hold(hasOwnInput && (!dialog || run.pressed.has(answer)), "a run ends by its own input");
    if (answer === "quit") return;
    if (!dialog) this.hold(JSON.stringify(answer) === JSON.stringify(run.value), "the answer is the value at the end");
    for (const { part, value } of run.shown) this.hold(part.passed.has(value), "an answer has passed its validator");
  }

  #failed(run, error) {
    this.noteClosedRuns();
    run.outcome = "failed";
    this.hold(this.mode === "plain" && /nothing to ask/.test(error.message), error.stack);
  }

  #written(text) {
    this.#countWork();
    this.noteClosedRuns();
    for (const [, index] of text.matchAll(/refused-in-(\d+)\./g)) {
      this.hold(!this.runs[index].shown, "a refusal does not outlive its run");
    }
  }

  #countWork() {
    if (++this.#work < SPIN) return;
    this.faults.push("nothing spins");
    this.screen.close();
    throw new Error("It spins");
  }

  #isIn({ root, buttons }, widget) {
    return this.#lineage(widget).at(-1) === root || Boolean(buttons?.includes(widget));
  }

  #lineage(widget) {
    return widget ? [widget, ...this.#lineage(this.parts.get(widget).parent)] : [];
  }

  /** Whether a field is a part of the answer to the scene with this root. */
  #counts(widget, root) {
    const lineage = this.#lineage(widget);
    return (
      lineage.at(-1) === root && lineage.every((each) => isUsable(each) && (this.parts.get(each).applies?.() ?? true))
    );
  }
}

const isUsable = (widget) => !widget.hidden && !widget.disabled;
