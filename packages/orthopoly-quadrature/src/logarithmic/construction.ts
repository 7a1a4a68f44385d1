// Ball and Beebe's rules for weights with a logarithmic factor, which is the derivative of a power in its exponent.
import { ballLn2, readFlag, type Ball, type Exact, type Precision } from "@argand/complex-core/kernel";
import { agree, construct } from "../base/agree.js";
import { present, type Format, type Job } from "../base/job.js";
import { ascending } from "../base/linear.js";
import { readAbove } from "../base/parameters.js";
import { readOrder } from "../base/readers.js";
import type { BallRecurrence, BallRule, Recurrence, Rule } from "../base/types.js";
import { ballJacobiRecurrence, ballLaguerreRecurrence } from "../classical/recurrences.js";
import { gaussRule, settleGauss } from "../rules/gauss.js";
import { logJacobiTerms, logLaguerreTerms } from "./auxiliary.js";
import { differentiate } from "./derivative.js";

/** A rule for a logarithmic weight. Its weights have both signs. */
export interface LogRule<List = Float64Array> extends Rule<List> {
  /** The weights of f′, in a rule that was asked for with `derivative`. */
  derivativeWeights?: List;
}

/** The choice of a rule for a logarithmic Laguerre weight. */
export interface LogLaguerreOptions {
  /** Takes f and f′ at n nodes, instead of f at 2n. */
  derivative?: boolean;
}

/** The choice of a rule for a logarithmic Jacobi weight. */
export interface LogJacobiOptions extends LogLaguerreOptions {
  /** The factor is ln((1 + x)/2). It has one sign, so that n nodes are enough. */
  halved?: boolean;
}

const MAX_NODES = 2048;

/** What the auxiliary recurrences lose: a power of n, and more where an exponent near −1 gathers the mass at an end. */
function lostBits(n: number, ...exponents: Exact[]): number {
  return exponents.reduce((sum, x) => sum + 2 * Math.max(-x.add(1).log2Abs, 0), Math.log2(n));
}

/** The derivative of Σ W f(x) in an exponent, with `rate`·W taken from the weights. */
function derivativeRule(
  job: Job,
  exponent: Exact,
  recurrence: (precision: Precision, exponent: Exact) => BallRecurrence,
  rate?: (precision: Precision) => Ball,
): LogRule<Ball[]> {
  return agree(job, (precision) => {
    const { values, slopes } = differentiate(precision, exponent, (wide, moved) => {
      const { nodes, weights } = gaussRule(job, recurrence(wide, moved));
      return [nodes, weights];
    });
    const [[nodes, weights], [nodeSlopes, weightSlopes]] = [values, slopes];
    return {
      nodes,
      weights: rate ? weightSlopes.map((slope, i) => slope.sub(weights[i].mul(rate(precision)))) : weightSlopes,
      derivativeWeights: nodeSlopes.map((slope, i) => slope.mul(weights[i])),
    };
  });
}

function difference(first: BallRule, second: BallRule): BallRule {
  const nodes = [...first.nodes, ...second.nodes];
  const weights = [...first.weights, ...second.weights.map((w) => w.neg())];
  const order = nodes.map((_, i) => i).sort((i, j) => ascending(nodes[i], nodes[j]));
  return { nodes: order.map((i) => nodes[i]), weights: order.map((i) => weights[i]) };
}

export function logLaguerreRuleOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  alpha: unknown,
  options?: LogLaguerreOptions,
): LogRule<F["list"]> {
  const n = readOrder(job, size, MAX_NODES);
  const a = readAbove(job, "alpha", alpha, -1);
  if (readFlag(job.caller, "derivative", options?.derivative)) {
    return present(
      job,
      derivativeRule(job, a, (precision, moved) => ballLaguerreRecurrence(precision, n, moved)),
    );
  }
  // ln x = (x − 1) − (x − 1 − ln x)
  const linear = agree(job, (precision) => {
    const { nodes, weights } = gaussRule(job, ballLaguerreRecurrence(precision, n, a));
    return { nodes, weights: weights.map((w, i) => w.mul(nodes[i].sub(1))) };
  });
  const rest = settleGauss(job, (precision) => logLaguerreTerms(job, precision, n, a), lostBits(n, a));
  return present(job, difference(linear, rest));
}

export function logJacobiRuleOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  alpha: unknown,
  beta: unknown,
  options?: LogJacobiOptions,
): LogRule<F["list"]> {
  const n = readOrder(job, size, MAX_NODES);
  const [a, b] = [readAbove(job, "alpha", alpha, -1), readAbove(job, "beta", beta, -1)];
  const isHalved = readFlag(job.caller, "halved", options?.halved);
  const classical = (precision: Precision, moved = b): BallRecurrence => ballJacobiRecurrence(precision, n, a, moved);
  if (readFlag(job.caller, "derivative", options?.derivative)) {
    return present(job, derivativeRule(job, b, classical, isHalved ? ballLn2 : undefined));
  }
  // ln(1 + x) = ln 2 + ln((1 + x)/2)
  const { nodes, weights } = isHalved ? { nodes: [], weights: [] } : settleGauss(job, classical);
  const constant = { nodes, weights: weights.map((w) => w.mul(ballLn2(job.precision))) };
  const rest = settleGauss(job, (precision) => logJacobiTerms(job, precision, n, a, b), lostBits(n, a, b));
  return present(job, difference(constant, rest));
}

export function logLaguerreRecurrenceOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  alpha: unknown,
): Recurrence<F["list"]> {
  const n = readOrder(job, size, MAX_NODES);
  const a = readAbove(job, "alpha", alpha, -1);
  return construct(job, (precision) => logLaguerreTerms(job, precision, n, a), lostBits(n, a));
}

export function logJacobiRecurrenceOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  alpha: unknown,
  beta: unknown,
): Recurrence<F["list"]> {
  const n = readOrder(job, size, MAX_NODES);
  const [a, b] = [readAbove(job, "alpha", alpha, -1), readAbove(job, "beta", beta, -1)];
  return construct(job, (precision) => logJacobiTerms(job, precision, n, a, b), lostBits(n, a, b));
}
