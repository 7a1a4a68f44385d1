// The series of ₚ₊₁Fₚ as an asymptotic expansion for a large lower parameter c (DLMF 15.12.2, 16.11.10).
import { Ball, exp2, modulus, type Complex, type Exact, type Precision } from "@argand/complex-core/kernel";
import { ballTruncatedPfq } from "./truncated-series.js";

/**
 * The natural logarithm of the part that the expansion misses, for Re c > 0. `others` is the sum of the moduli of the other
 * parameters. With 1 − t = e^−u, Euler's integral is a Laplace transform with a branch point at u = −log(1 − 1/z). Turning
 * its path to the steepest descent crosses that point only if Re z > ½, and picks up at most e^(−Re c·|u|) times powers.
 */
export function logMissedPart(others: number, c: Complex, x: number, y: number): number {
  // The points of Ferrers functions lie on the line Re z = ½, to within rounding.
  if (x < 0.5 + 1e-12) return -Infinity;
  const norm = x * x + y * y;
  const distance = modulus(0.5 * Math.log1p((1 - 2 * x) / norm), Math.atan2(y, norm - x));
  return others * (Math.log(2 + modulus(c.re, c.im) * distance) + distance + 2) - c.re * Math.min(distance, 30);
}

/** The ball is unknown where the expansion does not reach the precision. */
export function ballLargeLower(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact | Ball,
): Ball {
  const c = lower.reduce((largest, b) => (b.log2Abs > largest.log2Abs ? b : largest));
  const others = [...upper, ...lower.filter((_, j) => j !== lower.indexOf(c))].map((x) => exp2(x.log2Abs));
  if (!(c.re > 0n && exp2(c.log2Abs) > Math.max(precision.bits / 4, 4 * Math.max(...others))))
    return Ball.unknown(precision);
  const { re, im } = z.toComplex();
  const missed =
    Math.LOG2E *
    logMissedPart(
      others.reduce((sum, size) => sum + size),
      c.toComplex(),
      re,
      im,
    );
  if (!(missed < -precision.bits)) return Ball.unknown(precision);
  // On the cut the terms may be real, but the missed part is not.
  const disc = Ball.from(precision, 0).widened(Math.max(missed, -4 * precision.bits));
  return ballTruncatedPfq(precision, upper, lower, z).add(re > 1 ? disc.timesI() : disc);
}
