// ₂F₁ by the quick methods of `src/gauss/gauss.ts`, on the parameters that `src/gauss/batch.ts` lays out.
import { AREA_BYTES, clearRegions, enlist, INPUT, loadIm, loadRe, member } from "@argand/complex-core/simd/chunk";
import { parameter, regionSize, scalarParameter, storePair } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF } from "@argand/complex-core/simd/constants";
import { cosine, exp, expMinusOne, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { logHead, logTail, phaseHead, phaseTail, wideLog } from "@argand/complex-core/simd/logarithm";
import { above, below, choose, flipSign, minus, modulus, norm, over, plus } from "@argand/complex-core/simd/vector";
import { productIm, productRe, scale, shift, splat, sumError, sumOfParts } from "@argand/complex-core/simd/vector";
import { times, timesPlus } from "@argand/complex-core/simd/vector";
import { conformalIm, conformalRe, conformalVariable, RINGS_IN_USE, RINGS_PER_UNIT } from "./conformal";
import { DECLINED, sumRegion, weightedIm, weightedRe } from "./table";
import { finish } from "./table-results";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const VARIABLES: usize = memory.data(AREA_BYTES, 16);
const SUMS: usize = memory.data(AREA_BYTES, 16);
const ERRORS: usize = memory.data(AREA_BYTES, 16);
const SECOND_SUMS: usize = memory.data(AREA_BYTES, 16);
const SECOND_ERRORS: usize = memory.data(AREA_BYTES, 16);
const HEADS: usize = memory.data(AREA_BYTES, 16);
const TAILS: usize = memory.data(AREA_BYTES, 16);
const FACTORS: usize = memory.data(AREA_BYTES, 16);

// Method 0 is the conformal series, 1 the formula in 1 − z and 2 that in 1/z. Each has a region for every ring, and
// one for all its points.
const METHOD_REGIONS: i32 = 20;
const WHOLE_METHOD: i32 = 60;

// In the header: the limits of the conformal series, then a block for each connection formula.
const CONFORMAL_RADIUS: i32 = 4;
const CANCELLING_RADIUS: i32 = 5;
/** If the conformal series is that of Euler's transformation, the error of its power; else 0. */
const EULER_ERROR: i32 = 6;
const BLOCK_SIZE: i32 = 24;
const BLOCKS: i32 = 8 - BLOCK_SIZE;

// In a block. The value is base^OUTER·(A·first + B·E·second), where E is base^INNER, less 1 if the terms are merged.
// A weight is two parts, its modulus and its relative error; an exponent is two heads and two tails.
const A: i32 = 0;
const B: i32 = 4;
const INNER: i32 = 8;
const OUTER: i32 = 12;
const IS_MERGED: i32 = 16;
const COMMON_ERROR: i32 = 17;

function sortPoints(count: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const x = loadRe(INPUT, point, point + 16);
    const y = loadIm(INPUT, point, point + 16);
    const rest = minus(splat(1), x);
    const distance = modulus(rest, y);
    conformalVariable(x, y, distance);
    const ratio = modulus(conformalRe, conformalIm);
    const inverseNorm = over(splat(1), norm(x, y));
    const inverseRadius = f64x2.sqrt(inverseNorm);
    const isNearOne = f64x2.lt(distance, inverseRadius);
    const other = choose(isNearOne, distance, inverseRadius);
    const isCancelling = v128.and(f64x2.gt(other, parameter(CANCELLING_RADIUS)), below(ratio, 0.85));
    const isConformal = v128.or(f64x2.lt(ratio, f64x2.pmax(other, parameter(CONFORMAL_RADIUS))), isCancelling);
    const re = choose(isConformal, conformalRe, choose(isNearOne, rest, times(x, inverseNorm)));
    const im = choose(isConformal, conformalIm, f64x2.neg(choose(isNearOne, y, times(y, inverseNorm))));
    storePair(VARIABLES, point, point + 16, re, im);

    const ring = scale(choose(isConformal, ratio, other), RINGS_PER_UNIT);
    const offset = v128.andnot(choose(isNearOne, splat(METHOD_REGIONS), splat(2 * METHOD_REGIONS)), isConformal);
    const isServed = v128.and(below(ring, RINGS_IN_USE), above(other, 1e-100));
    const region = i32x4.trunc_sat_f64x2_s_zero(choose(isServed, plus(f64x2.floor(ring), offset), splat(DECLINED)));
    store<i32>(HEADS + point, i32x4.extract_lane(region, 0));
    store<i32>(HEADS + point + 16, i32x4.extract_lane(region, 1));
    storePair(ERRORS, point, point + 16, splat(NaN), splat(NaN));
  }
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) {
    const region = load<i32>(HEADS + point);
    enlist(region, point);
    if (region !== DECLINED)
      enlist(WHOLE_METHOD + i32(region >= METHOD_REGIONS) + i32(region >= 2 * METHOD_REGIONS), point);
  }
}

/** Fills HEADS and TAILS with the logarithm of the base, which is `origin` − z. */
function logPass(region: i32, origin: f64): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const minusX = f64x2.neg(loadRe(INPUT, first, second));
    const re = shift(minusX, origin);
    const im = f64x2.neg(loadIm(INPUT, first, second));
    wideLog(re, f64x2.abs(im));
    const low = over(sumError(splat(origin), minusX, re), norm(re, im));
    storePair(HEADS, first, second, logHead, flipSign(phaseHead, im));
    storePair(TAILS, first, second, timesPlus(low, re, logTail), minus(flipSign(phaseTail, im), times(low, im)));
  }
}

