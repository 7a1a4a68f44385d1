// Limits of sequences whose errors are sums of geometric ones, such as samples at k = 2^j.
import { distance, largest, tabulate, type Scalar } from "../arithmetic/arithmetic.js";
import type { Approximation } from "../driver/call.js";
import { epsilonTable } from "../methods/epsilon.js";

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

/** The best entry that no later one contradicts, and how many values came after it. There must be three values or more. */
export function extrapolate<T extends Scalar<T>>(values: readonly T[]): Approximation<T> & { age: number } {
  const [last, ...earlier] = steadiestEntries(values).reverse();
  let best = { ...last, age: 0 };
  if (last.error > Math.max(last.value.log2Abs, values[0].log2Abs) + LOG2_ROUNDING_SCATTER) return best;
  for (const [index, entry] of earlier.entries()) {
    const agrees = distance(entry.value, best.value) <= best.error + 1;
    // Zeros at the start, or roundings that happen to repeat, would otherwise pass for convergence.
    if (agrees && entry.error < best.error - 1 && entry.error > -Infinity) best = { ...entry, age: index + 1 };
  }
  return best;
}
