import { quote } from "../../text/printable.ts";
import type { Json, JsonObject, Path } from "./json.ts";

/** A fault in a schema, and the place in its file. */
export class SchemaError extends Error {
  readonly path: Path;

  constructor(message: string, path: Path) {
    super(message);
    this.path = path;
  }
}

/** For each name, the outermost `$dynamicAnchor` on the way to a schema. */
export type DynamicScope = ReadonlyMap<string, JsonObject>;

/** Stands in for the address of a schema that has no `$id`. Nothing is ever read from an address. */
const NO_ADDRESS = "file:///schema";
/** Their values are data, in which `$id` means nothing. */
const DATA_KEYWORDS = ["default", "const", "enum", "examples"];
/** Their keys are names, not keywords. */
const NAMING_KEYWORDS = ["properties", "patternProperties", "$defs", "definitions", "dependentSchemas", "dependencies"];

/** Finds what the `$ref`s of one file point at. */
export class References {
  readonly #places = new Map<JsonObject, { base: string; path: Path }>();
  /** Schemas by address: those with an `$id`, and anchors. */
  readonly #named = new Map<string, Json>();

  /** The `$dynamicAnchor`s of each address. Draft 2019's `$recursiveAnchor` is one without a name. */
  readonly #dynamic = new Map<string, Map<string, JsonObject>>();

  constructor(root: Json) {
    this.#named.set(NO_ADDRESS, root);
    this.#index(root, NO_ADDRESS, [], false);
  }

  pathOf(schema: JsonObject): Path {
    return this.#places.get(schema)?.path ?? [];
  }

  /** The dynamic anchors that come into scope with a schema: those under the same `$id`. */
  dynamicAnchorsOf(schema: JsonObject): DynamicScope | undefined {
    return this.#dynamic.get(this.#places.get(schema)?.base ?? "");
  }

  /** `undefined` if it is in another file. Throws if it should be in this one and is not. */
  resolve(from: JsonObject, keyword: string, reference: string, scope: DynamicScope): Json | undefined {
    const [address, fragment] = split(reference, this.#places.get(from)?.base ?? NO_ADDRESS);
    let target = this.#named.get(address);
    if (target === undefined) return undefined;
    if (fragment.startsWith("/")) {
      for (const step of pointerSteps(fragment)) {
        if (Array.isArray(target)) target = target[Number(step)];
        else target = target instanceof Map ? target.get(step) : undefined;
      }
    } else if (fragment) target = this.#named.get(`${address}#${fragment}`);
    const isDynamic =
      keyword !== "$ref" && target !== undefined && this.#dynamic.get(address)?.get(fragment) === target;
    if (isDynamic) target = scope.get(fragment) ?? target;
    if (target instanceof Map || typeof target === "boolean") return target;
    throw new SchemaError(`${keyword} ${quote(reference)} points to no schema`, [...this.pathOf(from), keyword]);
  }

  #index(value: Json, outerBase: string, path: Path, holdsNames: boolean): void {
    if (Array.isArray(value)) {
      for (const [at, item] of value.entries()) this.#index(item, outerBase, [...path, at], false);
    }
    if (!(value instanceof Map)) return;
    const base = holdsNames ? outerBase : this.#register(value, outerBase);
    this.#places.set(value, { base, path });
    for (const [key, item] of value) {
      if (typeof item !== "object" || (!holdsNames && DATA_KEYWORDS.includes(key))) continue;
      this.#index(item, base, [...path, key], !holdsNames && NAMING_KEYWORDS.includes(key));
    }
  }

  /** Notes the names that a schema gives itself. Returns the address that references inside it start from. */
  #register(schema: JsonObject, outerBase: string): string {
    const id = schema.get("$id") ?? schema.get("id");
    const [base, fragment] = typeof id === "string" ? split(id, outerBase) : [outerBase, ""];
    if (!this.#named.has(base)) this.#named.set(base, schema);
    for (const anchor of [fragment, schema.get("$anchor"), schema.get("$dynamicAnchor")]) {
      if (anchor && typeof anchor === "string") this.#named.set(`${base}#${anchor}`, schema);
    }
    const dynamic = schema.get("$recursiveAnchor") === true ? "" : schema.get("$dynamicAnchor");
    if (typeof dynamic === "string")
      this.#dynamic.set(base, (this.#dynamic.get(base) ?? new Map()).set(dynamic, schema));
    return base;
  }
}

/** The keys in a JSON Pointer. */
export function pointerSteps(pointer: string): string[] {
  const [, ...steps] = pointer.split("/");
  return steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** A reference's whole address, and its decoded fragment. */
function split(reference: string, base: string): [address: string, fragment: string] {
  const [relative = "", ...rest] = reference.split("#");
  const address = relative && URL.canParse(relative, base) ? new URL(relative, base).href : relative || base;
  const fragment = rest.join("#");
  try {
    return [address, decodeURIComponent(fragment)];
  } catch {
    return [address, fragment]; // It has a % that was meant as itself.
  }
}
