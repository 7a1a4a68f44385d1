// `sum` and `limit` at any precision.
import { memoized } from "../arithmetic/arithmetic.js";
import type { Ball } from "@argand/complex-core/kernel";
import { cheapExit } from "./cheap-exits.js";
import type { Found, Problem } from "./problem.js";
import { sidi } from "./sidi.js";
import { SmoothSums } from "./smooth-cutoff.js";

// A transformation must take in at least the first of these counts of terms. Convergence must show by the second.
const HORIZON = 1024;
const LAST_HORIZON = 2 ** 15;

const HIGHEST_ORDER = 4;
const WIDEST_FIRST_STRIDE = 500;

// A plain sum is preferred while it takes no more than this many terms for each bit.
const DIRECT_TERMS_PER_BIT = 64;

const MOST_RAISES = 5;

/** The bits by which each of the first n terms falls through a factor rᵏ; zero if there is no such factor. */
function geometricDecay(problem: Problem<Ball>, n: number): number {
  problem.all.extend(n, n, false);
  const [a, b, c, d] = [n >> 4, n >> 3, n >> 2, n >> 1].map((start) => problem.largestTerm(start, 2 * start));
  // A power of k cancels in these second differences, and a geometric factor doubles them.
  const [early, late] = [2 * b - a - c, 2 * c - b - d];
  return early > 0 && late > 1.7 * early ? (8 * late) / n : 0;
}

/** Repeats a cheap exit with more bits while the terms cancel. */
function settled(first: Problem<Ball>, most: number): Found<Ball> | undefined {
  for (let problem = first, raises = 0; ; raises++) {
    const found = cheapExit(problem, Math.ceil(most * 2 ** raises));
    if (!found || raises === MOST_RAISES) return found;
    const { value, error } = found;
    if (error <= problem.call.goal(value) + 4) return found;
    problem = problem.raised(
      error < value.log2Abs - 8 ? error - problem.call.goal(value) + 32 : problem.arithmetic.termBits,
    );
  }
}

/** The number of terms after which the series is seen to converge. */
function convergentHorizon(problem: Problem<Ball>): number {
  const { call, all, arithmetic } = problem;
  const first = Math.min(HORIZON, call.maxTerms);
  const top = problem.largestTerm(0, first);
  const scale = top === -Infinity ? 0 : Math.round(top);
  const term = (index: number): { re: number; im: number } => {
    all.extend(index + 1, index + 1, false);
    return all.term(index).value.scaled(-scale).toComplex();
  };
  const sums = new SmoothSums(arithmetic.precision, term, call.from, Math.min(LAST_HORIZON, call.maxTerms));
  while (sums.advance()) {
    if (!sums.values[sums.values.length - 1].isKnown) call.refuse(`no convergence in ${sums.count} terms: they grow`);
    if (sums.count >= first - 1 && sums.noise > -Infinity && !sums.objection()) return sums.count;
  }
  return sums.noise === -Infinity ? 0 : call.refuse(`no convergence in ${sums.count} terms: ${sums.objection()}`);
}

function transformed(problem: Problem<Ball>, horizon: number, decay: number): Found<Ball> {
  const { call } = problem;
  const { bits } = call.entry;
  const forOrder = memoized((order) => problem.raised(order * (0.8 * bits + 64)));
  let best: Found<Ball> = { value: problem.all.sum(horizon), error: Infinity, method: "sidi" };
  // About one sample is needed for every three bits. Wider strides get past a late start or a ratio near 1.
  const first = Math.max(horizon / (bits / 3 + 8), decay > 0 ? Math.min(0.3 / decay, WIDEST_FIRST_STRIDE) : 0);
  for (let stride = Math.ceil(first) | 1; 8 * stride <= call.maxTerms; stride = 4 * stride + 3) {
    for (let order = 1; order <= HIGHEST_ORDER; order++) {
      let estimate = sidi(forOrder(order), order, stride, horizon - 2 * HIGHEST_ORDER);
      const isHalfway = estimate.error < estimate.value.log2Abs - bits / 2;
      if (isHalfway && estimate.error > call.goal(estimate.value)) {
        estimate = sidi(forOrder(2 * order + 1), order, stride, horizon - 2 * HIGHEST_ORDER);
      }
      if (estimate.error < best.error) best = { ...estimate, method: "sidi" };
      if (best.error <= call.goal(best.value) + 1) return best;
    }
  }
  return best;
}

export function findInBig(problem: Problem<Ball>): Found<Ball> {
  const early = settled(problem, HORIZON);
  if (early) return early;
  const horizon = convergentHorizon(problem);
  if (horizon === 0) return { value: problem.arithmetic.from(0), error: -Infinity, method: "direct" };
  const decay = geometricDecay(problem, horizon);
  const reach = decay * DIRECT_TERMS_PER_BIT > 1 ? horizon + (3 * problem.arithmetic.termBits) / decay : 0;
  const late = reach > 0 || horizon > HORIZON ? settled(problem, Math.max(reach, horizon)) : undefined;
  return late ?? transformed(problem, horizon, decay);
}
