/** The least time of `work` in seconds, over at least `rounds` runs and 0.2 s. The least is the one without interference. */
export function bestSeconds(work: () => unknown, rounds = 3): number {
  let best = Infinity;
  for (let round = 0, begun = performance.now(); round < rounds || performance.now() - begun < 200; round++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best / 1000;
}
