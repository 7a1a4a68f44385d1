// I_n(w) = (w/2)^n/Γ(n + 1)·Σ (w²/4)^k/(k!·(n + 1)_k) (DLMF 10.25.2), and K from the difference of two of them.
import { cdd, cddMul, cddShift, estimate, estimateAdd, estimateDiv, estimateMul } from "@argand/complex-core/kernel";
import { estimateNeg, estimatePow, estimateScale, HALF_PI, hypergeometricSeriesDD } from "@argand/complex-core/kernel";
import { modulus, NO_ESTIMATE, roundEstimate, ROUNDOFF, sinCos } from "@argand/complex-core/kernel";
import type { Estimate, EstimateDD } from "@argand/complex-core/kernel";
import { shifted, type Argument } from "./argument.js";
import type { Order } from "./form.js";

/** The sum of the series, without its leading factor. */
export type SeriesSum = (order: Order, w: Argument) => Estimate;

const MAX_TERMS = 400;

// Up to this order the whole part of the power is multiplied out, and the rest needs no wide logarithm.
const MULTIPLIED_ORDER = 12;

/** The series of K magnifies rounding by e^(|w| + Re w), and that of I by up to e^(|w| − Re w): thirtyfold here. */
export const SERIES_LOSS = 3.5;

/** A large order calms the series of I, but it takes |w|²/4n terms to begin to fall. */
export function suitsSeries(n: number, w: Argument): boolean {
  const square = w.radius * w.radius;
  return square <= 400 + 60 * n && w.im * w.im <= SERIES_LOSS * (w.re + Math.sqrt(square + 4 * n * n));
}

export function sumInDoubles(order: Order, w: Argument): Estimate {
  const { re: a, im: b } = order;
  const stepRe = 0.25 * (w.re - w.im) * (w.re + w.im);
  const stepIm = 0.5 * w.re * w.im;
  const reach = 0.5 * w.radius * w.radius;
  let termRe = 1;
  let termIm = 0;
  let sumRe = 1;
  let sumIm = 0;
  let absoluteSum = 1;
  for (let k = 1; k < MAX_TERMS; k++) {
    const shift = a + k;
    const scale = 1 / (k * (shift * shift + b * b));
    const ratioRe = (stepRe * shift + stepIm * b) * scale;
    const ratioIm = (stepIm * shift - stepRe * b) * scale;
    const nextRe = termRe * ratioRe - termIm * ratioIm;
    termIm = termRe * ratioIm + termIm * ratioRe;
    termRe = nextRe;
    sumRe += termRe;
    sumIm += termIm;
    const size = Math.abs(termRe) + Math.abs(termIm);
    absoluteSum += size;
    // Once no later ratio exceeds ½, the tail is at most this term.
    if (size < 0.25 * ROUNDOFF * absoluteSum && (k + 1) * Math.max(shift + 1, Math.abs(b)) > reach) {
      return estimate(sumRe, sumIm, ROUNDOFF * ((1.5 * absoluteSum) / modulus(sumRe, sumIm) + 0.8 * k));
    }
  }
  return NO_ESTIMATE;
}

export function wideSum(order: Order, w: Argument): EstimateDD {
  const half = cdd(0.5 * w.re, 0.5 * w.im);
  const lower = [cddShift(cdd(order.re, order.im), 1), cdd(1)];
  return hypergeometricSeriesDD([], lower, cddMul(half, half));
}

export function sumInDoubleDoubles(order: Order, w: Argument): Estimate {
  return roundEstimate(wideSum(order, w));
}

/** The value times (w/2)^n/Γ(n + 1). */
export function timesLeadingTerm(value: Estimate, order: Order, w: Argument): Estimate {
  const { re: n, im: height, leading } = order;
  if (!(n >= -0.5 && n <= MULTIPLIED_ORDER && Math.abs(height) < 3 && w.radius > 1e-3)) {
    return estimateMul(estimateMul(value, leading), estimatePow(w.re, w.im, n, height));
  }
  const whole = Math.round(n);
  const rest = n - whole;
  let re = value.re * leading.re - value.im * leading.im;
  let im = value.re * leading.im + value.im * leading.re;
  let roundings = 2 + whole;
  if (rest !== 0 || height !== 0) {
    const log = Math.log(w.radius);
    const phase = Math.atan2(w.im, w.re);
    const size = Math.exp(rest * log - height * phase);
    const { sin, cos } = sinCos(rest * phase + height * log, 0);
    const turnedRe = size * (re * cos - im * sin);
    im = size * (re * sin + im * cos);
    re = turnedRe;
    roundings += 3 + 1.5 * (Math.abs(rest) + Math.abs(height)) * (1 + Math.abs(log) + Math.abs(phase));
  }
  for (let k = 0; k < whole; k++) {
    const raisedRe = re * w.re - im * w.im;
    im = re * w.im + im * w.re;
    re = raisedRe;
  }
  return estimate(re, im, value.error + leading.error + roundings * ROUNDOFF, value.exponent + leading.exponent);
}

/** I_n(w) on the principal sheet, for n that is not a negative integer. */
export function seriesI(order: Order, w: Argument, sum: SeriesSum): Estimate {
  const series = sum(order, w);
  return shifted(w, order.re === 0 && order.im === 0 ? series : timesLeadingTerm(series, order, w));
}

/** K_n(w) = π·(I_−n − I_n)/(2 sin πn) on the principal sheet (DLMF 10.27.4). */
export function seriesK(order: Order, w: Argument, sum: SeriesSum): Estimate {
  const difference = estimateAdd(seriesI(order.opposite, w, sum), estimateNeg(seriesI(order, w, sum)));
  return estimateDiv(estimateScale(difference, HALF_PI, 0), order.sine);
}
