// Every cylinder function as in `src/bessel`: each method adds its term, times the coefficient of the point's quadrant.
import { AREA_BYTES, countDeclined, INPUT, loadIm, loadRe, member, parameter } from "@argand/complex-core/simd/chunk";
import { regionSize, scalarParameter, storePair } from "@argand/complex-core/simd/chunk";
import { cosine, exp, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { above, below, choose, modulus, norm, over, plus, productIm } from "@argand/complex-core/simd/vector";
import { productRe, scale, splat, times } from "@argand/complex-core/simd/vector";
import { BLOCK_COUNT, BLOCK_SIZE, DECAYING, FIRST_BLOCK, GROWING, IS_REAL, IS_SCALED } from "./bessel-layout";
import { IS_SPHERICAL, ORDER, SCALE, SLOPE, WAVE } from "./bessel-layout";
import { raise, raisedIm, raisedRe, wronskian } from "./bessel-recurrence";
import { ARGUMENTS, DECAYED, HANKEL, MILLER, placePoints, PLACES, quadrantOf } from "./bessel-regions";
import { SERIES, sortPoints, TEMME, WRONSKIAN } from "./bessel-regions";
import { multiplyByLeadingTerm, seriesSum, temmeNextIm, temmeNextRe, temmePair } from "./bessel-series";
import { addTerm, clearTotals, complexSqrt, ERRORS, loadTotals, multiplyByExp, multiplyTerm, rootIm } from "./total";
import { rootRe, startTerm, storeTerm, termError, termIm, termRe, TOTALS } from "./total";
import { hankelSums, millerPair, nextIm, nextRe, startHankelTerm } from "./waves";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

// e^w·K at the orders n and n + 1, and their error.
const MEMBERS: usize = memory.data(AREA_BYTES, 16);
const NEXT_MEMBERS: usize = memory.data(AREA_BYTES, 16);
const MEMBER_ERRORS: usize = memory.data(AREA_BYTES, 16);

/** A parameter of the quadrants of two points. */
function ofQuadrants(index: i32, first: i32, second: i32): v128 {
  return f64x2.replace_lane(parameter(index + quadrantOf(first)), 1, scalarParameter(index + quadrantOf(second)));
}

/** Multiplies the term by e^(sign·w + shift). */
function multiplyByExponential(block: i32, first: i32, second: i32, sign: f64): void {
  let growth = splat(sign);
  let turn = growth;
  if (scalarParameter(IS_SCALED) !== 0) {
    const multiple = ofQuadrants(block + SCALE, first, second);
    growth = plus(growth, choose(above(multiple, 0), splat(1), splat(-1)));
    turn = plus(turn, multiple);
  } else if (sign === 0) {
    return;
  }
  const x = loadRe(ARGUMENTS, first, second);
  multiplyByExp(times(growth, x), splat(0), times(turn, loadIm(ARGUMENTS, first, second)), splat(0));
}

/** Adds the term, times the coefficients at `index`. One that is absent is zero. */
function addWeighted(index: i32, first: i32, second: i32): void {
  multiplyTerm(ofQuadrants(index, first, second), ofQuadrants(index + 1, first, second));
  startTerm(termRe, termIm, plus(termError, f64x2.pmax(ofQuadrants(index + 2, first, second), splat(0))));
  addTerm(first, second);
}

function addWaves(block: i32, region: i32, first: i32, second: i32, x: v128, y: v128): void {
  const radius = loadRe(PLACES, first, second);
  hankelSums(block, region - HANKEL, x, y);
  complexSqrt(x, y, radius);
  // 1/√(2πw)
  const size = over(splat(0.3989422804014327), radius);
  const factorRe = times(size, rootRe);
  const factorIm = f64x2.neg(times(size, rootIm));
  let growth = splat(1);
  const isPlain = scalarParameter(IS_SCALED) === 0;
  if (isPlain) {
    growth = exp(f64x2.pmin(x, splat(700)), splat(0));
    sinCos(y, splat(0));
  }
  for (let sign: f64 = 1; sign >= -1; sign -= 2) {
    const index = block + (sign > 0 ? GROWING : WAVE);
    if (i64x2.all_true(below(ofQuadrants(index + 2, first, second), 0))) continue;
    startHankelTerm(-sign);
    multiplyTerm(scale(factorRe, sign > 0 ? 1 : Math.PI), scale(factorIm, sign > 0 ? 1 : Math.PI));
    if (isPlain) {
      const wave = sign > 0 ? growth : over(splat(1), growth);
      multiplyTerm(times(wave, cosine), times(scale(wave, sign), sine));
    } else {
      multiplyByExponential(block, first, second, sign);
    }
    addWeighted(index, first, second);
  }
}

function addSeries(block: i32, region: i32, first: i32, second: i32, x: v128, y: v128): void {
  const hasLeadingTerm = scalarParameter(block + ORDER) !== 0 || scalarParameter(block + ORDER + 1) !== 0;
  seriesSum(block, 4 * (region - SERIES + 1), x, y);
  if (hasLeadingTerm) multiplyByLeadingTerm(block, x, y);
  multiplyByExponential(block, first, second, 0);
  addWeighted(block + GROWING, first, second);
}

function addTemme(block: i32, region: i32, first: i32, second: i32, x: v128, y: v128): void {
  // At the outer edge of each band, (|w|/2)^2k/k!² is under 1e-19 by then.
  temmePair(block, min(9 + 2 * (region - TEMME), 13 + (region - TEMME)), x, y);
  raise(block, x, y, temmeNextRe, temmeNextIm);
  multiplyByExponential(block, first, second, 0);
  addWeighted(block + DECAYING, first, second);
}

function storeMembers(block: i32, first: i32, second: i32, x: v128, y: v128): void {
  const radius = loadRe(PLACES, first, second);
  millerPair(block, x, y, radius);
  complexSqrt(x, y, radius);
  // √(π/2w)
  const size = over(splat(1.2533141373155003), radius);
  const re = times(size, rootRe);
  const im = f64x2.neg(times(size, rootIm));
  multiplyTerm(re, im);
  raise(block, x, y, productRe(nextRe, nextIm, re, im), productIm(nextRe, nextIm, re, im));
  storePair(MEMBERS, first, second, termRe, termIm);
  storePair(NEXT_MEMBERS, first, second, raisedRe, raisedIm);
  storePair(MEMBER_ERRORS, first, second, termError, termError);
}

/** Adds K from the stored members, or I from its Wronskian. */
function addMember(block: i32, region: i32, first: i32, second: i32, x: v128, y: v128): void {
  startTerm(loadRe(MEMBERS, first, second), loadIm(MEMBERS, first, second), loadRe(MEMBER_ERRORS, first, second));
  if (region !== DECAYED) {
    wronskian(block, x, y, loadRe(NEXT_MEMBERS, first, second), loadIm(NEXT_MEMBERS, first, second));
  }
  multiplyByExponential(block, first, second, region === DECAYED ? -1 : 1);
  addWeighted(block + (region === DECAYED ? DECAYING : GROWING), first, second);
}

function regionPass(block: i32, region: i32): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const x = loadRe(ARGUMENTS, first, second);
    const y = loadIm(ARGUMENTS, first, second);
    if (region < SERIES) addWaves(block, region, first, second, x, y);
    else if (region < TEMME) addSeries(block, region, first, second, x, y);
    else if (region < MILLER) addTemme(block, region, first, second, x, y);
    else if (region < WRONSKIAN) storeMembers(block, first, second, x, y);
    else addMember(block, region, first, second, x, y);
  }
}

