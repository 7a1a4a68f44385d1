// The first attempt at a real order, where the order and w are moderate. Nothing there needs an exponent, so the
// methods work on one running term and allocate nothing. What overflows all the same is declined at the end.
import { estimate, NO_ESTIMATE, ROUNDOFF, sinCos, type Estimate } from "@argand/complex-core/kernel";
import { shifted, type Argument } from "./argument.js";
import type { Form, Mixture, Order } from "./form.js";
import { hankelSums, ONE_WAVE_WIDTH } from "./hankel-expansion.js";
import { millerTerms } from "./miller.js";
import { SERIES_LOSS, suitsSeries } from "./power-series.js";
import { temmePair } from "./temme-series.js";

// The rounding of 2/w enters every step of a recurrence alike, so its error grows with the order.
const MAX_ORDER = 50;
const LEAST_RADIUS = 1e-6;

// The square of e^±w stays in range.
const MAX_WIDTH = 300;

// The term has a relative error, and the total an absolute one.
const term = { re: 0.5, im: 0.5, error: 0.5 };
const total = { re: 0.5, im: 0.5, error: 0.5 };

// e^w and 1/√(2πw).
const wave = { size: 0.5, cos: 0.5, sin: 0.5 };
const root = { re: 0.5, im: 0.5 };

function multiply(re: number, im: number): void {
  const productRe = term.re * re - term.im * im;
  term.im = term.re * im + term.im * re;
  term.re = productRe;
}

function findWave(w: Argument): void {
  wave.size = Math.exp(w.re);
  const { sin, cos } = sinCos(w.im, 0);
  wave.cos = cos;
  wave.sin = sin;
}

function findRoot({ re, im, radius }: Argument): void {
  const scale = 0.28209479177387814 / (radius * Math.sqrt(radius + re));
  root.re = scale * (radius + re);
  root.im = -scale * im;
}

/** Adds coefficient·term·e^(sign·w) to the total. */
function addTerm(coefficient: Estimate, sign: number): void {
  if (sign !== 0) {
    const size = sign > 0 ? wave.size : 1 / wave.size;
    multiply(size * wave.cos, sign * size * wave.sin);
  }
  multiply(coefficient.re, coefficient.im);
  const { re, im, error } = term;
  total.re += re;
  total.im += im;
  total.error +=
    coefficient.exponent === 0 ? Math.sqrt(re * re + im * im) * (error + coefficient.error + 5 * ROUNDOFF) : NaN;
}

/** The total as an estimate. */
function takeTotal(w: Argument): Estimate {
  const { re, im, error } = total;
  const size = Math.sqrt(re * re + im * im);
  return size > 1e-140 && size < 1e140 ? shifted(w, estimate(re, im, error / size)) : NO_ESTIMATE;
}

/** Multiplies the term by (w/2)^μ/Γ(1 + μ). */
function multiplyByFractionalPower(order: Order, w: Argument): void {
  const mu = order.fraction;
  if (mu === 0) return;
  const { even, odd } = order.gammaParts;
  const log = mu * Math.log(0.5 * w.radius);
  const size = (even + mu * odd) * Math.exp(log);
  const { sin, cos } = sinCos(mu * Math.atan(w.im / w.re), 0);
  multiply(size * cos, size * sin);
  term.error += ROUNDOFF * (6 + 2 * Math.abs(log));
}

/** I_n by its series (DLMF 10.25.2), less the fractional power. */
function startSeries({ re: n, fraction: mu }: Order, { re: x, im: y }: Argument): void {
  const stepRe = 0.25 * (x - y) * (x + y);
  const stepIm = 0.5 * x * y;
  let re = 1;
  let im = 0;
  let sumRe = 1;
  let sumIm = 0;
  let absoluteSum = 1;
  let k = 1;
  // Two terms a turn. They rise and fall only once.
  for (let size = 1; size > 0.25 * ROUNDOFF * absoluteSum; k += 2) {
    const first = 1 / (k * (n + k));
    const second = 1 / ((k + 1) * (n + k + 1));
    const oddRe = (re * stepRe - im * stepIm) * first;
    const oddIm = (re * stepIm + im * stepRe) * first;
    re = (oddRe * stepRe - oddIm * stepIm) * second;
    im = (oddRe * stepIm + oddIm * stepRe) * second;
    sumRe += oddRe + re;
    sumIm += oddIm + im;
    size = Math.abs(re) + Math.abs(im);
    absoluteSum += size + Math.abs(oddRe) + Math.abs(oddIm);
  }
  term.error = ROUNDOFF * ((1.5 * absoluteSum) / Math.sqrt(sumRe * sumRe + sumIm * sumIm) + 0.8 * k + 1.5 * n);
  let divisor = 1;
  for (let order = n; order > mu; order--) {
    divisor *= 2 * order;
    re = sumRe * x - sumIm * y;
    sumIm = sumRe * y + sumIm * x;
    sumRe = re;
  }
  term.re = sumRe / divisor;
  term.im = sumIm / divisor;
}

