// The orthonormal polynomials of a measure of mass 1, at one point, in double-doubles.
import { dd, ddDiv, productError, squareError, sumError } from "@argand/complex-core/kernel";
import type { Ball, DoubleDouble } from "@argand/complex-core/kernel";
import { ballToDD, RESCALE, RESCALE_TWOS } from "../base/double-double.js";

interface OrthonormalSums {
  /** Σq_k(x)² for k < n, over 2^twos. */
  readonly sum: DoubleDouble;
  /** q₍n−1₎(x), over the root of 2^twos. */
  readonly last: DoubleDouble;
  readonly twos: number;
  /** Newton's step towards a zero of q_n. */
  readonly step: number;
}

/** α_k, √β_k and 1/√β₍k+1₎, in two parts each. The first root is zero. */
export function packRows(centres: readonly Ball[], roots: readonly Ball[]): Float64Array {
  const rows = new Float64Array(6 * centres.length);
  centres.forEach((entry, k) => {
    const [centre, root] = [ballToDD(entry), ballToDD(roots[k])];
    const inverse = k + 1 < roots.length ? ddDiv(dd(1), ballToDD(roots[k + 1])) : dd(1);
    rows.set([centre.hi, centre.lo, root.hi, root.lo, inverse.hi, inverse.lo], 6 * k);
  });
  return rows;
}

/** The parts are kept in locals: this loop is the whole cost of a large rule. */
export function orthonormalSums(rows: Float64Array, x: DoubleDouble): OrthonormalSums {
  let last = 1;
  let lastLo = 0;
  let slope = 0;
  let before = 0;
  let beforeLo = 0;
  let beforeSlope = 0;
  let sum = 1;
  let sumLo = 0;
  for (let at = 0, twos = 0; ; at += 6) {
    const root = rows[at + 2];
    const inverse = rows[at + 4];
    const offset = x.hi - rows[at];
    const offsetLo = sumError(x.hi, -rows[at], offset) + (x.lo - rows[at + 1]);
    const push = offset * last;
    const pull = root * before;
    const pushLo = productError(offset, last, push) + offset * lastLo + offsetLo * (last + lastLo);
    const pullLo = productError(root, before, pull) + root * beforeLo + rows[at + 3] * before;
    const rough = push - pull;
    const rest = sumError(push, -pull, rough) + (pushLo - pullLo);
    const value = rough + rest;
    const valueSlope = (offset + offsetLo) * slope + last - root * beforeSlope;
    if (at + 6 === rows.length) return { sum: dd(sum, sumLo), last: dd(last, lastLo), twos, step: -value / valueSlope };

    before = last;
    beforeLo = lastLo;
    beforeSlope = slope;
    last = value * inverse;
    lastLo = productError(value, inverse, last) + sumError(rough, rest, value) * inverse + value * rows[at + 5];
    slope = valueSlope * inverse;
    for (; Math.abs(last) > RESCALE && Math.abs(last) < Infinity; twos += 2 * RESCALE_TWOS) {
      last /= RESCALE;
      lastLo /= RESCALE;
      slope /= RESCALE;
      before /= RESCALE;
      beforeLo /= RESCALE;
      beforeSlope /= RESCALE;
      sum /= RESCALE * RESCALE;
      sumLo /= RESCALE * RESCALE;
    }
    const square = last * last;
    const total = sum + square;
    sumLo += sumError(sum, square, total) + squareError(last, square) + 2 * last * lastLo;
    sum = total;
  }
}
