// E_ν(z) = z^−a·Γ(a, z) with a = 1 − ν, allowing for the rounding of a.
import { estimate, estimateAdd, estimateDiv, estimateMul, logModulus, modulus } from "@argand/complex-core/kernel";
import { ONE_ESTIMATE, ROUNDOFF, sumError, withError, type Estimate } from "@argand/complex-core/kernel";
import { incompleteGammaEstimate, REDUCED_UPPER, SCALED_UPPER } from "@argand/gamma/kernel";
import { exponential } from "../exponential-integral/estimate.js";

// The error of an estimate that has met no cancellation.
const PLAIN_ERROR = 20 * ROUNDOFF;

// From here on 1 − ν is never exact, and one term of the expansion for large orders is enough.
const HUGE_ORDER = 2 ** 53;

/** e^−z/(z + ν), for Re z ≥ 0 (DLMF 8.20.3). The next term is smaller by ν/(z + ν)². */
function byHugeOrder(nuRe: number, nuIm: number, x: number, y: number, isScaled: boolean): Estimate {
  const [re, im] = [0.5 * x + 0.5 * nuRe, 0.5 * y + 0.5 * nuIm];
  const sum = estimate(re, im, ROUNDOFF + modulus(nuRe / 2, nuIm / 2) / modulus(re, im) / modulus(re, im), 1);
  return estimateDiv(isScaled ? ONE_ESTIMATE : exponential(-x, -y), sum);
}

/** For a finite order, and a finite point that is not zero. */
export function generalOrderEstimate(nuRe: number, nuIm: number, x: number, y: number, isScaled: boolean): Estimate {
  if (nuRe > HUGE_ORDER && x >= 0) return byHugeOrder(nuRe, nuIm, x, y, isScaled);
  const form = isScaled ? SCALED_UPPER : REDUCED_UPPER;
  const aRe = 1 - nuRe;
  const rounding = Math.abs(sumError(1, -nuRe, aRe));
  if (rounding > 0 && nuRe < -1) {
    // z·E_ν = e^−z − ν·E_(ν+1) (DLMF 8.19.12), and the a of that neighbour is exact.
    const next = estimateMul(incompleteGammaEstimate(-nuRe, -nuIm, x, y, form), estimate(-nuRe, -nuIm, 0));
    const decay = isScaled ? ONE_ESTIMATE : exponential(-x, -y);
    return estimateDiv(estimateAdd(decay, next), estimate(x, y, 0));
  }
  const value = incompleteGammaEstimate(aRe, -nuIm, x, y, form);
  if (rounding === 0) return value;
  // The slope of log E_ν in ν is about that of log(z^ν·Γ(1 − ν)), magnified by whatever cancels.
  const slope = (4 + Math.abs(logModulus(x, y)) + Math.log(1 + modulus(nuRe, nuIm))) * (1 + value.error / PLAIN_ERROR);
  return withError(value, rounding * slope);
}
