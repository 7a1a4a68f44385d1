// The error functions as in `src/error-function/quadrant.ts`. Each step is a short pass over the chunk.
import { AREA_BYTES, clearRegions, countDeclined, enlist, INPUT, loadIm } from "@argand/complex-core/simd/chunk";
import { loadRe, member, regionSize, storePair, storeResults } from "@argand/complex-core/simd/chunk";
import { HALF_SQRT_PI, TOLERANCE } from "@argand/complex-core/simd/constants";
import { above, below, flipSign, minus, norm, plus, productIm, productRe } from "@argand/complex-core/simd/vector";
import { scale, splat, sumOfParts } from "@argand/complex-core/simd/vector";
import { DAWSON_SERIES, DAWSON_SERIES_COUNT, ERF_SERIES } from "./error-function-coefficients.generated";
import { ERF_SERIES_COUNT } from "./error-function-coefficients.generated";
import { erfcxIm, erfcxRe, FAR, rationalErfcx } from "./erfcx";
import { gaussian, gaussianIm, gaussianRe } from "./gaussian";
import { enlistRare, fold, FOLDED, isOffAxes, oddIm, oddRe, oddSeries, QUICK_ERROR, storeOdd } from "./quadrant";
import { trapezoidal, trapezoidalIm, trapezoidalRe } from "./trapezoidal";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const SMOOTH: usize = memory.data(AREA_BYTES, 16);
const GAUSSIANS: usize = memory.data(AREA_BYTES, 16);

const UPPER: i32 = 0;
const LOWER: i32 = 1;
const VOIGT: i32 = 2;
const NEAR_ORIGIN: i32 = 3;

const SERIES_RADIUS: f64 = 0.5;
const VOIGT_SLOPE: f64 = 0.03;

/** Whether a sum is accurate, given the size of a term that carries the error of w. */
function cancelsLittle(term: v128, re: v128, im: v128): v128 {
  return f64x2.lt(scale(term, QUICK_ERROR / TOLERANCE), sumOfParts(re, im));
}

/** Fills SMOOTH with erfcx of the folded points, or with their w. */
function smoothPass(count: i32, isFaddeeva: bool): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const x = loadRe(FOLDED, point, point + 16);
    const y = loadIm(FOLDED, point, point + 16);
    rationalErfcx(isFaddeeva ? y : x, isFaddeeva ? f64x2.neg(x) : y);
    storePair(SMOOTH, point, point + 16, erfcxRe, erfcxIm);
  }
}

function gaussianPass(count: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    gaussian(loadRe(FOLDED, point, point + 16), loadIm(FOLDED, point, point + 16));
    storePair(GAUSSIANS, point, point + 16, gaussianRe, gaussianIm);
  }
}

/** Writes w, or erfcx z = w(iz) if transposed, from its value to the right of the imaginary axis. */
function storeFaddeeva(first: i32, second: i32, re: v128, im: v128, vouched: v128, isTransposed: bool): void {
  const x = isTransposed ? f64x2.neg(loadIm(INPUT, first, second)) : loadRe(INPUT, first, second);
  storeResults(first, second, re, flipSign(im, x), vouched);
}

function faddeevaKernel(count: i32, isTransposed: bool): i32 {
  fold(count, isTransposed);
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) {
    const isLower = i32(load<f64>(INPUT + point + (isTransposed ? 0 : 8)) < 0);
    const isFlat = i32(load<f64>(FOLDED + point, 8) < VOIGT_SLOPE * load<f64>(FOLDED + point));
    enlist(LOWER * isLower + VOIGT * (isFlat & (isLower ^ 1)), point);
  }
  for (let k = 0; k < regionSize(UPPER); k += 2) {
    const first = member(UPPER, k);
    const second = member(UPPER, k + 1);
    const x = loadRe(FOLDED, first, second);
    const y = loadIm(FOLDED, first, second);
    rationalErfcx(y, x);
    storeFaddeeva(first, second, erfcxRe, f64x2.neg(erfcxIm), above(plus(x, y), 0), isTransposed);
  }
  for (let k = 0; k < regionSize(VOIGT); k += 2) {
    const first = member(VOIGT, k);
    const second = member(VOIGT, k + 1);
    const x = loadRe(FOLDED, first, second);
    trapezoidal(x, loadIm(FOLDED, first, second));
    // A real part this small may lack a Gaussian that was flushed to zero.
    const inRange = v128.and(below(x, FAR), above(trapezoidalRe, 1e-280));
    storeFaddeeva(first, second, trapezoidalRe, trapezoidalIm, inRange, isTransposed);
  }
  for (let k = 0; k < regionSize(LOWER); k += 2) {
    const first = member(LOWER, k);
    const second = member(LOWER, k + 1);
    gaussian(loadRe(FOLDED, first, second), loadIm(FOLDED, first, second));
    storePair(GAUSSIANS, first, second, plus(gaussianRe, gaussianRe), plus(gaussianIm, gaussianIm));
  }
  for (let k = 0; k < regionSize(LOWER); k += 2) {
    const first = member(LOWER, k);
    const second = member(LOWER, k + 1);
    const x = loadRe(FOLDED, first, second);
    const y = loadIm(FOLDED, first, second);
    rationalErfcx(y, x);
    const re = minus(loadRe(GAUSSIANS, first, second), erfcxRe);
    const im = f64x2.neg(plus(loadIm(GAUSSIANS, first, second), erfcxIm));
    storeFaddeeva(first, second, re, im, cancelsLittle(sumOfParts(erfcxRe, erfcxIm), re, im), isTransposed);
  }
  return countDeclined(count);
}

