import type { Json, JsonObject } from "./json.ts";
import type { Property, Shape } from "./shape.ts";

/** How many properties of objects that nobody gave are looked at. A few `$ref`s can describe billions. */
const BUDGET = 20_000;
const MOST_LEVELS = 256;

/** A value with the defaults filled in at every level. What was given stays as it is, in its order. */
export function withDefaults(shape: Shape, given: Json | undefined): Json | undefined {
  const root = { name: "", shape, required: true };
  const thorough = new Filler(true);
  const filled = thorough.fill(root, given, []);
  return thorough.budget >= 0 ? filled : new Filler(false).fill(root, given, []);
}

class Filler {
  budget = BUDGET;
  /** Whether an optional object is made for the sake of the defaults in it. */
  readonly #makesOptional: boolean;

  constructor(makesOptional: boolean) {
    this.#makesOptional = makesOptional;
  }

  /** `around` has the identities of the objects that this value is in. */
  fill({ shape, required }: Property, given: Json | undefined, around: readonly string[]): Json | undefined {
    const value = given === undefined ? shape.default : given;
    const onlyChoice = shape.kind === "choice" && shape.choices.length === 1 && !shape.nullable && !shape.hasFields;
    if (value === undefined && required && onlyChoice) return shape.choices[0]?.value;
    if (!shape.hasFields) return value;
    const { identity } = shape;
    const inside = [...around, identity];
    if (given instanceof Map) return this.#fillObject(shape, given, inside);
    if (value !== undefined && !(value instanceof Map)) return value;
    if (around.includes(identity) || around.length > MOST_LEVELS || this.budget < 0) return value;
    if (!value && (shape.kind !== "object" || !(required || this.#makesOptional))) return undefined;

    this.budget -= shape.properties.length;
    const made = this.#fillObject(shape, value ?? new Map(), inside);
    if (value || required) return made;
    // Its defaults are no reason to make the person answer what else it requires.
    return holdsDefault(shape, made) && isComplete(shape, made) ? made : undefined;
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
    return (inner.default ?? null) !== null || (value instanceof Map && inner.hasFields && holdsDefault(inner, value));
  });
}
