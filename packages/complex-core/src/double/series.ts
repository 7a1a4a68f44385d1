import { modulus, type Complex } from "../complex.js";
import { ROUNDOFF } from "./constants.js";
import { estimate, NO_ESTIMATE, type Estimate } from "./estimate.js";
import { termRatioBound } from "./series-tail.js";

// 2⁻⁵⁰⁰, applied to the term and the sum when they grow large.
const RESCALE = 3.054936363499605e-151;

/**
 * Σ z^k·Π(a)_k/Π(b)_k in doubles, stopped on a bound for the tail. There is no implied k!: list 1 among `lower`.
 * The parameters are taken as exact.
 */
export function hypergeometricSeries(
  upper: readonly Readonly<Complex>[],
  lower: readonly Readonly<Complex>[],
  z: Readonly<Complex>,
  maxTerms = 2000,
): Estimate {
  const factors = upper.length + lower.length;
  let termRe = 1;
  let termIm = 0;
  let sumRe = 1;
  let sumIm = 0;
  let absoluteSum = 1;
  let exponent = 0;
  for (let k = 0; k < maxTerms; k++) {
    let re = z.re;
    let im = z.im;
    let terminated = re === 0 && im === 0;
    for (let j = 0; j < upper.length; j++) {
      const aRe = upper[j].re + k;
      const aIm = upper[j].im;
      const next = re * aRe - im * aIm;
      im = re * aIm + im * aRe;
      re = next;
      if (aRe === 0 && aIm === 0) terminated = true;
    }
    let norm = 1;
    for (let j = 0; j < lower.length && !terminated; j++) {
      const bRe = lower[j].re + k;
      const bIm = lower[j].im;
      const next = re * bRe + im * bIm;
      im = im * bRe - re * bIm;
      re = next;
      norm *= bRe * bRe + bIm * bIm;
    }
    if (!(norm > 1e-280 && norm < 1e280)) return NO_ESTIMATE;
    const nextRe = (termRe * re - termIm * im) / norm;
    termIm = (termRe * im + termIm * re) / norm;
    termRe = nextRe;
    sumRe += termRe;
    sumIm += termIm;
    const size = Math.abs(termRe) + Math.abs(termIm);
    absoluteSum += size;

    if (size <= 0.1 * ROUNDOFF * absoluteSum) {
      const ratio = terminated ? 0 : termRatioBound(upper, lower, modulus(z.re, z.im), k + 1);
      if (ratio < 1 && size * ratio <= 0.1 * ROUNDOFF * absoluteSum * (1 - ratio)) {
        // Each term inherits the roundings of those before it, and the largest terms carry them into the sum.
        const roundings = ((1 + 0.5 * factors) * absoluteSum) / modulus(sumRe, sumIm) + 0.2 * factors * k;
        return estimate(sumRe, sumIm, ROUNDOFF * roundings, exponent);
      }
      // A term that underflows cannot grow again, as the true one may.
      if (size < 1e-280) return NO_ESTIMATE;
    } else if (size > 1e150) {
      termRe *= RESCALE;
      termIm *= RESCALE;
      sumRe *= RESCALE;
      sumIm *= RESCALE;
      absoluteSum *= RESCALE;
      exponent += 500;
    }
  }
  return NO_ESTIMATE;
}
