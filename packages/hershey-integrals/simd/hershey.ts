// The six integrals of `src/hershey/integral.ts`, on the tables that `src/hershey/batch.ts` puts in the parameters.
import { AREA_BYTES, clearRegions, countDeclined, enlist, INPUT, loadIm } from "@argand/complex-core/simd/chunk";
import { loadRe, member, parameter, PARAMETERS, regionSize, scalarParameter } from "@argand/complex-core/simd/chunk";
import { storePair, storeResults } from "@argand/complex-core/simd/chunk";
import { cosine, exp, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { atan2, log } from "@argand/complex-core/simd/logarithm";
import { complexPolynomial, polynomialIm, polynomialRe } from "@argand/complex-core/simd/polynomial";
import { above, below, choose, flipSign, linear, minus, modulus, norm, over } from "@argand/complex-core/simd/vector";
import { plus, productIm, productRe, scale, splat, times, timesPlus } from "@argand/complex-core/simd/vector";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

// The parameters: the power of √−z, the multiple of z in the exponential near the origin and elsewhere, then five
// tables, each after its length.
const POWER: i32 = 0;
const NEAR_RATE: i32 = 1;
const FAR_RATE: i32 = 2;
const HEAD: i32 = 256;
const SERIES: i32 = 512;
const LOG_SERIES: i32 = 768;
const LEFT_POLES: i32 = 1024;
const RIGHT_POLES: i32 = 1280;

const NEAR: i32 = 0;
const LEFT: i32 = 1;
const RIGHT: i32 = 2;

/** The values in the upper half-plane, and √−z there. */
const VALUES: usize = memory.data(AREA_BYTES, 16);
const ROOTS: usize = memory.data(AREA_BYTES, 16);

function integerParameter(index: i32): i32 {
  return i32(scalarParameter(index));
}

function sumTable(table: i32, x: v128, y: v128): void {
  complexPolynomial(PARAMETERS + 8 * (table + 1), integerParameter(table), x, y);
}

function multiplyValues(first: i32, second: i32, re: v128, im: v128): void {
  const x = loadRe(VALUES, first, second);
  const y = loadIm(VALUES, first, second);
  storePair(VALUES, first, second, productRe(x, y, re, im), productIm(x, y, re, im));
}

function rootPass(count: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const x = loadRe(INPUT, point, point + 16);
    const y = f64x2.abs(loadIm(INPUT, point, point + 16));
    const major = f64x2.sqrt(scale(plus(modulus(x, y), f64x2.abs(x)), 0.5));
    const minor = over(y, plus(major, major));
    const isLeft = below(x, 0);
    storePair(ROOTS, point, point + 16, choose(isLeft, major, minor), f64x2.neg(choose(isLeft, minor, major)));
  }
}

function seriesPass(): void {
  for (let k = 0; k < regionSize(NEAR); k += 2) {
    const first = member(NEAR, k);
    const second = member(NEAR, k + 1);
    const x = loadRe(INPUT, first, second);
    const y = f64x2.abs(loadIm(INPUT, first, second));
    const gRe = linear(log(norm(x, y)), 0.5772156649015329, 0.5);
    const gIm = f64x2.neg(atan2(y, f64x2.neg(x)));
    sumTable(SERIES, x, y);
    let re = polynomialRe;
    let im = polynomialIm;
    if (integerParameter(LOG_SERIES) > 0) {
      sumTable(LOG_SERIES, x, y);
      re = plus(re, productRe(polynomialRe, polynomialIm, gRe, gIm));
      im = plus(im, productIm(polynomialRe, polynomialIm, gRe, gIm));
    }
    storePair(VALUES, first, second, re, im);
    if (integerParameter(POWER) & 1)
      multiplyValues(first, second, loadRe(ROOTS, first, second), loadIm(ROOTS, first, second));
    sumTable(HEAD, gRe, gIm);
    storePair(
      VALUES,
      first,
      second,
      plus(loadRe(VALUES, first, second), polynomialRe),
      plus(loadIm(VALUES, first, second), polynomialIm),
    );
  }
}

