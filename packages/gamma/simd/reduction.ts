// The steps of `src/gamma/reduction.ts`, for two points at once.
import { clearRegions, enlist, INPUT } from "@argand/complex-core/simd/chunk";
import { cosine, exp, expMinusOne, sinCosPi, sine } from "@argand/complex-core/simd/exponential";
import { below, choose, flipSign, minus, norm, plus, scale, shift, splat } from "@argand/complex-core/simd/vector";
import { times } from "@argand/complex-core/simd/vector";

export const SHIFT: f64 = 8;
const REFLECTION_HEIGHT: f64 = 6.25;

/** The points inside the radius of Stirling's series, and those that need the reflection factor. */
export const SHIFTED: i32 = 1;
export const REFLECTED: i32 = 3;

export let factorRe: v128 = f64x2(0, 0);
export let factorIm: v128 = f64x2(0, 0);
export let factorTurns: v128 = f64x2(0, 0);

export function sortPoints(count: i32): void {
  clearRegions();
  for (let point = 0; point < 16 * count; point += 16) {
    const x = load<f64>(INPUT + point);
    const y = load<f64>(INPUT + point, 8);
    enlist(SHIFTED * i32(x * x + y * y < SHIFT * SHIFT), point);
    enlist(REFLECTED - 1 + (i32(x < 0) & i32(abs(y) < REFLECTION_HEIGHT)), point);
  }
}

/** How far x moves: ±SHIFT inside the radius, 0 outside. */
export function outwardShift(x: v128, y: v128): v128 {
  return v128.and(below(norm(x, y), SHIFT * SHIFT), flipSign(splat(SHIFT), below(x, 0)));
}

/** Where the factors of the shift start: at x, or on the left at 1 − x. */
export function shiftStart(x: v128): v128 {
  return choose(below(x, 0), minus(splat(1), x), x);
}

/** Sets the factor to a(a + 1)⋯(a + 7) for a = x + iy in the first quadrant, with its whole turns. */
export function shiftProduct(x: v128, y: v128): void {
  const u = minus(times(x, shift(x, 7)), times(y, y));
  const v = times(y, shift(plus(x, x), 7));
  const outerRe = minus(times(u, shift(u, 12)), times(v, v));
  const outerIm = times(v, shift(plus(u, u), 12));
  const innerRe = minus(times(shift(u, 6), shift(u, 10)), times(v, v));
  const innerIm = times(v, shift(plus(u, u), 16));
  factorRe = minus(times(outerRe, innerRe), times(outerIm, innerIm));
  factorIm = plus(times(outerRe, innerIm), times(outerIm, innerRe));
  const eitherCrossed = v128.or(below(outerIm, 0), below(innerIm, 0));
  const justOneCrossed = v128.xor(below(outerIm, 0), below(innerIm, 0));
  factorTurns = plus(
    v128.and(eitherCrossed, splat(1)),
    v128.and(v128.andnot(below(factorIm, 0), justOneCrossed), splat(1)),
  );
}

/** Sets the factor to 1 − e^(2πiz) for 0 ≤ y < REFLECTION_HEIGHT. */
export function reflectionFactor(x: v128, y: v128): void {
  const decay = exp(scale(y, -2 * Math.PI), splat(0));
  sinCosPi(x);
  const weight = times(plus(decay, decay), sine);
  factorRe = minus(times(weight, sine), expMinusOne);
  factorIm = f64x2.neg(times(weight, cosine));
}
