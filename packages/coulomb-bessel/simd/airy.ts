// The Airy functions as in `src/airy/estimate.ts`.
import { AREA_BYTES, clearRegions, countDeclined, enlist, INPUT, loadIm } from "@argand/complex-core/simd/chunk";
import { loadRe, member, parameter, regionSize, scalarParameter, storePair } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF } from "@argand/complex-core/simd/constants";
import { above, choose, flipSign, minus, modulus, norm, over, plus } from "@argand/complex-core/simd/vector";
import { productError, productIm, productRe, scale, shift, splat, sumError } from "@argand/complex-core/simd/vector";
import { times, timesPlus } from "@argand/complex-core/simd/vector";
import { FIRST_BLOCK, HANKEL_START, IS_BI, IS_DERIVATIVE, IS_SCALED, SERIES_TABLE } from "./bessel-layout";
import { addTerm, clearTotals, complexSqrt, loadTotals, multiplyByExp, multiplyTerm, rootIm, rootRe } from "./total";
import { spoil, startTerm, storeTerm, termError } from "./total";
import { hankelBand, hankelSums, millerPair, nextIm, nextRe, startHankelTerm } from "./waves";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const ZETAS: usize = memory.data(AREA_BYTES, 16);
const ZETA_TAILS: usize = memory.data(AREA_BYTES, 16);
/** The factor of the two waves: z^∓¼/(2√π). */
const FACTORS: usize = memory.data(AREA_BYTES, 16);

// The first region of each method. Hankel's bands come twice: for points with one wave, and with two.
const HANKEL: i32 = 0;
const SERIES: i32 = 32;
const FALLING: i32 = 42;
const RISING: i32 = 52;
const END: i32 = 62;

const SERIES_LOSS: f64 = 3.5;
const MAX_REACH: f64 = 4e5;

let lowRe: v128 = f64x2(0, 0);
let lowIm: v128 = f64x2(0, 0);

/** Sets `lowRe` and `lowIm` to the rounding errors of `productRe` and `productIm`. */
function productErrors(a: v128, b: v128, c: v128, d: v128): void {
  const ac = times(a, c);
  const bd = times(b, d);
  const ad = times(a, d);
  const bc = times(b, c);
  lowRe = plus(sumError(ac, f64x2.neg(bd), minus(ac, bd)), minus(productError(a, c, ac), productError(b, d, bd)));
  lowIm = plus(sumError(ad, bc, plus(ad, bc)), plus(productError(a, d, ad), productError(b, c, bc)));
}

/** ⅔(high + low) is `high`·⅔ rounded, plus this. */
function twoThirdsTail(high: v128, low: v128): v128 {
  const third = scale(high, 1.0 / 3);
  return scale(plus(minus(minus(high, plus(third, third)), third), low), 2.0 / 3);
}

function zetaPass(count: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const x = loadRe(INPUT, point, next);
    const y = loadIm(INPUT, point, next);
    const radius = modulus(x, y);
    complexSqrt(x, y, radius);
    const u = rootRe;
    const v = rootIm;
    // With s the rounded root, z·√z = z·s + s·(z − s²)/2.
    productErrors(u, v, u, v);
    const lackRe = scale(minus(minus(x, productRe(u, v, u, v)), lowRe), 0.5);
    const lackIm = scale(minus(minus(y, productIm(u, v, u, v)), lowIm), 0.5);
    productErrors(x, y, u, v);
    const re = productRe(x, y, u, v);
    const im = productIm(x, y, u, v);
    storePair(ZETAS, point, next, scale(re, 2.0 / 3), scale(im, 2.0 / 3));
    const tailRe = twoThirdsTail(re, plus(lowRe, productRe(u, v, lackRe, lackIm)));
    storePair(ZETA_TAILS, point, next, tailRe, twoThirdsTail(im, plus(lowIm, productIm(u, v, lackRe, lackIm))));

    const rootSize = f64x2.sqrt(radius);
    complexSqrt(u, v, rootSize);
    const isDerivative = scalarParameter(IS_DERIVATIVE) !== 0;
    const size = isDerivative ? splat(0.28209479177387814) : over(splat(0.28209479177387814), rootSize);
    storePair(FACTORS, point, next, times(size, rootRe), scale(times(size, rootIm), isDerivative ? 1 : -1));
  }
}

function sortPoints(count: i32): void {
  clearRegions();
  const isBi = scalarParameter(IS_BI) !== 0;
  for (let point = 0; point < 16 * count; point += 16) {
    const width = load<f64>(ZETAS + point);
    const height = load<f64>(ZETAS + point + 8);
    const reach = sqrt(width * width + height * height);
    const hasRising = isBi || abs(load<f64>(INPUT + point + 8)) < -sqrt(3.0) * load<f64>(INPUT + point);
    if (!(reach > 1e-100 && reach < MAX_REACH)) {
      spoil(point);
    } else if (reach >= scalarParameter(FIRST_BLOCK + HANKEL_START)) {
      enlist(HANKEL + 2 * hankelBand(FIRST_BLOCK, reach) + i32(hasRising), point);
    } else if (reach + (isBi ? -abs(width) : width) <= SERIES_LOSS) {
      enlist(SERIES + i32(0.5 * reach), point);
    } else {
      enlist(FALLING + i32(32 / (reach + width)), point);
      if (hasRising) enlist(RISING + i32(32 / (reach - width)), point);
    }
  }
}

