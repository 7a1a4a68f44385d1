// e^(−z²) with z² formed exactly, as in `src/error-function/gaussian.ts`.
import { cosine, exp, sinCos, sine } from "@argand/complex-core/simd/exponential";
import { below, choose, coarse, minus, plus, splat, times, timesPlus } from "@argand/complex-core/simd/vector";

export let gaussianRe: v128 = f64x2(0, 0);
export let gaussianIm: v128 = f64x2(0, 0);

/** For x, y ≥ 0. The result is zero where it would underflow, and NaN where it is out of the kernel's range. */
export function gaussian(x: v128, y: v128): void {
  const xHead = coarse(x);
  const yHead = coarse(y);
  const xTail = minus(x, xHead);
  const yTail = minus(y, yHead);
  const tail = minus(times(yTail, plus(y, yHead)), times(xTail, plus(x, xHead)));
  const power = exp(minus(times(yHead, yHead), times(xHead, xHead)), tail);
  const phaseTail = timesPlus(xTail, y, times(xHead, yTail));
  sinCos(times(plus(xHead, xHead), yHead), plus(phaseTail, phaseTail));
  const exponent = times(minus(y, x), plus(y, x));
  const size = choose(v128.and(below(exponent, 700), below(plus(x, y), 700)), power, splat(NaN));
  const underflows = below(exponent, -707);
  gaussianRe = v128.andnot(times(size, cosine), underflows);
  gaussianIm = v128.andnot(f64x2.neg(times(size, sine)), underflows);
}
