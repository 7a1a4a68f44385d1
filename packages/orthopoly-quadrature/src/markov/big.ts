import type { BigFloat, BigRealLike } from "@argand/complex-core/big";
import { bigJob } from "../base/job.js";
import type { BigConstructionOptions } from "../base/types.js";
import { markovHermiteOf, markovJacobiLimitOf, markovJacobiOf, markovLaguerreLimitOf } from "./construction.js";
import { markovLaguerreOf, markovNonnegativeOf, markovUniformOf } from "./construction.js";
import type { MarkovConstant, MarkovResult } from "./construction.js";

/** The largest ‖p⁽ᵏ⁾‖/‖p‖ for degree at most n, and its polynomial, in the L² norm of e^(−x²) on the real line. */
export function markovHermite(
  n: number,
  k: number,
  options?: BigConstructionOptions,
): MarkovResult<BigFloat, BigFloat[]> {
  return markovHermiteOf(bigJob("markovHermite", options), n, k);
}

/** The largest ‖p⁽ᵏ⁾‖/‖p‖ for degree at most n, and its polynomial, in the L² norm of x^α e^−x on (0, ∞). */
export function markovLaguerre(
  n: number,
  k: number,
  alpha: BigRealLike = 0,
  options?: BigConstructionOptions,
): MarkovResult<BigFloat, BigFloat[]> {
  return markovLaguerreOf(bigJob("markovLaguerre", options), n, k, alpha);
}

/** The largest ‖p⁽ᵏ⁾‖/‖p‖ for degree at most n, and its polynomial, in the L² norm of (1 − x)^α (1 + x)^β on (−1, 1). */
export function markovJacobi(
  n: number,
  k: number,
  alpha: BigRealLike = 0,
  beta: BigRealLike = 0,
  options?: BigConstructionOptions,
): MarkovResult<BigFloat, BigFloat[]> {
  return markovJacobiOf(bigJob("markovJacobi", options), n, k, alpha, beta);
}

/** The largest ‖p⁽ᵏ⁾‖/‖p‖ for degree at most n in the maximum norm on [−1, 1], which Chebyshev's T_n attains. */
export function markovUniform(n: number, k: number, options?: BigConstructionOptions): MarkovConstant<BigFloat> {
  return markovUniformOf(bigJob("markovUniform", options), n, k);
}

/** The largest ‖p′‖/‖p‖ for degree at most n and coefficients of one sign, in the L² norm of x^α e^−x on (0, ∞). */
export function markovNonnegative(
  n: number,
  alpha: BigRealLike = 0,
  options?: BigConstructionOptions,
): MarkovConstant<BigFloat> {
  return markovNonnegativeOf(bigJob("markovNonnegative", options), n, alpha);
}

/** The limit of M/n as n grows, where M is the constant of {@link markovLaguerre} for k = 1. */
export function markovLaguerreLimit(alpha: BigRealLike = 0, options?: BigConstructionOptions): BigFloat {
  return markovLaguerreLimitOf(bigJob("markovLaguerreLimit", options), alpha);
}

/** The limit of M/n² as n grows, where M is the constant of {@link markovJacobi} for k = 1. */
export function markovJacobiLimit(
  alpha: BigRealLike = 0,
  beta: BigRealLike = 0,
  options?: BigConstructionOptions,
): BigFloat {
  return markovJacobiLimitOf(bigJob("markovJacobiLimit", options), alpha, beta);
}
