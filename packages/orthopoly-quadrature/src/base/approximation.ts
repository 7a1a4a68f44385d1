// Values that a rule only approximates: with a fixed number of nodes, or with as many as the tolerance needs.
import type { Complex, ComplexLike } from "@argand/complex-core";
import type { BigComplex, BigFloat, BigLike, BigRealLike } from "@argand/complex-core/big";
import { Ball, ballAbs, ballToBigFloat, exp2, LOG2_10, readFunction, readInteger } from "@argand/complex-core/kernel";
import type { Format, Job } from "./job.js";
import { orDefault, readAbove } from "./parameters.js";
import type { BigConstructionOptions, ConstructionOptions } from "./types.js";

/** A value from a quadrature rule. */
export interface Approximation<Value = Complex, Real = number> {
  value: Value;
  /** An estimate of the absolute error, from smaller rules. */
  error: Real;
  /** The size of the rule. */
  terms: number;
}

export type BigApproximation = Approximation<BigComplex, BigFloat>;

/** How large a rule is taken. */
export interface SizeOptions<Real = number> {
  /** Fixes the size of the rule. Its value is then returned, however large its error. */
  nodes?: number;
  /** Without `nodes`, the relative error above which the call throws: 1e-10, or 10^−digits in `/big`. */
  tolerance?: Real;
  /** Without `nodes`, the largest rule to try. */
  maxTerms?: number;
}

export type ApproximationOptions = SizeOptions & ConstructionOptions;
export type BigApproximationOptions = SizeOptions<BigRealLike> & BigConstructionOptions;

export type Integrand = (t: number) => ComplexLike;
/** A function whose value should be right to `digits` digits. */
export type BigIntegrand = (x: BigFloat, context: { digits: number }) => BigLike;

/** One rule's value. `size` is log₂ of the sum of the moduli of its terms. */
interface Approximant {
  readonly value: Ball;
  readonly size: number;
}

export interface Method {
  /** The first size to try, the last, and the largest that may be asked for. */
  readonly sizes: readonly [first: number, last: number, most: number];
  /** The rule of n nodes, with terms that are right to the bits of `job`. */
  readonly apply: (job: Job, n: number) => Approximant;
}

const GROWTH = 1.5;
const SPARE_BITS = 12;

// A few roundings of a double: in the node, and in the user's function.
const DOUBLE_NOISE_BITS = 51;

// A rule that is this far within the tolerance is not improved.
const MARGIN_BITS = 10;

/** log₂(Σ 2^x). */
export function log2Total(sizes: readonly number[]): number {
  const top = sizes.reduce((most, size) => Math.max(most, size), -Infinity);
  return top === -Infinity ? top : top + Math.log2(sizes.reduce((sum, size) => sum + exp2(size - top), 0));
}

export function sumOf(terms: readonly Ball[]): Approximant {
  return { value: terms.reduce((sum, term) => sum.add(term)), size: log2Total(terms.map((term) => term.log2Abs)) };
}

/** The user's function, as one from a node to a finite value, right to the bits of a job. */
export function readIntegrand(caller: string, argument: string, value: unknown): (job: Job, node: Ball) => Ball {
  const f = readFunction(caller, argument, value) as (t: unknown, context?: { digits: number }) => unknown;
  return (job, node) => {
    const digits = Math.ceil(job.bits / LOG2_10) + 1;
    const rounded = node.toComplex().re;
    const result = job.isBig
      ? f(ballToBigFloat({ caller, digits, bits: job.bits + 8, work: 0 }, node), { digits })
      : f(rounded);
    return Ball.from(job.precision, job.readComplex(`${argument}(${rounded})`, result));
  };
}

/** Gives the value of each rule, and log₂ of its rounding error. In `/big`, it makes up for terms that cancel. */
function evaluator(job: Job, { apply }: Method): (n: number) => { value: Ball; noise: number } {
  let guard = SPARE_BITS;
  return (n) => {
    if (!job.isBig) {
      const { value, size } = apply(job, n);
      return { value, noise: size - DOUBLE_NOISE_BITS };
    }
    for (;;) {
      const bits = job.bits + guard;
      const { value, size } = apply({ ...job, bits, precision: job.precision.raised(guard) }, n);
      const cancelled = size - value.log2Abs;
      if (!(cancelled > guard - 4) || guard > 4 * job.bits) return { value, noise: size - bits };
      guard = Math.ceil(Math.min(cancelled, bits)) + SPARE_BITS;
    }
  };
}

/** The result, with an error of 2^twos and the rounding of the value. */
export function presentApproximation<F extends Format>(
  job: Job<F>,
  value: Ball,
  twos: number,
  terms: number,
): Approximation<F["complex"], F["real"]> {
  const total = log2Total([twos, value.log2Abs - (job.isBig ? job.bits : 53)]);
  const whole = Math.floor(total);
  const error = total === -Infinity ? ballAbs(value) : Ball.from(job.precision, exp2(total - whole)).scaled(whole);
  return { value: job.complex(value), error: job.real(error), terms };
}

/** The size of the rule whose distance from the n-point rule, doubled, estimates the error of that. */
export function smallerSize(n: number): number {
  return Math.floor(n / GROWTH);
}

export function approximate<F extends Format>(
  job: Job<F>,
  options: SizeOptions<unknown> | undefined,
  method: Method,
): Approximation<F["complex"], F["real"]> {
  const { caller } = job;
  const [first, last, most] = method.sizes;
  const given = options?.tolerance === undefined ? undefined : readAbove(job, "tolerance", options.tolerance, 0, 1);
  const tolerance = given?.log2Abs ?? (job.isBig ? 7 - job.bits : Math.log2(1e-10));
  const maxTerms = readInteger(caller, "maxTerms", orDefault(options?.maxTerms, last), 1, Number.MAX_SAFE_INTEGER);
  const evaluate = evaluator(job, method);

  if (options?.nodes !== undefined) {
    const n = readInteger(caller, "nodes", options.nodes, 1, most);
    const { value, noise } = evaluate(n);
    // Two smaller rules, since the errors oscillate and one may agree by accident.
    const others = [...new Set([smallerSize(n), n - 1])].map((m) => (m > 0 ? evaluate(m).value : 0));
    const change = Math.max(...others.map((other) => value.sub(other).log2Abs));
    return presentApproximation(job, value, log2Total([change + 1, noise]), n);
  }

  const limit = Math.min(maxTerms, most);
  let n = Math.min(first, Math.max(smallerSize(smallerSize(limit)), 1));
  let { value } = evaluate(n);
  for (let change = Infinity; n < limit;) {
    const [before, lastChange] = [value, change];
    const next = Math.ceil(n * GROWTH);
    // A last step that is too short would understate the error.
    n = next * Math.sqrt(GROWTH) > limit ? limit : next;
    const { noise, value: after } = evaluate(n);
    value = after;
    change = value.sub(before).log2Abs;
    const isAtNoise = change <= noise + 1 && lastChange < Infinity;
    const error = log2Total([(isAtNoise ? change : Math.max(change, lastChange)) + 1, noise]);
    const excess = error === -Infinity ? error : error - value.log2Abs - tolerance;
    const hasStalled = isAtNoise || change > lastChange - 1 || n === limit;
    if (excess <= (hasStalled ? 0 : -MARGIN_BITS)) return presentApproximation(job, value, error, n);
    if (isAtNoise) job.precision.giveUp("the terms cancel, so that their rounding exceeds the tolerance");
  }
  return job.precision.giveUp(`rules of up to ${limit} nodes do not reach the tolerance`);
}
