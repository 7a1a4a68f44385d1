// The closed forms of the Q transformation for hypergeometric and basic hypergeometric series.
import { asTerm, memoized, tabulate, unfolded, type Scalar } from "../arithmetic/arithmetic.js";
import { accelerate, type Method } from "../driver/accelerate.js";
import { Call, type Start } from "../driver/call.js";
import type { Inputs } from "../driver/inputs.js";
import type { Series } from "../driver/series.js";
import { deepest, differenceQuotient, operatorQuotient } from "./engine.js";

/** What tells the two kinds of series apart. */
interface Kind<T extends Scalar<T>> {
  /** The parameter whose product stands under every term: 1 for n!, q for (q; q)_n. */
  readonly implied: T;
  /** The factor that a parameter's product gains from n to n + 1. */
  factor(parameter: T, n: number): T;
  quotient(series: Series<T>, weight: (n: number) => T, first: number, count: number): T;
}

function method<T extends Scalar<T>>(
  call: Call<T>,
  inputs: Inputs<T>,
  [as, bs, z]: readonly unknown[],
  { implied, factor, quotient }: Kind<T>,
): Method<T> {
  const upper = inputs.parameters("as", as);
  const lower = inputs.parameters("bs", bs);
  const argument = inputs.parameter("z", z);
  if (upper.length !== lower.length + 1) throw new RangeError(`${call.caller}: as must be one longer than bs`);
  const cancelled = lower.length > 0 ? upper.findIndex((a) => a.sub(implied).isZero) : -1;
  if (cancelled >= 0) upper.splice(cancelled, 1);
  else lower.push(implied);

  const one = inputs.arithmetic.from(1);
  const product = (parameters: T[], n: number): T => parameters.reduce((total, x) => total.mul(factor(x, n)), one);
  const lowerFactor = memoized((n) => product(lower, n));
  // The first term comes through a callback so that the twin run rounds every later one differently.
  const leading = inputs.callback("term", () => 1)(0).value;
  const term = unfolded<T>((n, earlier) => {
    if (n === 0) return leading;
    const numerator = earlier[n - 1].mul(argument).mul(product(upper, n - 1));
    if (numerator.isZero) return numerator;
    if (lowerFactor(n - 1).isZero) throw new RangeError(`${call.caller}: bs puts a pole in the term at k = ${n}`);
    return numerator.div(lowerFactor(n - 1));
  });
  const rising = unfolded<T>((n, earlier) => (n === 0 ? one : earlier[n - 1].mul(lowerFactor(n - 1))));
  return {
    term: (n) => asTerm(term(n)),
    skipsZeros: false,
    step: lower.length,
    approximants: (series) => (terms) => {
      const { first, depth } = deepest(terms, lower.length);
      if (depth === 0 || term(terms).isZero) return series.sum(terms);
      const weight = (n: number): T => rising(n + depth - 1).div(rising(n).mul(term(n)));
      return quotient(series, weight, first, depth * lower.length);
    },
  };
}

/** The least n ≥ 0 at which one of the parameters is −n. */
function firstZero<T extends Scalar<T>>(parameters: readonly T[]): number {
  return parameters.reduce((least, x) => {
    const n = -Math.round(x.toComplex().re);
    return n >= 0 && n < least && x.add(n).isZero ? n : least;
  }, Infinity);
}

export function qHypergeometric<T extends Scalar<T>, R>(
  start: Start<T, R>,
  args: readonly unknown[],
  options: unknown,
): R {
  const call = new Call(start, "qHypergeometric", options, ["terms"]);
  return accelerate(call, (inputs) => {
    // The pole may lie beyond the terms that the method reads.
    if (firstZero(inputs.parameters("bs", args[1])) < firstZero(inputs.parameters("as", args[0]))) {
      throw new RangeError("qHypergeometric: bs must not hold 0, −1, −2, …, unless the series ends before that pole");
    }
    return method(call, inputs, args, {
      implied: inputs.arithmetic.from(1),
      factor: (parameter, n) => parameter.add(n),
      quotient: (series, weight, first, count) =>
        differenceQuotient(
          tabulate(count + 1, (j) => series.sum(first + j)),
          tabulate(count + 1, (j) => weight(first + j)),
        ),
    });
  });
}

export function qBasicHypergeometric<T extends Scalar<T>, R>(
  start: Start<T, R>,
  [as, bs, base, z]: readonly unknown[],
  options: unknown,
): R {
  const call = new Call(start, "qBasicHypergeometric", options, ["terms"]);
  return accelerate(call, (inputs) => {
    const one = inputs.arithmetic.from(1);
    const q = inputs.parameter("q", base);
    if (!(q.log2Abs < 0)) throw new RangeError("qBasicHypergeometric: q must be below 1 in modulus");
    const power = unfolded<T>((n, earlier) => (n === 0 ? one : earlier[n - 1].mul(q)));
    return method(call, inputs, [as, bs, z], {
      implied: q,
      factor: (parameter, n) => one.sub(parameter.mul(power(n))),
      quotient: (series, weight, first, depth) =>
        operatorQuotient(series.sum, weight, (level) => [power(level - 1).neg(), one], { first, depth, order: 1 }),
    });
  });
}
