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
const MOST_RAISES = 5;

/** How many terms to allow a plain sum: all that it needs, if they fall geometrically and are not too many. */
function directReach(problem: Problem<Ball>, n: number): number {
  problem.all.extend(n, n, false);
  const [a, b, c] = [n >> 3, n >> 2, n >> 1].map((start) => problem.largestTerm(start, 2 * start));
  const needed = n + (1.5 * n * problem.arithmetic.termBits) / (4 * (b - c));
  return b - c > Math.max(1.5 * (a - b), 0) && needed < 64 * problem.arithmetic.termBits ? 2 * needed : 0;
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
  const scale = Math.round(Math.max(problem.largestTerm(0, first), -1e15));
  const term = (index: number): { re: number; im: number } => {
    all.extend(index + 1, index + 1, false);
    return all.term(index).value.scaled(-scale).toComplex();
  };
  const sums = new SmoothSums(arithmetic.precision, term, call.from, Math.min(LAST_HORIZON, call.maxTerms));
  while (sums.advance() && Number.isFinite(sums.values[sums.values.length - 1].log2Abs) === sums.noise > -Infinity) {
    if (sums.count >= first - 1 && sums.noise > -Infinity && !sums.objection()) return sums.count;
  }
  const objection = sums.noise > -Infinity ? (sums.objection() ?? "the terms grow") : undefined;
  return objection ? call.refuse(`no convergence in ${sums.count} terms: ${objection}`) : 0;
}

function transformed(problem: Problem<Ball>, horizon: number): Found<Ball> {
  const { call } = problem;
  const { bits } = call.entry;
  const forOrder = memoized((order) => problem.raised(order * (0.8 * bits + 64)));
  let best: Found<Ball> = { value: problem.all.sum(horizon), error: Infinity, method: "sidi" };
  // About one sample is needed for every three bits. Wider strides get past a late start or a ratio near 1.
  for (let stride = Math.ceil(horizon / (bits / 3 + 8)) | 1; 8 * stride <= call.maxTerms; stride = 4 * stride + 3) {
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
  const { maxTerms } = problem.call;
  const early = settled(problem, HORIZON);
  if (early) return early;
  const horizon = convergentHorizon(problem);
  if (horizon === 0) return { value: problem.arithmetic.from(0), error: -Infinity, method: "direct" };
  const reach = directReach(problem, Math.min(horizon, maxTerms));
  const late = reach > 0 || horizon > HORIZON ? settled(problem, Math.max(reach, horizon)) : undefined;
  return late ?? transformed(problem, horizon);
}
