// Puts the validator's findings into plain words. They never quote the value, which may be a secret.
import type { OutputUnit } from "@cfworker/json-schema";
import type { Texts } from "../../core/texts/index.ts";
import { quote } from "../../text/printable.ts";
import { pointerSteps } from "./references.ts";
import type { Schema } from "./schema.ts";

/** A validation error. */
export interface Issue {
  /** The keys that lead from the value that was checked to the wrong one. */
  readonly path: readonly string[];
  readonly message: string;
  /** What would have been right, if the value is of the wrong sort altogether. */
  readonly expected?: readonly string[];
}

const FORMAT_EXAMPLES: Readonly<Record<string, string>> = {
  date: "YYYY-MM-DD",
  time: "14:30:00Z",
  "date-time": "2030-01-31T14:30:00Z",
  duration: "P1DT12H",
  email: "name@example.com",
  hostname: "example.com",
  ipv4: "192.0.2.1",
  ipv6: "2001:db8::1",
  uri: "https://example.com/",
  uuid: "123e4567-e89b-12d3-a456-426614174000",
};

const MOST_LISTED = 8;

/** A keyword that only passes on its subschemas' findings has no entry. */
const MESSAGES: Readonly<Record<string, (schema: Schema, texts: Texts) => string>> = {
  minimum: ({ minimum = 0 }, texts) => texts.schemaMinimum(minimum),
  maximum: ({ maximum = 0 }, texts) => texts.schemaMaximum(maximum),
  exclusiveMinimum: ({ exclusiveMinimum = 0 }, texts) => texts.schemaExclusiveMinimum(exclusiveMinimum),
  exclusiveMaximum: ({ exclusiveMaximum = 0 }, texts) => texts.schemaExclusiveMaximum(exclusiveMaximum),
  multipleOf: ({ multipleOf = 0 }, texts) => texts.schemaMultipleOf(multipleOf),
  minLength: ({ minLength = 0 }, texts) => texts.schemaMinLength(minLength),
  maxLength: ({ maxLength = 0 }, texts) => texts.schemaMaxLength(maxLength),
  pattern: ({ source }, texts) => texts.schemaPattern(String(source.get("pattern"))),
  format: ({ format = "" }, texts) => texts.schemaFormat(format, exampleOf(format) ?? ""),
  minItems: ({ minItems = 0 }, texts) => texts.repeaterTooFew(minItems),
  maxItems: ({ maxItems = 0 }, texts) => texts.repeaterTooMany(maxItems),
  uniqueItems: (_, texts) => texts.schemaUniqueItems,
  contains: (_, texts) => texts.schemaContains,
  minContains: ({ minContains = 0 }, texts) => texts.schemaMinContains(minContains),
  maxContains: ({ maxContains = 0 }, texts) => texts.schemaMaxContains(maxContains),
  minProperties: ({ minProperties = 0 }, texts) => texts.schemaMinProperties(minProperties),
  maxProperties: ({ maxProperties = 0 }, texts) => texts.schemaMaxProperties(maxProperties),
  not: ({ not }, texts) => {
    if (not?.required?.length) return texts.schemaNotTogether(...not.required);
    return not?.source.size === 0 ? texts.schemaNotHere : texts.schemaNotThisValue;
  },
};

/** `errors` is the validator's flat list, in which the findings of a subschema follow that of its keyword. */
export function issuesFrom(errors: readonly OutputUnit[], root: Schema, texts: Texts): Issue[] {
  const issues: Issue[] = [];
  for (let at = 0; at < errors.length; at++) {
    const error = errors[at] as OutputUnit;
    const { keyword, keywordLocation } = error;
    if (keyword !== "anyOf" && keyword !== "oneOf") {
      issues.push(...explain(error, root, texts));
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
      issues.push({ path, message: texts.schemaExactlyOne });
    } else {
      const alternatives = Array.from(branches.values(), (inner) => issuesFrom(inner, root, texts));
      for (const issue of likeliest(alternatives, path, texts)) issues.push(issue);
    }
  }
  // An answer that the validator turned down must never pass for want of words.
  return issues.length > 0 || errors.length === 0 ? issues : [{ path: [], message: texts.schemaInvalid }];
}

export function exampleOf(format: string): string | undefined {
  return Object.hasOwn(FORMAT_EXAMPLES, format) ? FORMAT_EXAMPLES[format] : undefined;
}

/** An issue as it reads under a field, when the first `depth` keys of its path lead to that field. */
export function wording({ path, message }: Issue, depth = 0): string {
  return path.length > depth ? `${path.slice(depth).join(".")}: ${message}` : message;
}

function explain(error: OutputUnit, root: Schema, texts: Texts): Issue[] {
  const { keyword, keywordLocation } = error;
  const path = stepsOf(error.instanceLocation);
  const schema = ownerOf(error, root);
  if (keyword === "type") return [expecting(path, schema.type?.map((type) => texts.schemaType(type)) ?? [], texts)];
  if (keyword === "enum") return [expecting(path, schema.enum?.map(quote) ?? [], texts)];
  if (keyword === "required") {
    const name = /"(.*)"/s.exec(error.error)?.[1] ?? "";
    const [outer, cause = ""] = stepsOf(keywordLocation).slice(-3);
    const message = outer === "dependentSchemas" ? texts.schemaRequiredWith(cause) : texts.schemaRequired;
    return [{ path: [...path, name], message }];
  }
  const message = MESSAGES[keyword]?.(schema, texts);
  if (message === undefined) return [];
  return [{ path, message: keywordLocation.includes("/propertyNames/") ? texts.schemaNameWrong(message) : message }];
}

function expecting(path: readonly string[], expected: readonly string[], texts: Texts): Issue {
  const names = [...new Set(expected)];
  const last = names.length > MOST_LISTED ? texts.schemaOthers(names.length - MOST_LISTED) : names.pop();
  if (last === undefined) return { path, message: texts.schemaNoValue, expected };
  const list = names.length > 0 ? texts.schemaOr(names.slice(0, MOST_LISTED).join(", "), last) : last;
  return { path, message: texts.schemaMustBe(list), expected };
}

/** The issues of the alternative that was most likely meant: one of the right sort, with the right constants. */
function likeliest(alternatives: readonly Issue[][], path: readonly string[], texts: Texts): Issue[] {
  const misfits = (issues: readonly Issue[], depth: number): Issue[] =>
    issues.filter((issue) => issue.expected && issue.path.length === path.length + depth);
  const distance = (issues: readonly Issue[]): number => issues.length + (misfits(issues, 1).length > 0 ? 100 : 0);
  const candidates = alternatives.filter((each) => misfits(each, 0).length === 0);
  const [best] = candidates.toSorted((a, b) => distance(a) - distance(b));
  if (!best) {
    const expected = alternatives.flatMap((each) => misfits(each, 0).at(-1)?.expected ?? []);
    return [expecting(path, expected, texts)];
  }
  // A property that every alternative refuses, such as a wrong tag, is the one to blame.
  for (const { path: inner } of candidates.length > 1 ? misfits(best, 1) : []) {
    const refusals = candidates.map((each) => misfits(each, 1).findLast((issue) => issue.path.at(-1) === inner.at(-1)));
    const expected = refusals.flatMap((issue) => issue?.expected ?? []);
    if (refusals.every(Boolean)) return [expecting(inner, expected, texts)];
  }
  return best;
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