/**
 * e^−w·I_n less the fractional power, by Miller's recurrence in the order. It is normalized by DLMF 10.35.4 in
 * Gegenbauer's form, e^w·(w/2)^μ/Γ(1 + μ) = I_μ + Σ 2(μ + k)·(2μ + 1)_(k−1)/k!·I_(μ+k).
 */
function startDescent({ re: n, fraction: mu }: Order, { re: x, im: y, radius }: Argument): void {
  const scale = 2 / (x * x + y * y);
  const stepRe = scale * x;
  const stepIm = -scale * y;
  const whole = n - mu;
  let re = 1;
  let im = 0;
  let laterRe = 0;
  let laterIm = 0;
  let sumRe = 0;
  let sumIm = 0;
  let ratio = 0;
  // Past the turning point, I falls under a rounding error within 12|w|^⅓ + 4 orders, which this line exceeds.
  for (let k = Math.ceil(Math.max(1.4 * radius + 25, n + 14 + 0.25 * radius)); k > 0; k--) {
    const order = mu + k;
    const weight = (order + mu) / (k + 1);
    const raisedRe = order * re;
    const raisedIm = order * im;
    sumRe = sumRe * weight + raisedRe;
    sumIm = sumIm * weight + raisedIm;
    const earlierRe = stepRe * raisedRe + laterRe - stepIm * raisedIm;
    const earlierIm = stepRe * raisedIm + laterIm + stepIm * raisedRe;
    laterRe = re;
    laterIm = im;
    re = earlierRe;
    im = earlierIm;
    if (k - 1 === whole) {
      term.re = re;
      term.im = im;
      ratio = Math.sqrt((laterRe * laterRe + laterIm * laterIm) / (re * re + im * im));
    }
  }
  sumRe = 2 * sumRe + re;
  sumIm = 2 * sumIm + im;
  const norm = sumRe * sumRe + sumIm * sumIm;
  multiply(sumRe / norm, -sumIm / norm);
  // The rounding of 2/w moves w, and beside a zero the ratio I_(n+1)/I_n magnifies that.
  term.error = ROUNDOFF * (10 + 2 * n + 2 * radius + (8 + 2 * radius) * ratio);
}

// K_(μ+1), with the same factors as the term K_μ.
const next = { re: 0.5, im: 0.5 };

/** √(2w/π)·e^w·K at the orders μ and μ + 1, as in `miller.ts`. */
function startMiller({ fraction: mu }: Order, { re: x, im: y, radius }: Argument): void {
  const first = (0.5 - mu) * (0.5 + mu);
  let re = 1;
  let im = 0;
  let laterRe = 0;
  let laterIm = 0;
  let sumRe = 1;
  let sumIm = 0;
  const terms = first === 0 ? 1 : millerTerms(36, 0, x, radius);
  for (let k = terms; k > 1; k--) {
    const weight = k / (k * (k - 1) + first);
    const factorRe = 2 * weight * (k + x);
    const factorIm = 2 * weight * y;
    const back = (k + 1) * weight;
    const earlierRe = factorRe * re - back * laterRe - factorIm * im;
    const earlierIm = factorRe * im - back * laterIm + factorIm * re;
    laterRe = re;
    laterIm = im;
    sumRe += re = earlierRe;
    sumIm += im = earlierIm;
  }
  const topRe = 2 * ((1 + x) * re - y * im - laterRe);
  const topIm = 2 * ((1 + x) * im + y * re - laterIm);
  sumRe = topRe + first * sumRe;
  sumIm = topIm + first * sumIm;
  const norm = sumRe * sumRe + sumIm * sumIm;
  term.re = topRe;
  term.im = topIm;
  term.error = 12 * ROUNDOFF + (first / Math.sqrt(norm)) * (1 + terms / (radius + x));
  // K_(μ+1)/K_μ = 1 + (μ + ½ − t_1/t_0)/w
  const scale = first / (topRe * topRe + topIm * topIm);
  next.re = mu + 0.5 - scale * (re * topRe + im * topIm);
  next.im = scale * (re * topIm - im * topRe);
  multiply((Math.PI * sumRe) / norm, (-Math.PI * sumIm) / norm);
}

