// The variable w = z/(1 + √(1 − z))² of `src/gauss/conformal.ts`.
import { below, choose, flipSign, minus, norm, over, plus } from "@argand/complex-core/simd/vector";
import { productIm, productRe, scale, shift, splat, times } from "@argand/complex-core/simd/vector";

/** Rings of |t| are this many to the unit, and the tables end after `RINGS_IN_USE` of them. */
export const RINGS_PER_UNIT: f64 = 20;
export const RINGS_IN_USE: i32 = 17;

export let conformalRe: v128 = f64x2(0, 0);
export let conformalIm: v128 = f64x2(0, 0);

/** `distance` is |1 − z|. */
export function conformalVariable(x: v128, y: v128, distance: v128): void {
  const rest = minus(splat(1), x);
  const major = f64x2.sqrt(scale(plus(distance, f64x2.abs(rest)), 2));
  const minor = over(scale(f64x2.abs(y), 2), major);
  const isLeft = below(rest, 0);
  // The conjugate of 2 − z + 2√(1 − z).
  const re = plus(shift(rest, 1), choose(isLeft, minor, major));
  const im = plus(y, flipSign(choose(isLeft, major, minor), y));
  const inverseNorm = over(splat(1), norm(re, im));
  conformalRe = times(productRe(x, y, re, im), inverseNorm);
  conformalIm = times(productIm(x, y, re, im), inverseNorm);
}
