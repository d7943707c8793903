import { parseKey } from "../terminal/events.ts";
import { checkChoice } from "../text/printable.ts";

/** Key names and the actions they stand for. `null` takes a key's usual action away. */
export type Keymap<Action extends string = string> = Readonly<Record<string, Action | null>>;

export const KEYMAP_NAMES = ["cdk", "aria", "libcdk"] as const;

/** The sets of keys that sliders come with. */
export type KeymapName = (typeof KEYMAP_NAMES)[number];

/** An entry of the help line. */
export interface Hint {
  readonly keys: readonly string[];
  readonly label: string;
}

/** A `keymap` option, checked, with its keys spelled as events spell them. */
export function readKeymap(option: KeymapName | Keymap | undefined): { name?: KeymapName; changes?: Keymap } {
  if (option === undefined) return {};
  if (typeof option === "object") {
    return { changes: Object.fromEntries(Object.entries(option).map(([key, action]) => [parseKey(key).key, action])) };
  }
  checkChoice("keymap", option, KEYMAP_NAMES);
  return { name: option };
}

/** `defaults` with the changes that concern it. Changed keys come first, so the help line shows them. */
export function mergeKeymaps<Action extends string>(
  defaults: Keymap<Action>,
  ...changes: (Keymap | undefined)[]
): Map<string, Action> {
  const known = new Set<string | null>(Object.values(defaults));
  const changed = changes.flatMap((keymap) => Object.entries(keymap ?? {}));
  const merged = new Map(changed.filter(([, action]) => action === null || known.has(action)));
  for (const key in defaults) if (!merged.has(key)) merged.set(key, defaults[key] ?? null);
  for (const [key, action] of merged) if (action === null) merged.delete(key);
  return merged as Map<string, Action>;
}

/** A hint with the first key of each action; none if no key is left for them. */
export function hintFor<Action>(
  keymap: ReadonlyMap<string, Action>,
  label: string,
  actions: readonly Action[],
): Hint[] {
  const names = [...keymap.keys()];
  // Objects list digits first, but a digit is never the key to advertise.
  const firstKey = (action: Action): string[] => {
    const keys = names.filter((key) => keymap.get(key) === action);
    const best = keys.find((key) => !/^\d$/.test(key)) ?? keys[0];
    return best === undefined ? [] : [best];
  };
  const keys = actions.flatMap(firstKey);
  return keys.length > 0 ? [{ keys, label }] : [];
}
