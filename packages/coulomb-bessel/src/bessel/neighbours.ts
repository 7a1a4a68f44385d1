// K at two neighbouring orders: its recurrence, and I from it by the Wronskian.
import { estimate, modulus, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { productError, ROUNDOFF, sumError, type Estimate } from "@argand/complex-core/kernel";
import { timesExponential, type Argument } from "./argument.js";
import type { Order } from "./form.js";

/** K_n and K_(n+1), less a factor of 2^exponent and whatever else their maker says. */
export interface Neighbours {
  readonly re: number;
  readonly im: number;
  readonly nextRe: number;
  readonly nextIm: number;
  readonly exponent: number;
  readonly error: number;
}

/** Recurrences run for at most this many steps. */
export const MAX_STEPS = 1500;

// 2⁻³⁰⁰, applied when the members grow large.
const RESCALE = 4.909093465297727e-91;

// The convergents A/B of the fraction differ by 1/B².
const CONVERGED_SIZE = 2e9;

// A rounded 2/w would put the same error into every step, and those add up. So it is the sum of an arbitrary share and
// the rest, whose products with the order round now up and now down.
const SHARE = 0.9990234312345678;

// 2/w as share + rest. Reused by every call, so that hot paths allocate nothing.
const step = { re: 0.5, im: 0.5, restRe: 0.5, restIm: 0.5 };

function splitStep({ re: x, im: y, radius }: Argument): typeof step {
  const scale = 2 / (radius * radius);
  const re = SHARE * scale * x;
  const im = -SHARE * scale * y;
  const xRe = x * re;
  const yIm = y * im;
  const xIm = x * im;
  const yRe = y * re;
  const product = xRe - yIm;
  const lackRe = 2 - product - (sumError(xRe, -yIm, product) + productError(x, re, xRe) - productError(y, im, yIm));
  const lackIm = -(xIm + yRe) - (productError(x, im, xIm) + productError(y, re, yRe));
  step.re = re;
  step.im = im;
  step.restRe = 0.5 * scale * (lackRe * x + lackIm * y);
  step.restIm = 0.5 * scale * (lackIm * x - lackRe * y);
  return step;
}

/** The pair at the order n, from the pair at n − steps, by K_(k+1) = (2k/w)·K_k + K_(k−1). |w| is at least 1e-100. */
export function raise(start: Neighbours, order: Order, steps: number, w: Argument): Neighbours {
  if (steps === 0) return start;
  const { re: stepRe, im: stepIm, restRe, restIm } = splitStep(w);
  const baseRe = -order.im * (stepIm + restIm);
  const baseIm = order.im * (stepRe + restRe);
  let { re, im, nextRe, nextIm, exponent } = start;
  const isStable = order.im === 0 && w.re >= 0;
  // Where K falls, the other solution rises, and errors with it.
  let size = Math.abs(nextRe) + Math.abs(nextIm);
  let peak = size + Math.abs(re) + Math.abs(im);
  let dip = 1;
  for (let left = steps - 1; left >= 0; left--) {
    if (size > 1e60) {
      re *= RESCALE;
      im *= RESCALE;
      nextRe *= RESCALE;
      nextIm *= RESCALE;
      peak *= RESCALE;
      exponent += 300;
    }
    const k = order.re - left;
    const factorRe = k * stepRe + (k * restRe + baseRe);
    const factorIm = k * stepIm + (k * restIm + baseIm);
    const newRe = factorRe * nextRe - factorIm * nextIm + re;
    const newIm = factorRe * nextIm + factorIm * nextRe + im;
    re = nextRe;
    im = nextIm;
    nextRe = newRe;
    nextIm = newIm;
    size = Math.abs(newRe) + Math.abs(newIm);
    if (isStable) continue;
    const pairSize = size + Math.abs(re) + Math.abs(im);
    if (pairSize > peak) peak = pairSize;
    else if (pairSize * dip < peak) dip = peak / pairSize;
  }
  const rounding = start.error + 3.5 * ROUNDOFF * Math.sqrt(steps);
  if (isStable) return { re, im, nextRe, nextIm, exponent, error: rounding };
  // Beside a zero, K_n is smaller than the growth from one order to the next accounts for.
  const growth = 2 + (3 * modulus(order.re, order.im)) / w.radius;
  const nearness = Math.max(1, size / (growth * (Math.abs(re) + Math.abs(im))));
  return { re, im, nextRe, nextIm, exponent, error: rounding * dip * dip * nearness };
}

/** K_n, from a pair that lacks the factor e^−w. */
export function decayingMember({ re, im, error, exponent }: Neighbours, w: Argument): Estimate {
  return timesExponential(estimate(re, im, error, exponent), w, -1);
}

/**
 * I_n = 1/(w·(K_(n+1) + K_n·I_(n+1)/I_n)) (DLMF 10.28.2), from a pair that lacks the factor e^−w. The ratio is the
 * continued fraction A/B of DLMF 10.33.1.
 */
export function wronskianI(pair: Neighbours, order: Order, w: Argument): Estimate {
  const { re: stepRe, im: stepIm, restRe, restIm } = splitStep(w);
  const whole = Math.round(order.re);
  const baseRe = (order.re - whole) * (stepRe + restRe) - order.im * (stepIm + restIm);
  const baseIm = (order.re - whole) * (stepIm + restIm) + order.im * (stepRe + restRe);
  let aRe = 0;
  let aIm = 0;
  let lastARe = 1;
  let lastAIm = 0;
  let bRe = 1;
  let bIm = 0;
  let lastBRe = 0;
  let lastBIm = 0;
  let size = 1;
  let peak = 1;
  let dip = 1;
  let steps = 0;
  while (size < CONVERGED_SIZE) {
    if (++steps > MAX_STEPS) return NO_ESTIMATE;
    const k = whole + steps;
    const factorRe = k * stepRe + (k * restRe + baseRe);
    const factorIm = k * stepIm + (k * restIm + baseIm);
    const newARe = factorRe * aRe - factorIm * aIm + lastARe;
    const newAIm = factorRe * aIm + factorIm * aRe + lastAIm;
    const newBRe = factorRe * bRe - factorIm * bIm + lastBRe;
    const newBIm = factorRe * bIm + factorIm * bRe + lastBIm;
    lastARe = aRe;
    lastAIm = aIm;
    lastBRe = bRe;
    lastBIm = bIm;
    aRe = newARe;
    aIm = newAIm;
    bRe = newBRe;
    bIm = newBIm;
    size = Math.abs(aRe) + Math.abs(aIm) + Math.abs(bRe) + Math.abs(bIm);
    if (order.im === 0) continue;
    if (size > peak) peak = size;
    else if (size * dip < peak) dip = peak / size;
  }
  const firstRe = pair.nextRe * bRe - pair.nextIm * bIm;
  const firstIm = pair.nextRe * bIm + pair.nextIm * bRe;
  const secondRe = pair.re * aRe - pair.im * aIm;
  const secondIm = pair.re * aIm + pair.im * aRe;
  const sumRe = firstRe + secondRe;
  const sumIm = firstIm + secondIm;
  const sumSize = modulus(sumRe, sumIm);
  const cancellation = (modulus(firstRe, firstIm) + modulus(secondRe, secondIm)) / sumSize;
  // Near the turning point the two solutions are alike, and errors are magnified by |w|/√|n² + w²|.
  // For the same reason, the steps that cross it count as |Im w| more.
  const gap = modulus(w.re - order.im, w.im + order.re) * modulus(w.re + order.im, w.im - order.re);
  const likeness = Math.max(1, w.radius / Math.sqrt(gap + 5 * w.radius));
  const envelope = 1 + (likeness * modulus(aRe, aIm)) / modulus(bRe, bIm);
  const rounding = ROUNDOFF * (1 + 3 * Math.sqrt(steps + 0.6 * Math.abs(w.im))) * envelope;
  const error =
    order.im === 0
      ? pair.error + rounding + 2 * ROUNDOFF * cancellation
      : (pair.error + rounding * Math.max(1, 0.1 * dip * dip)) * cancellation;
  const scale = 1 / sumSize / w.radius;
  const belowRe = (sumRe * w.re - sumIm * w.im) * scale;
  const belowIm = (sumRe * w.im + sumIm * w.re) * scale;
  const re = (bRe * belowRe + bIm * belowIm) * scale;
  const im = (bIm * belowRe - bRe * belowIm) * scale;
  return timesExponential(estimate(re, im, error + 4 * ROUNDOFF, 0 - pair.exponent), w, 1);
}
