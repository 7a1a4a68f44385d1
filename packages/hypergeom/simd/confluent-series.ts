// The power series of `src/confluent/power-series.ts`, on the tables that `src/confluent/kernel-plan.ts` lays out.
import { AREA_BYTES, clearRegions, enlist, INPUT, loadIm, loadRe, member } from "@argand/complex-core/simd/chunk";
import { parameter, regionSize, scalarParameter, storePair } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF } from "@argand/complex-core/simd/constants";
import { cosine, exp, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { minus, modulus, norm, over, plus, productError, productIm, productRe } from "@argand/complex-core/simd/vector";
import { scale, shift, splat, sumError, times, timesPlus } from "@argand/complex-core/simd/vector";

/** The sum at each point, and then its relative error and the sum of the moduli of its terms. */
export const SUMS: usize = memory.data(AREA_BYTES, 16);
export const ERRORS: usize = memory.data(AREA_BYTES, 16);
const REGIONS: usize = memory.data(AREA_BYTES, 16);

const COMPENSATED_ERROR: f64 = 4e-24;

// A table holds the unit of its variable, three counts for each binade of |z·unit|², and five numbers for each term.
const TABLE_SIZE: i32 = 2048;
const BINADES: i32 = 30;
const FIRST_BINADE: i32 = 1023 - 26;
const COUNTS: i32 = 1;
const TERMS: i32 = 96;

// A region is a binade of the direct table, or one of the reflected table, which follows it.
const REFLECTED: i32 = 32;
const OUTSIDE: i32 = 63;

function tableOf(tables: i32, region: i32): i32 {
  return tables + (region >> 5) * TABLE_SIZE;
}

/** The terms of a plain sum (0), or the corrected terms (1) and all the terms (2) of a compensated one. */
function countOf(tables: i32, region: i32, kind: i32): i32 {
  return i32(scalarParameter(tableOf(tables, region) + COUNTS + 3 * (region & 31) + kind));
}

function sortPoints(count: i32, tables: i32, reflectionLimit: f64, reach: f64, width: f64): void {
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) {
    const x = load<f64>(INPUT + point);
    const y = load<f64>(INPUT + point, 8);
    const size = x * x + y * y;
    const side = REFLECTED * i32(x < reflectionLimit);
    const unit = scalarParameter(tableOf(tables, side));
    const binade = max(0, i32(reinterpret<u64>(size * unit * unit) >> 52) - FIRST_BINADE);
    const isInside = i32(size <= reach * reach) & i32(sqrt(size) + x <= width) & i32(binade < BINADES);
    const region = select(side + binade, OUTSIDE, isInside);
    store<i32>(REGIONS + point, region);
    store<f64>(ERRORS + point, NaN);
    enlist(region, point);
  }
}

function plainPass(tables: i32, region: i32): void {
  const table = tableOf(tables, region);
  const count = countOf(tables, region, 0);
  const roundings = ROUNDOFF * (2 + 0.6 * sqrt(f64(count)));
  for (let k = 0; count > 0 && k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const u = times(loadRe(INPUT, first, second), parameter(table));
    const v = times(loadIm(INPUT, first, second), parameter(table));
    const size = norm(u, v);
    const radius = f64x2.sqrt(size);
    const squareRe = times(minus(u, v), plus(u, v));
    const squareIm = times(plus(u, u), v);
    let evenRe = splat(0);
    let evenIm = splat(0);
    let oddRe = splat(0);
    let oddIm = splat(0);
    let moduli = splat(0);
    for (let j = table + TERMS + 5 * (count - 2); j >= table + TERMS; j -= 10) {
      const nextEven = plus(productRe(evenRe, evenIm, squareRe, squareIm), parameter(j));
      evenIm = plus(productIm(evenRe, evenIm, squareRe, squareIm), parameter(j + 1));
      evenRe = nextEven;
      const nextOdd = plus(productRe(oddRe, oddIm, squareRe, squareIm), parameter(j + 5));
      oddIm = plus(productIm(oddRe, oddIm, squareRe, squareIm), parameter(j + 6));
      oddRe = nextOdd;
      moduli = timesPlus(moduli, size, timesPlus(radius, parameter(j + 7), parameter(j + 2)));
    }
    const re = plus(evenRe, productRe(u, v, oddRe, oddIm));
    const im = plus(evenIm, productIm(u, v, oddRe, oddIm));
    const error = shift(scale(over(moduli, modulus(re, im)), roundings), 0.65 * ROUNDOFF * count);
    storePair(SUMS, first, second, re, im);
    storePair(ERRORS, first, second, error, moduli);
  }
}

