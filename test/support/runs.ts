/**
 * The settings of a property test, which are the same on every run. To search further, set
 * `VITE_RUNS` to a factor, and `VITE_SEED` to any number.
 */
export function runs(count) {
  const { VITE_RUNS = 1, VITE_SEED = 20261220 } = import.meta.env;
  return { seed: Number(VITE_SEED), numRuns: count * Number(VITE_RUNS) };
}
