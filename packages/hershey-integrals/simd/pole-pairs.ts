// Sums of poles taken two at a time, as in `src/pole-pairs.ts`.
import { minus, over, plus, splat, times, timesPlus } from "@argand/complex-core/simd/vector";

/** Beyond this |z| the denominators could overflow. */
export const PAIR_SUM_LIMIT: f64 = 1e30;

export let sumRe: v128 = f64x2(0, 0);
export let sumIm: v128 = f64x2(0, 0);

/** Sets `sumRe` and `sumIm` to the sum at x + iy, for a table of `count` numbers. */
export function pairSum(table: usize, count: i32, x: v128, y: v128): void {
  const yy = times(y, y);
  let re = splat(0);
  let im = splat(0);
  for (let row = table; row < table + 8 * count; row += 40) {
    const slope = v128.load64_splat(row);
    const u = minus(x, v128.load64_splat(row, 16));
    const v = minus(x, v128.load64_splat(row, 24));
    const above = timesPlus(slope, x, v128.load64_splat(row, 8));
    const belowRe = timesPlus(u, v, minus(v128.load64_splat(row, 32), yy));
    const belowIm = plus(u, v);
    const cross = times(yy, belowIm);
    const inverse = over(splat(1), timesPlus(belowRe, belowRe, times(cross, belowIm)));
    re = timesPlus(timesPlus(above, belowRe, times(slope, cross)), inverse, re);
    im = timesPlus(minus(times(slope, belowRe), times(above, belowIm)), inverse, im);
  }
  sumRe = re;
  sumIm = times(y, im);
}
