import type { BigRealLike } from "@argand/complex-core/big";
import { ballExp, dd, Exact, readFlag, type Ball, type Precision } from "@argand/complex-core/kernel";
import { construct } from "../base/agree.js";
import { bigJob, present, type Bigs, type Job } from "../base/job.js";
import { readOrder } from "../base/readers.js";
import type { BallRecurrence, BigConstructionOptions, BigRecurrence, BigRule, Rule } from "../base/types.js";
import { gaussRule } from "../rules/gauss.js";
import { readChebyshevPowers, readGegenbauerPower, readPower } from "./arguments.js";
import type { ChebyshevOption, ScaledOption } from "./arguments.js";
import { hermiteRule, jacobiRule, laguerreRule } from "./linear-time.js";
import { polishRule, type ExactEquation } from "./polish.js";
import { ballHermiteRecurrence, ballJacobiRecurrence, ballLaguerreRecurrence } from "./recurrences.js";

const MAX_BIG_NODES = 50_000;

// Up to this n, the general method is the quicker.
const MAX_QUADRATIC = 300;

interface Classical extends ExactEquation {
  recurrence(precision: Precision, n: number): BallRecurrence;
  /** The rule in doubles, unless these cannot tell its nodes from the ends of the support. */
  rounded(n: number): Rule | undefined;
}

function jacobi(job: Job, a: Exact, b: Exact): Classical {
  const [alpha, beta] = [a.toComplex().re, b.toComplex().re];
  return {
    sigma: [1, 0, -1],
    tau: [b.sub(a), a.add(b).add(2).neg()],
    recurrence: (precision, n) => ballJacobiRecurrence(precision, n, a, b),
    rounded: (n) =>
      Math.min(alpha, beta) + 1 > 1e-13 * n * (n + alpha + beta) ? jacobiRule(job, n, dd(alpha), dd(beta)) : undefined,
  };
}

function laguerre(job: Job, a: Exact): Classical {
  const alpha = a.toComplex().re;
  return {
    sigma: [0, 1, 0],
    tau: [a.add(1), Exact.from(-1)],
    recurrence: (precision, n) => ballLaguerreRecurrence(precision, n, a),
    rounded: (n) => (a.sub(alpha).log2Abs < a.add(1).log2Abs - 12 ? laguerreRule(job, n, alpha, true) : undefined),
  };
}

function hermite(job: Job): Classical {
  const tau = [Exact.from(0), Exact.from(-2)] as const;
  return { sigma: [1, 0, 0], tau, recurrence: ballHermiteRecurrence, rounded: (n) => hermiteRule(job, n, true) };
}

/** The weights are multiplied by the exponential of `scaling` at their nodes. */
function ruleOf(job: Job<Bigs>, given: unknown, family: Classical, scaling?: (x: Ball) => Ball): BigRule {
  const n = readOrder(job, given, MAX_BIG_NODES);
  const guesses = n > MAX_QUADRATIC ? family.rounded(n)?.nodes : undefined;
  if (!guesses) readOrder(job, n);
  const compute = (precision: Precision): Rule<Ball[]> => {
    const { nodes, weights } = guesses
      ? polishRule(job, family, guesses, family.recurrence(precision, 1).beta[0])
      : gaussRule(job, family.recurrence(precision, n));
    return { nodes, weights: scaling ? weights.map((w, k) => w.mul(ballExp(scaling(nodes[k])))) : weights };
  };
  return construct(job, compute, 2 * Math.log2(n));
}

function recurrenceOf(job: Job<Bigs>, n: unknown, family: Classical): BigRecurrence {
  // Each term is an exact ratio, rounded once. The mass loses the bits of its logarithm.
  return present(job, family.recurrence(job.precision.raised(32), readOrder(job, n, MAX_BIG_NODES)));
}

