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

/** Whether each value is within 2^twos of its counterpart, relatively. */
export function isClose(values: readonly Ball[], others: readonly Ball[], twos: number): boolean {
  return values.every((x, i) => x.sub(others[i]).log2Abs <= x.log2Abs + twos);
}
