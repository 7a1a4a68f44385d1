// erfcx in the right half-plane, as a product of quadratics like those of `src/factored.ts`.
import { below, minus, norm, over, plus, productIm, productRe, splat } from "@argand/complex-core/simd/vector";
import { times, timesPlus } from "@argand/complex-core/simd/vector";
import { ERFCX_FACTORS, ERFCX_FACTORS_COUNT } from "./error-function-coefficients.generated";

export let erfcxRe: v128 = f64x2(0, 0);
export let erfcxIm: v128 = f64x2(0, 0);

/** Beyond this |z| the products could overflow. */
export const FAR: f64 = 1e8;

function entry(index: i32): v128 {
  return v128.load64_splat(ERFCX_FACTORS + 8 * index);
}

/** Sets `erfcxRe` and `erfcxIm`. The first is NaN out of range. */
export function rationalErfcx(x: v128, y: v128): void {
  const yy = times(y, y);
  const twice = plus(y, y);
  const gap = minus(x, entry(2));
  let aboveRe = timesPlus(entry(0), x, entry(1));
  let aboveIm = times(entry(0), y);
  let belowRe = timesPlus(gap, gap, minus(entry(3), yy));
  let belowIm = times(gap, twice);
  for (let k = 4; k < ERFCX_FACTORS_COUNT; k += 4) {
    const u = minus(x, entry(k));
    const uRe = timesPlus(u, u, minus(entry(k + 1), yy));
    const uIm = times(u, twice);
    const nextAbove = productRe(aboveRe, aboveIm, uRe, uIm);
    aboveIm = productIm(aboveRe, aboveIm, uRe, uIm);
    aboveRe = nextAbove;
    const v = minus(x, entry(k + 2));
    const vRe = timesPlus(v, v, minus(entry(k + 3), yy));
    const vIm = times(v, twice);
    const nextBelow = productRe(belowRe, belowIm, vRe, vIm);
    belowIm = productIm(belowRe, belowIm, vRe, vIm);
    belowRe = nextBelow;
  }
  const inverse = over(splat(1), norm(belowRe, belowIm));
  const outOfRange = v128.not(below(timesPlus(x, x, yy), FAR * FAR));
  erfcxRe = v128.or(times(timesPlus(aboveRe, belowRe, times(aboveIm, belowIm)), inverse), outOfRange);
  erfcxIm = times(minus(times(aboveIm, belowRe), times(aboveRe, belowIm)), inverse);
}
