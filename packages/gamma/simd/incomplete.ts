// The incomplete gamma and Boys functions, by the series and the fraction of `src/incomplete`.
import { AREA_BYTES, clearRegions, countDeclined, enlist, INPUT, loadIm } from "@argand/complex-core/simd/chunk";
import { loadRe, member, parameter, regionSize, scalarParameter, storePair } from "@argand/complex-core/simd/chunk";
import { storeResults } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF, TOLERANCE } from "@argand/complex-core/simd/constants";
import { cosine, exp, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { logHead, logTail, phaseHead, phaseTail, wideLog } from "@argand/complex-core/simd/logarithm";
import { above, below, choose, coarse, flipSign, minus, modulus, norm, over } from "@argand/complex-core/simd/vector";
import { plus, productIm, productRe, scale, shift, splat, sumOfParts, times } from "@argand/complex-core/simd/vector";
import { timesPlus } from "@argand/complex-core/simd/vector";
import { A_IM, A_RE, FACTOR, GAMMA_ERROR, IS_REAL_LEFT, IS_REAL_RIGHT, IS_REDUCED } from "./incomplete-tables";
import { IS_UPPER, LEVELS, MAX_LEVELS, RINGS, SERIES, SERIES_BYTES, tabulate, TERMS, UNIT } from "./incomplete-tables";
import { WHOLE } from "./incomplete-tables";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const SERIES_PARABOLA: f64 = 5;

// The regions: the rings of the rising series, those of the alternating one, then bands of the fraction by its depth.
const FRACTION: i32 = 2 * RINGS;
const BANDS: i32 = 10;
const NOWHERE: i32 = FRACTION + BANDS;

const SUMS: usize = memory.data(AREA_BYTES, 16);
/** The absolute error of the sum, and the method: 0 for the alternating series, 1 for the rising one, 2 for the fraction. */
const NOTES: usize = memory.data(AREA_BYTES, 16);
const HEADS: usize = memory.data(AREA_BYTES, 16);
const TAILS: usize = memory.data(AREA_BYTES, 16);
const POWERS: usize = memory.data(AREA_BYTES, 16);

function sortPoints(count: i32): void {
  const aRe = scalarParameter(A_RE);
  const aIm = scalarParameter(A_IM);
  const order = sqrt(aRe * aRe + aIm * aIm);
  // The rising series does not cancel inside this radius.
  const tamed = aRe > -abs(aIm) ? order : 0;
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) {
    const x = load<f64>(INPUT + point);
    const y = load<f64>(INPUT + point, 8);
    const radius = sqrt(x * x + y * y);
    // As in `isFractionSafe`.
    const mayTradeTwice = i32(radius < order) & i32(aRe > 0) & i32(aIm * y < 0);
    const isSafe = i32((radius - aRe) * (radius + x) > aIm * y) & (mayTradeTwice ^ 1);
    const isFraction = i32(radius + x > SERIES_PARABOLA) & isSafe;
    const ring = i32(2 * sqrt(radius));
    const series = select(ring + RINGS * (i32(x < 0) & i32(radius >= tamed)), NOWHERE, ring < RINGS);
    const band = FRACTION + min(BANDS - 1, i32(50 / (radius + x)));
    enlist(select(select(band, series, isFraction), NOWHERE, i32(radius > 1e-100) & i32(radius < 1e5)), point);
  }
}

function seriesPass(region: i32): void {
  const terms = region === NOWHERE ? 0 : load<i32>(TERMS + 4 * region);
  const series = SERIES + SERIES_BYTES * i32(region >= RINGS);
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const x = scale(loadRe(INPUT, first, second), 1 / UNIT);
    const y = scale(loadIm(INPUT, first, second), 1 / UNIT);
    const radius = modulus(x, y);
    let re = splat(terms === 0 ? NaN : 0);
    let im = splat(0);
    let size = splat(0);
    for (let j = terms - 1; j >= 0; j--) {
      const coefficient = series + 24 * j;
      const nextRe = minus(timesPlus(re, x, v128.load64_splat(coefficient)), times(im, y));
      im = plus(timesPlus(re, y, v128.load64_splat(coefficient, 8)), times(im, x));
      re = nextRe;
      size = timesPlus(size, radius, v128.load64_splat(coefficient, 16));
    }
    storePair(SUMS, first, second, re, im);
    const roundings = plus(scale(size, 4), scale(sumOfParts(re, im), 0.3 * terms));
    storePair(NOTES, first, second, scale(roundings, ROUNDOFF), splat(f64(region < RINGS)));
  }
}

