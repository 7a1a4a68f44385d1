// Vectors of balls.
import type { Ball } from "@argand/complex-core/kernel";

/** For vectors that are not empty. */
export function dot(u: readonly Ball[], v: readonly Ball[]): Ball {
  let sum = u[0].mul(v[0]);
  for (let i = 1; i < u.length; i++) sum = sum.add(u[i].mul(v[i]));
  return sum;
}

/** A comparison for sorting real balls. */
export function ascending(a: Ball, b: Ball): number {
  return Number(a.sub(b).re);
}

/** The leading bits on which every value agrees with its counterpart. */
export function matchingBits(values: readonly Ball[], others: readonly Ball[]): number {
  return values.reduce((least, x, i) => {
    const gap = x.sub(others[i]);
    return gap.isZero ? least : Math.min(least, x.log2Abs - gap.log2Abs);
  }, Infinity);
}
