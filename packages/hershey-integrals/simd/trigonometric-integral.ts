// Shi, Chi, Si and Ci, as in `src/trigonometric-integral`. The kernels of Si and Ci are transposed.
import { AREA_BYTES, countDeclined, INPUT, loadIm, loadRe, storePair } from "@argand/complex-core/simd/chunk";
import { storeResults } from "@argand/complex-core/simd/chunk";
import { EULER_GAMMA, ROUNDOFF, TOLERANCE } from "@argand/complex-core/simd/constants";
import { atan2, log } from "@argand/complex-core/simd/logarithm";
import { complexPolynomial, polynomialIm, polynomialRe } from "@argand/complex-core/simd/polynomial";
import { above, below, choose, flipSign, minus, norm, plus, productIm } from "@argand/complex-core/simd/vector";
import { productRe, scale, shift, splat, sumOfParts } from "@argand/complex-core/simd/vector";
import { e1Pass, ERRORS, POINTS, VALUES } from "./e1";
import { fold, FOLDED, isOffAxes, oddIm, oddRe, oddSeries, storeOdd } from "./quadrant";
import { CHI_SERIES, CHI_SERIES_COUNT, SERIES_RADIUS } from "./trigonometric-integral-coefficients.generated";
import { SHI_SERIES, SHI_SERIES_COUNT } from "./trigonometric-integral-coefficients.generated";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

/** Shi or Chi of each folded point, and its absolute error. */
const SUMS: usize = memory.data(AREA_BYTES, 16);
const SUM_ERRORS: usize = memory.data(AREA_BYTES, 16);

/** The far points, packed together, by their places in the chunk; the near ones follow from the other end. */
const PLACES: usize = memory.data(AREA_BYTES / 4);

function place(k: i32): i32 {
  return load<i32>(PLACES + 4 * k);
}

/** Fills PLACES, and returns the number of far points. */
function sortPoints(count: i32): i32 {
  let far = 0;
  let near = count - 1;
  for (let point = 0; point < 16 * count; point += 16) {
    const x = load<f64>(FOLDED + point);
    const y = load<f64>(FOLDED + point, 8);
    const isNear = i32(x * x + y * y < SERIES_RADIUS * SERIES_RADIUS);
    store<i32>(PLACES + 4 * select(near, far, isNear), point);
    near -= isNear;
    far += isNear ^ 1;
  }
  return far;
}

function seriesPass(from: i32, count: i32, isSinh: bool, isLifted: bool): void {
  for (let k = from; k < count; k += 2) {
    const first = place(k);
    const second = place(min(k + 1, count - 1));
    const x = loadRe(FOLDED, first, second);
    const y = loadIm(FOLDED, first, second);
    if (isSinh) {
      oddSeries(SHI_SERIES, SHI_SERIES_COUNT, x, y);
      storePair(SUMS, first, second, oddRe, oddIm);
      storePair(SUM_ERRORS, first, second, splat(0), splat(0));
      continue;
    }
    const u = productRe(x, y, x, y);
    const v = productIm(x, y, x, y);
    const square = norm(x, y);
    complexPolynomial(CHI_SERIES, CHI_SERIES_COUNT, u, v);
    const logarithm = scale(log(square), 0.5);
    const phase = atan2(isLifted ? y : f64x2.neg(x), isLifted ? x : y);
    const re = plus(shift(logarithm, EULER_GAMMA), productRe(u, v, polynomialRe, polynomialIm));
    storePair(SUMS, first, second, re, plus(phase, productIm(u, v, polynomialRe, polynomialIm)));
    const roundings = choose(above(square, 1e-290), shift(plus(sumOfParts(logarithm, phase), square), 1), splat(NaN));
    storePair(SUM_ERRORS, first, second, scale(roundings, 2 * ROUNDOFF), splat(0));
  }
}

/** Fills SUMS with Shi, or with Chi less iπ/2 unless `isLifted`. It is exported only so that the kernels share one copy. */
export function hyperbolicPass(count: i32, isSinh: bool, isLifted: bool): void {
  const far = sortPoints(count);
  seriesPass(far, count, isSinh, isLifted);
  // First E₁(z), then Ei(z) from E₁ at the mirror image of z.
  for (let isEi = 0; isEi < 2; isEi++) {
    const mirror = isEi ? f64x2(-1, 1) : f64x2(1, 1);
    const weight = isEi ? f64x2(-0.5, 0.5) : splat(isSinh ? 0.5 : -0.5);
    const kept = i64x2.splat(-isEi);
    for (let k = 0; k < far; k++) v128.store(POINTS + 16 * k, f64x2.mul(v128.load(FOLDED + place(k)), mirror));
    e1Pass(far, isEi !== 0 && isLifted, false);
    for (let k = 0; k < far; k++) {
      const point = place(k);
      const term = f64x2.mul(v128.load(VALUES + 16 * k), weight);
      v128.store(SUMS + point, plus(v128.and(v128.load(SUMS + point), kept), term));
      const error = scale(v128.load(ERRORS + 16 * k), 0.5);
      v128.store(SUM_ERRORS + point, plus(v128.and(v128.load(SUM_ERRORS + point), kept), error));
    }
  }
}

function isAccurate(point: i32, re: v128, im: v128): v128 {
  return f64x2.lt(loadRe(SUM_ERRORS, point, point + 16), scale(sumOfParts(re, im), TOLERANCE));
}

function oddKernel(count: i32, isTransposed: bool): i32 {
  fold(count, isTransposed);
  hyperbolicPass(count, true, true);
  for (let point = 0; point < 16 * count; point += 32) {
    const re = loadRe(SUMS, point, point + 16);
    const im = loadIm(SUMS, point, point + 16);
    storeOdd(point, point + 16, re, im, isAccurate(point, re, im), isTransposed);
  }
  return countDeclined(count);
}

function logarithmicKernel(count: i32, isTransposed: bool): i32 {
  fold(count, isTransposed);
  hyperbolicPass(count, false, !isTransposed);
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const x = loadRe(INPUT, point, next);
    const y = loadIm(INPUT, point, next);
    const re = loadRe(SUMS, point, next);
    const right = isTransposed ? f64x2.neg(loadIm(SUMS, point, next)) : loadIm(SUMS, point, next);
    const im = choose(below(x, 0), minus(splat(Math.PI), right), right);
    storeResults(point, next, re, flipSign(im, y), v128.and(isAccurate(point, re, im), isOffAxes(x, y)));
  }
  return countDeclined(count);
}

export function sinhIntegral(count: i32): i32 {
  return oddKernel(count, false);
}

export function sinIntegral(count: i32): i32 {
  return oddKernel(count, true);
}

export function coshIntegral(count: i32): i32 {
  return logarithmicKernel(count, false);
}

export function cosIntegral(count: i32): i32 {
  return logarithmicKernel(count, true);
}
