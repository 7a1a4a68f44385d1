// Levin and Sidi's d transformation of order m fits S − s_R = Σ_(i<m) R^(i+1) Δⁱa_R·(a polynomial in 1/R). That covers sums
// of m terms like zᵏ k^−s, and k^−s log^(m−1) k. It cancels heavily, so it is for /big alone.
import { distance, largest, log2Sum, tabulate, type Scalar } from "../arithmetic/arithmetic.js";
import type { Approximation } from "../driver/call.js";
import type { Problem } from "./problem.js";

// A transformation of the right order gains far more than this in so many rounds of m samples.
const PROGRESS_BITS = 10;
const PROGRESS_ROUNDS = 12;

/**
 * The approximants from the sums at R = stride, 2·stride, …. Each sample's row holds the m shapes, the sum and 1. Step l
 * clears sample l from every column with one shape, in turn, and then multiplies that shape by 1/R − 1/R_l.
 */
function* approximants<T extends Scalar<T>>(problem: Problem<T>, order: number, stride: number): Generator<T> {
  const { nonzero: series, arithmetic, call } = problem;
  const steps: T[][] = [];
  for (let count = stride; series.extend(count + order, call.maxTerms) === count + order; count += stride) {
    const place = count + Math.max(call.from, 1);
    let differences = tabulate(order, (j) => series.term(count + j).value);
    const shapes = tabulate(order, () => {
      const scaled = differences.map((difference) => difference.mul(place));
      differences = scaled.slice(1).map((difference, j) => difference.sub(scaled[j]));
      return scaled[0];
    });
    const row = [...shapes, series.sum(count), arithmetic.from(1)];
    for (const [l, multipliers] of steps.entries()) {
      const pivot = row[l % order];
      for (let j = 0; j < row.length; j++) {
        row[j] = j === l % order ? pivot.mul(steps.length - l).div(place) : row[j].sub(multipliers[j].mul(pivot));
      }
    }
    yield row[order].div(row[order + 1]);
    steps.push(row.map((entry) => entry.div(row[steps.length % order])));
  }
}

/** Goes on while it makes headway, and at least to the term at `horizon`. Returns its last estimate if that meets the goal, else its best. */
export function sidi<T extends Scalar<T>>(
  problem: Problem<T>,
  order: number,
  stride: number,
  horizon: number,
): Approximation<T> {
  const values: T[] = [];
  const records: number[] = [];
  let best = { value: problem.arithmetic.from(0), error: Infinity };
  for (const value of approximants(problem, order, stride)) {
    if (!value.isKnown) break;
    const moves = values.slice(-order - 1).map((earlier) => distance(value, earlier));
    const error = moves.length > order ? largest(moves) + Math.log2(values.length) : Infinity;
    const count = stride * values.push(value);
    const hasSeenAll = problem.nonzero.indices[count] + stride >= horizon;
    if (hasSeenAll && error < best.error) best = { value, error };
    const isAccurate = error <= problem.call.goal(value);
    if (isAccurate && hasSeenAll) break;
    records.push(Math.min(error, records.at(-1) ?? Infinity));
    const past = records.at(-1 - PROGRESS_ROUNDS * order) ?? Infinity;
    if (!isAccurate && !(records[records.length - 1] <= past - PROGRESS_BITS)) break;
  }
  return {
    ...best,
    error: log2Sum(best.error, problem.nonzero.noise(Math.min(horizon, problem.nonzero.indices.length))),
  };
}
