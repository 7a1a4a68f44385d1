// E₁ in the upper half-plane, as in `src/exponential-integral/estimate.ts`.
import { AREA_BYTES, clearRegions, enlist, loadIm, loadRe, member } from "@argand/complex-core/simd/chunk";
import { regionSize, storePair } from "@argand/complex-core/simd/chunk";
import { EULER_GAMMA, ROUNDOFF } from "@argand/complex-core/simd/constants";
import { cosine, exp, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { atan2, log } from "@argand/complex-core/simd/logarithm";
import { above, below, choose, minus, modulus, norm, plus, productIm } from "@argand/complex-core/simd/vector";
import { productRe, scale, shift, splat, sumOfParts, times, timesPlus } from "@argand/complex-core/simd/vector";
import { EI_SERIES, PARABOLA, SCALED_E1_POLES } from "./exponential-integral-coefficients.generated";
import { SCALED_E1_POLES_COUNT, SERIES_RADIUS } from "./exponential-integral-coefficients.generated";
import { PAIR_SUM_LIMIT, pairSum, sumIm, sumRe } from "./pole-pairs";

/** What {@link e1Pass} reads, and what it writes. An error is absolute, and NaN out of range. */
export const POINTS: usize = memory.data(AREA_BYTES, 16);
export const VALUES: usize = memory.data(AREA_BYTES, 16);
export const ERRORS: usize = memory.data(AREA_BYTES, 16);

// Region 0 is for the poles. Region n is for the series at √|z| < n/2, where it has one length.
export const POLES: i32 = 0;
export const SERIES_REGIONS: i32 = 14;

const POLES_ERROR: f64 = 20 * ROUNDOFF;

export let factorRe: v128 = f64x2(0, 0);
export let factorIm: v128 = f64x2(0, 0);

/** Sets `factorRe` and `factorIm` to e^(x + iy), or to NaN out of range. */
export function exponential(x: v128, y: v128): void {
  const inRange = v128.and(below(f64x2.abs(x), 680), below(f64x2.abs(y), 1e6));
  const power = choose(inRange, exp(x, splat(0)), splat(NaN));
  sinCos(y, splat(0));
  factorRe = times(power, cosine);
  factorIm = times(power, sine);
}

export function sortPoints(count: i32): void {
  clearRegions();
  for (let point = 0; point < 16 * count; point += 32) {
    const x = loadRe(POINTS, point, point + 16);
    const radius = modulus(x, loadIm(POINTS, point, point + 16));
    const isSeries = v128.and(below(plus(radius, x), PARABOLA), below(radius, SERIES_RADIUS));
    // Adding 2⁵² leaves an integer in the low bits.
    const regions = v128.and(isSeries, shift(f64x2.floor(scale(f64x2.sqrt(radius), 2)), 4503599627370497.0));
    enlist(i32x4.extract_lane(regions, 0), point);
    enlist(i32x4.extract_lane(regions, 2), point + 16);
  }
}

function polePass(isLifted: bool, isScaled: bool): void {
  for (let k = 0; k < regionSize(POLES); k += 2) {
    const first = member(POLES, k);
    const second = member(POLES, k + 1);
    pairSum(SCALED_E1_POLES, SCALED_E1_POLES_COUNT, loadRe(POINTS, first, second), loadIm(POINTS, first, second));
    storePair(VALUES, first, second, sumRe, sumIm);
  }
  for (let k = 0; k < regionSize(POLES); k += 2) {
    const first = member(POLES, k);
    const second = member(POLES, k + 1);
    const x = loadRe(POINTS, first, second);
    const y = loadIm(POINTS, first, second);
    const smoothRe = loadRe(VALUES, first, second);
    const smoothIm = loadIm(VALUES, first, second);
    const isNearCut = below(plus(modulus(x, y), x), PARABOLA);
    const jump = minus(splat(isLifted ? Math.PI : 0), v128.and(isNearCut, splat(Math.PI)));
    let re = smoothRe;
    let im = smoothIm;
    if (!isScaled) {
      exponential(f64x2.neg(x), f64x2.neg(y));
      re = productRe(smoothRe, smoothIm, factorRe, factorIm);
      im = productIm(smoothRe, smoothIm, factorRe, factorIm);
    }
    const error = choose(below(sumOfParts(x, y), PAIR_SUM_LIMIT), scale(sumOfParts(re, im), POLES_ERROR), splat(NaN));
    const hasJump = f64x2.ne(jump, splat(0));
    if (!isScaled) {
      im = plus(im, jump);
    } else if (v128.any_true(hasJump)) {
      exponential(x, y);
      re = minus(re, v128.and(hasJump, times(jump, factorIm)));
      im = plus(im, v128.and(hasJump, times(jump, factorRe)));
    }
    storePair(VALUES, first, second, re, im);
    storePair(ERRORS, first, second, error, error);
  }
}

/** Leaves z·Σ c_k (−z)^k in VALUES, and the sum of its moduli and |z| in ERRORS. The c_k fall like 1/(k + 1)!. */
export function hornerPass(region: i32, coefficients: usize): void {
  const root = 0.5 * region;
  const last = i32(root * root + 8.6 * root + 9);
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const x = loadRe(POINTS, first, second);
    const y = loadIm(POINTS, first, second);
    // Two terms to a step, in z², halve the chain of dependent products.
    const squareRe = times(minus(x, y), plus(x, y));
    const squareIm = times(plus(x, x), y);
    const square = norm(x, y);
    const radius = f64x2.sqrt(square);
    let re = splat(0);
    let im = splat(0);
    let magnitude = splat(0);
    for (let j = last & ~1; j >= 0; j -= 2) {
      const even = v128.load64_splat(coefficients + 8 * j);
      const odd = v128.load64_splat(coefficients + 8 * j, 8);
      const next = plus(productRe(re, im, squareRe, squareIm), minus(even, times(odd, x)));
      im = minus(productIm(re, im, squareRe, squareIm), times(odd, y));
      re = next;
      magnitude = timesPlus(magnitude, square, timesPlus(f64x2.abs(odd), radius, f64x2.abs(even)));
    }
    storePair(VALUES, first, second, productRe(x, y, re, im), productIm(x, y, re, im));
    storePair(ERRORS, first, second, times(radius, magnitude), radius);
  }
}

