// The Fresnel integrals in doubles: Taylor series, and ½ less a smooth amplitude times e^(±iπz²/2).
import { complexPolynomial, DD_PI, ddMul, ddProduct, polynomial, sinCosPi, SQRT_PI } from "@argand/complex-core/kernel";
import { squareError, timesExp, TOLERANCE, type Complex } from "@argand/complex-core/kernel";
import { EXPONENT_LIMIT, GAUSSIAN_LIMIT } from "../error-function/gaussian.js";
import { CAREFUL_ERROR, quadrantFaddeeva, QUICK_ERROR } from "../error-function/quadrant.js";
import { pairSum } from "../pole-pairs.js";
import { C_SERIES, F_POLES, G_POLES, S_SERIES } from "./coefficients.generated.js";

// Outside this radius both integrals are as large as their limit ½, so subtracting from it costs nothing.
const SERIES_RADIUS = 1;

// From here on every double is an even integer, and the real integrals round to ½.
const EVEN_LIMIT = 2 ** 54;

/** x²/2 modulo 2, right to a rounding error however large x is. */
function halfTurns(x: number): number {
  if (x > EVEN_LIMIT) return 0;
  const square = x * x;
  const low = squareError(x, square);
  return 0.5 * (square - 4 * Math.floor(0.25 * square + 0.5) + (low - 4 * Math.floor(0.25 * low + 0.5)));
}

/** By the auxiliary functions f and g (DLMF 7.5.3–4). */
export function realFresnel(x: number, isSine: boolean): number {
  const size = Math.abs(x);
  if (size > EVEN_LIMIT) return 0.5 * Math.sign(x);
  const square = x * x;
  const fourth = square * square;
  if (size < SERIES_RADIUS) {
    return isSine ? x * (square * polynomial(S_SERIES, fourth)) : x * polynomial(C_SERIES, fourth);
  }
  const f = square * pairSum(F_POLES, fourth);
  const g = pairSum(G_POLES, fourth);
  const { sin, cos } = sinCosPi(halfTurns(size));
  return 0.5 * Math.sign(x) + x * (isSine ? -f * cos - g * sin : f * sin - g * cos);
}

function taylorSeries(x: number, y: number, isSine: boolean): Complex {
  const squareRe = (x - y) * (x + y);
  const squareIm = 2 * x * y;
  const fourthRe = (squareRe - squareIm) * (squareRe + squareIm);
  const sum = complexPolynomial(isSine ? S_SERIES : C_SERIES, fourthRe, 2 * squareRe * squareIm);
  const re = isSine ? sum.re * squareRe - sum.im * squareIm : sum.re;
  const im = isSine ? sum.re * squareIm + sum.im * squareRe : sum.im;
  return { re: x * re - y * im, im: x * im + y * re };
}

/**
 * For 0 < y ≤ x; undefined beside a zero. With u = e^(iπz²/2)·w(½√π(1 + i)z) and v = e^(−iπz²/2)·w(½√π(i − 1)z),
 * C = ½ − ¼((1 + i)u + (1 − i)v) and S = ½ − ¼((1 − i)u + (1 + i)v) (DLMF 7.5.6–8).
 */
export function octantFresnel(x: number, y: number, isSine: boolean, isCareful: boolean): Complex | undefined {
  if (x * x + y * y < SERIES_RADIUS * SERIES_RADIUS) return taylorSeries(x, y, isSine);
  if (x > GAUSSIAN_LIMIT) return undefined;
  const near = (SQRT_PI / 2) * (x - y);
  const far = (SQRT_PI / 2) * (x + y);
  const falling = quadrantFaddeeva(near, far, isCareful);
  const rising = quadrantFaddeeva(far, near, isCareful);
  const { hi: growth, lo } = ddMul(ddProduct(x, y), DD_PI);
  const rest = growth < EXPONENT_LIMIT ? lo : 0;
  const decay = Math.exp(-growth);
  const ratio = decay * decay * (1 - rest);
  const { sin, cos } = sinCosPi(halfTurns(x) - halfTurns(y));
  // u and v, without the factor e^(πxy).
  const uRe = ratio * (falling.re * cos - falling.im * sin);
  const uIm = ratio * (falling.re * sin + falling.im * cos);
  const vRe = (1 + rest) * (rising.re * cos - rising.im * sin);
  const vIm = -(1 + rest) * (rising.re * sin + rising.im * cos);
  const sign = isSine ? -1 : 1;
  const re = 0.5 * decay - 0.25 * (uRe + vRe - sign * (uIm - vIm));
  const im = -0.25 * (uIm + vIm + sign * (uRe - vRe));
  const terms = 0.4 * (Math.abs(uRe) + Math.abs(uIm) + Math.abs(vRe) + Math.abs(vIm));
  if ((isCareful ? 2 * CAREFUL_ERROR : QUICK_ERROR) * terms > TOLERANCE * (Math.abs(re) + Math.abs(im)))
    return undefined;
  return growth < 700 ? { re: re / decay, im: im / decay } : { re: timesExp(re, growth), im: timesExp(im, growth) };
}
