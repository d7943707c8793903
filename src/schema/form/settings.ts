// The settings that a search can find.
import type { Checker } from "../json-schema/checker.ts";
import type { Shape } from "../json-schema/shape.ts";
import { variantsOf } from "../json-schema/unions.ts";
import type { Answer } from "./question.ts";

/** Where a search looks. */
export interface Searchable {
  readonly settings: readonly Setting[];
  /** The path of a setting that no schema names, if it may be added. "server.port" is one inside "server". */
  pathForNew(name: string): readonly string[] | undefined;
}

interface Setting {
  readonly path: readonly string[];
  readonly description: string;
}

/** Past this many, the search goes no deeper into a schema. */
const MOST_SETTINGS = 20_000;

interface Place extends Setting {
  readonly shape: Shape | undefined;
  readonly value: Answer;
  /** The identities of the objects that it is in. */
  readonly around: readonly string[];
}

export function searchableIn(shape: Shape, value: Answer, checker: Checker): Searchable {
  const places = placesIn(shape, value, checker);
  const pathForNew = (name: string): string[] | undefined => {
    const prefixOf = ({ path }: Place): string => path.map((key) => `${key}.`).join("");
    const parent = places.findLast(
      (place) => place.path.length === 0 || (place.value instanceof Map && name.startsWith(prefixOf(place))),
    );
    const key = parent && parent.shape?.allowsOtherKeys !== false && name.slice(prefixOf(parent).length);
    return key ? [...parent.path, key] : undefined;
  };
  return { settings: places.slice(1), pathForNew };
}

/** What the schema names and what the value has, the outer ones first. Lists are not looked into. */
function placesIn(shape: Shape, value: Answer, checker: Checker): Place[] {
  const places: Place[] = [{ path: [], description: "", shape, value, around: [] }];
  for (const { path, shape, value, around } of places) {
    if (places.length > MOST_SETTINGS) break;
    const objects = shape && !shape.isFree ? variantsOf(shape).filter(({ empty }) => empty instanceof Map) : [];
    const [object] = objects;
    const identity = objects.map((each) => each.identity).join();
    if (!(value instanceof Map) && identity !== "" && around.includes(identity)) continue;
    const inner = new Map<string, Shape | undefined>();
    if (value instanceof Map) for (const name of value.keys()) inner.set(name, undefined);
    // The alternatives of a union may have no identity, and so could go on for ever.
    for (const each of value instanceof Map || identity !== "" ? objects : []) {
      for (const { name, shape } of each.properties)
        if (shape.kind !== "never") inner.set(name, inner.get(name) ?? shape);
    }
    for (const [name, named] of inner) {
      const shape = named ?? object?.member(name, (pattern) => checker.matches(pattern, name));
      const description = [shape?.title, shape?.description].filter(Boolean).join(": ").replace(/\s+/g, " ");
      const content = value instanceof Map ? value.get(name) : undefined;
      places.push({ path: [...path, name], description, shape, value: content, around: [...around, identity] });
    }
  }
  return places;
}

/** The settings that have each word of a query. A match in the name counts most, and one in the description least. */
export function search(settings: readonly Setting[], query: string): Setting[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const whole = words.join("");
  const ranks: Setting[][] = [[], [], [], [], []];
  for (const setting of settings) {
    const path = setting.path.join(".").toLowerCase();
    const name = setting.path.at(-1)?.toLowerCase() ?? "";
    const texts = [name, path, `${path} ${setting.description.toLowerCase()}`];
    const rank = [
      name === whole || path === whole,
      name.startsWith(whole),
      ...texts.map((text) => words.every((word) => text.includes(word))),
    ].indexOf(true);
    ranks[rank]?.push(setting);
  }
  return ranks.flat();
}
