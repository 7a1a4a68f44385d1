// The series of pFq, as in `src/generalized/pfq.ts`: a plain sum, then a compensated one where that has cancelled.
import { AREA_BYTES, clearRegions, enlist, INPUT, loadIm, loadRe, member } from "@argand/complex-core/simd/chunk";
import { regionSize, storePair } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF, TOLERANCE } from "@argand/complex-core/simd/constants";
import { minus, modulus, plus, productError, productIm, productRe, scale } from "@argand/complex-core/simd/vector";
import { splat, sumError, times, timesPlus } from "@argand/complex-core/simd/vector";
import { coefficients, DECLINED, sumRegion, termCount } from "./table";
import { finish } from "./table-results";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const SUMS: usize = memory.data(AREA_BYTES, 16);
const ERRORS: usize = memory.data(AREA_BYTES, 16);
const RINGS: usize = memory.data(AREA_BYTES, 16);

// The tables of the coefficients and of what they lack.
const HIGHS: i32 = 0;
const LOWS: i32 = 1;

// There are two rings for each binade of |z|², from 2⁻¹¹ on.
const FIRST_KEY: i32 = 2 * (1023 - 11);

function compensateRing(ring: i32): void {
  const count = termCount(LOWS, ring);
  const highs = coefficients(HIGHS);
  const lows = coefficients(LOWS);
  for (let k = 0; count > 0 && k < regionSize(ring); k += 2) {
    const first = member(ring, k);
    const second = member(ring, k + 1);
    const x = loadRe(INPUT, first, second);
    const y = loadIm(INPUT, first, second);
    const radius = loadIm(ERRORS, first, second);
    let re = splat(0);
    let im = splat(0);
    let lowRe = splat(0);
    let lowIm = splat(0);
    let error = splat(0);
    for (let at = 24 * (count - 1); at >= 0; at -= 24) {
      const rx = times(re, x);
      const iy = times(im, y);
      const ry = times(re, y);
      const ix = times(im, x);
      const turnedRe = minus(rx, iy);
      const turnedIm = plus(ry, ix);
      let lostRe = plus(minus(productError(re, x, rx), productError(im, y, iy)), sumError(rx, f64x2.neg(iy), turnedRe));
      let lostIm = plus(plus(productError(re, y, ry), productError(im, x, ix)), sumError(ry, ix, turnedIm));
      const highRe = v128.load64_splat(highs + at);
      const highIm = v128.load64_splat(highs + at, 8);
      re = plus(turnedRe, highRe);
      im = plus(turnedIm, highIm);
      lostRe = plus(lostRe, plus(sumError(turnedRe, highRe, re), v128.load64_splat(lows + at)));
      lostIm = plus(lostIm, plus(sumError(turnedIm, highIm, im), v128.load64_splat(lows + at, 8)));
      const nextLow = plus(productRe(lowRe, lowIm, x, y), lostRe);
      lowIm = plus(productIm(lowRe, lowIm, x, y), lostIm);
      lowRe = nextLow;
      error = timesPlus(error, radius, v128.load64_splat(lows + at, 16));
    }
    re = plus(re, lowRe);
    im = plus(im, lowIm);
    storePair(SUMS, first, second, re, im);
    storePair(ERRORS, first, second, plus(error, scale(modulus(re, im), ROUNDOFF)), radius);
  }
}

export function hypPfq(count: i32): i32 {
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) {
    const x = load<f64>(INPUT + point);
    const y = load<f64>(INPUT + point, 8);
    const ring = min(max(0, i32(reinterpret<u64>(x * x + y * y) >> 51) - FIRST_KEY), DECLINED);
    store<i32>(RINGS + point, ring);
    store<f64>(ERRORS + point, NaN);
    enlist(ring, point);
  }
  for (let ring = 0; ring < DECLINED; ring++) sumRegion(HIGHS, ring, ring, INPUT, SUMS, ERRORS);
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) {
    const size = max(abs(load<f64>(SUMS + point)), abs(load<f64>(SUMS + point, 8)));
    enlist(select(load<i32>(RINGS + point), DECLINED, load<f64>(ERRORS + point) > 0.8 * TOLERANCE * size), point);
  }
  for (let ring = 0; ring < DECLINED; ring++) compensateRing(ring);
  return finish(count, SUMS, ERRORS);
}