/** The n-point Gauss rule for the weight 1 on [−1, 1]. */
export function gaussLegendre(n: number, options?: BigConstructionOptions): BigRule {
  const job = bigJob("gaussLegendre", options);
  return ruleOf(job, n, jacobi(job, Exact.from(0), Exact.from(0)));
}

/** The n-point Gauss rule for the weight (1 − x)^α (1 + x)^β on [−1, 1]. */
export function gaussJacobi(
  n: number,
  alpha: BigRealLike,
  beta: BigRealLike,
  options?: BigConstructionOptions,
): BigRule {
  const job = bigJob("gaussJacobi", options);
  return ruleOf(job, n, jacobi(job, readPower(job, "alpha", alpha), readPower(job, "beta", beta)));
}

/** The n-point Gauss rule for the weight (1 − x²)^(λ − ½) on [−1, 1]. */
export function gaussGegenbauer(n: number, lambda: BigRealLike, options?: BigConstructionOptions): BigRule {
  const job = bigJob("gaussGegenbauer", options);
  const power = readGegenbauerPower(job, lambda);
  return ruleOf(job, n, jacobi(job, power, power));
}

/** The n-point Gauss rule for Chebyshev's weight of the given `kind`, by default 1/√(1 − x²). */
export function gaussChebyshev(n: number, options?: ChebyshevOption & BigConstructionOptions): BigRule {
  const job = bigJob("gaussChebyshev", options, ["kind"]);
  const [alpha, beta] = readChebyshevPowers(job, options?.kind);
  return ruleOf(job, n, jacobi(job, Exact.from(alpha), Exact.from(beta)));
}

/** The n-point Gauss rule for the weight x^α e^−x on (0, ∞). `scaled` multiplies each weight by e^x. */
export function gaussLaguerre(
  n: number,
  alpha: BigRealLike = 0,
  options?: ScaledOption & BigConstructionOptions,
): BigRule {
  const job = bigJob("gaussLaguerre", options, ["scaled"]);
  const scaled = readFlag(job.caller, "scaled", options?.scaled);
  return ruleOf(job, n, laguerre(job, readPower(job, "alpha", alpha)), scaled ? (x) => x : undefined);
}

/** The n-point Gauss rule for the weight e^(−x²) on the real line. `scaled` multiplies each weight by e^(x²). */
export function gaussHermite(n: number, options?: ScaledOption & BigConstructionOptions): BigRule {
  const job = bigJob("gaussHermite", options, ["scaled"]);
  return ruleOf(job, n, hermite(job), readFlag(job.caller, "scaled", options?.scaled) ? (x) => x.square() : undefined);
}

/** The first n recurrence coefficients for the weight 1 on [−1, 1]. */
export function legendreRecurrence(n: number, options?: BigConstructionOptions): BigRecurrence {
  const job = bigJob("legendreRecurrence", options);
  return recurrenceOf(job, n, jacobi(job, Exact.from(0), Exact.from(0)));
}

/** The first n recurrence coefficients for the weight (1 − x)^α (1 + x)^β on [−1, 1]. */
export function jacobiRecurrence(
  n: number,
  alpha: BigRealLike,
  beta: BigRealLike,
  options?: BigConstructionOptions,
): BigRecurrence {
  const job = bigJob("jacobiRecurrence", options);
  return recurrenceOf(job, n, jacobi(job, readPower(job, "alpha", alpha), readPower(job, "beta", beta)));
}

/** The first n recurrence coefficients for the weight x^α e^−x on (0, ∞). */
export function laguerreRecurrence(n: number, alpha: BigRealLike = 0, options?: BigConstructionOptions): BigRecurrence {
  const job = bigJob("laguerreRecurrence", options);
  return recurrenceOf(job, n, laguerre(job, readPower(job, "alpha", alpha)));
}

/** The first n recurrence coefficients for the weight e^(−x²) on the real line. */
export function hermiteRecurrence(n: number, options?: BigConstructionOptions): BigRecurrence {
  const job = bigJob("hermiteRecurrence", options);
  return recurrenceOf(job, n, hermite(job));
}
