// The Ferrers functions on −1 < x < 1 by the waves of `src/legendre/large-degree.ts`, with the conformal series for ₂F₁.
import { AREA_BYTES, clearRegions, enlist, INPUT, loadIm, loadRe } from "@argand/complex-core/simd/chunk";
import { parameter, storePair } from "@argand/complex-core/simd/chunk";
import { cosine, exp, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { phaseHead, phaseTail, wideLog } from "@argand/complex-core/simd/logarithm";
import { below, choose, minus, modulus, over, plus, productError, productIm } from "@argand/complex-core/simd/vector";
import { productRe, scale, shift, splat, sumError, times, timesPlus } from "@argand/complex-core/simd/vector";
import { conformalIm, conformalRe, conformalVariable, RINGS_IN_USE, RINGS_PER_UNIT } from "./conformal";
import { DECLINED, sumRegion, weightedIm, weightedRe } from "./table";
import { finish } from "./table-results";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const VARIABLES: usize = memory.data(AREA_BYTES, 16);
const MIRRORED: usize = memory.data(AREA_BYTES, 16);
const SUMS: usize = memory.data(AREA_BYTES, 16);
const ERRORS: usize = memory.data(AREA_BYTES, 16);
const SECOND_SUMS: usize = memory.data(AREA_BYTES, 16);
const SECOND_ERRORS: usize = memory.data(AREA_BYTES, 16);
/** The head and the tail of θ. */
const ANGLES: usize = memory.data(AREA_BYTES, 16);
/** 1/√(sin θ), and the ring of |w|. */
const AMPLITUDES: usize = memory.data(AREA_BYTES, 16);

// In the header: the weights of the two waves (two parts, the modulus, the relative error), then two heads and two tails of λ.
const FALLING: i32 = 4;
const RISING: i32 = 8;
const LAMBDA: i32 = 12;

function geometryPass(count: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const x = loadRe(INPUT, point, next);
    const sin = f64x2.sqrt(times(minus(splat(1), x), shift(x, 1)));
    const half = over(splat(0.5), sin);
    // What the rounded sine lacks turns the angle by cos θ times as much.
    const xx = times(x, x);
    const ss = times(sin, sin);
    const rest = minus(splat(1), xx);
    const lost = minus(
      sumError(splat(1), f64x2.neg(xx), rest),
      plus(productError(x, x, xx), productError(sin, sin, ss)),
    );
    wideLog(x, sin);
    storePair(ANGLES, point, next, phaseHead, timesPlus(times(x, half), plus(minus(rest, ss), lost), phaseTail));

    conformalVariable(splat(0.5), times(x, half), half);
    storePair(VARIABLES, point, next, conformalRe, conformalIm);
    storePair(MIRRORED, point, next, conformalRe, f64x2.neg(conformalIm));
    const ring = scale(modulus(conformalRe, conformalIm), RINGS_PER_UNIT);
    const isServed = v128.and(below(ring, RINGS_IN_USE), f64x2.eq(loadIm(INPUT, point, next), splat(0)));
    storePair(AMPLITUDES, point, next, f64x2.sqrt(plus(half, half)), choose(isServed, ring, splat(DECLINED)));
    storePair(ERRORS, point, next, splat(NaN), splat(NaN));
  }
}

function wavePass(count: i32): void {
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const head = loadRe(ANGLES, point, next);
    const tail = loadIm(ANGLES, point, next);
    const angle = plus(head, tail);
    const lambdaIm = parameter(LAMBDA + 1);
    const growth = exp(times(lambdaIm, head), timesPlus(lambdaIm, tail, times(parameter(LAMBDA + 3), angle)));
    sinCos(times(parameter(LAMBDA), head), timesPlus(parameter(LAMBDA), tail, times(parameter(LAMBDA + 2), angle)));
    const fallingSize = times(loadRe(AMPLITUDES, point, next), growth);
    const risingSize = over(loadRe(AMPLITUDES, point, next), growth);

    const uRe = loadRe(SUMS, point, next);
    const uIm = loadIm(SUMS, point, next);
    const vRe = loadRe(SECOND_SUMS, point, next);
    const vIm = loadIm(SECOND_SUMS, point, next);
    const fallingRe = times(fallingSize, productRe(uRe, uIm, cosine, f64x2.neg(sine)));
    const fallingIm = times(fallingSize, productIm(uRe, uIm, cosine, f64x2.neg(sine)));
    const risingRe = times(risingSize, productRe(vRe, vIm, cosine, sine));
    const risingIm = times(risingSize, productIm(vRe, vIm, cosine, sine));
    const re = plus(weightedRe(FALLING, fallingRe, fallingIm), weightedRe(RISING, risingRe, risingIm));
    const im = plus(weightedIm(FALLING, fallingRe, fallingIm), weightedIm(RISING, risingRe, risingIm));
    storePair(SUMS, point, next, re, im);

    const uError = timesPlus(modulus(uRe, uIm), parameter(FALLING + 3), loadRe(ERRORS, point, next));
    const vError = timesPlus(modulus(vRe, vIm), parameter(RISING + 3), loadRe(SECOND_ERRORS, point, next));
    const fallingError = times(times(fallingSize, parameter(FALLING + 2)), uError);
    storePair(ERRORS, point, next, timesPlus(times(risingSize, parameter(RISING + 2)), vError, fallingError), splat(0));
  }
}

export function ferrers(count: i32): i32 {
  geometryPass(count);
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) enlist(i32(load<f64>(AMPLITUDES + point, 8)), point);
  for (let ring = 0; ring < RINGS_IN_USE; ring++) {
    sumRegion(0, ring, ring, VARIABLES, SUMS, ERRORS);
    sumRegion(0, ring, ring, MIRRORED, SECOND_SUMS, SECOND_ERRORS);
  }
  wavePass(count);
  return finish(count, SUMS, ERRORS);
}
