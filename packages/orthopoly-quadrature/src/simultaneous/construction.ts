// Van Assche's simultaneous rules: the interpolatory rules of several measures on the zeros of one polynomial.
import { Ball, readInteger, type Precision } from "@argand/complex-core/kernel";
import { agree, construct } from "../base/agree.js";
import { present, type Format, type Job } from "../base/job.js";
import { dot } from "../base/linear.js";
import { exponentLoss, MAX_PARAMETER, readAbove, readBetween } from "../base/parameters.js";
import { readOrder } from "../base/readers.js";
import type { MeasureSource } from "../measures/measure.js";
import { divideByLinear, realZeros } from "../rules/real-zeros.js";
import { besselIPair, besselKPair } from "./bessel-pairs.js";
import { typeTwoPolynomial } from "./elimination.js";
import { multipleAt, readIndex, readMeasures, readMultiple } from "./readers.js";
import { agreeOnMeasures } from "./sampled.js";
import { steplineIndex, steplineMoments, steplinePolynomial, steplineRecurrence } from "./stepline.js";
import type { BallMultiple, MultipleRecurrence } from "./stepline.js";

/** Rules for several measures on the same nodes, which ascend. */
export interface SimultaneousRule<List = Float64Array> {
  nodes: List;
  /** One list for each measure. */
  weights: List[];
}

/** The choice of a simultaneous rule. */
export interface SimultaneousOptions {
  /** n₁…n_r, which sum to n: measure j is integrated exactly to degree n + n_j − 1. By default they are as equal as can be. */
  index?: ArrayLike<number>;
}

const MAX_NODES = 200;
const MAX_TERMS = 500;

// The bits that a node loses: the smallest weights are sums of moments, and fall about this fast.
const LOSS = 10;

function interpolatoryRule(job: Job, polynomial: Ball[], moments: readonly Ball[][]): SimultaneousRule<Ball[]> {
  const nodes = realZeros(polynomial[0].precision, polynomial);
  const columns = nodes.map((x, i) => {
    job.progress("weights", i / nodes.length);
    const { quotient } = divideByLinear(polynomial, x);
    const slope = divideByLinear(quotient, x).value;
    return moments.map((list) => dot(quotient, list).div(slope));
  });
  return { nodes, weights: moments.map((_, j) => columns.map((column) => column[j])) };
}

function steplineRule<F extends Format>(
  job: Job<F>,
  compute: (precision: Precision) => BallMultiple,
  lostBits: number,
): SimultaneousRule<F["list"]> {
  const rule = (multiple: BallMultiple): SimultaneousRule<Ball[]> =>
    interpolatoryRule(job, steplinePolynomial(multiple), steplineMoments(multiple));
  return construct(job, (precision) => rule(compute(precision)), lostBits);
}

function momentsFor(precision: Precision, measures: readonly MeasureSource[], n: number, index: number[]): Ball[][] {
  return measures.map((measure, j) => measure.moments(precision, n + index[j]));
}

export function simultaneousRuleOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  given: unknown,
  options?: SimultaneousOptions,
): SimultaneousRule<F["list"]> {
  const n = readOrder(job, size, MAX_NODES);
  const measures = readMeasures(job, given);
  const index = readIndex(job, options?.index, n, measures.length);
  const compute = (precision: Precision, sources: readonly MeasureSource[]): SimultaneousRule<Ball[]> => {
    const moments = momentsFor(precision, sources, n, index);
    return interpolatoryRule(job, typeTwoPolynomial(job, index, moments), moments);
  };
  return present(job, agreeOnMeasures(job, measures, compute, LOSS * n));
}

export function multipleRecurrenceOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  given: unknown,
): MultipleRecurrence<F["list"]> {
  const n = readOrder(job, size, MAX_TERMS);
  const measures = readMeasures(job, given);
  const r = measures.length;
  // The initial values need P₍r−1₎.
  const terms = Math.max(n, r - 1);
  const compute = (precision: Precision, sources: readonly MeasureSource[]): BallMultiple => {
    const moments = momentsFor(precision, sources, terms, steplineIndex(Math.max(terms, r), r));
    const { coefficients, initial } = steplineRecurrence(job, terms, moments);
    return { coefficients: coefficients.map((row) => row.slice(0, n)), initial };
  };
  return present(job, agreeOnMeasures(job, measures, compute, LOSS * terms));
}

export function multipleRuleOf<F extends Format>(job: Job<F>, given: unknown): SimultaneousRule<F["list"]> {
  const multiple = readMultiple(job, given);
  const n = readInteger(
    job.caller,
    "the length of multiple.coefficients[0]",
    multiple.coefficients[0].length,
    1,
    MAX_NODES,
  );
  return steplineRule(job, (precision) => multipleAt(precision, multiple), LOSS * n);
}

export function besselKRuleOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  order: unknown,
  exponent: unknown,
): SimultaneousRule<F["list"]> {
  const n = readOrder(job, size, MAX_NODES);
  const nu = readBetween(job, "nu", order, 0, MAX_PARAMETER);
  const alpha = readAbove(job, "alpha", exponent, -1);
  return steplineRule(job, (precision) => besselKPair(precision, n, nu, alpha), n * (LOSS + exponentLoss(alpha) / 2));
}

export function besselIRuleOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  order: unknown,
  rate: unknown,
): SimultaneousRule<F["list"]> {
  const n = readOrder(job, size, MAX_NODES);
  const nu = readAbove(job, "nu", order, -1);
  const c = readBetween(job, "c", rate, 1 / MAX_PARAMETER, MAX_PARAMETER);
  const loss = LOSS + Math.max(exponentLoss(nu), -c.log2Abs) / 2;
  return steplineRule(job, (precision) => besselIPair(precision, n, nu, c), n * loss);
}

export function multiplePolynomialOf<F extends Format>(
  job: Job<F>,
  given: unknown,
  degree: unknown,
  point: unknown,
): F["complex"] {
  const { coefficients } = readMultiple(job, given);
  const n = readInteger(job.caller, "n", degree, 0, coefficients[0].length);
  const z = job.readComplex("z", point);
  const value = agree(job, (precision) => {
    let recent = [Ball.from(precision, 1)];
    for (let k = 0; k < n; k++) {
      const shifted = recent[0].mul(z.sub(coefficients[0][k]));
      const next = recent.reduce((sum, x, j) => (j === 0 ? sum : sum.sub(x.mul(coefficients[j][k]))), shifted);
      recent = [next, ...recent].slice(0, coefficients.length);
    }
    return recent[0];
  });
  return job.complex(value);
}
