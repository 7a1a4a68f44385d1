// Where the Maclaurin series of ₂F₁ is an asymptotic expansion for large c (DLMF 15.12.2).
import { modulus, type Complex } from "@argand/complex-core/kernel";

/**
 * The natural logarithm of the part of ₂F₁ that the expansion misses, for Re c > 0. With 1 − t = e^−u, Euler's integral
 * is a Laplace transform with a branch point at u = −log(1 − 1/z). Turning its path to the steepest descent crosses
 * that point only if Re z > ½, and picks up at most e^(−Re c·|u|) times powers.
 */
export function logMissedPart(a: Complex, b: Complex, c: Complex, x: number, y: number): number {
  // The points of Ferrers functions lie on the line Re z = ½, to within rounding.
  if (x < 0.5 + 1e-12) return -Infinity;
  const norm = x * x + y * y;
  const distance = modulus(0.5 * Math.log1p((1 - 2 * x) / norm), Math.atan2(y, norm - x));
  const reach = c.re * Math.min(distance, 30);
  const size = modulus(a.re, a.im) + modulus(b.re, b.im);
  return size * (Math.log(2 + modulus(c.re, c.im) * distance) + distance + 2) - reach;
}
