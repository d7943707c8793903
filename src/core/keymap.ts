import { parseKey } from "../terminal/events.ts";
import { checkChoice } from "./checks.ts";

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
export interface KeymapChoice {
  readonly name?: KeymapName;
  readonly changes?: Keymap;
}

export function readKeymap(option: KeymapName | Keymap | undefined): KeymapChoice {
  if (option === undefined) return {};
  if (typeof option === "object") {
    return { changes: Object.fromEntries(Object.entries(option).map(([key, action]) => [parseKey(key).key, action])) };
  }
  checkChoice("keymap", option, KEYMAP_NAMES);
  return { name: option };
}

/** Throws if the changes name an action that `defaults` does not have. */
export function checkActions(changes: Keymap | undefined, defaults: Keymap): void {
  for (const key in changes) {
    if (changes[key] !== null)
      checkChoice(`The action for ${key}`, changes[key], [...new Set(Object.values(defaults))]);
  }
}

// Widgets of a kind share their tables, and the help line asks about them in every frame.
const unchanged = new WeakMap<Keymap, ReadonlyMap<string, string>>();
const advertised = new WeakMap<ReadonlyMap<string, unknown>, ReadonlyMap<unknown, string>>();

/** `defaults` with the changes that concern it. Changed keys come first, so the help line shows them. */
export function mergeKeymaps<Action extends string>(
  defaults: Keymap<Action>,
  screens?: Keymap,
  own?: Keymap,
): ReadonlyMap<string, Action> {
  const isUnchanged = !screens && !own;
  const known = isUnchanged && unchanged.get(defaults);
  if (known) return known as ReadonlyMap<string, Action>;
  const merged = new Map<string, string | null>();
  const actions = Object.values(defaults);
  for (const [key, action] of Object.entries(screens ?? {}).concat(Object.entries(own ?? {}))) {
    if (action === null || actions.includes(action as Action)) merged.set(key, action);
  }
  for (const key in defaults) if (!merged.has(key)) merged.set(key, defaults[key] ?? null);
  for (const key of merged.keys()) if (merged.get(key) === null) merged.delete(key);
  if (isUnchanged) unchanged.set(defaults, merged as Map<string, Action>);
  return merged as Map<string, Action>;
}

/** A hint with the first key of each action; none if no key is left for them. */
export function hintFor<Action>(
  keymap: ReadonlyMap<string, Action>,
  label: string,
  actions: readonly Action[],
): Hint[] {
  const firstKeys = advertised.get(keymap) ?? findFirstKeys(keymap);
  const keys: string[] = [];
  for (const action of actions) {
    const key = firstKeys.get(action);
    if (key !== undefined) keys.push(key);
  }
  return keys.length > 0 ? [{ keys, label }] : [];
}

function findFirstKeys(keymap: ReadonlyMap<string, unknown>): ReadonlyMap<unknown, string> {
  const firstKeys = new Map<unknown, string>();
  // Objects list digits first, but a digit is never the key to advertise.
  const isDigit = (key: string): boolean => key.length === 1 && key >= "0" && key <= "9";
  keymap.forEach((action, key) => {
    const earlier = firstKeys.get(action);
    if (earlier === undefined || (isDigit(earlier) && !isDigit(key))) firstKeys.set(action, key);
  });
  advertised.set(keymap, firstKeys);
  return firstKeys;
}
