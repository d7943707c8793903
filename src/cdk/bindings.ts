import { checkFunction } from "../core/checks.ts";
import type { MaybePromise } from "../core/maybe-async.ts";
import { readKey, USUAL_TRANSLATIONS } from "./keys.ts";
import type { BINDFN, CDKOBJS, chtype } from "./types.ts";

/** A program's callback, with its widget and data filled in. */
export interface Hook {
  (key: number): MaybePromise<unknown>;
  readonly data: unknown;
}

/** Bind a key to this, with another key as the data, and it is read as that key. */
export function getcCDKBind(): number {
  return 0;
}

export function hook<Target extends CDKOBJS, Data>(object: Target, callback: BINDFN<Target, Data>, data: Data): Hook {
  // The check lets an option be left out, which a callback may not be.
  checkFunction("callback", callback ?? null);
  return Object.assign((key: number) => callback(object.cdkType, object, data, key), { data });
}

/** The keys of one widget that the program has given a job: a callback to run, or another key to stand for. */
export class Bindings extends Map<number, Hook | number> {
  bind<Target extends CDKOBJS, Data>(object: Target, key: number, callback: BINDFN<Target, Data>, data: Data): void {
    this.set(key, callback === getcCDKBind ? readKey("data", data as chtype) : hook(object, callback, data));
  }

  /** What the callbacks were given as their data, each once. */
  get data(): unknown[] {
    return [...new Set([...this.values()].flatMap((bound) => (typeof bound === "function" ? [bound.data] : [])))];
  }

  /** The key that a typed one is read as. `alias` is the widget's own reading of it. */
  translate(key: number, alias: number | undefined): number {
    const bound = this.get(key);
    if (bound === undefined) return alias ?? USUAL_TRANSLATIONS.get(key) ?? key;
    return typeof bound === "number" ? bound : key;
  }

  run(key: number): MaybePromise<unknown> {
    const bound = this.get(key);
    return typeof bound === "function" && bound(key);
  }
}