/** Multiplies the term by e^(sign·ζ), and by the factor of the option `scaled`. */
function multiplyByExponential(first: i32, second: i32, sign: f64): void {
  const re = loadRe(ZETAS, first, second);
  let growth = splat(sign);
  let turn = growth;
  if (scalarParameter(IS_SCALED) !== 0) {
    growth = plus(growth, scalarParameter(IS_BI) !== 0 ? flipSign(splat(-1), re) : splat(1));
    turn = shift(turn, 1 - scalarParameter(IS_BI));
  } else if (sign === 0) {
    return;
  }
  multiplyByExp(
    times(growth, re),
    times(growth, loadRe(ZETA_TAILS, first, second)),
    times(turn, loadIm(ZETAS, first, second)),
    times(turn, loadIm(ZETA_TAILS, first, second)),
  );
}

/** Adds the wave G for sign = 1 or D for sign = −1, whose S is the term. */
function addWave(first: i32, second: i32, sign: f64): void {
  const y = loadIm(INPUT, first, second);
  const isBeyond = f64x2.lt(f64x2.abs(y), scale(loadRe(INPUT, first, second), -sqrt(3.0)));
  const unit = splat(scalarParameter(IS_DERIVATIVE) !== 0 ? sign : 1);
  const isBi = scalarParameter(IS_BI) !== 0;
  if (isBi === sign > 0) multiplyTerm(isBi ? choose(isBeyond, unit, scale(unit, 2)) : unit, splat(0));
  else multiplyTerm(splat(0), flipSign(unit, y));
  multiplyTerm(loadRe(FACTORS, first, second), loadIm(FACTORS, first, second));
  multiplyByExponential(first, second, sign);
  addTerm(first, second);
}

/** The table holds the coefficients of z^3k in f and in g/z, or in f′/z² and in g′. */
function maclaurinSeries(terms: i32, x: v128, y: v128): void {
  const squareRe = times(minus(x, y), plus(x, y));
  const squareIm = scale(times(x, y), 2);
  const cubeRe = productRe(squareRe, squareIm, x, y);
  const cubeIm = productIm(squareRe, squareIm, x, y);
  const radius = modulus(x, y);
  const cubeSize = times(radius, norm(x, y));
  const isDerivative = scalarParameter(IS_DERIVATIVE) !== 0;
  const powerSize = isDerivative ? norm(x, y) : radius;
  let plainRe = splat(0);
  let plainIm = splat(0);
  let raisedRe = splat(0);
  let raisedIm = splat(0);
  let size = splat(0);
  for (let at = FIRST_BLOCK + SERIES_TABLE + 2 * terms - 2; at >= FIRST_BLOCK + SERIES_TABLE; at -= 2) {
    const nextPlain = plus(productRe(plainRe, plainIm, cubeRe, cubeIm), parameter(at));
    plainIm = productIm(plainRe, plainIm, cubeRe, cubeIm);
    plainRe = nextPlain;
    const nextRaised = plus(productRe(raisedRe, raisedIm, cubeRe, cubeIm), parameter(at + 1));
    raisedIm = productIm(raisedRe, raisedIm, cubeRe, cubeIm);
    raisedRe = nextRaised;
    size = timesPlus(size, cubeSize, timesPlus(powerSize, f64x2.abs(parameter(at + 1)), f64x2.abs(parameter(at))));
  }
  const powerRe = isDerivative ? squareRe : x;
  const powerIm = isDerivative ? squareIm : y;
  const re = plus(plainRe, productRe(raisedRe, raisedIm, powerRe, powerIm));
  const im = plus(plainIm, productIm(raisedRe, raisedIm, powerRe, powerIm));
  startTerm(re, im, scale(shift(over(scale(size, 2.5), modulus(re, im)), 1.2 * terms), ROUNDOFF));
}

function regionPass(region: i32): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const re = loadRe(ZETAS, first, second);
    const im = loadIm(ZETAS, first, second);
    if (region < SERIES) {
      hankelSums(FIRST_BLOCK, (region - HANKEL) >> 1, re, im);
      for (let sign: f64 = -1; sign <= f64(region & 1); sign += 2) {
        startHankelTerm(-sign);
        addWave(first, second, sign);
      }
    } else if (region < FALLING) {
      // At the outer edge of each band, (|ζ|/2)^2k/k!² is by then under 1e-18 of the largest term.
      maclaurinSeries(14 + 3 * (region - SERIES), loadRe(INPUT, first, second), loadIm(INPUT, first, second));
      multiplyByExponential(first, second, 0);
      addTerm(first, second);
    } else {
      const sign: f64 = region < RISING ? -1 : 1;
      millerPair(FIRST_BLOCK, scale(re, -sign), scale(im, -sign), modulus(re, im));
      if (scalarParameter(IS_DERIVATIVE) !== 0) startTerm(nextRe, nextIm, termError);
      addWave(first, second, sign);
    }
  }
}

export function airy(count: i32): i32 {
  clearTotals(count);
  zetaPass(count);
  sortPoints(count);
  for (let region = HANKEL; region < END; region++) regionPass(region);
  const isAlwaysReal = scalarParameter(IS_BI) !== 0 || scalarParameter(IS_SCALED) === 0;
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const y = loadIm(INPUT, point, next);
    const isRealHere = above(loadRe(INPUT, point, next), isAlwaysReal ? -Infinity : 0);
    loadTotals(point, next);
    storeTerm(point, next, v128.and(isRealHere, f64x2.eq(y, splat(0))), y);
  }
  return countDeclined(count);
}
