import { after, type MaybePromise } from "../core/maybe-async.ts";
import type { Hook } from "./bindings.ts";
import * as C from "./constants.ts";
import { keyName } from "./keys.ts";
import { CdkObject } from "./object.ts";
import type { EObjectType } from "./types.ts";

/** A widget that takes keys, and ends with a number. */
export abstract class CdkControl<Type extends EObjectType = EObjectType> extends CdkObject<Type> {
  override readonly acceptsFocus = true;
  preProcess: Hook | undefined;
  postProcess: Hook | undefined;

  /** What `activate` and `inject` give, which depends on the `exitType`. */
  protected abstract get result(): number;

  /** Does a key's usual job. */
  protected abstract act(key: string): void;

  /** Paints the part that keys change. */
  protected abstract paintState(): void;

  /** Gives a function that brings back the present value. */
  abstract save(): () => void;

  /** Takes keys, from the person or from a list, until one ends it. */
  activate(actions: readonly number[] | undefined): Promise<number> {
    this.draw();
    return this.curses.interact(async () => {
      const script = actions?.values();
      this.exitType = C.vEARLY_EXIT;
      while (this.exitType === C.vEARLY_EXIT) {
        const scripted = script?.next();
        if (scripted?.done) break;
        await this.handle(scripted ? this.translate(scripted.value) : await this.readKey());
      }
      return this.result;
    });
  }

  inject(key: number): MaybePromise<number> {
    return after(this.handle(this.translate(key)), () => {
      if (!this.gone) this.curses.show();
      return this.result;
    });
  }

  /** Takes a translated key through the pre-process, its binding, its usual job and the post-process. */
  handle(key: number): MaybePromise<unknown> {
    this.exitType = key === C.KEY_ERROR || this.gone ? C.vERROR : C.vEARLY_EXIT;
    if (this.exitType === C.vERROR) return undefined;
    return after(this.preProcess?.(key), (verdict) => {
      if (verdict === 0 || verdict === false) return this.paintChanges();
      return after(this.bindings.run(key), (taken) => {
        if (taken) {
          if (this.earlyExit !== C.vNEVER_ACTIVATED) this.exitType = this.earlyExit;
          return undefined;
        }
        this.act(keyName(key));
        // Painted first too, for a post-process that pops up a label or takes its time.
        this.paintChanges();
        if (this.exitType !== C.vEARLY_EXIT || !this.postProcess) return undefined;
        return after(this.postProcess(key), () => this.paintChanges());
      });
    });
  }

  paintChanges(): void {
    if (this.gone) return;
    if (this.isOutdated) this.repaint();
    else this.paintState();
  }
}
