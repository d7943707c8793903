// Puts the validator's findings into plain words. They never quote the value, which may be a secret.
import type { OutputUnit } from "@cfworker/json-schema";
import { quote } from "../../text/printable.ts";
import { countOf } from "./json.ts";
import { pointerSteps } from "./references.ts";
import type { Schema } from "./schema.ts";

export interface Complaint {
  /** The keys that lead from the value that was checked to the wrong one. */
  readonly path: readonly string[];
  readonly message: string;
  /** What would have been right, if the value is of the wrong sort altogether. */
  readonly expected?: readonly string[];
}

const TYPE_NAMES: Readonly<Record<string, string>> = {
  null: "null",
  boolean: "true or false",
  integer: "a whole number",
  number: "a number",
  string: "text in double quotes",
  array: "a list in [ ]",
  object: "an object in { }",
};

export const FORMAT_EXAMPLES: Readonly<Record<string, readonly [name: string, example: string]>> = {
  date: ["a date", "YYYY-MM-DD"],
  time: ["a time", "14:30:00Z"],
  "date-time": ["a date and time", "2030-01-31T14:30:00Z"],
  duration: ["a duration", "P1DT12H"],
  email: ["an email address", "name@example.com"],
  hostname: ["a host name", "example.com"],
  ipv4: ["an IPv4 address", "192.0.2.1"],
  ipv6: ["an IPv6 address", "2001:db8::1"],
  uri: ["a whole address", "https://example.com/"],
  uuid: ["a UUID", "123e4567-e89b-12d3-a456-426614174000"],
};

const MOST_LISTED = 8;

/** A keyword that only passes on its subschemas' findings has no entry. */
const MESSAGES: Readonly<Record<string, (schema: Schema) => string>> = {
  minimum: (schema) => `Enter ${schema.minimum} or more`,
  maximum: (schema) => `Enter ${schema.maximum} or less`,
  exclusiveMinimum: (schema) => `Enter more than ${schema.exclusiveMinimum}`,
  exclusiveMaximum: (schema) => `Enter less than ${schema.exclusiveMaximum}`,
  multipleOf: (schema) => `Enter a multiple of ${schema.multipleOf}`,
  minLength: ({ minLength = 0 }) => `Enter at least ${countOf(minLength, "character")}`,
  maxLength: ({ maxLength = 0 }) => `Enter at most ${countOf(maxLength, "character")}`,
  pattern: ({ source }) => `This must match the pattern ${source.get("pattern")}`,
  format: ({ format = "" }) => `Enter ${FORMAT_EXAMPLES[format]?.join(" like ") ?? `a valid ${format}`}`,
  minItems: ({ minItems = 0 }) => `This needs at least ${countOf(minItems, "item")}`,
  maxItems: ({ maxItems = 0 }) => `This takes at most ${countOf(maxItems, "item")}`,
  uniqueItems: () => "No item may be there twice",
  contains: () => "This lacks an item that the schema asks for",
  minContains: ({ minContains = 0 }) => `This needs ${countOf(minContains, "item")} of a kind that the schema asks for`,
  maxContains: ({ maxContains = 0 }) => `This takes at most ${countOf(maxContains, "item")} of one kind`,
  minProperties: ({ minProperties = 0 }) => `Set at least ${countOf(minProperties, "value")}`,
  maxProperties: ({ maxProperties = 0 }) => `Set at most ${countOf(maxProperties, "value")}`,
  not: ({ not }) => {
    if (not?.required?.length) return `The schema does not allow ${not.required.join(" together with ")}`;
    return `The schema does not allow this ${not?.source.size === 0 ? "here" : "value"}`;
  },
};

