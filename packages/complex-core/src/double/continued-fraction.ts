import type { Complex } from "../complex.js";
import { ROUNDOFF } from "./constants.js";
import { estimate, NO_ESTIMATE, type Estimate } from "./estimate.js";

/** The partial numerator a_k and denominator b_k of one level. */
export interface FractionLevel {
  aRe: number;
  aIm: number;
  bRe: number;
  bIm: number;
}

// Stands in for a denominator that vanishes (Thompson and Barnett's modification of Lentz's method).
const TINY = 1e-100;

/**
 * b₀ + a₁/(b₁ + a₂/(b₂ + …)) by the modified Lentz method. `fill` writes level k = 1, 2, … into its second argument.
 * The error counts rounding and slow convergence; the caller must know that the fraction has no false plateau.
 */
export function continuedFraction(
  first: Readonly<Complex>,
  fill: (k: number, level: FractionLevel) => void,
  maxLevels = 2000,
): Estimate {
  const level = { aRe: 0.5, aIm: 0.5, bRe: 0.5, bIm: 0.5 };
  let re = first.re === 0 && first.im === 0 ? TINY : first.re;
  let im = first.im;
  // C = A_k/A_(k−1) and D = B_(k−1)/B_k, for the convergents A_k/B_k.
  let cRe = re;
  let cIm = im;
  let dRe = 0;
  let dIm = 0;
  let roundings = 0;
  for (let k = 1; k <= maxLevels; k++) {
    fill(k, level);
    const { aRe, aIm, bRe, bIm } = level;
    let belowRe = bRe + aRe * dRe - aIm * dIm;
    const belowIm = bIm + aRe * dIm + aIm * dRe;
    if (belowRe === 0 && belowIm === 0) belowRe = TINY;
    const belowNorm = belowRe * belowRe + belowIm * belowIm;
    dRe = belowRe / belowNorm;
    dIm = -belowIm / belowNorm;

    const cNorm = cRe * cRe + cIm * cIm;
    const nextRe = bRe + (aRe * cRe + aIm * cIm) / cNorm;
    cIm = bIm + (aIm * cRe - aRe * cIm) / cNorm;
    cRe = nextRe === 0 && cIm === 0 ? TINY : nextRe;

    const stepRe = cRe * dRe - cIm * dIm;
    const stepIm = cRe * dIm + cIm * dRe;
    const valueRe = re * stepRe - im * stepIm;
    im = re * stepIm + im * stepRe;
    re = valueRe;

    // A level whose two terms cancel magnifies the roundings made so far.
    const cancellation =
      (Math.abs(bRe) + Math.abs(bIm)) * (1 / (Math.abs(cRe) + Math.abs(cIm)) + Math.abs(dRe) + Math.abs(dIm));
    roundings += 0.5 * Math.max(2, cancellation);
    if (Math.abs(stepRe - 1) + Math.abs(stepIm) <= 2 * ROUNDOFF) return estimate(re, im, ROUNDOFF * (4 + roundings));
  }
  return NO_ESTIMATE;
}
