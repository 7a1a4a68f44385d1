// The dilogarithm as in `src/dilog/bernoulli-series.ts`. The three cases run together, and masks choose between them.
import { AREA_BYTES, countDeclined, INPUT, loadIm, loadRe, storePair } from "@argand/complex-core/simd/chunk";
import { storeResults } from "@argand/complex-core/simd/chunk";
import { atan2, log } from "@argand/complex-core/simd/logarithm";
import { complexPolynomial, polynomialIm, polynomialRe } from "@argand/complex-core/simd/polynomial";
import { above, below, choose, flipSign, minus, norm, over, plus, productIm } from "@argand/complex-core/simd/vector";
import { productRe, scale, shift, splat, times, timesPlus } from "@argand/complex-core/simd/vector";
import { BERNOULLI_SERIES, BERNOULLI_SERIES_COUNT, ZETA_TWO } from "./dilog-coefficients.generated";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

/** log(1 − z), log z or log(1 − 1/z), for the series. */
const INNER: usize = memory.data(AREA_BYTES, 16);

/** log(1 − z) for the reflection, or log(−z) for the inversion. */
const OUTER: usize = memory.data(AREA_BYTES, 16);

function isDirect(x: v128, y: v128): v128 {
  return v128.and(below(x, 0.5), below(norm(x, y), 1));
}

function isReflected(x: v128, y: v128): v128 {
  return v128.andnot(f64x2.le(norm(x, y), plus(x, x)), below(x, 0.5));
}

export function dilog(count: i32): i32 {
  for (let point = 0; point < 16 * count; point += 32) {
    const x = loadRe(INPUT, point, point + 16);
    const y = loadIm(INPUT, point, point + 16);
    const reflects = isReflected(x, y);
    const factor = over(splat(-1), choose(isDirect(x, y), splat(1), norm(x, y)));
    const re = choose(reflects, shift(x, -1), times(x, factor));
    const im = choose(reflects, y, flipSign(times(y, factor), v128.not(isDirect(x, y))));
    // |1 + t|² − 1 is small when t is, so what is lost in adding the 1 is put back.
    const excess = timesPlus(re, shift(re, 2), times(im, im));
    const square = shift(excess, 1);
    const logarithm = plus(log(square), over(minus(excess, shift(square, -1)), square));
    storePair(INNER, point, point + 16, scale(logarithm, 0.5), atan2(im, shift(re, 1)));
  }
  for (let point = 0; point < 16 * count; point += 32) {
    const x = loadRe(INPUT, point, point + 16);
    const y = loadIm(INPUT, point, point + 16);
    const re = minus(v128.and(isReflected(x, y), splat(1)), x);
    storePair(OUTER, point, point + 16, scale(log(norm(re, y)), 0.5), atan2(f64x2.neg(y), re));
  }
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const x = loadRe(INPUT, point, next);
    const y = loadIm(INPUT, point, next);
    const u = loadRe(INNER, point, next);
    const v = loadIm(INNER, point, next);
    complexPolynomial(BERNOULLI_SERIES, BERNOULLI_SERIES_COUNT, productRe(u, v, u, v), productIm(u, v, u, v));
    const sumRe = plus(polynomialRe, scale(u, 0.25));
    const sumIm = plus(polynomialIm, scale(v, 0.25));
    const seriesRe = productRe(u, v, sumRe, sumIm);
    const seriesIm = productIm(u, v, sumRe, sumIm);

    const reflects = isReflected(x, y);
    const outerRe = loadRe(OUTER, point, next);
    const outerIm = loadIm(OUTER, point, next);
    const otherRe = choose(reflects, u, scale(outerRe, 0.5));
    const otherIm = choose(reflects, v, scale(outerIm, 0.5));
    const constant = flipSign(splat(-ZETA_TWO), reflects);
    const mappedRe = plus(seriesRe, minus(constant, productRe(outerRe, outerIm, otherRe, otherIm)));
    const mappedIm = minus(seriesIm, productIm(outerRe, outerIm, otherRe, otherIm));
    const direct = isDirect(x, y);
    const inRange = v128.and(above(f64x2.abs(y), 1e-140), below(norm(x, y), 1e280));
    const re = choose(direct, f64x2.neg(seriesRe), mappedRe);
    storeResults(point, next, re, choose(direct, f64x2.neg(seriesIm), mappedIm), inRange);
  }
  return countDeclined(count);
}
