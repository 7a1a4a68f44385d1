import { Exact } from "@argand/complex-core/kernel";

/** The highest index that is served: the table costs the square of its length in time and memory. */
export const MAX_BERNOULLI_INDEX = 12_000;

// T_1, T_2, … in tan x = Σ T_k x^(2k−1)/(2k−1)!, and the last column of the triangle that gave them.
const tangentNumbers: bigint[] = [];
let column: bigint[] = [];

/** Knuth and Buckholtz's recurrence, a column at a time so that the table can grow. It needs only short multipliers. */
function tangentNumber(k: number): bigint {
  while (tangentNumbers.length < k) {
    const j = tangentNumbers.length + 1;
    const next = [j === 1 ? 1n : BigInt(j - 1) * column[0]];
    for (let i = 2; i <= j; i++)
      next.push(BigInt(j - i + 2) * next[i - 2] + (i < j ? BigInt(j - i) * column[i - 1] : 0n));
    column = next;
    tangentNumbers.push(next[j - 1]);
  }
  return tangentNumbers[k - 1];
}

/** The Bernoulli number B₂ₖ for 1 ≤ k ≤ {@link MAX_BERNOULLI_INDEX}/2, as a fraction that is not reduced. */
export function evenBernoulli(k: number): Exact {
  const numerator = BigInt(k % 2 === 1 ? 2 * k : -2 * k) * tangentNumber(k);
  return new Exact(numerator, 0n, (1n << BigInt(2 * k)) - 1n, -2 * k);
}
