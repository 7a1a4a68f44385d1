// S(w) = √(2w/π)·e^w·K(w) as in `src/bessel`: by Hankel's expansion, and by Miller's recurrence.
import { parameter, scalarParameter } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF } from "@argand/complex-core/simd/constants";
import { minus, modulus, norm, over, plus, productIm, productRe, scale, shift } from "@argand/complex-core/simd/vector";
import { splat, times, timesPlus } from "@argand/complex-core/simd/vector";
import { FRACTION, HANKEL_BANDS, HANKEL_START, HANKEL_TABLE, HANKEL_TERMS, MILLER_TABLE, ORDER } from "./bessel-layout";
import { larger, startTerm } from "./total";

let evenRe: v128 = f64x2(0, 0);
let evenIm: v128 = f64x2(0, 0);
let oddRe: v128 = f64x2(0, 0);
let oddIm: v128 = f64x2(0, 0);
let hankelError: v128 = f64x2(0, 0);

/** S at the order μ + 1, from the last call of `millerPair`. */
export let nextRe: v128 = f64x2(0, 0);
export let nextIm: v128 = f64x2(0, 0);

export function hankelBand(block: i32, radius: f64): i32 {
  return i32((HANKEL_BANDS * scalarParameter(block + HANKEL_START)) / radius);
}

/** The even and odd terms, for two points of one band. */
export function hankelSums(block: i32, band: i32, x: v128, y: v128): void {
  const inverse = over(parameter(block + HANKEL_START), norm(x, y));
  const u = times(x, inverse);
  const v = f64x2.neg(times(y, inverse));
  const squareRe = productRe(u, v, u, v);
  const squareIm = productIm(u, v, u, v);
  let aRe = splat(0);
  let aIm = splat(0);
  let bRe = splat(0);
  let bIm = splat(0);
  const table = block + HANKEL_TABLE;
  for (let at = table + 6 * (i32(scalarParameter(block + HANKEL_TERMS + 2 * band)) - 1); at >= table; at -= 6) {
    const nextARe = plus(productRe(aRe, aIm, squareRe, squareIm), parameter(at));
    aIm = plus(productIm(aRe, aIm, squareRe, squareIm), parameter(at + 1));
    aRe = nextARe;
    const nextBRe = plus(productRe(bRe, bIm, squareRe, squareIm), parameter(at + 3));
    bIm = plus(productIm(bRe, bIm, squareRe, squareIm), parameter(at + 4));
    bRe = nextBRe;
  }
  evenRe = aRe;
  evenIm = aIm;
  oddRe = productRe(bRe, bIm, u, v);
  oddIm = productIm(bRe, bIm, u, v);
  hankelError = parameter(block + HANKEL_TERMS + 2 * band + 1);
}

/** Starts the term as S(sign·w), from the last call of `hankelSums`. */
export function startHankelTerm(sign: f64): void {
  const re = plus(evenRe, scale(oddRe, sign));
  const im = plus(evenIm, scale(oddIm, sign));
  startTerm(re, im, over(hankelError, modulus(re, im)));
}

export function millerTerms(block: i32, x: v128, radius: v128): v128 {
  const fall = 36 + Math.PI * abs(scalarParameter(block + ORDER + 1));
  const extra = shift(scale(over(f64x2.pmax(x, splat(0)), radius), 0.12), 0.1);
  return shift(timesPlus(splat(fall), extra, over(splat(0.25 * fall * fall), plus(radius, x))), 2);
}

/** Starts the term as S at the order μ, whose square is real. If μ is imaginary, w is real and past the turning point. */
export function millerPair(block: i32, x: v128, y: v128, radius: v128): void {
  const first = parameter(block + MILLER_TABLE);
  const terms = scalarParameter(block + MILLER_TABLE) === 0 ? 1 : i32(larger(millerTerms(block, x, radius)));
  let re = splat(1);
  let im = splat(0);
  let laterRe = splat(0);
  let laterIm = splat(0);
  let sumRe = re;
  let sumIm = im;
  let index = splat(terms);
  for (let at = block + MILLER_TABLE + 2 * terms; at > block + MILLER_TABLE + 2; at -= 2) {
    const factorRe = times(parameter(at), plus(index, x));
    const factorIm = times(parameter(at), y);
    const earlierRe = minus(times(factorRe, re), timesPlus(factorIm, im, times(parameter(at + 1), laterRe)));
    const earlierIm = timesPlus(factorRe, im, minus(times(factorIm, re), times(parameter(at + 1), laterIm)));
    laterRe = re;
    laterIm = im;
    re = earlierRe;
    im = earlierIm;
    sumRe = plus(sumRe, re);
    sumIm = plus(sumIm, im);
    index = shift(index, -1);
  }
  const topRe = scale(minus(productRe(shift(x, 1), y, re, im), laterRe), 2);
  const topIm = scale(minus(productIm(shift(x, 1), y, re, im), laterIm), 2);
  const totalRe = timesPlus(first, sumRe, topRe);
  const totalIm = timesPlus(first, sumIm, topIm);
  const inverseNorm = over(splat(1), norm(totalRe, totalIm));
  const inverseRe = times(totalRe, inverseNorm);
  const inverseIm = f64x2.neg(times(totalIm, inverseNorm));

  const offset = shift(x, scalarParameter(block + FRACTION) + 0.5);
  const raisedRe = minus(productRe(offset, y, topRe, topIm), times(first, re));
  const raisedIm = minus(productIm(offset, y, topRe, topIm), times(first, im));
  const inverseSquare = over(splat(1), norm(x, y));
  const belowRe = times(productRe(inverseRe, inverseIm, x, f64x2.neg(y)), inverseSquare);
  const belowIm = times(productIm(inverseRe, inverseIm, x, f64x2.neg(y)), inverseSquare);
  nextRe = productRe(raisedRe, raisedIm, belowRe, belowIm);
  nextIm = productIm(raisedRe, raisedIm, belowRe, belowIm);

  const height = abs(scalarParameter(block + ORDER + 1));
  const roundings = height === 0 ? 4 + 0.5 * sqrt(f64(terms)) : 4 + 4 * sqrt(f64(terms)) + 3 * height;
  const truncation = times(times(first, f64x2.sqrt(inverseNorm)), shift(over(splat(terms), plus(radius, x)), 1));
  const valueRe = productRe(topRe, topIm, inverseRe, inverseIm);
  // A sum whose square overflows must not pass for an infinite one.
  const overflow = scale(norm(totalRe, totalIm), 0);
  startTerm(
    valueRe,
    productIm(topRe, topIm, inverseRe, inverseIm),
    shift(plus(truncation, overflow), ROUNDOFF * roundings),
  );
}
