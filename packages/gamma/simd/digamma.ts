// ψ as in `src/digamma/estimate.ts`.
import { AREA_BYTES, countDeclined, INPUT, loadIm, loadRe, member } from "@argand/complex-core/simd/chunk";
import { regionSize, storePair, storeResults } from "@argand/complex-core/simd/chunk";
import { atan2, log } from "@argand/complex-core/simd/logarithm";
import { complexPolynomial, polynomialIm, polynomialRe } from "@argand/complex-core/simd/polynomial";
import { above, below, flipSign, minus, norm, over, plus, productIm } from "@argand/complex-core/simd/vector";
import { productRe, scale, shift, splat, times, timesPlus } from "@argand/complex-core/simd/vector";
import { DIGAMMA_ASYMPTOTIC, DIGAMMA_ASYMPTOTIC_COUNT } from "./digamma-coefficients.generated";
import { factorIm, factorRe, outwardShift, REFLECTED, reflectionFactor, SHIFT, SHIFTED, shiftStart } from "./reduction";
import { sortPoints } from "./reduction";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const SUMS: usize = memory.data(AREA_BYTES, 16);

function shiftPass(): void {
  for (let k = 0; k < regionSize(SHIFTED); k += 2) {
    const first = member(SHIFTED, k);
    const second = member(SHIFTED, k + 1);
    const x = loadRe(INPUT, first, second);
    const y = f64x2.abs(loadIm(INPUT, first, second));
    let sumRe = splat(0);
    let weights = splat(0);
    for (let j = SHIFT - 1; j >= 0; j--) {
      const a = shift(shiftStart(x), j);
      const weight = over(splat(1), norm(a, y));
      sumRe = timesPlus(a, weight, sumRe);
      weights = plus(weights, weight);
    }
    const im = plus(loadIm(SUMS, first, second), flipSign(times(y, weights), below(x, 0)));
    storePair(SUMS, first, second, minus(loadRe(SUMS, first, second), sumRe), im);
  }
}

function reflectionPass(): void {
  for (let k = 0; k < regionSize(REFLECTED); k += 2) {
    const first = member(REFLECTED, k);
    const second = member(REFLECTED, k + 1);
    reflectionFactor(loadRe(INPUT, first, second), f64x2.abs(loadIm(INPUT, first, second)));
    const weight = over(splat(2 * Math.PI), norm(factorRe, factorIm));
    const im = plus(loadIm(SUMS, first, second), shift(times(weight, factorRe), -2 * Math.PI));
    storePair(SUMS, first, second, timesPlus(weight, factorIm, loadRe(SUMS, first, second)), im);
  }
}

export function digamma(count: i32): i32 {
  sortPoints(count);
  for (let point = 0; point < 16 * count; point += 32) {
    const start = loadRe(INPUT, point, point + 16);
    const y = f64x2.abs(loadIm(INPUT, point, point + 16));
    const x = plus(start, outwardShift(start, y));
    storePair(SUMS, point, point + 16, scale(log(norm(x, y)), 0.5), atan2(y, x));
  }
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const start = loadRe(INPUT, point, next);
    const y = f64x2.abs(loadIm(INPUT, point, next));
    const x = plus(start, outwardShift(start, y));
    const inverseNorm = over(splat(1), norm(x, y));
    const u = times(x, inverseNorm);
    const v = f64x2.neg(times(y, inverseNorm));
    const squareRe = productRe(u, v, u, v);
    const squareIm = productIm(u, v, u, v);
    complexPolynomial(DIGAMMA_ASYMPTOTIC, DIGAMMA_ASYMPTOTIC_COUNT, squareRe, squareIm);
    const re = minus(
      loadRe(SUMS, point, next),
      plus(scale(u, 0.5), productRe(squareRe, squareIm, polynomialRe, polynomialIm)),
    );
    const im = minus(
      loadIm(SUMS, point, next),
      plus(scale(v, 0.5), productIm(squareRe, squareIm, polynomialRe, polynomialIm)),
    );
    storePair(SUMS, point, next, re, im);
  }
  shiftPass();
  reflectionPass();
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const y = loadIm(INPUT, point, next);
    const re = loadRe(SUMS, point, next);
    const im = loadIm(SUMS, point, next);
    // The terms that can cancel are under 25 in this range, so a value above ¼ keeps 13 digits.
    const inRange = v128.and(below(norm(loadRe(INPUT, point, next), y), 1e16), above(norm(re, im), 1.0 / 16));
    storeResults(point, next, re, flipSign(im, y), v128.and(inRange, above(f64x2.abs(y), 1e-20)));
  }
  return countDeclined(count);
}
