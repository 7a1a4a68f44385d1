// The running sum of a result's terms at each point, with its absolute error.
import { AREA_BYTES, loadIm, loadRe, storePair, storeResults } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF, TOLERANCE } from "@argand/complex-core/simd/constants";
import { cosine, exp, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { above, below, choose, flipSign, modulus, over, plus, productIm } from "@argand/complex-core/simd/vector";
import { productRe, scale, splat, times, timesPlus } from "@argand/complex-core/simd/vector";

export const TOTALS: usize = memory.data(AREA_BYTES, 16);
/** Only the first of each point's two places is used. */
export const ERRORS: usize = memory.data(AREA_BYTES, 16);

/** The term that is being built, with its relative error. */
export let termRe: v128 = f64x2(0, 0);
export let termIm: v128 = f64x2(0, 0);
export let termError: v128 = f64x2(0, 0);

export let rootRe: v128 = f64x2(0, 0);
export let rootIm: v128 = f64x2(0, 0);

export function lane(values: v128, which: i32): f64 {
  return which === 0 ? f64x2.extract_lane(values, 0) : f64x2.extract_lane(values, 1);
}

export function larger(values: v128): f64 {
  return max(lane(values, 0), lane(values, 1));
}

/** Sets `rootRe` and `rootIm` to the principal root of x + iy, whose modulus is `radius`. */
export function complexSqrt(x: v128, y: v128, radius: v128): void {
  const major = f64x2.sqrt(scale(plus(radius, f64x2.abs(x)), 0.5));
  const minor = over(scale(f64x2.abs(y), 0.5), major);
  const isLeft = below(x, 0);
  rootRe = choose(isLeft, minor, major);
  rootIm = flipSign(choose(isLeft, major, minor), y);
}

export function startTerm(re: v128, im: v128, error: v128): void {
  termRe = re;
  termIm = im;
  termError = error;
}

/** Multiplies the term by a factor that is good to a rounding error. */
export function multiplyTerm(re: v128, im: v128): void {
  startTerm(productRe(termRe, termIm, re, im), productIm(termRe, termIm, re, im), plus(termError, splat(2 * ROUNDOFF)));
}

/** Multiplies it by an exponential. One that is cut off at e^±700 leaves a term that is negligible or out of range. */
export function multiplyByExp(re: v128, reTail: v128, im: v128, imTail: v128): void {
  const size = exp(f64x2.pmin(f64x2.pmax(re, splat(-700)), splat(700)), reTail);
  sinCos(im, imTail);
  multiplyTerm(times(size, cosine), times(size, sine));
}

export function clearTotals(count: i32): void {
  memory.fill(TOTALS, 0, 16 * count + 16 * (count & 1));
  memory.fill(ERRORS, 0, 16 * count + 16 * (count & 1));
}

export function addTerm(first: i32, second: i32): void {
  const re = plus(loadRe(TOTALS, first, second), termRe);
  storePair(TOTALS, first, second, re, plus(loadIm(TOTALS, first, second), termIm));
  const error = timesPlus(termError, modulus(termRe, termIm), loadRe(ERRORS, first, second));
  storePair(ERRORS, first, second, error, error);
}

/** Sends a point to the scalar ladder, whatever is added to it. */
export function spoil(point: i32): void {
  store<f64>(ERRORS + point, Infinity);
}

/** Makes two totals the term. */
export function loadTotals(first: i32, second: i32): void {
  const re = loadRe(TOTALS, first, second);
  const im = loadIm(TOTALS, first, second);
  // Inside this range no square of a term that matters has overflowed or underflowed.
  const size = modulus(re, im);
  const inRange = v128.and(above(size, 1e-140), below(size, 1e150));
  startTerm(re, im, choose(inRange, over(loadRe(ERRORS, first, second), size), splat(Infinity)));
}

/** Writes the term as two results. Where `isReal` is set, the imaginary part is the zero y. */
export function storeTerm(first: i32, second: i32, isReal: v128, y: v128): void {
  storeResults(first, second, termRe, choose(isReal, y, termIm), below(termError, TOLERANCE));
}
