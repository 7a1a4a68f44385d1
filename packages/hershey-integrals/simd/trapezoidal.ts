// Faddeeva's function by the pole-corrected trapezoidal rule, as in `src/error-function/trapezoidal.ts`.
import { ROUNDER } from "@argand/complex-core/simd/constants";
import { cosine, exp, sinCosPi, sine } from "@argand/complex-core/simd/exponential";
import { below, choose, minus, norm, over, plus, productIm, productRe } from "@argand/complex-core/simd/vector";
import { scale, shift, splat, times, timesPlus } from "@argand/complex-core/simd/vector";
import { MIDPOINT_WEIGHTS, MIDPOINT_WEIGHTS_COUNT, TRAPEZOID_WEIGHTS } from "./error-function-coefficients.generated";
import { gaussian, gaussianIm, gaussianRe } from "./gaussian";

export let trapezoidalRe: v128 = f64x2(0, 0);
export let trapezoidalIm: v128 = f64x2(0, 0);

/** For points of the first quadrant that are close to the real axis. */
export function trapezoidal(x: v128, y: v128): void {
  const rounded = shift(scale(x, 4), ROUNDER);
  const isMidpoint = i64x2.eq(i64x2.shl(rounded, 63), splat(0));
  const squareRe = times(minus(x, y), plus(x, y));
  const squareIm = times(plus(x, x), y);
  const floor = times(squareIm, squareIm);
  let node = v128.and(isMidpoint, splat(0.25));
  let plain = splat(0);
  let moment = splat(0);
  for (let k = 0; k < 8 * MIDPOINT_WEIGHTS_COUNT; k += 8) {
    const weight = choose(
      isMidpoint,
      v128.load64_splat(MIDPOINT_WEIGHTS + k),
      v128.load64_splat(TRAPEZOID_WEIGHTS + k),
    );
    const square = times(node, node);
    const gap = minus(squareRe, square);
    const term = over(weight, timesPlus(gap, gap, floor));
    plain = plus(plain, term);
    moment = timesPlus(term, square, moment);
    node = shift(node, 0.5);
  }
  plain = times(plain, norm(x, y));
  trapezoidalRe = times(y, plus(plain, moment));
  trapezoidalIm = times(x, minus(plain, moment));

  const hasResidue = below(squareRe, 707);
  if (!v128.any_true(hasResidue)) return;
  gaussian(x, y);
  const decay = exp(scale(y, -4 * Math.PI), splat(0));
  sinCosPi(minus(scale(x, 4), shift(rounded, -ROUNDER)));
  const re = plus(cosine, decay);
  const size = over(plus(decay, decay), timesPlus(decay, plus(cosine, re), splat(1)));
  trapezoidalRe = plus(trapezoidalRe, v128.and(hasResidue, times(size, productRe(re, sine, gaussianRe, gaussianIm))));
  trapezoidalIm = plus(trapezoidalIm, v128.and(hasResidue, times(size, productIm(re, sine, gaussianRe, gaussianIm))));
}