function logarithmPass(region: i32, isLifted: bool, isScaled: bool): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const x = loadRe(POINTS, first, second);
    const y = loadIm(POINTS, first, second);
    const seriesRe = loadRe(VALUES, first, second);
    const seriesIm = loadIm(VALUES, first, second);
    const square = norm(x, y);
    const logarithm = scale(log(square), 0.5);
    const phase = atan2(y, isLifted ? f64x2.neg(x) : x);
    const re = minus(seriesRe, shift(logarithm, EULER_GAMMA));
    const im = isLifted ? plus(seriesIm, phase) : minus(seriesIm, phase);
    // The rounding of z² moves the sum by |z| times as much.
    const drift = times(loadIm(ERRORS, first, second), sumOfParts(seriesRe, seriesIm));
    const roundings = plus(
      scale(plus(loadRe(ERRORS, first, second), sumOfParts(logarithm, phase)), 2),
      shift(drift, 1),
    );
    let error = choose(above(square, 1e-290), scale(roundings, ROUNDOFF), splat(NaN));
    if (isScaled) {
      exponential(x, y);
      storePair(VALUES, first, second, productRe(re, im, factorRe, factorIm), productIm(re, im, factorRe, factorIm));
      error = times(error, sumOfParts(factorRe, factorIm));
    } else {
      storePair(VALUES, first, second, re, im);
    }
    storePair(ERRORS, first, second, error, error);
  }
}

/** E₁ of the POINTS, which have y ≥ 0. `isLifted` adds iπ, and `isScaled` then multiplies by e^z. */
export function e1Pass(count: i32, isLifted: bool, isScaled: bool): void {
  sortPoints(count);
  polePass(isLifted, isScaled);
  for (let region = 1; region <= SERIES_REGIONS; region++) {
    hornerPass(region, EI_SERIES);
    logarithmPass(region, isLifted, isScaled);
  }
}
