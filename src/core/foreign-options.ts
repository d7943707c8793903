// Other prompt libraries have other names for the same options. Types catch these, but plain JavaScript would ignore them.

/** Their names, and ours. */
const MEANT = {
  message: "title",
  header: "title",
  default: "value",
  defaultValue: "value",
  initial: "value",
  initialValue: "value",
  initialValues: "value",
  choices: "options",
  items: "options",
  source: "search",
  maxItems: "height",
  pageSize: "height",
  active: "yes",
  inactive: "no",
} as const;

type OwnName = (typeof MEANT)[keyof typeof MEANT];

const warned = new Set<string>();

/** Warns, once for each name, of an option that stands for one of `own`. With ours given too, it is no mistake. */
export function warnOfForeignOptions(taker: string, options: unknown, own: readonly OwnName[]): void {
  if (typeof options !== "object" || options === null) return;
  for (const name in options) {
    if (!Object.hasOwn(MEANT, name) || warned.has(name)) continue;
    const meant = MEANT[name as keyof typeof MEANT];
    if (!own.includes(meant) || Reflect.get(options, meant) !== undefined) continue;
    warned.add(name);
    console.warn(`detent: ${taker} has no option "${name}". Did you mean "${meant}"?`);
  }
}

/**
 * The same for a built-in field, as the first line of its constructor, since a later one may throw.
 * `made` is `new.target`: a subclass may have options of any name, and gets no warning.
 */
export function warnOfForeignFieldOptions(
  made: unknown,
  builtIn: { readonly name: string },
  options: unknown,
  ...more: OwnName[]
): void {
  if (made === builtIn) warnOfForeignOptions(builtIn.name, options, ["title", "value", ...more]);
}
