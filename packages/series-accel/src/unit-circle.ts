import { Ball, type Exact, type Precision } from "@argand/complex-core/kernel";
import { distance } from "./arithmetic/arithmetic.js";
import { differenceQuotient } from "./methods/engine.js";

/** The partial sums after `stride`·n terms, for n = first…last, each with the term that follows it. */
function sampleSeries(
  precision: Precision,
  [upper, lower, z]: readonly [readonly Exact[], readonly Exact[], Exact],
  stride: number,
  first: number,
  last: number,
): { sums: Ball[]; terms: Ball[]; log2Largest: number } {
  const [sums, terms]: Ball[][] = [[], []];
  let [sum, term, log2Largest] = [Ball.from(precision, 0), Ball.from(precision, 1), 0];
  for (let k = 0; k < stride * last;) {
    // The ratio of terms is a quotient of short integers.
    const ratio = lower.reduce(
      (quotient, b) => quotient.div(b.add(k)),
      upper.reduce((product, a) => product.mul(a.add(k)), z.div(k + 1)),
    );
    precision.spendUnits(4 * (upper.length + lower.length));
    sum = sum.add(term);
    term = term.mul(Ball.fromFixed(precision, ratio.re, ratio.im, ratio.twos, 0, ratio.isReal)).div(ratio.denominator);
    log2Largest = Math.max(log2Largest, term.log2Abs);
    if (++k % stride === 0 && k >= stride * first) {
      sums.push(sum);
      terms.push(term);
    }
  }
  return { sums, terms, log2Largest };
}

/**
 * ₚ₊₁Fₚ(upper; lower; z) on and near the unit circle, by Levin's u transformation of every κ-th partial sum, κ ≈ 1/|1 − z|.
 * The radius is an estimate, from two transformations of different orders on different sums. The series must neither
 * terminate nor meet a pole. Where it diverges the result is its analytic continuation, so z must be off (1, ∞).
 */
export function ballUnitCircleSeries(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact,
): Ball {
  const stride = z.equals(1) ? 1 : Math.ceil(2 ** -z.sub(1).log2Abs);
  // The remainder has its asymptotic form only past the parameters.
  const reach = Math.ceil(2 * 2 ** Math.max(0, ...[...upper, ...lower].map((x) => x.log2Abs)));
  for (let order = Math.ceil(precision.bits / 4) + 4; ; order = Math.ceil(1.5 * order)) {
    const first = reach + order;
    const count = stride * (first + order + 4);
    // A sum that the call cannot afford is refused before it starts.
    precision.spendUnits(count);
    const guard = order * Math.log2(8 + (8 * first) / order);
    const plain = precision.raised(guard + 2 * Math.log2(count) + 16).untracked();
    const { sums, terms, log2Largest } = sampleSeries(plain, [upper, lower, z], stride, first, first + order + 4);
    const transform = (start: number, end: number): Ball =>
      differenceQuotient(
        sums.slice(start, end),
        terms.slice(start, end).map((term, j) =>
          Ball.from(plain, first + start + j)
            .power(end - start - 3)
            .div(term),
        ),
      );
    const value = transform(3, order + 5);
    const error = distance(value, transform(0, order)) + 4;
    const rounding = log2Largest - precision.bits - 8;
    if (error <= Math.max(value.log2Abs - precision.bits + 8, rounding)) {
      return Ball.from(precision, value).widened(Math.max(error, rounding));
    }
  }
}
