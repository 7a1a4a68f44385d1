// Γ, 1/Γ and log Γ as in `src/gamma`. Each step is a short pass over the chunk, so that the processor overlaps points.
import { AREA_BYTES, countDeclined, INPUT, loadIm, loadRe, member } from "@argand/complex-core/simd/chunk";
import { regionSize, storePair, storeResults } from "@argand/complex-core/simd/chunk";
import { cosine, exp, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { atan2, log, logHead, logTail, phaseHead, phaseTail, wideLog } from "@argand/complex-core/simd/logarithm";
import { complexPolynomial, polynomialIm, polynomialRe } from "@argand/complex-core/simd/polynomial";
import { above, below, choose, coarse, flipSign, minus, norm, over, plus } from "@argand/complex-core/simd/vector";
import { productIm, productRe, scale, shift, splat, times, timesPlus } from "@argand/complex-core/simd/vector";
import { STIRLING, STIRLING_COUNT } from "./gamma-coefficients.generated";
import { factorIm, factorRe, factorTurns, outwardShift, REFLECTED, reflectionFactor } from "./reduction";
import { SHIFT, SHIFTED, shiftProduct, shiftStart, sortPoints } from "./reduction";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const HEADS: usize = memory.data(AREA_BYTES, 16);
const TAILS: usize = memory.data(AREA_BYTES, 16);
const DIVISORS: usize = memory.data(AREA_BYTES, 16);

// Points this close to the real axis go to the scalar code, which keeps real values real and factorials exact.
const LEAST_HEIGHT: f64 = 1e-20;

/** Fills HEADS and TAILS with Stirling's series at the shifted points of the upper half-plane. */
function stirlingPass(count: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const x = loadRe(INPUT, point, point + 16);
    const y = f64x2.abs(loadIm(INPUT, point, point + 16));
    wideLog(plus(x, outwardShift(x, y)), y);
    storePair(HEADS, point, point + 16, logHead, phaseHead);
    storePair(TAILS, point, point + 16, logTail, phaseTail);
  }
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const start = loadRe(INPUT, point, next);
    const y = f64x2.abs(loadIm(INPUT, point, next));
    const distance = outwardShift(start, y);
    const x = plus(start, distance);
    const inverseNorm = over(splat(1), norm(x, y));
    const u = times(x, inverseNorm);
    const v = f64x2.neg(times(y, inverseNorm));
    complexPolynomial(STIRLING, STIRLING_COUNT, productRe(u, v, u, v), productIm(u, v, u, v));

    const logRe = loadRe(HEADS, point, next);
    const logIm = loadIm(HEADS, point, next);
    const tailRe = loadRe(TAILS, point, next);
    const tailIm = loadIm(TAILS, point, next);
    const xHead = coarse(x);
    const yHead = coarse(y);
    const xTail = minus(x, xHead);
    const yTail = minus(y, yHead);
    const xRest = plus(xTail, minus(start, minus(x, distance)));
    const seriesRe = shift(productRe(u, v, polynomialRe, polynomialIm), -1.0357511241446967e-7);
    const smallRe = plus(minus(productRe(xRest, yTail, logRe, logIm), xTail), seriesRe);
    const smallIm = plus(
      minus(productIm(xRest, yTail, logRe, logIm), yTail),
      productIm(u, v, polynomialRe, polynomialIm),
    );
    const headRe = shift(minus(productRe(shift(xHead, -0.5), yHead, logRe, logIm), xHead), 0.9189386367797852);
    storePair(HEADS, point, next, headRe, minus(productIm(shift(xHead, -0.5), yHead, logRe, logIm), yHead));
    const less = shift(x, -0.5);
    storePair(
      TAILS,
      point,
      next,
      plus(productRe(less, y, tailRe, tailIm), smallRe),
      plus(productIm(less, y, tailRe, tailIm), smallIm),
    );
  }
}

