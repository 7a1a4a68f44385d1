// The defining series of pFq (DLMF 16.2.1), with guard bits for its own cancellation.
import { Ball, ballSeries, Exact, modulus, termRatioBound, type Precision } from "@argand/complex-core/kernel";
import { ballReciprocalGamma, ballRising } from "@argand/gamma/kernel";
import { exactPfq, lastTerm } from "./terminating.js";

/** A way to evaluate pFq whose lower parameters are not poles. */
export type PfqMethod<Point> = (
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Point,
) => Ball;

// A sum that has lost no more than this is left to the caller's guard bits.
const TOLERATED_LOSS = 16;

/** log₂ of the largest term, found in doubles. */
export function largestTerm(precision: Precision, upper: readonly Exact[], lower: readonly Exact[], z: Exact): number {
  const above = upper.map((a) => a.toComplex());
  const below = [...lower.map((b) => b.toComplex()), { re: 1, im: 0 }];
  const pointSize = z.log2Abs;
  const last = lastTerm(upper);
  let size = 0;
  let largest = 0;
  for (let k = 0; k < last; k++) {
    let ratio = 1;
    // A parameter too near a pole for doubles to tell is taken to be a rounding error away.
    for (const a of above) ratio *= modulus(a.re + k, a.im) || 1e-16;
    for (const b of below) ratio /= modulus(b.re + k, b.im) || 1e-16;
    size += Math.log2(ratio) + pointSize;
    if (!Number.isFinite(size)) break;
    largest = Math.max(largest, size);
    if (k % 8 === 0) {
      precision.spendUnits(32);
      if (termRatioBound(above, below, 2 ** pointSize, k + 1) <= 1) break;
    }
  }
  return largest;
}

function isPositive(x: Exact): boolean {
  return x.isReal && x.re > 0n;
}

/**
 * pFq by its series, which must converge or end, and must not reach a pole. An exact z is best: then the bits that
 * cancel are made up for here, and a polynomial that vanishes gives exactly zero.
 */
export function ballPfqSeries(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact | Ball,
): Ball {
  const below = [...lower, Exact.from(1)];
  if (z instanceof Ball || z.isZero || (isPositive(z) && upper.every(isPositive) && lower.every(isPositive))) {
    return ballSeries(precision, upper, below, z);
  }
  const wide = precision.raised(largestTerm(precision, upper, lower, z));
  let sum = ballSeries(wide, upper, below, z);
  if (sum.accurateBits < precision.bits - TOLERATED_LOSS) {
    sum = ballSeries(wide.raised(sum.containsZero ? wide.bits : precision.bits - sum.accurateBits), upper, below, z);
  }
  const isExact = sum.containsZero && lastTerm(upper) < Infinity;
  return Ball.from(precision, isExact ? exactPfq(precision, upper, lower, z) : sum);
}

/**
 * pFq/ΠΓ(b), which is entire in every parameter (DLMF 16.2.5). Where a lower parameter is a pole the first terms
 * vanish, and the rest are again a pFq.
 */
export function ballRegularized<Point extends Exact | Ball>(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Point,
  method: PfqMethod<Point> = ballPfqSeries,
): Ball {
  const skipped = lower.reduce((most, b) => (b.isNonPositiveInteger ? Math.max(most, 1 - Number(b.floor())) : most), 0);
  if (skipped === 0) {
    const sum = method(precision, upper, lower, z);
    return lower.reduce((product, b) => product.mul(ballReciprocalGamma(precision, b)), sum);
  }
  if (lastTerm(upper) < skipped || z.isZero) return Ball.from(precision, 0);
  const factor = upper.reduce(
    (product, a) => product.mul(ballRising(precision, a, skipped)),
    Ball.from(precision, z).power(skipped),
  );
  // The lowest pole becomes 1, and so trades places with the factorial.
  const moved = lower.map((b) => b.add(skipped));
  moved[moved.findIndex((b) => b.equals(1))] = Exact.from(skipped + 1);
  const raised = upper.map((a) => a.add(skipped));
  return factor.mul(ballRegularized(precision, raised, moved, z, method));
}