/** The denominators are divided by n!, so they need no rescaling. */
function fractionPass(region: i32): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    let bRe = shift(minus(loadRe(INPUT, first, second), parameter(A_RE)), 1);
    const bIm = minus(loadIm(INPUT, first, second), parameter(A_IM));
    let lastRe = splat(1);
    let lastIm = splat(0);
    let re = bRe;
    let im = bIm;
    let sumRe = over(re, norm(re, im));
    let sumIm = f64x2.neg(over(im, norm(re, im)));
    let size = sumOfParts(sumRe, sumIm);
    let inverseSizes = over(splat(1), size);
    let drift = splat(1);
    let roundings = size;
    let n = 1;
    for (; n < MAX_LEVELS; n++) {
      const level = LEVELS + 40 * n;
      bRe = shift(bRe, 2);
      const weight = v128.load64_splat(level);
      const factorRe = v128.load64_splat(level, 8);
      const factorIm = v128.load64_splat(level, 16);
      const stepRe = times(bRe, weight);
      const stepIm = times(bIm, weight);
      const nextRe = minus(productRe(stepRe, stepIm, re, im), productRe(factorRe, factorIm, lastRe, lastIm));
      const nextIm = minus(productIm(stepRe, stepIm, re, im), productIm(factorRe, factorIm, lastRe, lastIm));
      const pairRe = productRe(nextRe, nextIm, re, im);
      const pairIm = productIm(nextRe, nextIm, re, im);
      lastRe = re;
      lastIm = im;
      re = nextRe;
      im = nextIm;
      const inverse = over(splat(1), norm(pairRe, pairIm));
      const casoratianRe = v128.load64_splat(level, 24);
      const casoratianIm = v128.load64_splat(level, 32);
      const differenceRe = times(timesPlus(casoratianRe, pairRe, times(casoratianIm, pairIm)), inverse);
      const differenceIm = times(minus(times(casoratianIm, pairRe), times(casoratianRe, pairIm)), inverse);
      sumRe = plus(sumRe, differenceRe);
      sumIm = plus(sumIm, differenceIm);
      size = sumOfParts(differenceRe, differenceIm);
      if (!v128.any_true(f64x2.gt(size, scale(sumOfParts(sumRe, sumIm), 0.25 * ROUNDOFF)))) break;
      inverseSizes = plus(inverseSizes, over(splat(1), shift(size, 1e-300)));
      drift = timesPlus(size, inverseSizes, drift);
      roundings = timesPlus(size, drift, roundings);
    }
    roundings = plus(scale(roundings, 2.5), scale(sumOfParts(sumRe, sumIm), 3 + 0.3 * n));
    storePair(SUMS, first, second, sumRe, sumIm);
    storePair(NOTES, first, second, timesPlus(roundings, splat(ROUNDOFF), scale(size, 20)), splat(2));
  }
}

/** Leaves a·log z in HEADS and TAILS, or its negative for a reduced form. */
function logarithmPass(count: i32, sign: f64): void {
  const aRe = scale(parameter(A_RE), sign);
  const aIm = scale(parameter(A_IM), sign);
  const headRe = coarse(aRe);
  const headIm = coarse(aIm);
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const y = loadIm(INPUT, point, next);
    wideLog(loadRe(INPUT, point, next), f64x2.abs(y));
    const phase = flipSign(phaseHead, y);
    const rest = flipSign(phaseTail, y);
    const re = plus(
      productRe(minus(aRe, headRe), minus(aIm, headIm), logHead, phase),
      productRe(aRe, aIm, logTail, rest),
    );
    const im = plus(
      productIm(minus(aRe, headRe), minus(aIm, headIm), logHead, phase),
      productIm(aRe, aIm, logTail, rest),
    );
    storePair(HEADS, point, next, productRe(headRe, headIm, logHead, phase), productIm(headRe, headIm, logHead, phase));
    storePair(TAILS, point, next, re, im);
  }
}