/** Fills FACTORS with the base to the exponent at `index`, or NaN where that is out of range. */
function powerPass(region: i32, index: i32): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const re = loadRe(HEADS, first, second);
    const im = loadIm(HEADS, first, second);
    const reTail = loadRe(TAILS, first, second);
    const imTail = loadIm(TAILS, first, second);
    const wholeRe = plus(re, reTail);
    const wholeIm = plus(im, imTail);
    const head = weightedRe(index, re, im);
    const size = exp(head, plus(weightedRe(index, reTail, imTail), weightedRe(index + 2, wholeRe, wholeIm)));
    sinCos(weightedIm(index, re, im), plus(weightedIm(index, reTail, imTail), weightedIm(index + 2, wholeRe, wholeIm)));
    const checked = choose(below(f64x2.abs(head), 200), size, splat(NaN));
    storePair(FACTORS, first, second, times(checked, cosine), times(checked, sine));
  }
}

/** Fills FACTORS with the base to the small exponent at `index`, less 1. The error goes where the second radius was. */
function smallPowerPass(region: i32, index: i32): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const logRe = plus(loadRe(HEADS, first, second), loadRe(TAILS, first, second));
    const logIm = plus(loadIm(HEADS, first, second), loadIm(TAILS, first, second));
    const re = weightedRe(index, logRe, logIm);
    const im = weightedIm(index, logRe, logIm);
    const twice = scale(exp(re, splat(0)), 2);
    sinCos(scale(im, 0.5), splat(0));
    const weight = times(twice, sine);
    storePair(FACTORS, first, second, minus(expMinusOne, times(weight, sine)), times(weight, cosine));
    const error = scale(times(twice, sumOfParts(re, im)), ROUNDOFF);
    storePair(SECOND_ERRORS, first, second, loadRe(SECOND_ERRORS, first, second), error);
  }
}

/** Puts A·first + B·E·second in SUMS, with its error. */
function combinePass(region: i32, block: i32): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const uRe = loadRe(SUMS, first, second);
    const uIm = loadIm(SUMS, first, second);
    const vRe = loadRe(SECOND_SUMS, first, second);
    const vIm = loadIm(SECOND_SUMS, first, second);
    const eRe = loadRe(FACTORS, first, second);
    const eIm = loadIm(FACTORS, first, second);
    const eSize = modulus(eRe, eIm);
    const eDoubt = times(parameter(block + IS_MERGED), loadIm(SECOND_ERRORS, first, second));
    const eError = timesPlus(eSize, parameter(block + B + 3), eDoubt);
    const firstError = timesPlus(modulus(uRe, uIm), parameter(block + A + 3), loadRe(ERRORS, first, second));
    const secondError = timesPlus(modulus(vRe, vIm), eError, times(eSize, loadRe(SECOND_ERRORS, first, second)));
    const productReal = productRe(eRe, eIm, vRe, vIm);
    const productImaginary = productIm(eRe, eIm, vRe, vIm);
    const re = plus(weightedRe(block + A, uRe, uIm), weightedRe(block + B, productReal, productImaginary));
    const im = plus(weightedIm(block + A, uRe, uIm), weightedIm(block + B, productReal, productImaginary));
    const error = timesPlus(firstError, parameter(block + A + 2), times(secondError, parameter(block + B + 2)));
    storePair(SUMS, first, second, re, im);
    storePair(ERRORS, first, second, timesPlus(modulus(re, im), parameter(block + COMMON_ERROR), error), splat(0));
  }
}

/** Multiplies SUMS by FACTORS, whose relative error is `error`. */
function scalePass(region: i32, error: f64): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const re = loadRe(SUMS, first, second);
    const im = loadIm(SUMS, first, second);
    const factorRe = loadRe(FACTORS, first, second);
    const factorIm = loadIm(FACTORS, first, second);
    storePair(SUMS, first, second, productRe(re, im, factorRe, factorIm), productIm(re, im, factorRe, factorIm));
    const total = plus(loadRe(ERRORS, first, second), scale(sumOfParts(re, im), error));
    storePair(ERRORS, first, second, times(total, modulus(factorRe, factorIm)), splat(0));
  }
}

export function hyp2f1(count: i32): i32 {
  sortPoints(count);
  for (let table = 0; table < 5; table++) {
    const isSecond = table > 0 && table % 2 === 0;
    for (let ring = 0; ring < RINGS_IN_USE; ring++) {
      const region = ((table + 1) >> 1) * METHOD_REGIONS + ring;
      sumRegion(table, ring, region, VARIABLES, isSecond ? SECOND_SUMS : SUMS, isSecond ? SECOND_ERRORS : ERRORS);
    }
  }
  for (let method = 1; method <= 2; method++) {
    const region = WHOLE_METHOD + method;
    const block = BLOCKS + method * BLOCK_SIZE;
    logPass(region, f64(2 - method));
    if (scalarParameter(block + IS_MERGED) > 0) smallPowerPass(region, block + INNER);
    else powerPass(region, block + INNER);
    combinePass(region, block);
    const outer = block + OUTER;
    if (
      scalarParameter(outer) === 0 &&
      scalarParameter(outer + 1) === 0 &&
      scalarParameter(outer + 2) === 0 &&
      scalarParameter(outer + 3) === 0
    )
      continue;
    powerPass(region, outer);
    scalePass(region, 0);
  }
  if (scalarParameter(EULER_ERROR) > 0) {
    logPass(WHOLE_METHOD, 1);
    powerPass(WHOLE_METHOD, BLOCKS + BLOCK_SIZE + OUTER);
    scalePass(WHOLE_METHOD, scalarParameter(EULER_ERROR));
  }
  return finish(count, SUMS, ERRORS);
}
