// Starts a question that comes up again at its last answer, as far as the person could still give that.
import type { Field } from "../../core/field.ts";
import { plainText } from "../../text/spans.ts";
import { type Option, optionLabel, optionValue } from "../../widgets/choices/options.ts";
import type { SearchResults } from "../../widgets/choices/search.ts";
import { isAlike, lockedTicks, optionRowsOf, partsOf, snapshotValue, trySetValue } from "./values.ts";

export interface LastAnswer {
  /** The field that was answered. Each run of the script makes another. */
  readonly field: Field<unknown>;
  readonly value: unknown;
  /** The answers that came before it. */
  readonly earlier: readonly unknown[];
}

export async function restoreAnswer(
  field: Field<unknown>,
  last: LastAnswer,
  earlier: readonly unknown[],
): Promise<void> {
  const parts = pairUp(field, last.field).map(([part, old]) => ({
    part,
    old,
    start: snapshotValue(part),
    wasFixed: isFixed(part),
    locked: lockedTicks(part),
  }));
  if (!trySetValue(field, last.value)) return;
  for (const { part, old, start, wasFixed, locked } of parts) {
    // Another part's answer may have freed it.
    if (wasFixed && isFixed(part)) trySetValue(part, start);
    else if (optionRowsOf(part)?.results) await restoreFound(part, old, !isAlike(earlier, last.earlier));
    else if (Array.isArray(part.value)) restoreLocks(part, part.value, locked);
  }
}

const isFixed = (field: Field<unknown>): boolean => field.disabled || field.hidden;

/** A field and those inside it, each with its counterpart. */
function pairUp(
  field: Field<unknown>,
  old: Field<unknown> | undefined,
): [Field<unknown>, Field<unknown> | undefined][] {
  return [[field, old], ...partsOf(field).flatMap(([key, part]) => pairUp(part, old?.fieldAt(key)))];
}

function restoreLocks(field: Field<unknown>, ticks: readonly unknown[], locked: readonly unknown[]): void {
  const now = lockedTicks(field);
  if (!isAlike(now, locked)) field.value = [...ticks.filter((tick) => !now.includes(tick)), ...locked];
}

/** A search takes any value on trust, and knows no label for it. After other answers, it may no longer find it. */
async function restoreFound(field: Field<unknown>, old: Field<unknown> | undefined, isInDoubt: boolean): Promise<void> {
  const rows = optionRowsOf(field);
  const oldRows = old && optionRowsOf(old);
  if (!rows?.results || !oldRows) return;
  const takesMany = Array.isArray(field.value);
  const chosen = takesMany ? oldRows.kept : [oldRows.options.at(oldRows.index) ?? []].flat();
  const kept: Option<unknown>[] = [];
  for (const option of chosen) {
    const found = isInDoubt ? await findAgain(rows.results, option) : option;
    if (found !== undefined) kept.push(found);
  }
  rows.hold(kept);
  if (takesMany) field.value = kept.map(optionValue);
  else if (kept.length > 0) field.value = optionValue(kept[0]);
  else field.reset();
}

async function findAgain(
  results: SearchResults<unknown>,
  option: Option<unknown>,
): Promise<Option<unknown> | undefined> {
  for (const query of ["", plainText(optionLabel(option))]) {
    const { options } = (await results.fetch(query)) ?? {};
    const at = options?.source.findIndex((_, index) => isAlike(options.value(index), optionValue(option))) ?? -1;
    if (at >= 0) return options?.disabled(at) ? undefined : options?.at(at);
  }
  return undefined;
}
