// The zeta functions as scaled values with their errors: reflections, then the Euler–Maclaurin formula.
import { cdd, cddExpEstimate, cddMul, DD_PI, DD_ROUNDOFF, ddScale, estimate } from "@argand/complex-core/kernel";
import { estimateAdd, estimateConj, estimateExp, estimateMul, estimateNeg } from "@argand/complex-core/kernel";
import { estimatePow, estimateScale, isAccurate, modulus, ROUNDOFF, sinCosPi } from "@argand/complex-core/kernel";
import { sumError, TWO_PI, type Complex, type Estimate } from "@argand/complex-core/kernel";
import { gammaEstimate, reciprocalGammaEstimate } from "../gamma/estimate.js";
import { LOG_TWO_PI } from "../log-gamma-dd.js";
import { eulerMaclaurin, eulerMaclaurinDD } from "./euler-maclaurin.js";

// Left of this, ζ(1 − s) is far from its zeros and its pole, and the rounding of 1 − s does no harm.
const REFLECTION_LINE = -0.5;

function summed(s: Complex, a: Complex): Estimate {
  const value = eulerMaclaurin(s, a);
  return isAccurate(value) ? value : eulerMaclaurinDD(cdd(s.re, s.im), a);
}

/** (2π)^s */
function twoPiPower(re: number, im: number): Estimate {
  return cddExpEstimate(cddMul(cdd(re, im), LOG_TWO_PI), 8 * DD_ROUNDOFF * modulus(re, im));
}

/** e^(πy) */
function expPi(y: number): Estimate {
  const { hi, lo } = ddScale(DD_PI, y);
  return estimateExp(hi, lo, 0, 0, 0);
}

/** sin π(x + iy), which keeps its digits near its zeros and does not overflow. */
function sinPiEstimate(x: number, y: number): Estimate {
  const growth = expPi(Math.abs(y));
  const decay = Math.expm1(-TWO_PI * Math.abs(y));
  const { sin, cos } = sinCosPi(x);
  const error = Math.abs(sin) + Math.abs(y) < 1e-300 && y !== 0 ? Infinity : 3 * ROUNDOFF;
  return estimateMul(growth, estimate(sin * (1 + 0.5 * decay), -0.5 * Math.sign(y) * cos * decay, error));
}

/** ζ(s) for a finite s other than 1. */
export function zetaEstimate(s: Complex): Estimate {
  const one = { re: 1, im: 0 };
  if (s.re >= REFLECTION_LINE) return summed(s, one);
  // DLMF 25.4.2, with Γ(1 − s) = −s·Γ(−s), whose argument is exact.
  const gamma = estimateMul(gammaEstimate(-s.re, -s.im), estimate(-s.re / Math.PI, -s.im / Math.PI, 5 * ROUNDOFF));
  const factor = estimateMul(twoPiPower(s.re, s.im), sinPiEstimate(s.re / 2, s.im / 2));
  return estimateMul(estimateMul(gamma, factor), summed({ re: 1 - s.re, im: -s.im }, one));
}

/** Σ (z + k)^−s over all integers k, for a whole s ≥ 2 and y ≥ 0, by Lipschitz's (−2πi)^s/Γ(s)·Σ k^(s−1)·e^(2πikz). */
function byFourierSeries(s: number, x: number, y: number): Estimate {
  const { sin, cos } = sinCosPi(2 * x);
  const nome = estimateScale(expPi(-2 * y), cos, sin);
  let power = nome;
  let sum = nome;
  for (let k = 2; (s - 1) * Math.log(k) - TWO_PI * y * (k - 1) > -40; k++) {
    power = estimateMul(power, nome);
    sum = estimateAdd(sum, estimateMul(power, estimatePow(k, 0, s - 1, 0)));
  }
  const turn = sinCosPi(-s / 2);
  const turned = estimateScale(sum, turn.cos, turn.sin);
  return estimateMul(turned, estimateMul(twoPiPower(s, 0), reciprocalGammaEstimate(s, 0)));
}

/** (−1)^s·ζ(s, 1 − z), the part of that sum with k < 0. */
function leftHalf(s: Complex, x: number, y: number): Estimate {
  const value = eulerMaclaurin(s, { re: 1 - x, im: -y }, sumError(1, -x, 1 - x));
  return s.re % 2 === 0 ? value : estimateNeg(value);
}

function bilateralSum(s: Complex, x: number, y: number): Estimate {
  // Above this height the Fourier series falls from its first terms on; below it the two halves hardly cancel.
  if (Math.abs(y) > 0.4 + s.re / 12) {
    const value = byFourierSeries(s.re, x, Math.abs(y));
    return y > 0 ? value : estimateConj(value);
  }
  const reduced = x - Math.round(x);
  return estimateAdd(eulerMaclaurin(s, { re: reduced, im: y }), leftHalf(s, reduced, y));
}

/** ζ(s, a) for finite arguments. There is no estimate at a pole. */
export function hurwitzZetaEstimate(s: Complex, a: Complex): Estimate {
  if (a.re === 1 && a.im === 0) return zetaEstimate(s);
  if (!(a.re < 0 && s.im === 0 && s.re >= 2 && Number.isInteger(s.re))) return summed(s, a);
  const value = estimateAdd(bilateralSum(s, a.re, a.im), estimateNeg(leftHalf(s, a.re, a.im)));
  return isAccurate(value) || a.re < -1000 ? value : eulerMaclaurinDD(cdd(s.re), a);
}
