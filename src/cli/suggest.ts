/** "Did you mean …?" for the name that a mistyped word is nearest to, if any is near. */
export function didYouMean(word: string, names: readonly string[]): string | undefined {
  const bare = (text: string): string => text.toLowerCase().replace(/^-+/, "");
  const typed = bare(word).slice(0, 40);
  let best: string | undefined;
  let least = Math.min(3, typed.length === 2 ? 1 : Math.floor(typed.length / 3)) + 1;
  for (const name of names) {
    const edits = distance(typed, bare(name));
    const score = typed.length > 1 && bare(name).startsWith(typed) ? Math.min(edits, 0.5) : edits;
    if (score < least) [best, least] = [name, score];
  }
  return best && `Did you mean ${best}?`;
}

/** How many letters must be added, dropped, changed or swapped with a neighbour. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const cost = (i: number, j: number): number => (i === 0 || j === 0 ? i + j : (rows[i]?.[j] ?? 0));
  for (let i = 1; i <= a.length; i++) {
    const row: number[] = [];
    rows[i] = row;
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = swapped ? cost(i - 2, j - 2) + 1 : cost(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(changed, cost(i - 1, j) + 1, cost(i, j - 1) + 1);
    }
  }
  return cost(a.length, b.length);
}
