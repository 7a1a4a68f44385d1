// The first rung for real l > −1, η and ρ > 0: Steed's method in doubles, with the power series inside the barrier.
// The formulas are those of `continued-fractions.ts` and `wide-series.ts`. Roundings are followed as variances.
import { estimate, estimateAdd, estimateDiv, estimateMul, estimateNeg, isAccurate } from "@argand/complex-core/kernel";
import { modulus, NO_ESTIMATE, ONE_ESTIMATE, ROUNDOFF, type Estimate } from "@argand/complex-core/kernel";
import { dampedPower } from "@argand/gamma/kernel";
import { COMPENSATED_GAIN, compensatedFraction } from "./compensated.js";
import type { Constants } from "./constants.js";
import { firstFractionStart } from "./continued-fractions.js";
import type { Pair, Solution } from "./wave.js";

// An error is taken as this many standard deviations.
const DEVIATIONS = 3.2;

// Outside these the fractions are long, or their roundings too many.
export const LEAST_RHO = 0.02;
const GREATEST_RHO = 1000;
const MAX_LEVELS = 6000;

// Up to here the series hardly cancels, unless the attraction is strong.
const SERIES_RADIUS = 3;

// A numerator and denominator are scaled by this when they pass its inverse.
const RESCALE = 2 ** -100;

/** F and F′ */
function regularSeries(constants: Constants, x: number): Pair<Estimate> {
  const l = constants.l.re;
  const linear = 2 * constants.eta.re * x;
  const quadratic = x * x;
  let older = 0;
  let term = 1;
  let olderBound = 0;
  let bound = 1;
  let sum = 1;
  let weighted = 0;
  let roundings = 1;
  let weightedRoundings = 0;
  for (let k = 1; bound < 1e200; k++) {
    const inverse = 1 / (k * (2 * l + (k + 1)));
    const next = (linear * term - quadratic * older) * inverse;
    const nextBound = (Math.abs(linear) * bound + quadratic * olderBound) * inverse;
    older = term;
    term = next;
    olderBound = bound;
    bound = nextBound;
    sum += term;
    weighted += k * term;
    roundings += (2 + 0.5 * k) * bound;
    weightedRoundings += (2 + 0.5 * k) * k * bound;
    if (
      k * (bound + olderBound) > 0.01 * ROUNDOFF * weightedRoundings ||
      (Math.abs(linear) + quadratic) * inverse > 0.5
    )
      continue;
    const factor = estimateMul(constants.gamow, dampedPower(x, 0, l, 0, 0, 0));
    const slope = (l + 1) * sum + weighted;
    const slopeError = (ROUNDOFF * ((l + 1) * roundings + weightedRoundings)) / Math.abs(slope);
    const value = estimate(x * sum, 0, (ROUNDOFF * roundings) / Math.abs(sum));
    return [estimateMul(factor, value), estimateMul(factor, estimate(slope, 0, slopeError))];
  }
  return [NO_ESTIMATE, NO_ESTIMATE];
}

/** p + iq = H⁺′/H⁺ */
function secondFraction(l: number, eta: number, x: number): Estimate {
  const height = -2 * x;
  for (let levels = Math.ceil(100 / x + 3 * Math.sqrt(Math.abs(eta)) + 8); levels < MAX_LEVELS; levels *= 2) {
    let aboveRe = Math.sqrt(levels * x);
    let aboveIm = -aboveRe;
    let belowRe = 1;
    let belowIm = 0;
    let last = 1;
    let variance = 0;
    let memory = levels * x + (l + 1 + x) ** 2 + eta * eta;
    for (let n = levels - 1; n >= 0; n--) {
      const sumRe = aboveRe - height * belowIm;
      const sumIm = aboveIm + height * belowRe;
      const a = n + 1 + l;
      const c = n - l;
      const nextRe = sumRe + (c * belowRe - eta * belowIm);
      belowIm = sumIm + (c * belowIm + eta * belowRe);
      belowRe = nextRe;
      aboveRe = a * sumRe - eta * sumIm;
      aboveIm = a * sumIm + eta * sumRe;
      const norm = belowRe * belowRe + belowIm * belowIm;
      const inverse = 1 / norm;
      const share = (c * c + eta * eta) * last * inverse;
      const gain = (a * a + eta * eta) * share * last * inverse;
      memory *= gain;
      variance =
        gain * (variance + 0.3 * height * height) +
        (aboveRe * aboveRe + aboveIm * aboveIm) * inverse * (0.7 + 0.7 * share);
      last = norm;
      if (norm * RESCALE * RESCALE < 1) continue;
      aboveRe *= RESCALE;
      aboveIm *= RESCALE;
      belowRe *= RESCALE;
      belowIm *= RESCALE;
      last *= RESCALE * RESCALE;
    }
    const re = l + 1 - (aboveRe * belowRe + aboveIm * belowIm) / last;
    const im = x - (aboveIm * belowRe - aboveRe * belowIm) / last;
    const norm = re * re + im * im;
    if (memory > 0.1 * ROUNDOFF * ROUNDOFF * norm) continue;
    return estimate(re / x, im / x, ROUNDOFF * (1 + DEVIATIONS * Math.sqrt(variance / norm)));
  }
  return NO_ESTIMATE;
}

