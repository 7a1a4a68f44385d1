// E_ν(z) = z^−a·Γ(a, z) with a = 1 − ν, allowing for the rounding of a.
import { estimate, estimateAdd, estimateDiv, estimateExp, estimateMul, logModulus } from "@argand/complex-core/kernel";
import { modulus, ROUNDOFF, sumError, type Estimate } from "@argand/complex-core/kernel";
import { incompleteGammaEstimate, REDUCED_UPPER, SCALED_UPPER } from "@argand/gamma/kernel";

// The error of an estimate that has met no cancellation.
const PLAIN_ERROR = 20 * ROUNDOFF;

/** For a finite order, and a finite point that is not zero. */
export function generalOrderEstimate(nuRe: number, nuIm: number, x: number, y: number, isScaled: boolean): Estimate {
  const form = isScaled ? SCALED_UPPER : REDUCED_UPPER;
  const aRe = 1 - nuRe;
  const rounding = Math.abs(sumError(1, -nuRe, aRe));
  if (rounding > 0 && nuRe < -1) {
    // z·E_ν = e^−z − ν·E_(ν+1) (DLMF 8.19.12), and the a of that neighbour is exact.
    const next = estimateMul(incompleteGammaEstimate(-nuRe, -nuIm, x, y, form), estimate(-nuRe, -nuIm, 0));
    const decay = isScaled ? estimate(1, 0, 0) : estimateExp(-x, 0, -y, 0, 0);
    return estimateDiv(estimateAdd(decay, next), estimate(x, y, 0));
  }
  const value = incompleteGammaEstimate(aRe, -nuIm, x, y, form);
  if (rounding === 0) return value;
  // The slope of log E_ν in ν is about that of log(z^ν·Γ(1 − ν)), magnified by whatever cancels.
  const slope = (4 + Math.abs(logModulus(x, y)) + Math.log(1 + modulus(nuRe, nuIm))) * (1 + value.error / PLAIN_ERROR);
  return estimate(value.re, value.im, value.error + rounding * slope, value.exponent);
}
