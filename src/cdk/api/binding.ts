// The functions of cdk_binding(3).
import { after } from "../../core/maybe-async.ts";
import { isFunctionKey, readKey } from "../keys.ts";
import { CdkObject } from "../object.ts";
import type { BINDFN, CDKOBJS, chtype, EObjectType } from "../types.ts";

export { getcCDKBind } from "../bindings.ts";

/** Has a key run a callback. If that returns a true value, the key does nothing else. */
export function bindCDKObject<Target extends CDKOBJS, Data>(
  cdkType: EObjectType,
  object: Target,
  key: chtype,
  callback: BINDFN<Target, Data>,
  data: Data,
): void {
  CdkObject.from("object", object, cdkType).bindings.bind(object, readKey("key", key), callback, data);
}

/** Gives a key its usual job back. */
export function unbindCDKObject(cdkType: EObjectType, object: CDKOBJS, key: chtype): void {
  CdkObject.from("object", object, cdkType).bindings.delete(readKey("key", key));
}

/** Gives all keys their usual jobs back. */
export function cleanCDKObjectBindings(cdkType: EObjectType, object: CDKOBJS): void {
  CdkObject.from("object", object, cdkType).bindings.clear();
}

/** Runs a key's callback, and gives its result as a number; 0 if the key is not bound. Await an async one. */
export function checkCDKObjectBind(cdkType: EObjectType, object: CDKOBJS, key: chtype): number {
  const result = CdkObject.from("object", object, cdkType).bindings.run(readKey("key", key));
  // It is a promise only if the program's own callback is async.
  return after(result, (value) => (typeof value === "number" ? value : Number(Boolean(value)))) as number;
}

/** Whether the program has bound a key. */
export function isCDKObjectBind(cdkType: EObjectType, object: CDKOBJS, key: chtype): boolean {
  return CdkObject.from("object", object, cdkType).bindings.has(readKey("key", key));
}

/**
 * Waits for a key, and gives its code as the widget reads it, or `KEY_ERROR` if none can come.
 * `functionKey.value` is set to whether it is a key such as `KEY_UP`, and not a character.
 */
export async function getchCDKObject(object: CDKOBJS, functionKey?: { value?: boolean } | null): Promise<number> {
  const widget = CdkObject.from("object", object);
  const key = await widget.curses.interact(() => widget.readKey());
  if (functionKey) functionKey.value = isFunctionKey(key);
  return key;
}

/** The older form of `getchCDKObject`. */
export function getcCDKObject(object: CDKOBJS): Promise<number> {
  return getchCDKObject(object);
}
