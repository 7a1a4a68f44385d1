/** Counts of the routes taken, for tests and benchmarks. No result depends on them. */
export const statistics = {
  /** Double-precision calls that went on to double-double arithmetic. */
  doubleDoubleCalls: 0,
  /** Double-precision calls that went on to BigInt arithmetic. */
  bigCalls: 0,
  /** Points of batch calls that a WebAssembly kernel answered. */
  simdPoints: 0,
};
