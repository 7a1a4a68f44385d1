// A pFq series that is only asymptotic, cut where its terms fall below the precision.
import { Ball, ballPartialSeries, Exact, modulus, type Complex, type Precision } from "@argand/complex-core/kernel";
import { ballPfqSeries } from "./power-series.js";
import { lastTerm } from "./terminating.js";

/** log₂|x + k|, exactly enough also where x is within a rounding error of −k. */
function log2Factor(x: Exact, near: Complex, k: number): number {
  const size = modulus(near.re + k, near.im);
  return size > 1e-6 && size < Infinity ? Math.log2(size) : x.add(k).log2Abs;
}

/**
 * The caller must know that the series is asymptotic at z. The remainder is taken to be at most 4(n + 2) times the first
 * neglected term, the n-th: on a Stokes line the factor is of order √n. The ball is unknown if the terms never get small.
 */
export function ballTruncatedPfq(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact | Ball,
): Ball {
  if (lastTerm(upper) < precision.bits) return ballPfqSeries(precision, upper, lower, z);
  const below = [...lower, Exact.from(1)];
  const [nearUpper, nearLower] = [upper, below].map((list) => list.map((x) => x.toComplex()));
  const pointSize = z.log2Abs;
  // Terms leap where the index passes a lower parameter.
  const lastLeap = Math.max(...nearLower.map(({ re, im }) => (Math.abs(im) < -re ? -re : 0)));
  let size = 0;
  let largest = 0;
  for (let k = 0; k < 4 * precision.bits + 2000; k++) {
    precision.spendUnits(upper.length + below.length);
    let step = pointSize;
    upper.forEach((a, j) => (step += log2Factor(a, nearUpper[j], k)));
    below.forEach((b, j) => (step -= log2Factor(b, nearLower[j], k)));
    const excess = 2 + Math.log2(k + 2);
    if (size + excess < -precision.bits && step < 0 && k > lastLeap) {
      const { sum, next } = ballPartialSeries(precision.raised(largest), upper, below, z, k);
      return Ball.from(precision, sum.widened(next.log2Bound + excess));
    }
    size += step;
    largest = Math.max(largest, size);
    if (!(largest < 4000)) break;
  }
  return Ball.unknown(precision);
}
