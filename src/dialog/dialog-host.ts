import type { Field } from "../core/field.ts";
import type { Host } from "../core/host.ts";
import { checkActions, type Keymap, readKeymap } from "../core/keymap.ts";
import { DEFAULT_SETTINGS, type Settings } from "../core/settings.ts";
import type { ThemeChoice } from "../core/theme.ts";
import { resolveTheme } from "../core/theme.ts";
import { nodeOf, type TreeNode } from "../core/tree-node.ts";
import { Chrome, type ChromeOptions } from "./chrome.ts";
import { DialogInput, type TerminalControls } from "./input.ts";
import { DIALOG_KEYS } from "./keys.ts";
import { Placement } from "./placement.ts";
import { type DialogParts, Run, type RunStack } from "./run.ts";

interface HostOptions extends ChromeOptions {
  readonly reverseTabOrder?: boolean;
  readonly keymap?: Keymap;
}

type Dialog = Host["dialog"];

// Not a property of the dialog, where its name could clash with a subclass's.
const hosts = new WeakMap<Dialog, DialogHost>();

export function hostOf(dialog: Dialog): DialogHost {
  return hosts.get(dialog) as DialogHost;
}

/** The engine's side of a `Dialog`: its tree of widgets, and its present run if it is open. */
export class DialogHost implements DialogParts {
  readonly dialog: Dialog;
  readonly chrome: Chrome;
  readonly placement: Placement;
  readonly reverseTabOrder: boolean;
  readonly keyChanges: Keymap | undefined;
  readonly theme: ThemeChoice | undefined;
  preferredFocus: TreeNode | undefined;
  question: Field<unknown> | undefined;
  onAccept: (() => void) | undefined;
  isPassive = false;
  // These are of the latest run, and stay when it ends.
  screen: Dialog["screen"];
  settings: Settings = DEFAULT_SETTINGS;
  #latest: Run | undefined;
  #input: DialogInput | undefined;
  /** For a `signal` that is taken before the first run. */
  #firstRunAborter: AbortController | undefined;

  constructor(dialog: Dialog, options: HostOptions) {
    this.dialog = dialog;
    this.placement = new Placement(options);
    this.reverseTabOrder = options.reverseTabOrder ?? false;
    this.keyChanges = readKeymap(options.keymap).changes;
    checkActions(this.keyChanges, DIALOG_KEYS);
    this.theme = options.theme;
    resolveTheme(this.theme); // Throws now if it is unknown.
    this.chrome = new Chrome(options);
    for (const node of nodeOf(this.chrome).flatten()) node.host = this;
    hosts.set(dialog, this);
  }

  get run(): Run | undefined {
    const run = this.#latest;
    return run?.lifetime.active ? run : undefined;
  }

  get input(): DialogInput | undefined {
    return this.run && this.#input;
  }

  get signal(): AbortSignal {
    if (this.#latest) return this.#latest.signal;
    this.#firstRunAborter ??= new AbortController();
    return this.#firstRunAborter.signal;
  }

  /** Makes a new run. It is started once it is on the stack. */
  open(stack: RunStack & TerminalControls, screen: Dialog["screen"], settings: Settings): Run {
    const run = new Run(this, stack);
    const early = this.#firstRunAborter;
    if (early && !this.#latest) run.signal.addEventListener("abort", () => early.abort());
    this.#latest = run;
    this.screen = screen;
    this.settings = settings;
    this.#input = new DialogInput(run, stack);
    return run;
  }
}
