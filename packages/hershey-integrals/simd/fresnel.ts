// The Fresnel integrals as in `src/fresnel/methods.ts`, with the points folded into the first octant.
import { AREA_BYTES, clearRegions, countDeclined, enlist, INPUT, loadIm } from "@argand/complex-core/simd/chunk";
import { loadRe, member, regionSize, storePair } from "@argand/complex-core/simd/chunk";
import { HALF_SQRT_PI, TOLERANCE } from "@argand/complex-core/simd/constants";
import { cosine, exp, sinCosPi, sine } from "@argand/complex-core/simd/exponential";
import { complexPolynomial, polynomialIm, polynomialRe } from "@argand/complex-core/simd/polynomial";
import { below, choose, coarse, minus, over, plus, productIm, productRe } from "@argand/complex-core/simd/vector";
import { scale, splat, sumOfParts, times, timesPlus } from "@argand/complex-core/simd/vector";
import { erfcxIm, erfcxRe, rationalErfcx } from "./erfcx";
import { C_SERIES, C_SERIES_COUNT, S_SERIES, S_SERIES_COUNT } from "./fresnel-coefficients.generated";
import { FOLDED, QUICK_ERROR, storeOdd } from "./quadrant";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const FALLING: usize = memory.data(AREA_BYTES, 16);
const RISING: usize = memory.data(AREA_BYTES, 16);

const FAR: i32 = 0;
const NEAR_ORIGIN: i32 = 1;

// π in two parts, the first of them 8 bits long.
const PI_HEAD: f64 = 3.140625;
const PI_TAIL: f64 = 9.676535897932385e-4;

function sortPoints(count: i32): void {
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) {
    const z = f64x2.abs(v128.load(INPUT + point));
    const swapped = v128.shuffle<f64>(z, z, 1, 0);
    v128.store(FOLDED + point, v128.shuffle<f64>(f64x2.pmax(z, swapped), f64x2.pmin(z, swapped), 0, 2));
    const squares = times(z, z);
    enlist(i32(f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1) < 1), point);
  }
}

function storeUnfolded(first: i32, second: i32, re: v128, im: v128, vouched: v128, isSine: bool): void {
  const isSteep = f64x2.gt(f64x2.abs(loadIm(INPUT, first, second)), f64x2.abs(loadRe(INPUT, first, second)));
  const turnedRe = isSine ? f64x2.neg(im) : im;
  const turnedIm = isSine ? f64x2.neg(re) : re;
  storeOdd(first, second, choose(isSteep, turnedRe, re), choose(isSteep, turnedIm, im), vouched, false);
}

function seriesPass(isSine: bool): void {
  for (let k = 0; k < regionSize(NEAR_ORIGIN); k += 2) {
    const first = member(NEAR_ORIGIN, k);
    const second = member(NEAR_ORIGIN, k + 1);
    const x = loadRe(FOLDED, first, second);
    const y = loadIm(FOLDED, first, second);
    const u = productRe(x, y, x, y);
    const v = productIm(x, y, x, y);
    const terms = isSine ? S_SERIES_COUNT : C_SERIES_COUNT;
    complexPolynomial(isSine ? S_SERIES : C_SERIES, terms, productRe(u, v, u, v), productIm(u, v, u, v));
    const re = isSine ? productRe(u, v, polynomialRe, polynomialIm) : polynomialRe;
    const im = isSine ? productIm(u, v, polynomialRe, polynomialIm) : polynomialIm;
    storeUnfolded(first, second, productRe(x, y, re, im), productIm(x, y, re, im), i64x2.splat(-1), isSine);
  }
}

/** Fills an area with w(½√π(1 + i)z) or, if `isRising`, with w(½√π(i − 1)z). */
function amplitudePass(area: usize, isRising: bool): void {
  for (let k = 0; k < regionSize(FAR); k += 2) {
    const first = member(FAR, k);
    const second = member(FAR, k + 1);
    const x = loadRe(FOLDED, first, second);
    const y = loadIm(FOLDED, first, second);
    const near = scale(minus(x, y), HALF_SQRT_PI);
    const far = scale(plus(x, y), HALF_SQRT_PI);
    rationalErfcx(isRising ? near : far, isRising ? far : f64x2.neg(near));
    storePair(area, first, second, erfcxRe, erfcxIm);
  }
}

function fresnel(count: i32, isSine: bool): i32 {
  sortPoints(count);
  seriesPass(isSine);
  amplitudePass(FALLING, false);
  amplitudePass(RISING, true);
  for (let k = 0; k < regionSize(FAR); k += 2) {
    const first = member(FAR, k);
    const second = member(FAR, k + 1);
    const x = loadRe(FOLDED, first, second);
    const y = loadIm(FOLDED, first, second);
    const xHead = coarse(x);
    const yHead = coarse(y);
    const xTail = minus(x, xHead);
    const yTail = minus(y, yHead);
    const product = times(xHead, yHead);
    const productTail = scale(timesPlus(xTail, y, times(xHead, yTail)), Math.PI);
    const growth = exp(scale(product, PI_HEAD), plus(scale(product, PI_TAIL), productTail));
    const turns = scale(minus(times(xHead, xHead), times(yHead, yHead)), 0.25);
    const turnsTail = minus(times(xTail, plus(x, xHead)), times(yTail, plus(y, yHead)));
    sinCosPi(plus(scale(minus(turns, f64x2.nearest(turns)), 2), scale(turnsTail, 0.5)));

    const down = over(splat(0.25), growth);
    const up = scale(growth, 0.25);
    const fallingRe = times(down, loadRe(FALLING, first, second));
    const fallingIm = times(down, loadIm(FALLING, first, second));
    const risingRe = times(up, loadRe(RISING, first, second));
    const risingIm = times(up, loadIm(RISING, first, second));
    const uRe = productRe(fallingRe, fallingIm, cosine, sine);
    const uIm = productIm(fallingRe, fallingIm, cosine, sine);
    const vRe = timesPlus(risingRe, cosine, times(risingIm, sine));
    const vIm = minus(times(risingIm, cosine), times(risingRe, sine));
    const re = minus(splat(0.5), plus(plus(uRe, vRe), isSine ? minus(uIm, vIm) : minus(vIm, uIm)));
    const im = minus(isSine ? minus(uRe, vRe) : minus(vRe, uRe), plus(uIm, vIm));
    const error = scale(plus(sumOfParts(uRe, uIm), sumOfParts(vRe, vIm)), (1.6 * QUICK_ERROR) / TOLERANCE);
    const inRange = v128.and(below(x, 700), below(product, 220));
    storeUnfolded(first, second, re, im, v128.and(f64x2.lt(error, sumOfParts(re, im)), inRange), isSine);
  }
  return countDeclined(count);
}

export function fresnelS(count: i32): i32 {
  return fresnel(count, true);
}

export function fresnelC(count: i32): i32 {
  return fresnel(count, false);
}
