import * as C from "./constants.ts";
import type { CdkScreen, ScreenTraversal } from "./screen.ts";
import { CdkSlider } from "./slider.ts";

/** One visit to the sliders of a screen. */
export class Traversal implements ScreenTraversal {
  readonly #screen: CdkScreen;
  readonly #startValues: ReadonlyMap<CdkSlider, number>;
  #accepted: boolean | undefined;
  #woken = false;

  constructor(screen: CdkScreen) {
    this.#screen = screen;
    const sliders = screen.objects.filter((object) => object instanceof CdkSlider);
    this.#startValues = new Map(sliders.map((slider) => [slider, slider.value.current]));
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
    for (const [slider, value] of this.#startValues) slider.value.set(value);
    this.#screen.refresh();
  }

  async #visit(): Promise<void> {
    const screen = this.#screen;
    let last: CdkSlider | undefined;
    while (this.#accepted === undefined) {
      const slider = screen.focus;
      if (!(slider instanceof CdkSlider)) return;
      if (slider !== last) slider.draw();
      last = slider;
      this.#woken = false;
      const key = await slider.readKey(this);
      if (key === C.KEY_ERROR) {
        if (!this.#woken) return;
      } else if (screen.isPlain) await this.#takeAnswer(slider, key);
      else await traverseOnce(screen, slider, key);
    }
  }

  /** Plain mode asks for each value once. */
  async #takeAnswer(slider: CdkSlider, key: number): Promise<void> {
    await slider.handle(key);
    if (key === C.KEY_ESC || slider === this.#screen.focusable.at(-1)) this.#accepted ??= key !== C.KEY_ESC;
    else this.#screen.moveFocus(1);
  }
}

/** Acts on one translated key of a traversal. */
export async function traverseOnce(screen: CdkScreen, slider: CdkSlider, key: number): Promise<void> {
  if (key === C.KEY_TAB || key === C.KEY_BTAB) {
    screen.moveFocus(key === C.KEY_TAB ? 1 : -1);
    slider.paint();
    screen.focus?.draw();
  } else if (key === C.KEY_F10 || key === C.CTRL("X")) screen.traversal?.end(key === C.KEY_F10);
  else if (key === C.CDK_REFRESH || key === C.CTRL("R")) screen.redraw();
  else await slider.handle(key);
}
