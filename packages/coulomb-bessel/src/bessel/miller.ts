// S(w) = √(2w/π)·e^w·K_μ(w) for |Re μ| ≤ ½, by Miller's backward recurrence on U(μ + ½ + k, 2μ + 1, 2w) with Temme's
// normalizing sum. With a_k = (k + ½)² − μ², its terms obey a_(k−1)·t_(k−1) = k·(2(k + w)·t_k − (k + 1)·t_(k+1)).
import { complexSqrt, modulus, ROUNDOFF } from "@argand/complex-core/kernel";
import type { Argument } from "./argument.js";
import type { Order } from "./form.js";
import { MAX_STEPS, raise, type Neighbours } from "./neighbours.js";

const NO_NEIGHBOURS: Neighbours = { re: NaN, im: NaN, nextRe: NaN, nextIm: NaN, exponent: 0, error: Infinity };

/** How many terms reach a size of e^−depth. They start at cosh(π Im μ) and fall like e^(Re w − 2√(k(|w| + Re w))). */
export function millerTerms(depth: number, height: number, x: number, radius: number): number {
  const fall = depth + Math.PI * Math.abs(height);
  const terms = (0.25 * fall * fall) / (radius + x) + fall * (x > 0 ? 0.1 + (0.12 * x) / radius : 0.1);
  return Math.ceil(terms < 12 ? terms + 2 : terms);
}

/** Where S oscillates, the roundings in its phase: those of the steps, and that of b², which every step shares. */
export function phaseRoundings(terms: number, b: number, radius: number): number {
  return b === 0 ? 0 : 2 * Math.sqrt(terms) + Math.abs(b) * (1 + Math.log(1 + Math.abs(b) / radius));
}

// The state of the recurrence: t_index, the term after it, and the sums from it on. Reused by every call.
const descent = { index: 0, re: 0.5, im: 0.5, laterRe: 0.5, laterIm: 0.5, sumRe: 0.5, sumIm: 0.5, absoluteSum: 0.5 };

/** From t_terms = 1 down to t_1, or until the terms add up to `limit`. The next call overwrites the result. */
export function millerDescent(
  firstRe: number,
  firstIm: number,
  x: number,
  y: number,
  terms: number,
  limit: number,
): typeof descent {
  let re = 1;
  let im = 0;
  let laterRe = 0;
  let laterIm = 0;
  let sumRe = 1;
  let sumIm = 0;
  let absoluteSum = 1;
  let k = terms;
  for (; k > 1 && absoluteSum < limit; k--) {
    const divisorRe = k * (k - 1) + firstRe;
    const scale = k / (divisorRe * divisorRe + firstIm * firstIm);
    const weightRe = divisorRe * scale;
    const weightIm = -firstIm * scale;
    const restRe = 2 * (k + x) * re - (2 * y * im + (k + 1) * laterRe);
    const restIm = 2 * (k + x) * im + (2 * y * re - (k + 1) * laterIm);
    laterRe = re;
    laterIm = im;
    re = firstIm === 0 ? weightRe * restRe : weightRe * restRe - weightIm * restIm;
    im = firstIm === 0 ? weightRe * restIm : weightRe * restIm + weightIm * restRe;
    sumRe += re;
    sumIm += im;
    absoluteSum += Math.abs(re) + Math.abs(im);
  }
  descent.index = k;
  descent.re = re;
  descent.im = im;
  descent.laterRe = laterRe;
  descent.laterIm = laterIm;
  descent.sumRe = sumRe;
  descent.sumIm = sumIm;
  descent.absoluteSum = absoluteSum;
  return descent;
}

/** S at the orders μ = a + ib and μ + 1, for w = x + iy off the negative axis. */
export function millerPair(a: number, b: number, x: number, y: number, radius: number): Neighbours {
  const firstRe = (0.5 - a) * (0.5 + a) + b * b;
  const firstIm = -2 * a * b;
  const terms = firstRe === 0 && b === 0 ? 1 : millerTerms(36, b, x, radius);
  if (!(terms < MAX_STEPS)) return NO_NEIGHBOURS;
  const { re, im, laterRe, laterIm, sumRe, sumIm, absoluteSum } = millerDescent(
    firstRe,
    firstIm,
    x,
    y,
    terms,
    Infinity,
  );
  // a_0·t_0 and a_0·Σ t_k, since a_0 may vanish.
  const topRe = 2 * ((1 + x) * re - y * im - laterRe);
  const topIm = 2 * ((1 + x) * im + y * re - laterIm);
  const totalRe = topRe + firstRe * sumRe - firstIm * sumIm;
  const totalIm = topIm + firstRe * sumIm + firstIm * sumRe;
  const totalNorm = totalRe * totalRe + totalIm * totalIm;

  // w·S_(μ+1) = ((μ + ½ + w)·t_0 − t_1)/Σ t_k
  const raisedRe = (a + 0.5 + x) * topRe - (b + y) * topIm - (firstRe * re - firstIm * im);
  const raisedIm = (a + 0.5 + x) * topIm + (b + y) * topRe - (firstRe * im + firstIm * re);
  const belowRe = (totalRe * x - totalIm * y) / (totalNorm * radius * radius);
  const belowIm = (totalRe * y + totalIm * x) / (totalNorm * radius * radius);

  const share = modulus(firstRe, firstIm) / Math.sqrt(totalNorm);
  const truncation = share * (1 + terms / (radius + x));
  const envelope =
    b === 0 ? 0 : (2 * modulus(laterRe, laterIm) + Math.abs(b) * modulus(re, im)) / modulus(topRe, topIm);
  return {
    re: (topRe * totalRe + topIm * totalIm) / totalNorm,
    im: (topIm * totalRe - topRe * totalIm) / totalNorm,
    nextRe: raisedRe * belowRe + raisedIm * belowIm,
    nextIm: raisedIm * belowRe - raisedRe * belowIm,
    exponent: 0,
    error:
      ROUNDOFF * (4 + 2 * Math.sqrt(terms) * share * absoluteSum + envelope * phaseRoundings(terms, b, radius)) +
      truncation,
  };
}

/** e^w·K at the orders n and n + 1, for Re n ≥ −½. */
export function millerNeighbours(order: Order, w: Argument): Neighbours {
  const steps = Math.round(order.re);
  if (!(steps < MAX_STEPS)) return NO_NEIGHBOURS;
  const { re, im, nextRe, nextIm, error } = millerPair(order.re - steps, order.im, w.re, w.im, w.radius);
  const root = complexSqrt(w.re, w.im);
  // √(π/2w)
  const factorRe = (1.2533141373155003 * root.re) / w.radius;
  const factorIm = (-1.2533141373155003 * root.im) / w.radius;
  const start = {
    re: re * factorRe - im * factorIm,
    im: re * factorIm + im * factorRe,
    nextRe: nextRe * factorRe - nextIm * factorIm,
    nextIm: nextRe * factorIm + nextIm * factorRe,
    exponent: 0,
    error: error + 2 * ROUNDOFF,
  };
  return raise(start, order, steps, w);
}
