// Limits of sequences whose errors are sums of geometric ones, such as samples at k = 2^j.
import { distance, largest, tabulate, type Arithmetic, type Scalar } from "../arithmetic/arithmetic.js";
import type { Approximation } from "../driver/call.js";
import { epsilonTable } from "../methods/epsilon.js";
import { slowestRatio } from "./divergence.js";

// Late values that scatter by less than this are rounding. Larger changes are news that the early ones did not have.
const LOG2_ROUNDING_SCATTER = -30;

/** For each value from the third on, the entry of the ε table that ends there and has moved least in its last two steps. */
export function steadiestEntries<T extends Scalar<T>>(values: readonly T[]): Approximation<T>[] {
  const rows = tabulate(
    values.length,
    epsilonTable((n) => values[n]),
  );
  return rows.slice(2).map((row, n) =>
    row
      .map((value, column) => {
        const earlier = [rows[n][column], rows[n + 1][column]];
        return { value, error: 1 + largest(earlier.map((entry) => (entry ? distance(value, entry) : Infinity))) };
      })
      .reduce((best, entry) => (entry.error < best.error ? entry : best)),
  );
}

/**
 * The values since a part of them last grew geometrically. Such a part turns round later, as Σ 1/(k² + 10¹⁰) does, and
 * the ε table would go on giving the limit that it has backwards.
 */
function sinceGrowth<T extends Scalar<T>>(arithmetic: Arithmetic<T>, values: readonly T[]): readonly T[] {
  const increments = values.slice(1).map((value, j) => value.sub(values[j]));
  for (let end = increments.length, later = NaN; end > 2; end--) {
    const ratio = slowestRatio(arithmetic, increments.slice(0, end)) ?? NaN;
    if (ratio > 0 && Math.abs(ratio - later) < 0.05 * ratio) return values.slice(Math.min(end, values.length - 3));
    later = ratio;
  }
  return values;
}

/** The best entry that no later one contradicts, and how many values came after it. There must be three values or more. */
export function extrapolate<T extends Scalar<T>>(
  arithmetic: Arithmetic<T>,
  values: readonly T[],
): Approximation<T> & { age: number } {
  const [last, ...earlier] = steadiestEntries(sinceGrowth(arithmetic, values)).reverse();
  let best = { ...last, age: 0 };
  if (best.error > Math.max(last.value.log2Abs, values[0].log2Abs) + LOG2_ROUNDING_SCATTER) return best;
  for (const [index, entry] of earlier.entries()) {
    const agrees = distance(entry.value, best.value) <= best.error + 1;
    // Zeros at the start, or roundings that happen to repeat, would otherwise pass for convergence.
    if (agrees && entry.error < best.error - 1 && entry.error > -Infinity) best = { ...entry, age: index + 1 };
  }
  return best;
}
