type Method = (...args: never[]) => unknown;

/**
 * Replaces an object's method until the returned function is called. If someone has wrapped or kept the replacement
 * by then, theirs stays, and the replacement only passes calls on.
 */
export function patchMethod(target: object, name: string, replacement: Method): () => void {
  const original: Method = Reflect.get(target, name);
  const hadOwn = Object.hasOwn(target, name);
  let current = replacement;
  const patched: Method = (...args) => current.apply(target, args);
  Reflect.set(target, name, patched);
  return () => {
    current = original;
    if (Reflect.get(target, name) !== patched) return;
    if (hadOwn) Reflect.set(target, name, original);
    else Reflect.deleteProperty(target, name);
  };
}
