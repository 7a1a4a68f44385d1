import { climb, estimateToComplex, isAccurate, type Complex, type Estimate } from "@argand/complex-core/kernel";
import { incompleteGammaEstimate } from "../incomplete/estimate.js";
import { REDUCED_LOWER } from "../incomplete/form.js";
import { boysFormula } from "./ball.js";
import { isTabulated, tabulatedBoys } from "./taylor-table.js";

// Inside this, three terms of the Taylor series suffice.
const ORIGIN_RADIUS = 1e-6;

/** F_m(x + iy) for finite arguments. */
export function boysEstimate(m: number, x: number, y: number): Estimate {
  if (Math.abs(x) + Math.abs(y) < ORIGIN_RADIUS) {
    const re = 1 / (2 * m + 1) - x / (2 * m + 3) + (x * x - y * y) / (4 * m + 10);
    return { re, im: y * (x / (2 * m + 5) - 1 / (2 * m + 3)), exponent: 0, error: 3e-16 };
  }
  const { re, im, exponent, error } = incompleteGammaEstimate(m + 0.5, 0, x, y, REDUCED_LOWER);
  return { re: re / 2, im: im / 2, exponent, error };
}

/** It vanishes as z leaves in any direction but to the left. */
function atInfinity(x: number, y: number): Complex {
  if (x > -Infinity && !Number.isNaN(y)) return { re: 0, im: 0 };
  if (y === 0) return { re: -x, im: y };
  return { re: x === -Infinity && Number.isFinite(y) ? Infinity : NaN, im: NaN };
}

export function complexBoys(m: number, x: number, y: number, caller = "boys"): Complex {
  if (y === 0 && isTabulated(m, x)) return { re: tabulatedBoys(m, x), im: y };
  if (!Number.isFinite(x) || !Number.isFinite(y)) return atInfinity(x, y);
  const fast = boysEstimate(m, x, y);
  if (!isAccurate(fast)) return climb(caller, boysFormula(m), { re: x, im: y });
  const value = estimateToComplex(fast);
  if (y === 0) value.im = y;
  return value;
}
