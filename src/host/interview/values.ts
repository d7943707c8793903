import type { Field } from "../../core/field.ts";
import { type OptionRows, rowsOf } from "../../widgets/choices/option-rows.ts";

/** Values that nest deeper than this are not compared, since they may be circular. */
const MOST_DEPTH = 8;

/** Sets a field's value if it can hold exactly that. Otherwise it is left as it was: a slider would clamp, and a list throw. */
export function trySetValue(field: Field<unknown>, value: unknown): boolean {
  const before = field.value;
  if (attempt(field, asOwnOption(field, value)) && isAlike(field.value, value)) return true;
  attempt(field, before);
  return false;
}

/** A copy of the lists and records in a value, which the script is free to change. The options in them are not copied. */
export function snapshotValue(field: Field<unknown>): unknown {
  const { value } = field;
  if (Array.isArray(value)) return [...value];
  if (!isRecord(value) || !Object.keys(value).some((key) => field.fieldAt(key))) return value;
  const parts = Object.keys(value).map((key) => [key, field.fieldAt(key)] as const);
  return Object.fromEntries(parts.map(([key, part]) => [key, part ? snapshotValue(part) : value[key]]));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The fields that make up a record, such as a form's, by their keys. */
export function partsOf(field: Field<unknown>): [string, Field<unknown>][] {
  const { value } = field;
  return Object.keys(isRecord(value) ? value : {}).flatMap((key): [string, Field<unknown>][] => {
    const part = field.fieldAt(key);
    return part ? [[key, part]] : [];
  });
}

/** Only a field that lists options has them. */
export const optionRowsOf: (field: Field<unknown>) => OptionRows<unknown> | undefined = rowsOf;

/** The disabled options that a multiple choice has ticked. The program can change these, and a person cannot. */
export function lockedTicks(field: Field<unknown>): unknown[] {
  const { value } = field;
  const options = optionRowsOf(field)?.options;
  if (!options || !Array.isArray(value)) return [];
  const ticks = new Set(value);
  return options.source.flatMap((_, at) =>
    options.disabled(at) && ticks.has(options.value(at)) ? [options.value(at)] : [],
  );
}

function optionValues(field: Field<unknown>): unknown[] | undefined {
  if (!("options" in field) || !Array.isArray(field.options)) return undefined;
  return field.options.map((option) => (isRecord(option) ? option.value : option));
}

function attempt(field: Field<unknown>, value: unknown): boolean {
  try {
    field.value = value;
    return true;
  } catch {
    return false;
  }
}

/** A script makes its options anew each time it runs, and choices tell objects apart by identity. */
function asOwnOption(field: Field<unknown>, value: unknown): unknown {
  const values = typeof value === "object" ? optionValues(field) : undefined;
  if (!values) return value;
  const own = (wanted: unknown): unknown =>
    typeof wanted !== "object" || values.includes(wanted)
      ? wanted
      : (values.find((each) => isAlike(each, wanted)) ?? wanted);
  const whole = own(value);
  return Array.isArray(whole) && !values.includes(whole) ? whole.map(own) : whole;
}

export function isAlike(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || depth > MOST_DEPTH) return false;
  // Other objects, such as dates and maps, do not show their content in their keys.
  if (a.constructor !== b.constructor || !(a.constructor === Object || Array.isArray(a))) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isAlike(Reflect.get(a, key), Reflect.get(b, key), depth + 1))
  );
}
