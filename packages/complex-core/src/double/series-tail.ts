import { modulus, type Complex } from "../complex.js";

/** The least |b + k| over the integers k ≥ 0. */
function leastModulus(re: number, im: number): number {
  return modulus(re >= 0 ? re : re - Math.round(re), im);
}

/**
 * A bound on |z|·Π|a + k|/Π|b + k|, the ratio of successive terms of a hypergeometric series, for every k ≥ from.
 * If it is D < 1, the terms from that index on sum to at most the first of them over 1 − D. A small term alone
 * proves nothing, since terms can dip and grow again.
 */
export function termRatioBound(
  upper: readonly Readonly<Complex>[],
  lower: readonly Readonly<Complex>[],
  radius: number,
  from: number,
): number {
  if (upper.length > lower.length) return Infinity;
  let bound = radius;
  for (let j = 0; j < lower.length; j++) {
    const b = lower[j];
    const least = leastModulus(b.re + from, b.im);
    if (j >= upper.length) {
      bound /= least;
      continue;
    }
    const a = upper[j];
    const byDistance = 1 + modulus(a.re - b.re, a.im - b.im) / least;
    // |a + k|²/|b + k|² is a mediant of the ratios of the coefficients of two quadratics in k − from.
    const slopes = b.re + from > 0 ? Math.sqrt(Math.max(1, (a.re + from) / (b.re + from))) : Infinity;
    bound *= Math.min(byDistance, Math.max(slopes, modulus(a.re + from, a.im) / least));
  }
  return bound;
}
