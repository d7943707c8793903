// Where the parts of an edited list or map came from. Values alone cannot tell a renamed key from a new one, or which
// of two equal items was removed, and a file's comments must stay with the right one.
import type { Json, JsonObject } from "./json.ts";

type Collection = Json[] | JsonObject;
type Step = string | number;

const origins = /* @__PURE__ */ new WeakMap<Collection, { first: Collection; steps: ReadonlyMap<Step, Step> }>();

/** `steps` has pairs of a key or an index in `edited`, and the one that it had in `before`. What is new has none. */
export function noteOrigins(edited: Collection, before: Collection, steps: readonly (readonly [Step, Step])[]): void {
  const earlier = origins.get(before);
  const traced = steps.flatMap(([now, then]) => {
    const first = earlier ? earlier.steps.get(then) : then;
    return first === undefined ? [] : [[now, first] as const];
  });
  origins.set(edited, { first: earlier?.first ?? before, steps: new Map(traced) });
}

/** For each key or index of `edited`, the one that it had in `first`, if it is known to come from that. */
export function originsIn(first: Json, edited: Collection): ReadonlyMap<Step, Step> | undefined {
  const found = origins.get(edited);
  return found?.first === first ? found.steps : undefined;
}
