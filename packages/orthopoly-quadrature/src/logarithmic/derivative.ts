import { Ball, Exact, type Precision } from "@argand/complex-core/kernel";

/**
 * Lists that depend on an exponent above −1, and their derivatives in it. A central difference with a step of
 * 2^(−bits/2), taken at half as many bits again, loses nothing.
 */
export function differentiate(
  precision: Precision,
  exponent: Exact,
  compute: (precision: Precision, exponent: Exact) => readonly (readonly Ball[])[],
): { values: Ball[][]; slopes: Ball[][] } {
  const stepBits = Math.ceil(precision.bits / 2 + Math.max(0, -exponent.add(1).log2Abs));
  const step = Exact.from(1).scaled(-stepBits);
  const wide = precision.raised(stepBits);
  const above = compute(wide, exponent.add(step));
  const below = compute(wide, exponent.sub(step));
  const combine = (join: (high: Ball, low: Ball) => Ball): Ball[][] =>
    above.map((list, i) => list.map((high, k) => Ball.from(precision, join(high, below[i][k]))));
  return {
    values: combine((high, low) => high.add(low).scaled(-1)),
    slopes: combine((high, low) => high.sub(low).scaled(stepBits - 1)),
  };
}