function leftPass(): void {
  for (let k = 0; k < regionSize(LEFT); k += 2) {
    const first = member(LEFT, k);
    const second = member(LEFT, k + 1);
    const x = loadRe(INPUT, first, second);
    const y = f64x2.abs(loadIm(INPUT, first, second));
    const square = times(y, y);
    let re = splat(0);
    let weights = splat(0);
    for (let j = LEFT_POLES + integerParameter(LEFT_POLES) - 1; j > LEFT_POLES; j -= 2) {
      const distance = minus(x, parameter(j));
      const weight = over(parameter(j + 1), timesPlus(distance, distance, square));
      re = timesPlus(weight, distance, re);
      weights = plus(weights, weight);
    }
    storePair(VALUES, first, second, re, f64x2.neg(times(y, weights)));
  }
}

function rightPass(): void {
  for (let k = 0; k < regionSize(RIGHT); k += 2) {
    const first = member(RIGHT, k);
    const second = member(RIGHT, k + 1);
    const x = loadRe(INPUT, first, second);
    const y = f64x2.abs(loadIm(INPUT, first, second));
    let re = splat(0);
    let im = splat(0);
    for (let j = RIGHT_POLES + integerParameter(RIGHT_POLES) - 3; j > RIGHT_POLES; j -= 4) {
      const u = minus(x, parameter(j));
      const v = minus(parameter(j + 1), y);
      const inverse = over(splat(1), norm(u, v));
      re = timesPlus(productRe(parameter(j + 2), parameter(j + 3), u, v), inverse, re);
      im = timesPlus(productIm(parameter(j + 2), parameter(j + 3), u, v), inverse, im);
    }
    storePair(VALUES, first, second, re, im);
  }
}

/** Multiplies a region's values by (√−z)^power·e^(rate·z). */
function factorPass(region: i32, power: i32, rate: i32): void {
  for (let k = 0; k < regionSize(region) && (power | rate) !== 0; k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const x = loadRe(INPUT, first, second);
    const y = f64x2.abs(loadIm(INPUT, first, second));
    const re = power & 1 ? loadRe(ROOTS, first, second) : f64x2.neg(x);
    const im = power & 1 ? loadIm(ROOTS, first, second) : f64x2.neg(y);
    if (power > 0) multiplyValues(first, second, re, im);
    if (power < 0) {
      const inverse = over(splat(1), norm(re, im));
      multiplyValues(first, second, times(re, inverse), f64x2.neg(times(im, inverse)));
    }
    if (rate === 0) continue;
    const isInRange = v128.and(below(f64x2.abs(x), 600), below(y, 1e6));
    const size = choose(isInRange, exp(scale(x, rate), splat(0)), splat(NaN));
    sinCos(scale(y, rate), splat(0));
    multiplyValues(first, second, times(size, cosine), times(size, sine));
  }
}

export function integral(count: i32): i32 {
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) {
    const x = load<f64>(INPUT + point);
    const y = load<f64>(INPUT + point, 8);
    const isRight = i32(x > 0);
    enlist(i32(x * x + y * y >= f64(1 + 3 * isRight)) * (LEFT + isRight), point);
  }
  const power = integerParameter(POWER);
  const cutStart = (integerParameter(NEAR_RATE) | integerParameter(FAR_RATE)) === 0 ? Infinity : 2;
  if (power & 1) rootPass(count);
  seriesPass();
  leftPass();
  rightPass();
  for (let region = NEAR; region <= RIGHT; region++) {
    factorPass(region, region === NEAR ? 0 : power, integerParameter(region === NEAR ? NEAR_RATE : FAR_RATE));
  }
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const y = loadIm(INPUT, point, next);
    const size = norm(loadRe(INPUT, point, next), y);
    const real = loadRe(VALUES, point, next);
    const imaginary = flipSign(loadIm(VALUES, point, next), y);
    const im = power & 1 ? real : imaginary;
    const zero = flipSign(splat(0), y);
    // On the cut the scalar code keeps the imaginary part apart from an exponentially larger real part.
    const isOnCut = v128.and(f64x2.eq(y, zero), above(loadRe(INPUT, point, next), cutStart));
    const isInRange = v128.andnot(v128.and(above(size, 1e-290), below(size, 1e200)), isOnCut);
    storeResults(
      point,
      next,
      power & 1 ? minus(splat(0), imaginary) : real,
      choose(f64x2.eq(im, zero), zero, im),
      isInRange,
    );
  }
  return countDeclined(count);
}
