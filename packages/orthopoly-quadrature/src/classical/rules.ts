import { dd, readFlag } from "@argand/complex-core/kernel";
import { doubleJob } from "../base/job.js";
import { readOrder } from "../base/readers.js";
import type { ConstructionOptions, Rule } from "../base/types.js";
import { MAX_NODES, readChebyshevPowers, readGegenbauerPower, readPower } from "./arguments.js";
import type { ChebyshevOption, ScaledOption } from "./arguments.js";
import { hermiteRule, jacobiRule, laguerreRule } from "./linear-time.js";

/**
 * The n-point Gauss rule for the weight 1 on [−1, 1].
 *
 * @example
 * gaussLegendre(3).nodes[2]; // ≈ 0.774596669241483
 */
export function gaussLegendre(n: number, options?: ConstructionOptions): Rule {
  const job = doubleJob("gaussLegendre", options);
  return jacobiRule(job, readOrder(job, n, MAX_NODES), dd(0), dd(0));
}

/**
 * The n-point Gauss rule for the weight (1 − x)^α (1 + x)^β on [−1, 1].
 *
 * @example
 * gaussJacobi(1, 0.5, -0.25).nodes[0]; // ≈ -0.333333333333333
 */
export function gaussJacobi(n: number, alpha: number, beta: number, options?: ConstructionOptions): Rule {
  const job = doubleJob("gaussJacobi", options);
  readPower(job, "alpha", alpha);
  readPower(job, "beta", beta);
  return jacobiRule(job, readOrder(job, n, MAX_NODES), dd(alpha), dd(beta));
}

/**
 * The n-point Gauss rule for the weight (1 − x²)^(λ − ½) on [−1, 1].
 *
 * @example
 * gaussGegenbauer(2, 1).nodes[1]; // ≈ 0.50000000000000
 */
export function gaussGegenbauer(n: number, lambda: number, options?: ConstructionOptions): Rule {
  const job = doubleJob("gaussGegenbauer", options);
  readGegenbauerPower(job, lambda);
  return jacobiRule(job, readOrder(job, n, MAX_NODES), dd(lambda, -0.5), dd(lambda, -0.5));
}

/**
 * The n-point Gauss rule for the weight 1/√(1 − x²) on [−1, 1].
 *
 * @param options - `kind` 2, 3 and 4 take the weights √(1 − x²), √((1 + x)/(1 − x)) and √((1 − x)/(1 + x)).
 * @example
 * gaussChebyshev(4).weights[0]; // ≈ 0.78539816339745
 */
export function gaussChebyshev(n: number, options?: ChebyshevOption & ConstructionOptions): Rule {
  const job = doubleJob("gaussChebyshev", options, ["kind"]);
  const [alpha, beta] = readChebyshevPowers(job, options?.kind);
  return jacobiRule(job, readOrder(job, n, MAX_NODES), dd(alpha), dd(beta));
}

/**
 * The n-point Gauss rule for the weight x^α e^−x on (0, ∞).
 *
 * @param options - `scaled` multiplies each weight by e^x.
 * @example
 * gaussLaguerre(2).nodes[0]; // ≈ 0.58578643762690
 */
export function gaussLaguerre(n: number, alpha = 0, options?: ScaledOption & ConstructionOptions): Rule {
  const job = doubleJob("gaussLaguerre", options, ["scaled"]);
  readPower(job, "alpha", alpha);
  return laguerreRule(job, readOrder(job, n, MAX_NODES), alpha, readFlag(job.caller, "scaled", options?.scaled));
}

/**
 * The n-point Gauss rule for the weight e^(−x²) on the real line.
 *
 * @param options - `scaled` multiplies each weight by e^(x²).
 * @example
 * gaussHermite(2).nodes[1]; // ≈ 0.7071067811865
 */
export function gaussHermite(n: number, options?: ScaledOption & ConstructionOptions): Rule {
  const job = doubleJob("gaussHermite", options, ["scaled"]);
  return hermiteRule(job, readOrder(job, n, MAX_NODES), readFlag(job.caller, "scaled", options?.scaled));
}
