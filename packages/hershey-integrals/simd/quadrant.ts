// Folding points into the first quadrant, and what the kernels that work there share.
import { AREA_BYTES, enlist, INPUT, loadIm, loadRe, storeResults } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF } from "@argand/complex-core/simd/constants";
import { complexPolynomial, polynomialIm, polynomialRe } from "@argand/complex-core/simd/polynomial";
import { above, flipSign, productIm, productRe } from "@argand/complex-core/simd/vector";

/** |x| + i|y| for each point, or |y| + i|x| in a kernel that is transposed. */
export const FOLDED: usize = memory.data(AREA_BYTES, 16);

/** The relative error of w by the rational function, times an exponential. */
export const QUICK_ERROR: f64 = 30 * ROUNDOFF;

export let oddRe: v128 = f64x2(0, 0);
export let oddIm: v128 = f64x2(0, 0);

export function fold(count: i32, isTransposed: bool): void {
  for (let point = 0; point < 16 * count + 16 * (count & 1); point += 16) {
    const z = f64x2.abs(v128.load(INPUT + point));
    v128.store(FOLDED + point, isTransposed ? v128.shuffle<f64>(z, z, 1, 0) : z);
  }
}

/** Adds to a region those of two neighbouring points whose lanes are set. It is for masks that are seldom set. */
export function enlistRare(region: i32, point: i32, mask: v128): void {
  if (!v128.any_true(mask)) return;
  if (i32x4.extract_lane(mask, 0)) enlist(region, point);
  if (i32x4.extract_lane(mask, 2)) enlist(region, point + 16);
}

/** Points on the axes go to the scalar code, whose real kernels make one part exact. */
export function isOffAxes(x: v128, y: v128): v128 {
  return v128.and(above(f64x2.abs(x), 0), above(f64x2.abs(y), 0));
}

/** Sets `oddRe` and `oddIm` to z·Σ c_k z^2k. */
export function oddSeries(coefficients: usize, count: i32, x: v128, y: v128): void {
  complexPolynomial(coefficients, count, productRe(x, y, x, y), productIm(x, y, x, y));
  oddRe = productRe(x, y, polynomialRe, polynomialIm);
  oddIm = productIm(x, y, polynomialRe, polynomialIm);
}

/** Writes an odd function that is real on the real axis, from its values at the folded points. */
export function storeOdd(first: i32, second: i32, re: v128, im: v128, vouched: v128, isTransposed: bool): void {
  const x = loadRe(INPUT, first, second);
  const y = loadIm(INPUT, first, second);
  const isGood = v128.and(vouched, isOffAxes(x, y));
  storeResults(first, second, flipSign(isTransposed ? im : re, x), flipSign(isTransposed ? re : im, y), isGood);
}
