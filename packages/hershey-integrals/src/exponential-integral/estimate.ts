// E₁ in the upper half-plane, as a scaled value with its error. A sum of poles serves everywhere except in a parabola
// around the origin and the cut, and that is just where the power series does not cancel.
import { estimate, estimateAdd, estimateDiv, estimateExp, estimateMul, EULER_GAMMA } from "@argand/complex-core/kernel";
import { logModulus, modulus, ONE_ESTIMATE, ROUNDOFF, type Estimate } from "@argand/complex-core/kernel";
import { complexPairSum, PAIR_SUM_LIMIT } from "../pole-pairs.js";
import { EI_SERIES, PARABOLA, SCALED_E1_POLES, SERIES_RADIUS } from "./coefficients.generated.js";

const POLES_ERROR = 16 * ROUNDOFF;

// Beyond this, e^x overflows or underflows whatever it is multiplied by.
const EXPONENT_LIMIT = 1e4;

/** e^(x + iy) for any finite point. */
export function exponential(x: number, y: number): Estimate {
  return estimateExp(Math.max(-EXPONENT_LIMIT, Math.min(x, EXPONENT_LIMIT)), 0, y, 0, 0);
}

/** DLMF 6.6.2, by Horner's rule. */
function powerSeries(x: number, y: number, radius: number, isLifted: boolean): Estimate {
  const root = Math.sqrt(radius);
  let re = 0;
  let im = 0;
  let magnitude = 0;
  for (let k = (radius + 8.6 * root + 9) | 0; k >= 0; k--) {
    const coefficient = EI_SERIES[k];
    const next = coefficient - x * re + y * im;
    im = -x * im - y * re;
    re = next;
    magnitude = coefficient + radius * magnitude;
  }
  const sumRe = x * re - y * im;
  const sumIm = x * im + y * re;
  const log = logModulus(x, y);
  const phase = isLifted ? Math.atan2(y, -x) : -Math.atan2(y, x);
  const valueRe = sumRe - (EULER_GAMMA + log);
  const roundings = 2 * (radius * magnitude + Math.abs(log) + Math.abs(phase)) + 1.5 * root * modulus(sumRe, sumIm) + 1;
  return estimate(valueRe, sumIm + phase, (ROUNDOFF * roundings) / modulus(valueRe, sumIm + phase));
}

/** e^z·E₁(z). */
function byPoles(x: number, y: number, radius: number): Estimate {
  if (radius > PAIR_SUM_LIMIT) return estimateDiv(ONE_ESTIMATE, estimate(x, y, 0));
  const { re, im } = complexPairSum(SCALED_E1_POLES, x, y);
  return estimate(re, im, POLES_ERROR);
}

/**
 * E₁(x + iy) for a finite point with y ≥ 0 that is not zero. `isLifted` adds iπ, which makes it real on the cut, and
 * `isScaled` then multiplies by e^z.
 */
export function e1Estimate(x: number, y: number, isLifted: boolean, isScaled: boolean): Estimate {
  const radius = modulus(x, y);
  const isNearCut = radius + x < PARABOLA;
  if (isNearCut && radius < SERIES_RADIUS) {
    const sum = powerSeries(x, y, radius, isLifted);
    return isScaled ? estimateMul(sum, exponential(x, y)) : sum;
  }
  const smooth = byPoles(x, y, radius);
  const value = isScaled ? smooth : estimateMul(smooth, exponential(-x, -y));
  // Far along the cut the poles give the mean of its two sides.
  if (isLifted === isNearCut) return value;
  const jump = estimate(0, isLifted ? Math.PI : -Math.PI, ROUNDOFF);
  return estimateAdd(value, isScaled ? estimateMul(jump, exponential(x, y)) : jump);
}

/** Ei(x + iy) for y > 0, less iπ unless `isLifted`; `isScaled` then multiplies by e^−z. */
export function eiEstimate(x: number, y: number, isLifted: boolean, isScaled: boolean): Estimate {
  const { re, im, exponent, error } = e1Estimate(-x, y, isLifted, isScaled);
  return { re: -re, im, exponent, error };
}
