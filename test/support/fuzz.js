/** Options for fast-check. The same few cases in every ordinary run; under `npm run fuzz`, many new ones. */
export function fuzz(usualRuns) {
  const { FUZZ_SEED = 1, FUZZ_FACTOR = 1 } = process.env;
  return { seed: Number(FUZZ_SEED), numRuns: Math.ceil(usualRuns * Number(FUZZ_FACTOR)) };
}