function addDecaying(coefficient: Estimate, order: Order, w: Argument): void {
  const { re: x, im: y } = w;
  const scale = 1 / (x * x + y * y);
  const isSmall = w.radius + x <= SERIES_LOSS;
  let nextRe: number;
  let nextIm: number;
  if (isSmall) {
    ({ re: term.re, im: term.im, error: term.error, nextRe, nextIm } = temmePair(order, w));
  } else {
    startMiller(order, w);
    findRoot(w);
    multiply(root.re, root.im);
    const ratioRe = 1 + scale * (next.re * x + next.im * y);
    const ratioIm = scale * (next.im * x - next.re * y);
    nextRe = ratioRe * term.re - ratioIm * term.im;
    nextIm = ratioRe * term.im + ratioIm * term.re;
  }
  for (let k = order.fraction + 1; k <= order.re; k++) {
    const factor = 2 * k * scale;
    const { re, im } = term;
    term.re = nextRe;
    term.im = nextIm;
    nextRe = factor * (x * term.re + y * term.im) + re;
    nextIm = factor * (x * term.im - y * term.re) + im;
  }
  term.error += 3 * ROUNDOFF * order.re;
  addTerm(coefficient, isSmall ? 0 : -1);
}

/** growing·I_n + decaying·K_n for n ≥ 0, where the error has a prospect of meeting `goal`. */
export function moderateEstimate({ order, growing, decaying }: Mixture, w: Argument, goal: number): Estimate {
  const isSeries = !growing || suitsSeries(order.re, w);
  const roundings = 3 * order.re + (isSeries ? 0 : 4 * w.radius);
  if (!(order.re <= MAX_ORDER && w.radius > LEAST_RADIUS && w.re < MAX_WIDTH && ROUNDOFF * roundings < 0.8 * goal)) {
    return NO_ESTIMATE;
  }
  total.re = total.im = total.error = 0;
  if (!isSeries || (decaying && w.radius + w.re > SERIES_LOSS)) findWave(w);
  if (growing) {
    if (isSeries) startSeries(order, w);
    else startDescent(order, w);
    multiplyByFractionalPower(order, w);
    addTerm(growing, isSeries ? 0 : 1);
  }
  if (decaying) addDecaying(decaying, order, w);
  return takeTotal(w);
}

/** Hankel's expansions at a real order, as in `hankel-expansion.ts`. */
export function moderateWaves({ direct: { order, growing }, wave: falling }: Form, w: Argument): Estimate {
  if (!(w.re < MAX_WIDTH && w.radius < 1e100)) return NO_ESTIMATE;
  const sums = hankelSums(order.re, 0, w.re, w.im, w.radius);
  total.re = total.im = total.error = 0;
  findWave(w);
  findRoot(w);
  for (let sign = 1; sign >= -1; sign -= 2) {
    const coefficient = sign > 0 ? growing : falling;
    if (!coefficient) continue;
    const re = sums.evenRe - sign * sums.oddRe;
    const im = sums.evenIm - sign * sums.oddIm;
    const weight = sign > 0 ? 1 : Math.PI;
    term.re = weight * re;
    term.im = weight * im;
    term.error = sums.error / Math.sqrt(re * re + im * im) + 3 * ROUNDOFF;
    multiply(root.re, root.im);
    addTerm(coefficient, sign);
    if (w.re > ONE_WAVE_WIDTH || w.im === 0) break;
  }
  return takeTotal(w);
}
