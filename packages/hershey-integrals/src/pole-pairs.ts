// Sums of poles taken two at a time, so that conjugate poles need real coefficients only. A table is a list of
// quintuples a, b, p, q, s, each for the term (a·z + b)/((z − p)(z − q) + s).
import type { Complex } from "@argand/complex-core/kernel";

// Reused by every call, so that hot paths allocate nothing.
const result = { re: 0.5, im: 0.5 };

/** Beyond this |z| the denominators could overflow, and every tabulated function has reached its first asymptotic term. */
export const PAIR_SUM_LIMIT = 1e30;

export function pairSum(table: readonly number[], x: number): number {
  let sum = 0;
  for (let k = 0; k < table.length; k += 5) {
    sum += (table[k] * x + table[k + 1]) / ((x - table[k + 2]) * (x - table[k + 3]) + table[k + 4]);
  }
  return sum;
}

/** The sum at x + iy. The next call overwrites the result. */
export function complexPairSum(table: readonly number[], x: number, y: number): Readonly<Complex> {
  const yy = y * y;
  let re = 0;
  let im = 0;
  for (let k = 0; k < table.length; k += 5) {
    const slope = table[k];
    const u = x - table[k + 2];
    const v = x - table[k + 3];
    const above = slope * x + table[k + 1];
    const belowRe = u * v + (table[k + 4] - yy);
    // The imaginary parts are kept without their factor y.
    const belowIm = u + v;
    const cross = yy * belowIm;
    const inverse = 1 / (belowRe * belowRe + cross * belowIm);
    re += (above * belowRe + slope * cross) * inverse;
    im += (slope * belowRe - above * belowIm) * inverse;
  }
  result.re = re;
  result.im = y * im;
  return result;
}
