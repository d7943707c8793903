/** One claim on a row's or column's cells. */
export interface Claim {
  readonly least: number;
  readonly most: number;
  readonly weight: number;
}

/** Gives each claim its least, and the rest of `room` cell by cell to whichever is furthest below its share. */
export function share(room: number, claims: readonly Claim[]): number[] {
  const parts = claims.map((claim) => ({ ...claim, size: claim.least }));
  const open = parts.filter((part) => part.weight > 0 && part.size < part.most);
  let spare = room - sum(claims.map((claim) => claim.least));
  for (; spare > 0 && open.length > 0; spare--) {
    const poorest = open.reduce((a, b) => ((b.size + 1) / b.weight < (a.size + 1) / a.weight ? b : a));
    if (++poorest.size >= poorest.most) open.splice(open.indexOf(poorest), 1);
  }
  return parts.map((part) => part.size);
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

export type Alignment = "start" | "center" | "end";

/** Where something starts when it leaves `spare` cells unused. */
export function offsetFor(alignment: Alignment, spare: number): number {
  return Math.max(0, alignment === "end" ? spare : alignment === "center" ? Math.floor(spare / 2) : 0);
}
