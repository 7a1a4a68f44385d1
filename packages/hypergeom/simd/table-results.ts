// The last pass of the kernels that sum tables. The header starts with a weight, its error, and the end of the real range.
import { countDeclined, INPUT, loadIm, loadRe, parameter, storeResults } from "@argand/complex-core/simd/chunk";
import { TOLERANCE } from "@argand/complex-core/simd/constants";
import { above, below, choose, minus, norm, splat, times } from "@argand/complex-core/simd/vector";
import { weightedIm, weightedRe } from "./table";

const WEIGHT: i32 = 0;
const WEIGHT_ERROR: i32 = 2;
const REAL_BELOW: i32 = 3;

/** Writes the weight times each of `values` whose absolute error, in the first half of `errors`, is small enough. */
export function finish(count: i32, values: usize, errors: usize): i32 {
  const allowance = minus(splat(TOLERANCE), parameter(WEIGHT_ERROR));
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const re = loadRe(values, point, next);
    const im = loadIm(values, point, next);
    const error = loadRe(errors, point, next);
    const size = norm(re, im);
    const isInRange = v128.and(above(size, 1e-250), below(size, 1e250));
    const isAccurate = f64x2.le(times(error, error), times(size, times(allowance, allowance)));
    const y = loadIm(INPUT, point, next);
    const isReal = v128.and(f64x2.eq(y, splat(0)), f64x2.lt(loadRe(INPUT, point, next), parameter(REAL_BELOW)));
    const valueIm = choose(isReal, y, weightedIm(WEIGHT, re, im));
    storeResults(point, next, weightedRe(WEIGHT, re, im), valueIm, v128.and(isInRange, isAccurate));
  }
  return countDeclined(count);
}
