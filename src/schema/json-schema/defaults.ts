import type { Checker } from "./checker.ts";
import type { Issue } from "./issues.ts";
import type { Json, JsonObject } from "./json.ts";
import type { Property, Shape } from "./shape.ts";

/** How many properties of objects that nobody gave are looked at. A few `$ref`s can describe billions. */
const BUDGET = 20_000;
const MOST_LEVELS = 256;
/** How many checks may be spent on finding the defaults that do harm. Those not yet cleared are left out. */
const MOST_TRIALS = 200;

/** A default, and where it goes. */
interface Addition {
  readonly path: readonly string[];
  readonly value: Json;
}

/** A value with the defaults filled in at every level. What was given stays as it is, in its order. */
export function withDefaults(shape: Shape, given: Json | undefined, checker: Checker): Json | undefined {
  const root = { name: "", shape, required: true };
  const thorough = new Filler("all", checker);
  const first = thorough.fill(root, given, []);
  const filled = thorough.budget >= 0 ? first : new Filler("present", checker).fill(root, given, []);
  if (!(filled instanceof Map)) return filled;
  return withoutHarm(given instanceof Map ? given : undefined, filled, (value) => checker.check(shape.rules, value));
}

/** A new value with only the defaults that it cannot do without: those of its required properties. */
export function withRequiredDefaults(shape: Shape, given: Json | undefined, checker: Checker): Json | undefined {
  return new Filler("required", checker).fill({ name: "", shape, required: true }, given, []);
}

/** Leaves out the defaults that would bring a validation error. */
function withoutHarm(given: JsonObject | undefined, filled: JsonObject, check: (value: Json) => Issue[]): JsonObject {
  let kept = given ?? new Map();
  const additions = additionsTo(kept, filled, []);
  if (additions.length === 0) return filled;
  const keyOf = ({ path, message }: Issue): string => JSON.stringify([path, message]);
  const known = new Set(check(kept).map(keyOf));
  const wasValid = given !== undefined && known.size === 0;
  const harms = (value: JsonObject): boolean =>
    check(value).some((issue) => {
      if (wasValid) return true;
      // A form that is yet to be filled in lacks answers anyway. In a new one, those may yet make a default right.
      const wrong = issue.path.reduce<Json | undefined>(
        (at, key) => (at instanceof Map ? at.get(key) : undefined),
        value,
      );
      return !known.has(keyOf(issue)) && (given ? wrong !== undefined : wrong instanceof Map);
    });
  if (!harms(filled)) return filled;

  let trials = 0;
  const tryAdding = (some: readonly Addition[]): void => {
    const [first] = some;
    if (!first || trials++ >= MOST_TRIALS) return;
    const candidate = some.reduce(added, kept);
    if (!harms(candidate)) kept = candidate;
    else if (some.length > 1) {
      tryAdding(some.slice(0, some.length >> 1));
      tryAdding(some.slice(some.length >> 1));
    } else if (first.value instanceof Map) tryAdding(additionsTo(new Map(), first.value, first.path));
  };
  tryAdding(additions);
  return kept;
}

function additionsTo(given: JsonObject, filled: JsonObject, path: readonly string[]): Addition[] {
  return [...filled].flatMap(([name, value]) => {
    const old = given.get(name);
    if (old === undefined) return [{ path: [...path, name], value }];
    return old instanceof Map && value instanceof Map ? additionsTo(old, value, [...path, name]) : [];
  });
}

function added(object: JsonObject, { path: [name = "", ...path], value }: Addition): JsonObject {
  const inner = object.get(name);
  return new Map(object).set(
    name,
    path.length > 0 ? added(inner instanceof Map ? inner : new Map(), { path, value }) : value,
  );
}

/** "present" makes no optional object for the sake of the defaults in it. */
type Reach = "all" | "present" | "required";

class Filler {
  budget = BUDGET;
  readonly #reach: Reach;
  readonly #checker: Checker;
  /** Whether a default passes, by the indexes of its schemas. Many properties may share one. */
  readonly #passes = new Map<string, boolean>();

  constructor(reach: Reach, checker: Checker) {
    this.#reach = reach;
    this.#checker = checker;
  }

  /** `around` has the identities of the objects that this value is in. */
  fill({ shape, required }: Property, given: Json | undefined, around: readonly string[]): Json | undefined {
    if (this.#reach === "required" && !required) return given;
    const value = given === undefined ? this.#defaultOf(shape) : given;
    const onlyChoice = shape.kind === "choice" && shape.choices.length === 1 && !shape.nullable && !shape.hasFields;
    if (value === undefined && required && onlyChoice) return shape.choices[0]?.value;
    if (!shape.hasFields) return value;
    const { identity } = shape;
    const inside = [...around, identity];
    if (given instanceof Map) return this.#fillObject(shape, given, inside);
    if (value !== undefined && !(value instanceof Map)) return value;
    if (around.includes(identity) || around.length > MOST_LEVELS || this.budget < 0) return value;
    if (!value && (shape.kind !== "object" || !(required || this.#reach === "all"))) return undefined;

    this.budget -= shape.properties.length;
    const made = this.#fillObject(shape, value ?? new Map(), inside);
    if (value || required) return made;
    // Its defaults are no reason to make the person answer what else it requires.
    return holdsDefault(shape, made) && isComplete(shape, made) ? made : undefined;
  }

  /** None if it fails its own schema. An object with fields is judged later, once its own defaults are in it. */
  #defaultOf(shape: Shape): Json | undefined {
    const value = shape.default;
    if (value === undefined || (value instanceof Map && shape.hasFields)) return value;
    const key = [...shape.rules, ...shape.assumed].map(({ index }) => index).join();
    const passes = this.#passes.get(key) ?? this.#checker.check(shape.rules, value).length === 0;
    this.#passes.set(key, passes);
    return passes ? value : undefined;
  }

  #fillObject(shape: Shape, given: JsonObject, around: readonly string[]): JsonObject {
    const filled = new Map(given);
    for (const property of shape.properties) {
      const value = this.fill(property, given.get(property.name), around);
      if (value !== undefined) filled.set(property.name, value);
    }
    return filled;
  }
}

function isComplete(shape: Shape, object: JsonObject): boolean {
  return shape.properties.every(({ name, shape: inner, required }) => {
    const value = object.get(name);
    return !required || (value instanceof Map && inner.hasFields ? isComplete(inner, value) : value !== undefined);
  });
}

/** A default of null says "nothing", which an object that is left out says too. */
function holdsDefault(shape: Shape, object: JsonObject): boolean {
  return shape.properties.some(({ name, shape: inner }) => {
    const value = object.get(name);
    if (value === undefined) return false;
    return (inner.default ?? null) !== null || (value instanceof Map && inner.hasFields && holdsDefault(inner, value));
  });
}