/** `errors` is the validator's flat list, in which the findings of a subschema follow that of its keyword. */
export function complaintsFrom(errors: readonly OutputUnit[], root: Schema): Complaint[] {
  const complaints: Complaint[] = [];
  for (let at = 0; at < errors.length; at++) {
    const error = errors[at] as OutputUnit;
    const { keyword, keywordLocation } = error;
    if (keyword !== "anyOf" && keyword !== "oneOf") {
      complaints.push(...explain(error, root));
      // Items that are not the one that `contains` looks for are not wrong.
      while (keyword === "contains" && errors[at + 1]?.keywordLocation.startsWith(`${keywordLocation}/`)) at++;
      continue;
    }
    const branches = new Map<number, OutputUnit[]>();
    while (errors[at + 1]?.keywordLocation.startsWith(`${keywordLocation}/`)) {
      const inner = errors[++at] as OutputUnit;
      const branch = Number.parseInt(inner.keywordLocation.slice(keywordLocation.length + 1), 10);
      if (!branches.get(branch)?.push(inner)) branches.set(branch, [inner]);
    }
    const path = stepsOf(error.instanceLocation);
    if (branches.size === 0 || branches.size < (ownerOf(error, root)[keyword]?.length ?? 0)) {
      complaints.push({ path, message: "This must fit exactly one of the schema's alternatives" });
    } else {
      const alternatives = Array.from(branches.values(), (inner) => complaintsFrom(inner, root));
      for (const complaint of likeliest(alternatives, path)) complaints.push(complaint);
    }
  }
  // An answer that the validator turned down must never pass for want of words.
  return complaints.length > 0 || errors.length === 0 ? complaints : [{ path: [], message: "This is not valid" }];
}

/** A complaint as it reads under a field, when the first `depth` keys of its path lead to that field. */
export function wording({ path, message }: Complaint, depth = 0): string {
  return path.length > depth ? `${path.slice(depth).join(".")}: ${message}` : message;
}

function explain(error: OutputUnit, root: Schema): Complaint[] {
  const { keyword, keywordLocation } = error;
  const path = stepsOf(error.instanceLocation);
  const schema = ownerOf(error, root);
  if (keyword === "type") return [expecting(path, schema.type?.map((type) => TYPE_NAMES[type] ?? type) ?? [])];
  if (keyword === "enum") return [expecting(path, schema.enum?.map(quote) ?? [])];
  if (keyword === "required") {
    const name = /"(.*)"/s.exec(error.error)?.[1] ?? "";
    const [outer, cause] = stepsOf(keywordLocation).slice(-3);
    return [
      { path: [...path, name], message: `This is required${outer === "dependentSchemas" ? ` with ${cause}` : ""}` },
    ];
  }
  const message = MESSAGES[keyword]?.(schema);
  if (message === undefined) return [];
  return [{ path, message: keywordLocation.includes("/propertyNames/") ? `The name is wrong. ${message}` : message }];
}

function expecting(path: readonly string[], expected: readonly string[]): Complaint {
  const names = [...new Set(expected)];
  const last = names.length > MOST_LISTED ? `one of ${names.length - MOST_LISTED} others` : names.pop();
  const list = names.length > 0 ? `${names.slice(0, MOST_LISTED).join(", ")} or ${last}` : last;
  return { path, message: list ? `This must be ${list}` : "The schema allows no value here", expected };
}

/** The complaints of the alternative that was most likely meant: one of the right sort, with the right constants. */
function likeliest(alternatives: readonly Complaint[][], path: readonly string[]): Complaint[] {
  const misfit = (complaints: readonly Complaint[], depth: number): Complaint | undefined =>
    complaints.findLast((complaint) => complaint.expected && complaint.path.length === path.length + depth);
  const distance = (complaints: readonly Complaint[]): number => complaints.length + (misfit(complaints, 1) ? 100 : 0);
  const [best] = alternatives.filter((each) => !misfit(each, 0)).sort((a, b) => distance(a) - distance(b));
  if (best) return best;
  const expected = alternatives.flatMap((each) => misfit(each, 0)?.expected ?? []);
  return [expecting(path, expected)];
}

/** The schema whose keyword found the error. */
function ownerOf({ keywordLocation }: OutputUnit, root: Schema): Schema {
  let place: unknown = root;
  for (const step of stepsOf(keywordLocation).slice(0, -1)) {
    const inside = place as Record<string, unknown>;
    place = typeof inside[step] === "string" ? inside.target : inside[step];
  }
  return place as Schema;
}

function stepsOf(location: string): string[] {
  return pointerSteps(decodeURIComponent(location));
}
