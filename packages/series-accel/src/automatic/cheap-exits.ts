// Series that a few hundred terms settle. Each exit also probes far terms, so that the start alone decides nothing.
import { distance, largest, log2Sum, tabulate, type Scalar } from "../arithmetic/arithmetic.js";
import { isPositive, type Approximation } from "../driver/call.js";
import { BITS_PER_TERM, chebyshevAverage } from "../methods/chebyshev-average.js";
import { LEAST_SHRINK } from "./divergence.js";
import { steadiestEntries } from "./extrapolate.js";
import type { Found, Problem } from "./problem.js";

const FIRST_CHECK = 64;
const LAST_EXTRAPOLATION = 512;
const EPSILON_WINDOW = 15;

// In doubles, two estimates are allowed to differ by this many bits more than a rounding.
const ROUNDING_SLACK = 5;

/** log₂ of the error below which more terms cannot help. */
function enough<T extends Scalar<T>>({ call, all }: Problem<T>, value: T, n: number): number {
  return Math.max(call.goal(value), all.noise(n) - 1);
}

/** The plain sum of n terms, if the rest is negligible. */
function direct<T extends Scalar<T>>(problem: Problem<T>, n: number): Found<T> | undefined {
  const value = problem.all.sum(n);
  const noise = problem.all.noise(n);
  const [half, threeQuarters] = [n >> 1, (3 * n) >> 2];
  const [before, last] = [problem.largestTerm(half, threeQuarters), problem.largestTerm(threeQuarters, n)];
  const bound = enough(problem, value, n) - 1;
  // Halving from n/2 to 3n/4 is faster than k^−1.7, whose tail is about n terms. Zeros must fill the last half.
  const tail = (last === -Infinity ? before : last) + Math.log2(n);
  if (noise === -Infinity || tail > bound || last > before - 1) return undefined;
  if (problem.probes(n).some(({ log2K, log2Abs }) => log2K + log2Abs > bound)) return undefined;
  const stray = problem.strayFrom(value, n);
  // Such terms are often running products, whose roundings add up and are shared.
  const rounding = Math.max(noise, value.log2Abs - problem.arithmetic.termBits + Math.log2(n) / 2 - 1);
  return stray > bound + 3 ? undefined : { value, error: log2Sum(Math.max(tail, stray), rounding), method: "direct" };
}

/** Whether the far terms fall to zero along a curve, in logarithmic scales, that never starts to bend upwards. */
function fallsSmoothly<T extends Scalar<T>>(problem: Problem<T>, n: number): boolean {
  const probes = problem.probes(n >> 1);
  const floor = problem.all.noise(n) + (problem.isSequence ? 24 : -8);
  const end = probes.findIndex(({ log2Abs }) => log2Abs <= floor);
  if (end >= 0 && probes.slice(end).some(({ log2Abs }) => log2Abs > floor)) return false;
  const visible = end < 0 ? probes : probes.slice(0, end);
  if (visible.length < 3) return end >= 0;
  const slopes = visible
    .slice(1)
    .map((probe, j) => (probe.log2Abs - visible[j].log2Abs) / (probe.log2K - visible[j].log2K));
  const bends = slopes.slice(1).map((slope, j) => (slope - slopes[j]) / (visible[j + 2].log2K - visible[j].log2K));
  const [lastSlope, lastBend] = [slopes[slopes.length - 1], bends[bends.length - 1]];
  const staysFalling = lastSlope < -LEAST_SHRINK && lastBend < -0.1 * lastSlope;
  return staysFalling && bends.slice(1).every((bend, j) => bend <= Math.max(bends[j], 0) + 1e-6);
}

/** The later of two estimates, if they agree: any part of the terms that the method cannot sum would part them. */
function confirmed<T extends Scalar<T>>(
  problem: Problem<T>,
  n: number,
  early: T,
  late: Approximation<T>,
): Approximation<T> | undefined {
  const gap = Math.max(distance(early, late.value), late.error);
  const noise = problem.all.noise(n);
  const agrees = gap <= enough(problem, late.value, n) + (problem.arithmetic.raised ? 1 : ROUNDING_SLACK);
  if (!agrees || noise === -Infinity || !fallsSmoothly(problem, n)) return undefined;
  const remainder = largest([n - 1, n].map((count) => distance(problem.all.sum(count), late.value)));
  if (problem.strayFrom(late.value, n) > Math.max(remainder, noise + 3)) return undefined;
  return { value: late.value, error: log2Sum(gap + 1, noise) };
}

function alternating<T extends Scalar<T>>(problem: Problem<T>, n: number): Found<T> | undefined {
  const { nonzero: series, call, arithmetic } = problem;
  const [early, late] = [n >> 3, (5 * n) >> 3];
  if (series.extend(late + 4, Math.min(4 * n, call.maxTerms)) < late + 4) return undefined;
  const ratios = tabulate(3, (j) => series.term(late + j + 1).value.div(series.term(late + j).value));
  // Terms that fall faster than the method converges are better summed as they are.
  if (ratios.some((ratio) => isPositive(ratio) || ratio.log2Abs < -BITS_PER_TERM[1])) return undefined;
  const width = Math.ceil(arithmetic.termBits / BITS_PER_TERM[1]) + 3;
  if (series.extend(late + width, call.maxTerms) < late + width) return undefined;
  const [first, value] = [early, late].map((skip) => series.sum(skip).add(chebyshevAverage(series, "1", width, skip)));
  const result = confirmed(problem, n, first, { value, error: -Infinity });
  return result && { ...result, method: "alternating" };
}

/** The ε algorithm on neighbouring sums, and on spaced ones for a ratio near 1. */
function geometric<T extends Scalar<T>>(problem: Problem<T>, n: number): Found<T> | undefined {
  const isFalling = problem.largestTerm((3 * n) >> 2, n) < problem.largestTerm(n >> 1, (3 * n) >> 2);
  if (!isFalling || !fallsSmoothly(problem, n)) return undefined;
  for (const stride of [1, (n >> 5) | 1]) {
    const [early, late] = [n >> 1, n].map((end) => {
      const count = Math.min(EPSILON_WINDOW, Math.floor(end / stride));
      return steadiestEntries(tabulate(count, (j) => problem.all.sum(end - (count - 1 - j) * stride))).at(
        -1,
      ) as Approximation<T>;
    });
    const result = confirmed(problem, n, early.value, late);
    if (result) return { ...result, method: "epsilon" };
  }
  return undefined;
}

/** Tries the exits on ever more terms, up to `most`. */
export function cheapExit<T extends Scalar<T>>(problem: Problem<T>, most: number): Found<T> | undefined {
  const last = Math.min(most, problem.call.maxTerms);
  for (
    let n = Math.min(FIRST_CHECK, last), extrapolation = n;
    n >= 8;
    n = Math.min(last, n + 16 * Math.ceil(n / 128))
  ) {
    problem.all.extend(n, n, false);
    let found = direct(problem, n);
    if (!found && n >= extrapolation && extrapolation <= LAST_EXTRAPOLATION) {
      found = alternating(problem, n) ?? (problem.arithmetic.raised ? undefined : geometric(problem, n));
      extrapolation *= 2;
    }
    if (found || n === last) return found;
  }
  return undefined;
}