function compensatedPass(tables: i32, region: i32): void {
  const table = tableOf(tables, region);
  const leading = table + TERMS + 5 * countOf(tables, region, 1);
  const count = countOf(tables, region, 2);
  for (let k = 0; count > 0 && k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const u = times(loadRe(INPUT, first, second), parameter(table));
    const v = times(loadIm(INPUT, first, second), parameter(table));
    let re = splat(0);
    let im = splat(0);
    for (let j = table + TERMS + 5 * (count - 1); j >= leading; j -= 5) {
      const next = plus(productRe(re, im, u, v), parameter(j));
      im = plus(productIm(re, im, u, v), parameter(j + 1));
      re = next;
    }
    let lowRe = splat(0);
    let lowIm = splat(0);
    for (let j = leading - 5; j >= table + TERMS; j -= 5) {
      const ru = times(re, u);
      const iv = times(im, v);
      const rv = times(re, v);
      const iu = times(im, u);
      const turnedRe = minus(ru, iv);
      const turnedIm = plus(rv, iu);
      const lostRe = plus(
        minus(productError(re, u, ru), productError(im, v, iv)),
        sumError(ru, f64x2.neg(iv), turnedRe),
      );
      const lostIm = plus(plus(productError(re, v, rv), productError(im, u, iu)), sumError(rv, iu, turnedIm));
      re = plus(turnedRe, parameter(j));
      im = plus(turnedIm, parameter(j + 1));
      const addedRe = plus(plus(lostRe, sumError(turnedRe, parameter(j), re)), parameter(j + 3));
      const addedIm = plus(plus(lostIm, sumError(turnedIm, parameter(j + 1), im)), parameter(j + 4));
      const nextLow = plus(productRe(lowRe, lowIm, u, v), addedRe);
      lowIm = plus(productIm(lowRe, lowIm, u, v), addedIm);
      lowRe = nextLow;
    }
    re = plus(re, lowRe);
    im = plus(im, lowIm);
    const moduli = loadIm(ERRORS, first, second);
    const error = shift(scale(over(moduli, modulus(re, im)), COMPENSATED_ERROR), 2 * ROUNDOFF);
    storePair(SUMS, first, second, re, im);
    storePair(ERRORS, first, second, error, moduli);
  }
}

/** The factor e^z of Kummer's transformation, for the points of one region. */
function reflectionPass(region: i32): void {
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const size = exp(loadRe(INPUT, first, second), splat(0));
    sinCos(loadIm(INPUT, first, second), splat(0));
    const re = times(loadRe(SUMS, first, second), size);
    const im = times(loadIm(SUMS, first, second), size);
    storePair(SUMS, first, second, productRe(re, im, cosine, sine), productIm(re, im, cosine, sine));
  }
}

/**
 * Fills SUMS and ERRORS for the points with |z| ≤ reach and |z| + Re z ≤ width. The error is NaN at the others.
 * A sum is compensated where its plain error exceeds `allowance`.
 */
export function sumSeries(count: i32, tables: i32, reflectionLimit: f64, reach: f64, width: f64, allowance: f64): void {
  sortPoints(count, tables, reflectionLimit, reach, width);
  for (let region = 0; region < OUTSIDE; region++) if (regionSize(region) > 0) plainPass(tables, region);
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) {
    enlist(select(load<i32>(REGIONS + point), OUTSIDE, load<f64>(ERRORS + point) > allowance), point);
  }
  for (let region = 0; region < OUTSIDE; region++) if (regionSize(region) > 0) compensatedPass(tables, region);
  if (reflectionLimit === -Infinity) return;
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16)
    enlist(i32(u32(load<i32>(REGIONS + point) - REFLECTED) < u32(BINADES)), point);
  reflectionPass(1);
}
