// Levin's family: Δ^(M−1) on s₁…s_M, with the weights Π_(j=1)^(M−2) (n + q_j)/ω_n.
import { readChoice, readFlag } from "@argand/complex-core/kernel";
import { memoized, tabulate, unfolded, type Scalar } from "../arithmetic/arithmetic.js";
import { accelerate } from "../driver/accelerate.js";
import { Call, isPositive, type Start } from "../driver/call.js";
import type { Inputs } from "../driver/inputs.js";
import type { Series } from "../driver/series.js";
import { differenceQuotient } from "./engine.js";

/** Π_(j=1)^count (n + q_j). */
type Product<T> = (n: number, count: number) => T;

function levinQuotient<T extends Scalar<T>>(
  series: Series<T>,
  size: number,
  weight: (n: number, count: number) => T,
): T {
  if (size < 2) return series.sum(1);
  return differenceQuotient(
    tabulate(size, (j) => series.sum(j + 1)),
    tabulate(size, (j) => weight(j + 1, size - 2)),
  );
}

/**
 * Whether the terms keep to one pattern of signs, or turn at an even pace, where the weights are large. A term that passes
 * through zero claims that its sum is the limit, and holds the approximants there.
 */
function isRegular<T extends Scalar<T>>(series: Series<T>, n: number): boolean {
  for (let j = Math.ceil(n / 6); j + 2 < n; j++) {
    const [a, b, c] = [j, j + 1, j + 2].map((index) => series.term(index).value);
    if (!isPositive(a.mul(c).div(b.mul(b)))) return false;
  }
  return true;
}

function runningProduct<T extends Scalar<T>>(one: T, q: (j: number) => T): Product<T> {
  const products = memoized((n) => unfolded<T>((j, earlier) => (j === 0 ? one : earlier[j - 1].mul(q(j).add(n)))));
  return (n, count) => products(n)(count);
}

function transform<T extends Scalar<T>, R>(
  start: Start<T, R>,
  caller: string,
  term: unknown,
  options: unknown,
  productFor: (inputs: Inputs<T>, beta: T) => Product<T>,
): R {
  const call = new Call(start, caller, options, ["from", "terms", "sequence", "variant", "remainder", "beta"]);
  const { sequence, variant: givenVariant, remainder, beta: givenBeta = 1 } = call.options;
  const isSequence = readFlag(caller, "sequence", sequence);
  const variant = readChoice(caller, "variant", givenVariant, ["u", "t", "v"]);
  if (remainder !== undefined && givenVariant !== undefined) {
    throw new TypeError(`${caller}: give variant or remainder, not both`);
  }
  return accelerate(call, (inputs) => {
    const beta = inputs.parameter("beta", givenBeta);
    const product = productFor(inputs, beta);
    const remainders = remainder === undefined ? undefined : inputs.callback("remainder", remainder);
    return {
      term: inputs.terms(term, call.from, isSequence),
      skipsZeros: !remainders,
      step: 1,
      witnesses: (series) => (n) => (remainders || isRegular(series, n) ? undefined : series.sum(n >> 2)),
      approximants(series) {
        const inverseRemainder = memoized((n) => {
          const one = inputs.arithmetic.from(1);
          if (remainders) return one.div(remainders(n).value);
          const inverse = one.div(series.term(n - 1).value);
          if (variant === "v") return one.div(series.term(n).value).sub(inverse);
          return variant === "u" ? inverse.div(beta.add(n - 1)) : inverse;
        });
        const weight = (n: number, count: number): T => product(n, count).mul(inverseRemainder(n));
        return (n) => levinQuotient(series, variant === "v" ? n - 1 : n, weight);
      },
    };
  });
}

export function levin<T extends Scalar<T>, R>(start: Start<T, R>, term: unknown, options: unknown): R {
  return transform(start, "levin", term, options, (_, beta) => (n, count) => beta.add(n - 1).power(count));
}

export function weniger<T extends Scalar<T>, R>(start: Start<T, R>, term: unknown, options: unknown): R {
  return transform(start, "weniger", term, options, ({ arithmetic }, beta) => {
    // (β + n − 1)_count is a quotient of two running products, whose first factor is β.
    const rising = unfolded<T>((j, earlier) => (j === 0 ? arithmetic.from(1) : earlier[j - 1].mul(beta.add(j - 1))));
    return (n, count) => rising(n - 1 + count).div(rising(n - 1));
  });
}

export function cizek<T extends Scalar<T>, R>(start: Start<T, R>, term: unknown, q: unknown, options: unknown): R {
  return transform(start, "cizek", term, options, (inputs) => {
    const shifts = inputs.callback("q", q);
    return runningProduct(inputs.arithmetic.from(1), (j) => shifts(j).value);
  });
}

export function richardson<T extends Scalar<T>, R>(start: Start<T, R>, term: unknown, options: unknown): R {
  const call = new Call(start, "richardson", options, ["from", "terms", "sequence", "power"]);
  const { sequence, power: given = 1 } = call.options;
  const isSequence = readFlag(call.caller, "sequence", sequence);
  return accelerate(call, (inputs) => {
    const { arithmetic } = inputs;
    const power = inputs.parameter("power", given);
    if (!(power.log2Abs < 6) || power.isZero) {
      throw new RangeError("richardson: power must not be zero, and must be below 64 in modulus");
    }
    const inverseRemainder = memoized((n) => arithmetic.exp(arithmetic.log(arithmetic.from(n)).mul(power)));
    const weight = (n: number, count: number): T => arithmetic.from(n).power(count).mul(inverseRemainder(n));
    return {
      term: inputs.terms(term, call.from, isSequence),
      skipsZeros: call.terms === undefined,
      step: 1,
      approximants: (series) => (n) => levinQuotient(series, n, weight),
    };
  });
}
