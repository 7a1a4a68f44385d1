// Beebe and Ball's rules for weights with a logarithmic factor.
import { ballLn2, readFlag } from "@argand/complex-core/kernel";
import { agree, construct } from "../base/agree.js";
import { present, type Format, type Job } from "../base/job.js";
import { ascending } from "../base/linear.js";
import { readAbove } from "../base/parameters.js";
import { readOrder } from "../base/readers.js";
import type { BallRule, Recurrence, Rule } from "../base/types.js";
import { gaussRule, settleGauss } from "../rules/gauss.js";
import { auxiliaryTerms } from "./auxiliary.js";
import { derivativeRule } from "./derivative.js";
import { jacobiFamily, laguerreFamily, type Family } from "./family.js";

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

const MAX_NODES = 4096;

export function readLaguerre(job: Job, alpha: unknown): Family {
  return laguerreFamily(readAbove(job, "alpha", alpha, -1));
}

export function readJacobi(job: Job, alpha: unknown, beta: unknown): Family {
  return jacobiFamily(readAbove(job, "alpha", alpha, -1), readAbove(job, "beta", beta, -1));
}

function difference(first: BallRule, second: BallRule): BallRule {
  const nodes = [...first.nodes, ...second.nodes];
  const weights = [...first.weights, ...second.weights.map((w) => w.neg())];
  const order = nodes.map((_, i) => i).sort((i, j) => ascending(nodes[i], nodes[j]));
  return { nodes: order.map((i) => nodes[i]), weights: order.map((i) => weights[i]) };
}

export function logRuleOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  family: Family,
  options?: LogJacobiOptions,
): LogRule<F["list"]> {
  const n = readOrder(job, size, MAX_NODES);
  const { isLaguerre, lostBits } = family;
  const isHalved = readFlag(job.caller, "halved", options?.halved);
  if (readFlag(job.caller, "derivative", options?.derivative)) {
    const isPlain = isLaguerre || isHalved;
    return construct(
      job,
      (precision) => derivativeRule(job, precision, family, n, isPlain ? 0 : ballLn2(precision)),
      lostBits,
    );
  }
  // ln x is x − 1, and ln(1 + x) is ln 2, less the auxiliary factor.
  const classical = agree(job, (precision): BallRule => {
    if (isHalved) return { nodes: [], weights: [] };
    const { nodes, weights } = gaussRule(job, family.recurrence(precision, n));
    return { nodes, weights: weights.map((w, i) => w.mul(isLaguerre ? nodes[i].sub(1) : ballLn2(precision))) };
  });
  const auxiliary = settleGauss(job, (precision) => auxiliaryTerms(job, precision, family, n), lostBits);
  return present(job, difference(classical, auxiliary));
}

export function logRecurrenceOf<F extends Format>(job: Job<F>, size: unknown, family: Family): Recurrence<F["list"]> {
  const n = readOrder(job, size, MAX_NODES);
  return construct(job, (precision) => auxiliaryTerms(job, precision, family, n), family.lostBits);
}
