// The ratio Γ(a + n)/Γ(a) as a scaled value with its error.
import { cdd, cddAdd, complexPolynomial, divide, estimate, estimateDiv } from "@argand/complex-core/kernel";
import { estimateMul, modulus, ONE_ESTIMATE, ROUNDOFF, withError } from "@argand/complex-core/kernel";
import type { Complex, Estimate } from "@argand/complex-core/kernel";
import { gammaEstimate, gammaEstimateDD } from "../gamma/estimate.js";
import { dampedPower } from "../power.js";

// A product of this many factors keeps 13 digits, and is exact for small integers.
const PRODUCT_LIMIT = 64;

// From here on two terms of Stirling's series suffice, and Γ itself needs double-double arithmetic.
const LARGE_RADIUS = 2000;

// Within this |n/a| the series below leaves an error under 1e-17.
const SMALL_RATIO = 0.02;

/** ((1 + t) log(1 + t) − t)/t² = Σ (−t)^k/((k + 1)(k + 2)) */
const EXCESS = [1 / 2, -1 / 6, 1 / 12, -1 / 20, 1 / 30, -1 / 42, 1 / 56, -1 / 72, 1 / 90, -1 / 110];

/** log(1 + t)/t */
const LOGARITHM = [1, -1 / 2, 1 / 3, -1 / 4, 1 / 5, -1 / 6, 1 / 7, -1 / 8, 1 / 9, -1 / 10];

function byProduct(a: Complex, n: number): Estimate {
  let product = ONE_ESTIMATE;
  for (let k = Math.min(n, 0); k < Math.max(n, 0); k++) {
    product = estimateMul(product, estimate(a.re + k, a.im, ROUNDOFF));
  }
  return n >= 0 ? product : estimateDiv(ONE_ESTIMATE, product);
}

function stirlingTail(w: Complex): Complex {
  const { re, im } = divide({ re: 1, im: 0 }, w);
  return { re: re / 12 - (re * (re * re - 3 * im * im)) / 360, im: im / 12 - (im * (3 * re * re - im * im)) / 360 };
}

/** The difference of two Stirling series, in which all that is large cancels by hand but n·log a. */
function byLargeBase(a: Complex, n: Complex): Estimate {
  const t = divide(n, a);
  const { re: excessRe, im: excessIm } = complexPolynomial(EXCESS, t.re, t.im);
  const log = complexPolynomial(LOGARITHM, t.re, t.im);
  const slopeRe = n.re * excessRe - n.im * excessIm - 0.5 * log.re;
  const slopeIm = n.re * excessIm + n.im * excessRe - 0.5 * log.im;
  const [start, end] = [stirlingTail(a), stirlingTail({ re: a.re + n.re, im: a.im + n.im })];
  const re = t.re * slopeRe - t.im * slopeIm + (end.re - start.re);
  const im = t.re * slopeIm + t.im * slopeRe + (end.im - start.im);
  const power = dampedPower(a.re, a.im, n.re, n.im, -re, -im);
  return withError(power, 6 * ROUNDOFF * modulus(re, im));
}

/** (a)_n for finite arguments. There is no estimate where a or a + n is a pole of Γ, unless a product serves. */
export function pochhammerEstimate(a: Complex, n: Complex): Estimate {
  if (n.im === 0 && Number.isInteger(n.re) && Math.abs(n.re) <= PRODUCT_LIMIT) return byProduct(a, n.re);
  const radius = modulus(a.re, a.im);
  const reach = modulus(n.re, n.im);
  // Stirling's series holds in the left half-plane too, out of reach of the poles.
  const isClear = a.re > 0 || Math.abs(a.im) > 7 + reach;
  if (radius >= LARGE_RADIUS && reach <= SMALL_RATIO * radius && isClear) return byLargeBase(a, n);
  return estimateDiv(gammaEstimateDD(cddAdd(cdd(a.re, a.im), cdd(n.re, n.im))), gammaEstimate(a.re, a.im));
}