/** Fills DIVISORS with what e^S must be divided by. */
function divisorPass(count: i32): void {
  for (let point = 0; point < 16 * count; point += 16) v128.store(DIVISORS + point, f64x2(1, 0));
  for (let k = 0; k < regionSize(SHIFTED); k += 2) {
    const first = member(SHIFTED, k);
    const second = member(SHIFTED, k + 1);
    const x = loadRe(INPUT, first, second);
    shiftProduct(shiftStart(x), f64x2.abs(loadIm(INPUT, first, second)));
    const size = choose(below(x, 0), over(splat(1), norm(factorRe, factorIm)), splat(1));
    storePair(DIVISORS, first, second, times(factorRe, size), times(factorIm, size));
  }
  for (let k = 0; k < regionSize(REFLECTED); k += 2) {
    const first = member(REFLECTED, k);
    const second = member(REFLECTED, k + 1);
    reflectionFactor(loadRe(INPUT, first, second), f64x2.abs(loadIm(INPUT, first, second)));
    const re = loadRe(DIVISORS, first, second);
    const im = loadIm(DIVISORS, first, second);
    storePair(DIVISORS, first, second, productRe(re, im, factorRe, factorIm), productIm(re, im, factorRe, factorIm));
  }
}

/** Γ^sign, for sign = ±1. */
function power(count: i32, sign: f64): i32 {
  sortPoints(count);
  stirlingPass(count);
  divisorPass(count);
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const head = scale(loadRe(HEADS, point, next), sign);
    const tail = scale(loadRe(TAILS, point, next), sign);
    const re = loadRe(DIVISORS, point, next);
    const im = loadIm(DIVISORS, point, next);
    const size = sign > 0 ? over(exp(head, tail), norm(re, im)) : exp(head, tail);
    sinCos(loadIm(HEADS, point, next), loadIm(TAILS, point, next));
    const y = loadIm(INPUT, point, next);
    // The error of the phase grows with |z|, and the divisor may take a factor of e^100 from the range.
    const inRange = v128.and(below(norm(loadRe(INPUT, point, next), y), 4e6), below(f64x2.abs(plus(head, tail)), 600));
    const valueRe = times(size, timesPlus(cosine, re, times(sine, im)));
    const valueIm = times(scale(size, sign), minus(times(sine, re), times(cosine, im)));
    storeResults(point, next, valueRe, flipSign(valueIm, y), v128.and(inRange, above(f64x2.abs(y), LEAST_HEIGHT)));
  }
  return countDeclined(count);
}

export function gamma(count: i32): i32 {
  return power(count, 1);
}

export function reciprocalGamma(count: i32): i32 {
  return power(count, -1);
}

/** Adds re + i·im to two entries of an area. */
function accumulate(area: usize, first: i32, second: i32, re: v128, im: v128): void {
  storePair(area, first, second, plus(loadRe(area, first, second), re), plus(loadIm(area, first, second), im));
}

export function logGamma(count: i32): i32 {
  sortPoints(count);
  stirlingPass(count);
  for (let k = 0; k < regionSize(SHIFTED); k += 2) {
    const first = member(SHIFTED, k);
    const second = member(SHIFTED, k + 1);
    const x = loadRe(INPUT, first, second);
    const isLeft = below(x, 0);
    shiftProduct(shiftStart(x), f64x2.abs(loadIm(INPUT, first, second)));
    wideLog(factorRe, f64x2.abs(factorIm));
    const turns = minus(v128.and(isLeft, splat(SHIFT / 2)), factorTurns);
    const isBelow = below(factorIm, 0);
    accumulate(
      HEADS,
      first,
      second,
      flipSign(logHead, v128.not(isLeft)),
      minus(scale(turns, 2 * Math.PI), flipSign(phaseHead, isBelow)),
    );
    accumulate(TAILS, first, second, flipSign(logTail, v128.not(isLeft)), flipSign(phaseTail, v128.not(isBelow)));
  }
  for (let k = 0; k < regionSize(REFLECTED); k += 2) {
    const first = member(REFLECTED, k);
    const second = member(REFLECTED, k + 1);
    reflectionFactor(loadRe(INPUT, first, second), f64x2.abs(loadIm(INPUT, first, second)));
    accumulate(TAILS, first, second, scale(log(norm(factorRe, factorIm)), -0.5), f64x2.neg(atan2(factorIm, factorRe)));
  }
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const y = loadIm(INPUT, point, next);
    const re = plus(loadRe(HEADS, point, next), loadRe(TAILS, point, next));
    const im = plus(loadIm(HEADS, point, next), loadIm(TAILS, point, next));
    // The absolute error is under 1e-15, which is too much only beside the zeros at 1 and 2.
    const inRange = v128.and(below(norm(loadRe(INPUT, point, next), y), 1e24), above(norm(re, im), 0.01));
    storeResults(point, next, re, flipSign(im, y), v128.and(inRange, above(f64x2.abs(y), LEAST_HEIGHT)));
  }
  return countDeclined(count);
}
