// Rational functions as products of real quadratics, for entire functions, whose residues would cancel. A table is a
// list of quadruples p, s, q, t, each for ((z − p)² + s)/((z − q)² + t), except that the first numerator is p·z + s.
import type { Complex } from "@argand/complex-core/kernel";

// Reused by every call, so that hot paths allocate nothing.
const result = { re: 0.5, im: 0.5 };

// From here on the products could overflow, and each tabulated function is its first asymptotic term.
const REAL_LIMIT = 1e16;

export function factored(table: readonly number[], x: number): number {
  if (x > REAL_LIMIT) return table[0] / x;
  let above = table[0] * x + table[1];
  let below = (x - table[2]) * (x - table[2]) + table[3];
  for (let k = 4; k < table.length; k += 4) {
    const u = x - table[k];
    const v = x - table[k + 2];
    above *= u * u + table[k + 1];
    below *= v * v + table[k + 3];
  }
  return above / below;
}

/** The value at x + iy, for |z| up to 1e8. The next call overwrites the result. */
export function complexFactored(table: readonly number[], x: number, y: number): Readonly<Complex> {
  const yy = y * y;
  const twice = 2 * y;
  let aboveRe = table[0] * x + table[1];
  let aboveIm = table[0] * y;
  let belowRe = (x - table[2]) * (x - table[2]) + (table[3] - yy);
  let belowIm = (x - table[2]) * twice;
  for (let k = 4; k < table.length; k += 4) {
    const u = x - table[k];
    const uRe = u * u + (table[k + 1] - yy);
    const uIm = u * twice;
    const nextAbove = aboveRe * uRe - aboveIm * uIm;
    aboveIm = aboveRe * uIm + aboveIm * uRe;
    aboveRe = nextAbove;
    const v = x - table[k + 2];
    const vRe = v * v + (table[k + 3] - yy);
    const vIm = v * twice;
    const nextBelow = belowRe * vRe - belowIm * vIm;
    belowIm = belowRe * vIm + belowIm * vRe;
    belowRe = nextBelow;
  }
  const inverse = 1 / (belowRe * belowRe + belowIm * belowIm);
  result.re = (aboveRe * belowRe + aboveIm * belowIm) * inverse;
  result.im = (aboveIm * belowRe - aboveRe * belowIm) * inverse;
  return result;
}
