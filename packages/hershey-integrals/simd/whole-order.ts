// E_n for n = 2, 3, …, on the regions of E₁: its series (DLMF 8.19.8), and its continued fraction (DLMF 8.19.17).
import { countDeclined, INPUT, loadIm, loadRe, member, parameter, PARAMETERS } from "@argand/complex-core/simd/chunk";
import { regionSize, scalarParameter, storePair, storeResults } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF, TOLERANCE } from "@argand/complex-core/simd/constants";
import { atan2, log } from "@argand/complex-core/simd/logarithm";
import { above, below, flipSign, minus, modulus, norm, over, plus, productIm } from "@argand/complex-core/simd/vector";
import { productRe, scale, shift, splat, sumOfParts, times, timesPlus } from "@argand/complex-core/simd/vector";
import { ERRORS, exponential, factorIm, factorRe, hornerPass, POINTS, POLES } from "./e1";
import { SERIES_REGIONS, sortPoints, VALUES } from "./e1";
import { PARABOLA } from "./exponential-integral-coefficients.generated";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

// The parameters of `src/general-order/whole-order.ts`.
const ORDER: i32 = 0;
const IS_SCALED: i32 = 1;
const DIGAMMA: i32 = 2;
const INVERSE_FACTORIAL: i32 = 3;
const COEFFICIENTS: usize = PARAMETERS + 32;

/** Writes values of the upper half-plane, times e^(growth·z) for a growth of −1, 0 or 1. */
function finish(first: i32, second: i32, re: v128, im: v128, vouched: v128, growth: f64): void {
  const y = loadIm(INPUT, first, second);
  let valueRe = re;
  let valueIm = im;
  if (growth !== 0) {
    exponential(scale(loadRe(INPUT, first, second), growth), scale(f64x2.abs(y), growth));
    valueRe = productRe(re, im, factorRe, factorIm);
    valueIm = productIm(re, im, factorRe, factorIm);
  }
  // The value is real on the positive axis, and keeps the zero of its point.
  const isReal = v128.and(f64x2.eq(y, splat(0)), above(loadRe(INPUT, first, second), 0));
  storeResults(first, second, valueRe, flipSign(v128.andnot(valueIm, isReal), y), vouched);
}

/** From the last level back, as a ratio of two terms. Each level is scaled to about 1, so that they stay in range. */
function fractionPass(order: f64, growth: f64): void {
  for (let k = 0; k < regionSize(POLES); k += 2) {
    const first = member(POLES, k);
    const second = member(POLES, k + 1);
    const x = loadRe(POINTS, first, second);
    const y = loadIm(POINTS, first, second);
    const radius = modulus(x, y);
    const reach = f64x2.pmax(splat(PARABOLA), plus(radius, x));
    // Enough for every order up to 40, with a few levels to spare.
    const depth = floor(11 + 180 / min(f64x2.extract_lane(reach, 0), f64x2.extract_lane(reach, 1)));
    const unit = over(splat(1), shift(radius, order + depth));
    const height = times(y, unit);
    let re = times(shift(x, order + 2 * depth), unit);
    let im = height;
    let lastRe = splat(1);
    let lastIm = splat(0);
    for (let level = depth; level > 0; level--) {
      const width = times(shift(x, order + 2 * level - 2), unit);
      const weight = times(scale(unit, level * (order + level - 1)), unit);
      const nextRe = minus(productRe(width, height, re, im), times(weight, lastRe));
      const nextIm = minus(productIm(width, height, re, im), times(weight, lastIm));
      lastRe = re;
      lastIm = im;
      re = nextRe;
      im = nextIm;
    }
    const factor = over(unit, norm(re, im));
    const valueRe = times(factor, timesPlus(lastRe, re, times(lastIm, im)));
    const valueIm = times(factor, minus(times(lastIm, re), times(lastRe, im)));
    finish(first, second, valueRe, valueIm, v128.and(above(plus(radius, x), PARABOLA), below(radius, 1e8)), growth);
  }
}

/** Adds 1/(n − 1) and (−z)^(n−1)/(n − 1)!·(ψ(n) − log z) to the sums of a region. */
function logarithmPass(region: i32, order: f64, growth: f64): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const x = loadRe(POINTS, first, second);
    const y = loadIm(POINTS, first, second);
    const square = norm(x, y);
    let termRe = times(minus(parameter(DIGAMMA), scale(log(square), 0.5)), parameter(INVERSE_FACTORIAL));
    let termIm = f64x2.neg(times(atan2(y, x), parameter(INVERSE_FACTORIAL)));
    for (let power = 1.0; power < order; power++) {
      const next = minus(times(termIm, y), times(termRe, x));
      termIm = f64x2.neg(productIm(termRe, termIm, x, y));
      termRe = next;
    }
    const seriesRe = loadRe(VALUES, first, second);
    const seriesIm = loadIm(VALUES, first, second);
    const re = shift(plus(seriesRe, termRe), 1 / (order - 1));
    const im = plus(seriesIm, termIm);
    const drift = timesPlus(
      loadIm(ERRORS, first, second),
      sumOfParts(seriesRe, seriesIm),
      scale(sumOfParts(termRe, termIm), 3 + sqrt(order)),
    );
    const roundings = shift(plus(scale(loadRe(ERRORS, first, second), 2.5), drift), 2 / (order - 1));
    const isAccurate = f64x2.lt(scale(roundings, ROUNDOFF / TOLERANCE), sumOfParts(re, im));
    finish(first, second, re, im, v128.and(isAccurate, above(square, 1e-290)), growth);
  }
}

export function wholeOrder(count: i32): i32 {
  const order = scalarParameter(ORDER);
  const scaling = scalarParameter(IS_SCALED);
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    storePair(POINTS, point, next, loadRe(INPUT, point, next), f64x2.abs(loadIm(INPUT, point, next)));
  }
  sortPoints(count);
  fractionPass(order, scaling - 1);
  for (let region = 1; region <= SERIES_REGIONS; region++) {
    hornerPass(region, COEFFICIENTS);
    logarithmPass(region, order, scaling);
  }
  return countDeclined(count);
}
