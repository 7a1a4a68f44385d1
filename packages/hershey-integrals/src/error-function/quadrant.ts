// The error functions for x, y ≥ 0. Each is w of a point in this quadrant, perhaps combined with e^(−z²).
// They give undefined beside a zero, where the combination cancels too much.
import { complexPolynomial, divide, ROUNDOFF, SQRT_PI, timesExp, TOLERANCE } from "@argand/complex-core/kernel";
import type { Complex } from "@argand/complex-core/kernel";
import { complexFactored } from "../factored.js";
import { DAWSON_SERIES, ERF_SERIES, ERFCX_FACTORS } from "./coefficients.generated.js";
import { EXPONENT_LIMIT, gaussian, GAUSSIAN_LIMIT } from "./gaussian.js";
import { trapezoidalFaddeeva } from "./trapezoidal.js";

/** Inside this radius erf and Dawson's integral are Taylor series; outside it their formulas in w cancel little. */
export const SERIES_RADIUS = 0.5;

// From here on w is i/(√π·z).
const FAR = 1e8;

/** Below this slope y/x, the real part of w is too small a share of it for the rational function. */
const VOIGT_SLOPE = 0.03;

/** The relative errors of w times e^(−z²), by the quick rational function and by the careful trapezoidal rule. */
export const QUICK_ERROR = 30 * ROUNDOFF;
export const CAREFUL_ERROR = 10 * ROUNDOFF;

export function quadrantFaddeeva(x: number, y: number, isCareful: boolean): Complex {
  if (x + y > FAR) return divide({ re: 0, im: 1 / SQRT_PI }, { re: x, im: y });
  if (isCareful) return trapezoidalFaddeeva(x, y);
  const { re, im } = complexFactored(ERFCX_FACTORS, y, -x);
  return { re, im };
}

/** w, with a real part that is accurate by itself. */
export function upperFaddeeva(x: number, y: number): Complex {
  return quadrantFaddeeva(x, y, y < VOIGT_SLOPE * x);
}

/** constant + factor·e^(−z²), or undefined if that is not accurate. */
function plusGaussian(
  constant: Complex,
  factor: Complex,
  x: number,
  y: number,
  isCareful: boolean,
): Complex | undefined {
  if ((x - y) * (x + y) > EXPONENT_LIMIT) return constant;
  if (x + y > GAUSSIAN_LIMIT) {
    if (Math.max(x, y) < Infinity) return undefined;
    return { re: y > x ? Infinity : NaN, im: NaN };
  }
  const { exponent, re, im } = gaussian(x, y);
  const productRe = factor.re * re - factor.im * im;
  const productIm = factor.re * im + factor.im * re;
  if (exponent > 700) return { re: timesExp(productRe, exponent), im: timesExp(productIm, exponent) };
  const size = Math.exp(exponent);
  const sum = { re: constant.re + size * productRe, im: constant.im + size * productIm };
  const error = (isCareful ? CAREFUL_ERROR : QUICK_ERROR) * size * (Math.abs(productRe) + Math.abs(productIm));
  return error <= TOLERANCE * (Math.abs(sum.re) + Math.abs(sum.im)) ? sum : undefined;
}

/** z·Σ c_k z^2k. */
function oddSeries(coefficients: readonly number[], x: number, y: number): Complex {
  const { re, im } = complexPolynomial(coefficients, (x - y) * (x + y), 2 * x * y);
  return { re: x * re - y * im, im: x * im + y * re };
}

/** w(−z) = 2e^(−z²) − w(z). */
export function oppositeFaddeeva(x: number, y: number, isCareful: boolean): Complex | undefined {
  const { re, im } = quadrantFaddeeva(x, y, isCareful);
  return plusGaussian({ re: -re, im: -im }, { re: 2, im: 0 }, x, y, isCareful);
}

/** offset + sign·erfc z, where erfc z = e^(−z²)·w(iz). */
export function offsetErfc(
  offset: number,
  sign: number,
  x: number,
  y: number,
  isCareful: boolean,
): Complex | undefined {
  const { re, im } = quadrantFaddeeva(y, x, isCareful);
  return plusGaussian({ re: offset, im: 0 }, { re: sign * re, im: -sign * im }, x, y, isCareful);
}

export function quadrantErf(x: number, y: number, isCareful: boolean): Complex | undefined {
  if (x * x + y * y < SERIES_RADIUS * SERIES_RADIUS) return oddSeries(ERF_SERIES, x, y);
  return offsetErfc(1, -1, x, y, isCareful);
}

/** Dawson's integral is ½i√π·(e^(−z²) − w(z)). */
export function quadrantDawson(x: number, y: number, isCareful: boolean): Complex | undefined {
  if (x * x + y * y < SERIES_RADIUS * SERIES_RADIUS) return oddSeries(DAWSON_SERIES, x, y);
  const { re, im } = quadrantFaddeeva(x, y, isCareful);
  const half = SQRT_PI / 2;
  return plusGaussian({ re: half * im, im: -half * re }, { re: 0, im: half }, x, y, isCareful);
}