/** Multiplies the totals by the ν/z of a derivative. */
function slopePass(count: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const x = loadRe(INPUT, point, next);
    const y = f64x2.neg(loadIm(INPUT, point, next));
    const inverse = over(splat(1), norm(x, y));
    loadTotals(point, next);
    multiplyTerm(parameter(SLOPE), parameter(SLOPE + 1));
    multiplyTerm(times(x, inverse), times(y, inverse));
    const error = times(termError, modulus(termRe, termIm));
    storePair(TOTALS, point, next, termRe, termIm);
    storePair(ERRORS, point, next, error, error);
  }
}

function resultPass(count: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const x = loadRe(INPUT, point, next);
    const y = loadIm(INPUT, point, next);
    loadTotals(point, next);
    if (scalarParameter(IS_SPHERICAL) !== 0) {
      const radius = loadRe(PLACES, point, next);
      complexSqrt(x, y, radius);
      const size = over(splat(1.2533141373155003), radius);
      multiplyTerm(times(size, rootRe), f64x2.neg(times(size, rootIm)));
    }
    const isRealHere = above(choose(below(x, 0), parameter(IS_REAL + 1), parameter(IS_REAL)), 0);
    storeTerm(point, next, v128.and(isRealHere, f64x2.eq(y, splat(0))), y);
  }
}

export function cylinder(count: i32): i32 {
  placePoints(count);
  clearTotals(count);
  for (let k = 0; k < i32(scalarParameter(BLOCK_COUNT)); k++) {
    const block = FIRST_BLOCK + BLOCK_SIZE * k;
    if (k > 0) slopePass(count);
    sortPoints(block, count);
    for (let region = HANKEL; region <= DECAYED; region++) regionPass(block, region);
  }
  resultPass(count);
  return countDeclined(count);
}
