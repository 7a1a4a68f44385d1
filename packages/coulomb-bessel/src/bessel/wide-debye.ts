// The waves of `debye.ts` in double-double arithmetic, above the turning point of a large real order. All terms of the
// sums but the first are small, so doubles are enough for them.
import { cdd, cddAdd, cddDiv, cddScale, cddShift, cddSqrt, ROUNDOFF, sizeOf } from "@argand/complex-core/kernel";
import type { ComplexDD, EstimateDD } from "@argand/complex-core/kernel";
import type { Argument } from "./argument.js";
import { debyePhase, debyeSums } from "./debye.js";
import { wideConj, wideEstimate, wideExp, wideMul, wideScale } from "../wide-arithmetic.js";

const WIDE_HALF_PI: ComplexDD = { re: 1.5707963267948966, reLo: 6.123233995736766e-17, im: 0, imLo: 0 };

const LEAST_TERM = 1e-24;

/** e^shift·K_n(sign·w), for |Im w| > n. */
export function wideDebye(n: number, w: Argument, sign: number): EstimateDD {
  const side = Math.sign(w.im);
  const { root, exponent, error } = debyePhase(n, {
    re: w.re,
    im: side * w.im,
    radius: w.radius,
    shiftRe: 0,
    shiftIm: 0,
  });
  const sums = debyeSums(n, root, LEAST_TERM);
  const rest = cdd(sums.evenRe - sign * sums.oddRe, sums.evenIm - sign * sums.oddIm);
  const sum = wideEstimate(cddShift(rest, 1), error + 8 * ROUNDOFF * sizeOf(rest) + sums.error);
  const wave = wideMul(sum, wideExp(cddAdd(cddScale(exponent, -sign), cdd(w.shiftRe, side * w.shiftIm))));
  const value = wideScale(wideScale(wave, cddSqrt(cddDiv(WIDE_HALF_PI, root))), sign > 0 ? cdd(1) : cdd(0, 1));
  return side > 0 ? value : wideConj(value);
}