export function faddeeva(count: i32): i32 {
  return faddeevaKernel(count, false);
}

export function erfcx(count: i32): i32 {
  return faddeevaKernel(count, true);
}

/** Overwrites the results near the origin with a Taylor series. */
function seriesPass(count: i32, coefficients: usize, terms: i32, isTransposed: bool): void {
  clearRegions();
  for (let point = 0; point < 16 * count; point += 32) {
    const square = norm(loadRe(FOLDED, point, point + 16), loadIm(FOLDED, point, point + 16));
    enlistRare(NEAR_ORIGIN, point, below(square, SERIES_RADIUS * SERIES_RADIUS));
  }
  for (let k = 0; k < regionSize(NEAR_ORIGIN); k += 2) {
    const first = member(NEAR_ORIGIN, k);
    const second = member(NEAR_ORIGIN, k + 1);
    oddSeries(coefficients, terms, loadRe(FOLDED, first, second), loadIm(FOLDED, first, second));
    storeOdd(first, second, oddRe, oddIm, i64x2.splat(-1), isTransposed);
  }
}

/** Fills SMOOTH with erfc of the folded points. */
function complementPass(count: i32): void {
  smoothPass(count, false);
  gaussianPass(count);
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const re = loadRe(SMOOTH, point, next);
    const im = loadIm(SMOOTH, point, next);
    const factorRe = loadRe(GAUSSIANS, point, next);
    const factorIm = loadIm(GAUSSIANS, point, next);
    storePair(SMOOTH, point, next, productRe(re, im, factorRe, factorIm), productIm(re, im, factorRe, factorIm));
  }
}

function erfKernel(count: i32, isTransposed: bool): i32 {
  fold(count, isTransposed);
  complementPass(count);
  for (let point = 0; point < 16 * count; point += 32) {
    const tailRe = loadRe(SMOOTH, point, point + 16);
    const im = f64x2.neg(loadIm(SMOOTH, point, point + 16));
    const re = minus(splat(1), tailRe);
    storeOdd(point, point + 16, re, im, cancelsLittle(sumOfParts(tailRe, im), re, im), isTransposed);
  }
  seriesPass(count, ERF_SERIES, ERF_SERIES_COUNT, isTransposed);
  return countDeclined(count);
}

export function erf(count: i32): i32 {
  return erfKernel(count, false);
}

export function erfi(count: i32): i32 {
  return erfKernel(count, true);
}

export function erfc(count: i32): i32 {
  fold(count, false);
  complementPass(count);
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const x = loadRe(INPUT, point, next);
    const y = loadIm(INPUT, point, next);
    const tailRe = loadRe(SMOOTH, point, next);
    const im = loadIm(SMOOTH, point, next);
    const re = plus(v128.and(below(x, 0), splat(2)), flipSign(tailRe, x));
    storeResults(
      point,
      next,
      re,
      flipSign(im, y),
      v128.and(cancelsLittle(sumOfParts(tailRe, im), re, im), isOffAxes(x, y)),
    );
  }
  return countDeclined(count);
}

export function dawson(count: i32): i32 {
  fold(count, false);
  smoothPass(count, true);
  gaussianPass(count);
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const smoothRe = loadRe(SMOOTH, point, next);
    const smoothIm = loadIm(SMOOTH, point, next);
    const re = minus(smoothIm, loadIm(GAUSSIANS, point, next));
    const im = minus(loadRe(GAUSSIANS, point, next), smoothRe);
    const vouched = cancelsLittle(sumOfParts(smoothRe, smoothIm), re, im);
    storeOdd(point, next, scale(re, HALF_SQRT_PI), scale(im, HALF_SQRT_PI), vouched, false);
  }
  seriesPass(count, DAWSON_SERIES, DAWSON_SERIES_COUNT, false);
  return countDeclined(count);
}
