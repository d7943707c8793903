/**
 * Text that `<` puts in a natural order, with "é" beside "e" and "file2" before "file10". A collator would do that
 * work again in each of the millions of comparisons, and its order differs between machines.
 */
export function naturalKey(text: string): string {
  const lower = text.toLowerCase();
  const bare = /[^ -~]/.test(lower) ? lower.normalize("NFD").replace(/[\u0300-\u036f]/g, "") : lower;
  return bare.replace(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}
