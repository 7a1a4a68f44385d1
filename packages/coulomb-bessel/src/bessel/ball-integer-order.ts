// K_n(z) for a whole n ≥ 0, by its logarithmic series (DLMF 10.31.1).
import { Ball, ballEulerGamma, ballLog, exp2, type Precision } from "@argand/complex-core/kernel";
import type { Variable } from "@argand/hypergeom/kernel";

/** Σ t_k·(start + h_k), with t_k = q^k/(k!·(n + 1)_k) and h_k = Σ_(j ≤ k) 1/j + 1/(n + j). */
function harmonicSeries(precision: Precision, n: number, q: Ball, start: Ball): Ball {
  const radius = exp2(q.log2Bound);
  let term = Ball.from(precision, 1);
  let weighted = start;
  let sum = start;
  let peak = 0;
  for (let k = 1; sum.isKnown; k++) {
    const divisor = Ball.from(precision, BigInt(k) * BigInt(n + k));
    term = term.mul(q).div(divisor);
    weighted = weighted
      .mul(q)
      .add(term.mul(n + 2 * k))
      .div(divisor);
    sum = sum.add(weighted);
    const size = Math.max(term.log2Bound, weighted.log2Bound);
    peak = Math.max(peak, size);
    // Once each t is at most half the last, each weighted term is at most half the last plus t, so the tail is
    // under three times the larger.
    if (size + 2 < peak - precision.bits && radius < 0.49 * (k + 1) * (n + k + 1)) return sum.widened(size + 2);
  }
  return sum;
}

/** The precision must cover the cancellation that Re z causes. That of Im z is covered here. */
export function ballIntegerK(outer: Precision, n: number, z: Variable): Ball {
  outer.spendUnits(40 * n);
  const { re, im } = z.toComplex();
  const radius = Math.hypot(re, im);
  const precision = outer.raised(8 + Math.LOG2E * (radius - Math.abs(re)) * Math.min(1, radius / (n + 1)));
  const half = Ball.from(precision, z).scaled(-1);
  const q = half.square();
  // With j = n − k, Horner's rule gives Σ_(k<n) (n − k − 1)!·(−q)^k/k! over (n − 1)!.
  let finite = Ball.from(precision, 1);
  let factorial = finite;
  let harmonic = Ball.from(precision, 0);
  for (let j = 1; j <= n; j++) {
    if (j < n)
      finite = finite
        .mul(q)
        .div(-j * (n - j))
        .add(1);
    factorial = factorial.mul(j);
    harmonic = harmonic.add(Ball.from(precision, 1).div(j));
  }
  const start = harmonic.sub(ballLog(half).add(ballEulerGamma(precision)).scaled(1));
  const leading = half.power(n).div(factorial);
  const logarithmic = harmonicSeries(precision, n, q, start).mul(n & 1 ? leading.neg() : leading);
  return (n === 0 ? logarithmic : logarithmic.add(finite.div(leading.mul(n)))).scaled(-1);
}
