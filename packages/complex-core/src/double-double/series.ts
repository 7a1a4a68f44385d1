import { modulus } from "../complex.js";
import { timesPowerOfTwo } from "../double/binary.js";
import { ROUNDOFF } from "../double/constants.js";
import { estimate, type Estimate } from "../double/estimate.js";
import { termRatioBound } from "../double/series-tail.js";
import { cdd, cddAdd, cddDiv, cddMul, cddScale, cddShift, type ComplexDD } from "./complex.js";
import { DD_ROUNDOFF } from "./real.js";

/** value·2^exponent, with an estimate of its relative error. */
export interface EstimateDD {
  readonly value: ComplexDD;
  readonly exponent: number;
  readonly error: number;
}

export function roundEstimate({ value, exponent, error }: EstimateDD): Estimate {
  return estimate(value.re, value.im, error + ROUNDOFF, exponent);
}

/** Σ z^k·Π(a)_k/Π(b)_k in double-double arithmetic, stopped on a bound for the tail. There is no implied k!. */
export function hypergeometricSeriesDD(
  upper: readonly ComplexDD[],
  lower: readonly ComplexDD[],
  z: ComplexDD,
  maxTerms = 5000,
): EstimateDD {
  const factors = upper.length + lower.length;
  const term = cdd(1);
  const sum = cdd(1);
  const factor = cdd(0);
  const divisor = cdd(0);
  let absoluteSum = 1;
  let exponent = 0;
  for (let k = 0; k < maxTerms; k++) {
    let terminated = z.re === 0 && z.im === 0;
    cddMul(term, z, term);
    for (const a of upper) {
      cddMul(term, cddShift(a, k, factor), term);
      if (factor.re === 0 && factor.im === 0) terminated = true;
    }
    if (lower.length > 0 && !terminated) {
      cddShift(lower[0], k, divisor);
      for (let j = 1; j < lower.length; j++) cddMul(divisor, cddShift(lower[j], k, factor), divisor);
      const divisorSize = Math.abs(divisor.re) + Math.abs(divisor.im);
      if (!(divisorSize > 1e-140 && divisorSize < 1e140)) break;
      cddDiv(term, divisor, term);
    }
    cddAdd(sum, term, sum);
    const size = Math.abs(term.re) + Math.abs(term.im);
    absoluteSum += size;

    if (size <= DD_ROUNDOFF * absoluteSum) {
      const ratio = terminated ? 0 : termRatioBound(upper, lower, modulus(z.re, z.im), k + 1);
      if (ratio < 1 && size * ratio <= DD_ROUNDOFF * absoluteSum * (1 - ratio)) {
        const roundings = ((2 + factors) * absoluteSum) / modulus(sum.re, sum.im) + factors * k;
        return { value: sum, exponent, error: DD_ROUNDOFF * roundings };
      }
      // A term that underflows cannot grow again, as the true one may.
      if (size < 1e-260) break;
    } else if (size > 1e120) {
      const rescale = timesPowerOfTwo(1, -400);
      cddScale(term, rescale, term);
      cddScale(sum, rescale, sum);
      absoluteSum *= rescale;
      exponent += 400;
    } else if (Number.isNaN(size)) break;
  }
  return { value: cdd(NaN, NaN), exponent: 0, error: Infinity };
}
