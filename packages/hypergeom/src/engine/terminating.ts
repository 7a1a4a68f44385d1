// Series that end. Only exact arithmetic can tell that such a sum is zero.
import { Exact, log2Modulus, type Precision } from "@argand/complex-core/kernel";

/** The index of the last term that is not zero, or ∞ if no parameter is one of 0, −1, −2, …. */
export function lastTerm(parameters: readonly Exact[]): number {
  return parameters.reduce(
    (last, a) => (a.isNonPositiveInteger ? Math.min(last, Number(-a.floor()), Number.MAX_VALUE) : last),
    Infinity,
  );
}

/** Whether the series runs into a zero of a lower parameter's rising factorial before it ends. */
export function reachesPole(upper: readonly Exact[], lower: readonly Exact[]): boolean {
  return lastTerm(lower) < lastTerm(upper);
}

/** A terminating pFq, exactly, by Horner's rule. */
export function exactPfq(precision: Precision, upper: readonly Exact[], lower: readonly Exact[], z: Exact): Exact {
  let sum = Exact.from(1);
  for (let k = lastTerm(upper) - 1; k >= 0; k--) {
    const above = upper.reduce((product, a) => product.mul(a.add(k)), z);
    const below = lower.reduce((product, b) => product.mul(b.add(k)), Exact.from(k + 1));
    const ratio = above.div(below);
    sum = sum.mul(ratio).add(1);
    const length = (x: Exact): number => Math.max(log2Modulus(x.re, x.im), log2Modulus(x.denominator, 0n));
    precision.spendUnits(40 + (length(sum) * (200 + length(ratio))) / 1e5);
  }
  return sum;
}
