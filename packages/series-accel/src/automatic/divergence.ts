// Every transformation also finds a value for a divergent series. These tests, on one number per doubling of k, refuse it.
import { distance, largest, tabulate, type Arithmetic, type Scalar } from "../arithmetic/arithmetic.js";
import { solve } from "../arithmetic/linear-system.js";

/** Shrinking by less than 1% in a doubling of k does not count. */
export const LEAST_SHRINK = 0.0145;

const HIGHEST_FIT = 4;
const ROOT_SWEEPS = 40;

// Oscillations such as cos(log k) need this many doublings to show their envelope.
const ENVELOPE_OCTAVES = 5;

/** log₂ of the largest ratio in a fit of `order` geometric sequences to the last 2·order values: Prony's method. */
function dominantRatio<T extends Scalar<T>>(arithmetic: Arithmetic<T>, values: readonly T[], order: number): number {
  const window = values.slice(-2 * order);
  const coefficients = solve(tabulate(order, (i) => window.slice(i, i + order + 1)));
  // Weierstrass's simultaneous iteration for the roots of λ^order = Σ c_j λ^j.
  const one = arithmetic.from(1);
  const roots = tabulate(order, (j) => one.timesI().mul(0.9).add(0.4).power(j));
  for (let sweep = 0, change = 0; sweep < ROOT_SWEEPS && change > -16; sweep++) {
    const moves = roots.map((root, j) => {
      const residual = coefficients.reduceRight((total, c) => total.mul(root).sub(c), one);
      roots[j] = root.sub(roots.reduce((step, other, i) => (i === j ? step : step.div(root.sub(other))), residual));
      return distance(root, roots[j]);
    });
    change = largest(moves);
  }
  return roots.every((root) => root.isKnown) ? largest(roots.map((root) => root.log2Abs)) : NaN;
}

/**
 * log₂ of the ratio of the slowest geometric part of the increments, however small that part still is. It comes from the
 * most detailed fit that two earlier windows confirm; undefined if none does, as for rounding noise.
 */
export function slowestRatio<T extends Scalar<T>>(
  arithmetic: Arithmetic<T>,
  increments: readonly T[],
): number | undefined {
  for (let order = Math.min(HIGHEST_FIT, (increments.length - 2) >> 1); order > 0; order--) {
    const now = dominantRatio(arithmetic, increments, order);
    const confirms = (back: number): boolean =>
      Math.abs(dominantRatio(arithmetic, increments.slice(0, -back), order) - now) <
      back * (0.003 + 0.01 * Math.abs(now));
    if (confirms(1) && confirms(2)) return now;
  }
  return undefined;
}

/** Whether sizes that rise and fall are smaller in the last few doublings than in those before. */
export function envelopeShrinks(sizes: readonly number[]): boolean {
  const width = Math.min(ENVELOPE_OCTAVES, sizes.length >> 1);
  return largest(sizes.slice(-width)) <= largest(sizes.slice(-2 * width, -width)) - 2 * width * LEAST_SHRINK;
}

/** Whether the largest terms of successive octaves fall, with no sign of levelling off or of turning up. */
export function tendsToZero(sizes: readonly number[]): boolean {
  const last = sizes.slice(-5);
  const slopes = last.slice(1).map((size, j) => size - last[j]);
  if (!(slopes[slopes.length - 1] < -LEAST_SHRINK)) return false;
  if (last.length < 5) return true;
  const rises = sizes.slice(-2 * ENVELOPE_OCTAVES).map((size, j, recent) => size > recent[j - 1]);
  const roseAgain = rises.some((rose, j) => rose && j > 1 && !rises[j - 1]);
  if (roseAgain && !envelopeShrinks(sizes)) return false;
  // c + A·rʲ: Aitken's Δ² finds the same c twice.
  const [, w, x, y, z] = last.map((size) => 2 ** (size - last[4]));
  const [before, now] = [y - (y - x) ** 2 / (y - 2 * x + w), z - (z - y) ** 2 / (z - 2 * y + x)];
  if (now > 1e-3 && Math.abs(now - before) < 0.01 * now) return false;
  // A factor (1 + δ)^k, or a constant that is still small, bends the slope twice as much in each octave.
  const bends = slopes.slice(1).map((slope, j) => slope - slopes[j]);
  return !(bends[0] > 1e-7 && [1, 2].every((j) => Math.abs(bends[j] / bends[j - 1] - 2) < 0.3));
}
