// The formula of `plan.ts` in doubles, and in double-double arithmetic for when its terms cancel.
import { cdd, cddAdd, cddDiv, cddExp, cddLog, cddMul, cddNeg, cddShift } from "@argand/complex-core/kernel";
import { DD_ROUNDOFF, divide, estimate, estimateAdd, estimateMul, estimatePow } from "@argand/complex-core/kernel";
import { logModulus, modulus, NO_ESTIMATE, ROUNDOFF, statistics, sumError } from "@argand/complex-core/kernel";
import { timesPowerOfTwo, withError, ZERO_ESTIMATE } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { BERNOULLI, BERNOULLI_LOW } from "./coefficients.generated.js";
import { log2Power, planSummation } from "./plan.js";
import { sievePowers } from "./sieve.js";

// Past this |s| the error of the wide logarithm shows in the phases.
const WIDE_ORDER = 3000;
const MAX_TERMS = 5000;

// Each is under a second.
const MAX_TERMS_DD = 2e5;
const MAX_SIEVED_TERMS = 1e6;

// Whole powers up to here are cheaper as products, and no less accurate.
const PRODUCT_ORDER = 32;

/** (x + iy)^−n by repeated squaring. */
function wholePower(x: number, y: number, n: number): Estimate {
  const norm = x * x + y * y;
  const baseRe = x / norm;
  const baseIm = -y / norm;
  let re = baseRe;
  let im = baseIm;
  for (let bit = (1 << (31 - Math.clz32(n))) >> 1; bit > 0; bit >>= 1) {
    const squareRe = re * re - im * im;
    const squareIm = 2 * re * im;
    re = n & bit ? squareRe * baseRe - squareIm * baseIm : squareRe;
    im = n & bit ? squareRe * baseIm + squareIm * baseRe : squareIm;
  }
  return estimate(re, im, 3 * n * ROUNDOFF);
}

/** (a + k)^−s, where Re a = a.re + low, corrected for the rounding of the base. */
function term(s: Complex, a: Complex, low: number, k: number): Estimate {
  const x = a.re + k;
  const norm = x * x + a.im * a.im;
  const isWhole = s.im === 0 && s.re >= 1 && s.re <= PRODUCT_ORDER && Number.isInteger(s.re);
  if (isWhole && norm > 1e-16 && norm < 1e16) return wholePower(x + low, a.im, s.re);
  if (x === 0 && a.im === 0) return NO_ESTIMATE;
  const power = estimatePow(x, a.im, -s.re, -s.im);
  const rest = sumError(a.re, k, x) + low;
  if (rest === 0) return power;
  const weight = rest / norm;
  return estimateMul(power, estimate(1 - weight * (s.re * x + s.im * a.im), weight * (s.re * a.im - s.im * x), 0));
}

/** The factor of w^−s. */
function scaledTail(s: Complex, w: Complex, count: number): Estimate {
  const inverse = divide({ re: 1, im: 0 }, w);
  let re = s.re * inverse.re - s.im * inverse.im;
  let im = s.re * inverse.im + s.im * inverse.re;
  const integral = divide(w, { re: s.re - 1, im: s.im });
  let sumRe = 0;
  let sumIm = 0;
  let roundings = 2 * modulus(integral.re, integral.im) + 0.5;
  for (let j = 0; j < count; j++) {
    sumRe += BERNOULLI[j] * re;
    sumIm += BERNOULLI[j] * im;
    roundings += (2 + 2 * j) * Math.abs(BERNOULLI[j]) * (Math.abs(re) + Math.abs(im));
    for (let k = 2 * j + 1; k <= 2 * j + 2; k++) {
      const factorRe = (s.re + k) * inverse.re - s.im * inverse.im;
      const factorIm = (s.re + k) * inverse.im + s.im * inverse.re;
      const nextRe = re * factorRe - im * factorIm;
      im = re * factorIm + im * factorRe;
      re = nextRe;
    }
  }
  sumRe = sumRe + 0.5 + integral.re;
  sumIm += integral.im;
  return estimate(sumRe, sumIm, (2 * ROUNDOFF * roundings) / modulus(sumRe, sumIm));
}

