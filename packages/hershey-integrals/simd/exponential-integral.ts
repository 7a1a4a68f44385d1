// E₁ and Ei, as in `src/exponential-integral`.
import { countDeclined, INPUT, loadIm, loadRe, storePair, storeResults } from "@argand/complex-core/simd/chunk";
import { TOLERANCE } from "@argand/complex-core/simd/constants";
import { above, flipSign, scale, sumOfParts } from "@argand/complex-core/simd/vector";
import { e1Pass, ERRORS, POINTS, VALUES } from "./e1";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

/** Ei(x + iy) is minus the conjugate of E₁(−x + iy) + iπ. It is exported only so that the kernels share one copy. */
export function evaluate(count: i32, isEi: bool, isScaled: bool): i32 {
  const turn = isEi ? f64x2(-0.0, -0.0) : f64x2(0, 0);
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    storePair(POINTS, point, next, flipSign(loadRe(INPUT, point, next), turn), f64x2.abs(loadIm(INPUT, point, next)));
  }
  e1Pass(count, isEi, isScaled);
  for (let point = 0; point < 16 * count; point += 32) {
    const next = point + 16;
    const y = loadIm(INPUT, point, next);
    const re = loadRe(VALUES, point, next);
    const im = loadIm(VALUES, point, next);
    const isAccurate = f64x2.lt(loadRe(ERRORS, point, next), scale(sumOfParts(re, im), TOLERANCE));
    storeResults(point, next, flipSign(re, turn), flipSign(im, y), v128.and(isAccurate, above(f64x2.abs(y), 0)));
  }
  return countDeclined(count);
}

export function expIntegralE1(count: i32): i32 {
  return evaluate(count, false, false);
}

export function expIntegralE1Scaled(count: i32): i32 {
  return evaluate(count, false, true);
}

export function expIntegralEi(count: i32): i32 {
  return evaluate(count, true, false);
}

export function expIntegralEiScaled(count: i32): i32 {
  return evaluate(count, true, true);
}