/** F′/F as above/below, where `below` has the sign of F, and the error of that ratio times below². */
interface Fraction {
  readonly above: number;
  readonly below: number;
  readonly error: number;
}

function firstFraction(l: number, eta: number, x: number): Fraction {
  const { levels, ratio } = firstFractionStart(l, eta, x, 0.01 * ROUNDOFF);
  let above = ratio;
  let below = 1;
  let variance = 0;
  for (let n = levels; n >= 1; n--) {
    const k = l + n;
    const share = eta / k;
    const s = k / x + share;
    const weight = 1 + share * share;
    const next = s * below + above;
    const carried = weight * below;
    const size = k / x + Math.abs(share);
    // An error in the ratio, times below², is a Wronskian: the recurrence only multiplies it by R².
    const spread = size * size * (carried * carried * below * below + next * next * next * next);
    variance = weight * weight * variance + 0.6 * spread + 0.7 * carried * carried * next * next;
    above = s * next - carried;
    below = next;
    if (Math.abs(below) * RESCALE < 1) continue;
    above *= RESCALE;
    below *= RESCALE;
    variance *= RESCALE ** 4;
  }
  // The orders of a fractional l are all rounded the same way, so their errors do not average out.
  const bias = Number.isInteger(1024 * l) ? 1 : 1 + 0.2 * Math.sqrt(levels);
  return { above, below, error: DEVIATIONS * ROUNDOFF * bias * Math.sqrt(variance) };
}

/** F, G or H± from H⁺ or its derivative, given an error that turns it and an error that scales it. */
function select(solution: Solution, { re, im, exponent }: Estimate, turning: number, scaling: number): Estimate {
  if (solution === "H+" || solution === "H-")
    return { re, im: solution === "H+" ? im : -im, exponent, error: turning + scaling };
  const part = solution === "F" ? im : re;
  return { re: part, im: 0, exponent, error: scaling + (turning * modulus(re, im)) / Math.abs(part) };
}

/** |H⁺|² = 1/q by the Wronskian, and its phase φ has cot φ = (F′/F − p)/q. */
function byBothFractions(
  { above, below, error }: Fraction,
  ratio: Estimate,
  solution: Solution,
  isDerivative: boolean,
): Estimate {
  const { re: p, im: q } = ratio;
  const ratioError = ratio.error * modulus(p, q);
  const u = above - p * below;
  const v = q * below;
  const size = modulus(u, v);
  const turning = (error * q + ratioError * Math.abs(below) * size) / (size * size);
  const scaling = 3 * ROUNDOFF + ratioError / Math.abs(q);
  if (solution === "F" && isDerivative) {
    // F′ is a multiple of `above`, so the second fraction cannot move its zeros.
    const shift = (ratioError * Math.abs(below) + (error * modulus(p, q)) / Math.abs(above)) / size;
    return estimate((above * Math.sqrt(q)) / size, 0, scaling + shift);
  }
  const h = estimate(u / (size * Math.sqrt(q)), v / (size * Math.sqrt(q)), 0);
  return isDerivative
    ? select(solution, estimateMul(h, ratio), turning + ratio.error + ROUNDOFF, scaling)
    : select(solution, h, turning, scaling);
}

/** A solution or its derivative. */
export function bySteed(constants: Constants, solution: Solution, isDerivative: boolean, x: number): Estimate {
  const l = constants.l.re;
  const eta = constants.eta.re;
  if (!(x < GREATEST_RHO && x > 1e-100)) return NO_ESTIMATE;
  const isInside = x * (x - 2 * eta) < l * (l + 1) || (x < SERIES_RADIUS && eta * x > -2);
  const regular = isInside ? regularSeries(constants, x) : undefined;
  if (regular && solution === "F" && isAccurate(regular[+isDerivative])) return regular[+isDerivative];
  const ratio = secondFraction(l, eta, x);
  if (regular && solution !== "F") {
    const wronskian = estimateAdd(regular[1], estimateNeg(estimateMul(regular[0], ratio)));
    const h = estimateDiv(isDerivative ? ratio : ONE_ESTIMATE, wronskian);
    const value = select(solution, h, h.error, 0);
    if (isAccurate(value)) return value;
  }
  return isAccurate(ratio) && ratio.exponent === 0
    ? byBothFractions(firstFraction(l, eta, x), ratio, solution, isDerivative)
    : NO_ESTIMATE;
}

/** The same near a zero, where nearly all the error is in the first fraction. At the zeros of F and F′ all of it is. */
export function byCompensatedSteed(
  constants: Constants,
  solution: Solution,
  isDerivative: boolean,
  x: number,
): Estimate {
  const l = constants.l.re;
  const eta = constants.eta.re;
  if (!(x > LEAST_RHO && x < GREATEST_RHO)) return NO_ESTIMATE;
  const ratio = secondFraction(l, eta, x);
  if (!isAccurate(ratio) || ratio.exponent !== 0) return NO_ESTIMATE;
  const plain = firstFraction(l, eta, x);
  const { above, below } = compensatedFraction(l, eta, x);
  const scale = modulus(above, below) / modulus(plain.above, plain.below);
  const error = COMPENSATED_GAIN * plain.error * scale * scale + 2 * ROUNDOFF * Math.abs(above * below);
  return byBothFractions({ above, below, error }, ratio, solution, isDerivative);
}
