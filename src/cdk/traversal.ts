import * as C from "./constants.ts";
import { CdkControl } from "./control.ts";
import type { CdkScreen, ScreenTraversal } from "./screen.ts";

/** One visit to the widgets of a screen. */
export class Traversal implements ScreenTraversal {
  readonly #screen: CdkScreen;
  readonly #restorers: readonly (() => void)[];
  #accepted: boolean | undefined;
  #woken = false;

  constructor(screen: CdkScreen) {
    this.#screen = screen;
    this.#restorers = screen.objects.filter((object) => object instanceof CdkControl).map((control) => control.save());
  }

  /** Resolves to whether it was accepted. */
  async run(): Promise<boolean> {
    const screen = this.#screen;
    const outer = screen.traversal;
    screen.focus = screen.focusable[0];
    screen.traversal = this;
    try {
      await screen.curses.interact(() => this.#visit());
      return this.#accepted ?? false;
    } finally {
      screen.traversal = outer;
    }
  }

  end(accepted: boolean): void {
    this.#accepted = accepted;
    this.wake();
  }

  wake(): void {
    this.#woken = true;
    this.#screen.curses.dismiss(this);
  }

  reset(): void {
    for (const restore of this.#restorers) restore();
    this.#screen.refresh();
  }

  async #visit(): Promise<void> {
    const screen = this.#screen;
    let last: CdkControl | undefined;
    while (this.#accepted === undefined) {
      const control = screen.focus;
      if (!(control instanceof CdkControl)) return;
      if (control !== last) control.draw();
      last = control;
      this.#woken = false;
      const key = await control.readKey(this);
      if (key === C.KEY_ERROR) {
        if (!this.#woken) return;
      } else if (screen.isPlain) await this.#takeAnswer(control, key);
      else await traverseOnce(screen, control, key);
    }
  }

  /** Plain mode asks for each value once. */
  async #takeAnswer(control: CdkControl, key: number): Promise<void> {
    await control.handle(key);
    if (key === C.KEY_ESC || control === this.#screen.focusable.at(-1)) this.#accepted ??= key !== C.KEY_ESC;
    else this.#screen.moveFocus(1);
  }
}

/** Acts on one translated key of a traversal. */
export async function traverseOnce(screen: CdkScreen, control: CdkControl, key: number): Promise<void> {
  if (key === C.KEY_TAB || key === C.KEY_BTAB) {
    screen.moveFocus(key === C.KEY_TAB ? 1 : -1);
    control.paint();
    screen.focus?.draw();
  } else if (key === C.KEY_F10 || key === C.CTRL("X")) screen.traversal?.end(key === C.KEY_F10);
  else if (key === C.CDK_REFRESH || key === C.CTRL("R")) screen.redraw();
  else await control.handle(key);
}