/** ζ(s, a + low) for finite arguments, where `low` is the rounding error of Re a. */
export function eulerMaclaurin(s: Complex, a: Complex, low = 0): Estimate {
  const plan = modulus(s.re, s.im) < WIDE_ORDER ? planSummation(s, a, 57, BERNOULLI.length, MAX_TERMS) : undefined;
  if (!plan) return NO_ESTIMATE;
  const { terms, corrections, log2Remainder } = plan;
  const last = term(s, a, low, terms);
  const tail =
    corrections === 0 ? undefined : estimateMul(last, scaledTail(s, { re: a.re + terms, im: a.im }, corrections));
  const remainder = log2Remainder + log2Power(s, a.re + terms, a.im);

  // The terms are summed in a common unit, with compensation. Their errors are independent, so they add in squares.
  const unit = Math.round(Math.max(log2Power(s, a.re, a.im), remainder - log2Remainder));
  let [re, reLow, im, imLow, errors, squaredErrors] = [0, 0, 0, 0, 0, 0];
  for (let k = 0; k < terms; k++) {
    const power = term(s, a, low, k);
    const x = timesPowerOfTwo(power.re, power.exponent - unit);
    const y = timesPowerOfTwo(power.im, power.exponent - unit);
    reLow += sumError(re, x, re + x);
    imLow += sumError(im, y, im + y);
    re += x;
    im += y;
    const error = power.error * modulus(x, y);
    errors += error;
    squaredErrors += error * error;
  }
  const error = Math.min(errors, 2 * Math.sqrt(squaredErrors)) / modulus(re, im);
  const head = terms === 0 ? ZERO_ESTIMATE : estimate(re + reLow, im + imLow, error + ROUNDOFF, unit);
  const sum = tail ? estimateAdd(head, tail) : head;
  return withError(sum, 2 ** (remainder - sum.exponent) / modulus(sum.re, sum.im));
}

function scaledTailDD(s: ComplexDD, w: ComplexDD, count: number): { sum: ComplexDD; size: number } {
  const inverse = cddDiv(cdd(1), w);
  const inverseSquare = cddMul(inverse, inverse);
  const sum = cddShift(cddDiv(w, cddShift(s, -1)), 0.5);
  const rising = cddMul(s, inverse);
  let size = 1 + modulus(sum.re, sum.im);
  for (let j = 0; j < count; j++) {
    const correction = cddMul(rising, { re: BERNOULLI[j], reLo: BERNOULLI_LOW[j], im: 0, imLo: 0 });
    cddAdd(sum, correction, sum);
    size += (1 + j) * modulus(correction.re, correction.im);
    cddMul(rising, cddMul(cddMul(cddShift(s, 2 * j + 1), cddShift(s, 2 * j + 2)), inverseSquare), rising);
  }
  return { sum, size };
}

/** ζ(s, a) for finite arguments whose terms stay far from the ends of the range of doubles. */
export function eulerMaclaurinDD(s: ComplexDD, a: Complex): Estimate {
  statistics.doubleDoubleCalls++;
  const isRiemann = a.re === 1 && a.im === 0;
  const plan = planSummation(s, a, 100, BERNOULLI.length, isRiemann ? MAX_SIEVED_TERMS : MAX_TERMS_DD);
  if (!plan || !(modulus(a.re, a.im) < 1e100 && modulus(s.re - 1, s.im) > 1e-100)) return NO_ESTIMATE;
  const { terms, corrections, log2Remainder } = plan;
  const exponent = cddNeg(s);
  // The shift would lose the sign of a zero imaginary part.
  const base = (k: number): ComplexDD => ({ ...cddShift(cdd(a.re), k), im: a.im });
  const power = (k: number): ComplexDD => {
    const log = cddMul(exponent, cddLog(base(k)));
    return Math.abs(log.re) < 500 ? cddExp(log) : cdd(NaN);
  };
  const last = power(terms);
  const lastSize = modulus(last.re, last.im);
  const tail = scaledTailDD(s, base(terms), corrections);
  const sum = corrections > 0 ? cddMul(last, tail.sum) : cdd(0);
  let absoluteSum = corrections > 0 ? lastSize * tail.size : 0;
  const add = (value: ComplexDD): void => {
    cddAdd(sum, value, sum);
    absoluteSum += modulus(value.re, value.im);
  };
  if (isRiemann && terms > 0) {
    add(cdd(1));
    sievePowers(terms, (prime) => power(prime - 1), cddMul, add);
  } else {
    for (let k = 0; k < terms; k++) add(power(k));
  }
  const nearest = a.re < 0 ? a.re - Math.round(a.re) : a.re;
  const logSize = Math.max(-logModulus(nearest, a.im), logModulus(Math.abs(a.re) + terms, a.im));
  const roundings = absoluteSum * (20 + 2 * modulus(s.re, s.im) * (3 + logSize));
  const error = DD_ROUNDOFF * roundings + lastSize * 2 ** log2Remainder;
  return estimate(sum.re, sum.im, ROUNDOFF + error / modulus(sum.re, sum.im));
}
