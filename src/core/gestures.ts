import type { Field } from "./field.ts";
import type { Lifetime } from "./lifetime.ts";
import { isPromise } from "./maybe-async.ts";

/** Keys that come closer together than this make one change. It is longer than the usual delay before a key repeats. */
const PAUSE_MS = 500;

/** A field that the person operates, and the values of it and the fields round it that have an `onChangeEnd`. */
interface Gesture {
  readonly field: Field<unknown>;
  readonly listeners: readonly Field<unknown>[];
  readonly before: readonly unknown[];
}

/** Groups the person's changes to a value, such as the steps of a drag, into the one that `onChangeEnd` reports. */
export class Gestures {
  /** A drag does not end when the pointer rests. */
  isMouseDown = false;
  readonly #lifetime: Lifetime;
  readonly #call: (callback: () => unknown) => void;
  /** Set while a widget responds to input. Any change outside that is the program's. */
  #operating: Gesture | undefined;
  #unreported: (Gesture & { readonly after: readonly unknown[] }) | undefined;
  #cancelPause: (() => void) | undefined;

  constructor(lifetime: Lifetime, call: (callback: () => unknown) => void) {
    this.#lifetime = lifetime;
    this.#call = call;
  }

  /** `fields` are the one that the person operates, and those around it. */
  operate<T>(fields: readonly Field<unknown>[], respond: () => T): T {
    const listeners = fields.filter((field) => field.onChangeEnd);
    const outer = this.#operating;
    const gesture = { field: fields[0] as Field<unknown>, listeners, before: valuesOf(listeners) };
    const finish = (): void => {
      if (this.#operating === gesture) this.#operating = outer;
    };
    let result: T | undefined;
    this.#operating = gesture;
    try {
      result = respond();
      return result;
    } finally {
      if (isPromise(result)) result.then(finish, finish);
      else finish();
    }
  }

  valueChanged(field: Field<unknown>): void {
    const operating = this.#operating;
    if (operating?.field !== field) {
      if (this.#unreported?.field === field) this.end();
      return;
    }
    if (this.#unreported?.field !== field) this.end();
    this.#unreported = { ...(this.#unreported ?? operating), after: valuesOf(operating.listeners) };
    this.#cancelPause?.();
    if (!this.isMouseDown) this.#cancelPause = this.#lifetime.setTimeout(this.end.bind(this), PAUSE_MS);
  }

  /** Reports the change that is under way, unless it has come back to where it began. */
  end(): void {
    const gesture = this.#unreported;
    if (!gesture) return;
    const operating = this.#operating;
    // What the listeners set is the program's change.
    this.#unreported = this.#operating = undefined;
    this.#cancelPause?.();
    gesture.listeners.forEach((field, at) => {
      const [value, previous] = [gesture.after[at], gesture.before[at]];
      if (!isSameValue(value, previous)) this.#call(() => field.onChangeEnd?.(value, previous));
    });
    this.#operating = operating;
  }
}

function valuesOf(fields: readonly Field<unknown>[]): unknown[] {
  return fields.map((field) => field.value);
}

/** Forms and lists make their values anew at each read. The depth is limited, as a row of data may be circular. */
function isSameValue(a: unknown, b: unknown, depth = 8): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0 || !isPlainData(a) || !isPlainData(b)) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => isSameValue(item, b[at], depth - 1));
  }
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSameValue(a[key], b[key], depth - 1));
}

function isPlainData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || value?.constructor === Object;
}