/** Sets the exponent to −z where the method's value is scaled, plus what is there already if `keeps`. */
function dampingPass(count: i32, keeps: bool): void {
  const kept = i64x2.splat(-i64(keeps));
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const isScaled = above(loadIm(NOTES, point, next), 0);
    const x = v128.and(loadRe(INPUT, point, next), isScaled);
    const y = v128.and(loadIm(INPUT, point, next), isScaled);
    const headRe = minus(v128.and(loadRe(HEADS, point, next), kept), coarse(x));
    const tailRe = minus(v128.and(loadRe(TAILS, point, next), kept), minus(x, coarse(x)));
    storePair(HEADS, point, next, headRe, minus(v128.and(loadIm(HEADS, point, next), kept), coarse(y)));
    storePair(TAILS, point, next, tailRe, minus(v128.and(loadIm(TAILS, point, next), kept), minus(y, coarse(y))));
  }
}

/** The exponential of HEADS + TAILS, times a complex parameter. Overflow gives NaN, and underflow zero. */
function exponentialPass(count: i32, target: usize, factor: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const head = loadRe(HEADS, point, next);
    const size = choose(
      below(head, 700),
      v128.and(exp(head, loadRe(TAILS, point, next)), above(head, -700)),
      splat(NaN),
    );
    sinCos(loadIm(HEADS, point, next), loadIm(TAILS, point, next));
    const re = times(size, productRe(cosine, sine, parameter(factor), parameter(factor + 1)));
    storePair(target, point, next, re, times(size, productIm(cosine, sine, parameter(factor), parameter(factor + 1))));
  }
}

function assemblyPass(count: i32, isReduced: bool): void {
  const factorError = splat(10 * ROUNDOFF + scalarParameter(GAMMA_ERROR));
  // What an exponential that was taken as zero may have been.
  const floor = times(shift(sumOfParts(parameter(FACTOR), parameter(FACTOR + 1)), 1), splat(1e-280));
  const wholeFloor = scale(sumOfParts(parameter(WHOLE), parameter(WHOLE + 1)), isReduced ? 1e-280 : 0);
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const powerRe = loadRe(HEADS, point, next);
    const powerIm = loadIm(HEADS, point, next);
    const foundRe = productRe(loadRe(SUMS, point, next), loadIm(SUMS, point, next), powerRe, powerIm);
    const foundIm = productIm(loadRe(SUMS, point, next), loadIm(SUMS, point, next), powerRe, powerIm);
    const isComplement = v128.xor(above(loadIm(NOTES, point, next), 1), above(parameter(IS_UPPER), 0));
    const wholeRe = v128.and(isReduced ? loadRe(POWERS, point, next) : parameter(WHOLE), isComplement);
    const wholeIm = v128.and(isReduced ? loadIm(POWERS, point, next) : parameter(WHOLE + 1), isComplement);
    const re = plus(wholeRe, flipSign(foundRe, isComplement));
    const im = plus(wholeIm, flipSign(foundIm, isComplement));
    const terms = plus(sumOfParts(foundRe, foundIm), sumOfParts(wholeRe, wholeIm));
    const error = timesPlus(loadRe(NOTES, point, next), sumOfParts(powerRe, powerIm), times(terms, factorError));
    const size = sumOfParts(re, im);
    const isRight = f64x2.lt(plus(error, plus(floor, wholeFloor)), scale(size, TOLERANCE));
    const y = loadIm(INPUT, point, next);
    const realness = choose(below(loadRe(INPUT, point, next), 0), parameter(IS_REAL_LEFT), parameter(IS_REAL_RIGHT));
    const isReal = v128.and(f64x2.eq(y, splat(0)), above(realness, 0));
    storeResults(point, next, re, choose(isReal, y, im), v128.and(isRight, below(size, Infinity)));
  }
}

export function incomplete(count: i32): i32 {
  tabulate();
  sortPoints(count);
  for (let region = 0; region <= NOWHERE; region++) {
    if (region < FRACTION || region === NOWHERE) seriesPass(region);
    else fractionPass(region);
  }
  const isReduced = scalarParameter(IS_REDUCED) > 0;
  logarithmPass(count, isReduced ? -1 : 1);
  if (isReduced) exponentialPass(count, POWERS, WHOLE);
  dampingPass(count, !isReduced);
  exponentialPass(count, HEADS, FACTOR);
  assemblyPass(count, isReduced);
  return countDeclined(count);
}
