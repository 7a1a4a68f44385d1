// The incomplete gamma functions as scaled values with their errors: the map of regions, and the factors around a method.
import { estimateAdd, estimateDiv, estimateExp, estimateMul, estimateNeg } from "@argand/complex-core/kernel";
import { isAccurate, isNegative, modulus, NO_ESTIMATE, ONE_ESTIMATE, TWO_PI } from "@argand/complex-core/kernel";
import { withError, ZERO_ESTIMATE, type Estimate } from "@argand/complex-core/kernel";
import { gammaEstimate, isGammaPole, reciprocalGammaEstimate } from "../gamma/estimate.js";
import { dampedPower } from "../power.js";
import { FRACTION_LIMIT, isFractionSafe, legendreFraction } from "./continued-fraction.js";
import { SCALED_UPPER, type IncompleteForm } from "./form.js";
import { isNearPole, nearPoleSeries } from "./near-pole.js";
import { alternatingSeries, risingSeries, risingSeriesDD } from "./series.js";
import { isTransition, uniformExpansion } from "./uniform-expansion.js";

// Inside the parabola |z| + Re z ≤ this, the series magnify rounding at most e^that times, and the fraction is slow.
const SERIES_PARABOLA = 4;

// From this |z| + |a| on the fraction is quick even along the cut, where it is the asymptotic series.
const ASYMPTOTIC_RADIUS = 50;

// Loops keep the order fixed, so the last Γ(a) is kept.
const lastOrder = { re: NaN, im: NaN, gamma: NO_ESTIMATE };

function completeGamma(re: number, im: number): Estimate {
  if (re !== lastOrder.re || im !== lastOrder.im) {
    lastOrder.re = re;
    lastOrder.im = im;
    lastOrder.gamma = gammaEstimate(re, im);
  }
  return lastOrder.gamma;
}

/** z^(powers·a)·e^(growths·z), for counts of −1, 0 or 1. */
function factor(aRe: number, aIm: number, x: number, y: number, powers: number, growths: number): Estimate {
  if (powers !== 0) return dampedPower(x, y, powers * aRe, powers * aIm, -growths * x, -growths * y);
  return growths === 0 ? ONE_ESTIMATE : estimateExp(growths * x, 0, growths * y, 0, 0);
}

/** Γ(a) with the factors that the form keeps. */
function whole(aRe: number, aIm: number, x: number, y: number, form: IncompleteForm): Estimate {
  const complete = form.isRegularized ? ONE_ESTIMATE : completeGamma(aRe, aIm);
  return form.isReduced ? estimateMul(complete, factor(aRe, aIm, x, y, -1, +form.isScaled)) : complete;
}

/** The wanted form from a method's value, which is z^−a times the upper or lower function, and perhaps times e^z. */
function assemble(
  value: Estimate,
  isUpper: boolean,
  isScaled: boolean,
  aRe: number,
  aIm: number,
  x: number,
  y: number,
  form: IncompleteForm,
): Estimate {
  if (!(value.error < 1e-3)) return NO_ESTIMATE;
  const plain = estimateMul(value, factor(aRe, aIm, x, y, +!form.isReduced, +form.isScaled - +isScaled));
  const found = form.isRegularized ? estimateDiv(plain, completeGamma(aRe, aIm)) : plain;
  return isUpper === form.isUpper ? found : estimateAdd(whole(aRe, aIm, x, y, form), estimateNeg(found));
}

function byUniformExpansion(aRe: number, aIm: number, x: number, y: number, form: IncompleteForm): Estimate {
  const halfOrder = (re: number, im: number): Estimate => incompleteGammaEstimate(0.5, 0, re, im, SCALED_UPPER);
  const { value, isUpper } = uniformExpansion({ re: aRe, im: aIm }, { re: x, im: y }, halfOrder);
  const share = isUpper === form.isUpper ? value : estimateAdd(ONE_ESTIMATE, estimateNeg(value));
  return estimateMul(share, whole(aRe, aIm, x, y, form));
}

/** Where the fraction is not safe, it settles on a value that may lack Γ(a)(1 − e^(±2πia)): that counts as error. */
function withStokesError(value: Estimate, aRe: number, aIm: number, x: number, y: number): Estimate {
  const turn = estimateExp(Math.PI * (isNegative(y) ? aIm : -aIm), 0, 0, 0, 0);
  const jump = estimateMul(reciprocalGammaEstimate(1 - aRe, -aIm), turn);
  const { re, im, exponent } = estimateDiv(estimateMul(jump, factor(aRe, aIm, x, y, -1, 1)), value);
  const share = re === 0 && im === 0 ? 0 : TWO_PI * modulus(re, im) * 2 ** exponent;
  return withError(value, 2 * share);
}

function byFraction(aRe: number, aIm: number, x: number, y: number, radius: number, form: IncompleteForm): Estimate {
  const order = modulus(aRe, aIm);
  const isSafe = isFractionSafe(aRe, aIm, x, y, radius);
  const isAsymptotic = radius + order > ASYMPTOTIC_RADIUS && (radius > order || (aRe < 0 && Math.abs(aIm) < 1));
  if (!(isSafe || isAsymptotic) || radius + order > FRACTION_LIMIT) return NO_ESTIMATE;
  const value = legendreFraction(aRe, aIm, x, y);
  return assemble(isSafe ? value : withStokesError(value, aRe, aIm, x, y), true, true, aRe, aIm, x, y, form);
}

function bySeries(aRe: number, aIm: number, x: number, y: number, isRising: boolean, form: IncompleteForm): Estimate {
  if (form.isUpper && isNearPole(aRe, aIm)) {
    return assemble(nearPoleSeries(aRe, aIm, x, y), true, false, aRe, aIm, x, y, form);
  }
  const value = isRising ? risingSeries(aRe, aIm, x, y) : alternatingSeries(aRe, aIm, x, y);
  return assemble(value, false, isRising, aRe, aIm, x, y, form);
}

/** An incomplete gamma function of a = aRe + i·aIm and z = x + iy, finite and not zero. Check it with `isAccurate`. */
export function incompleteGammaEstimate(
  aRe: number,
  aIm: number,
  x: number,
  y: number,
  form: IncompleteForm,
): Estimate {
  if (form.isRegularized && isGammaPole(aRe, aIm)) return form.isUpper ? ZERO_ESTIMATE : whole(aRe, aIm, x, y, form);
  const radius = modulus(x, y);
  const order = modulus(aRe, aIm);
  const isRising = x >= 0 || (radius < order && aRe > -Math.abs(aIm));
  const prefersFraction = radius + x > SERIES_PARABOLA || radius - Math.min(aRe, 0) > ASYMPTOTIC_RADIUS;

  let value = isTransition(aRe, aIm, x, y) ? byUniformExpansion(aRe, aIm, x, y, form) : NO_ESTIMATE;
  if (!isAccurate(value) && prefersFraction) value = byFraction(aRe, aIm, x, y, radius, form);
  if (!isAccurate(value)) value = bySeries(aRe, aIm, x, y, isRising, form);
  if (!isAccurate(value) && !prefersFraction) value = byFraction(aRe, aIm, x, y, radius, form);
  if (!isAccurate(value)) value = bySeries(aRe, aIm, x, y, !isRising, form);
  return isAccurate(value) ? value : assemble(risingSeriesDD(aRe, aIm, x, y), false, true, aRe, aIm, x, y, form);
}
