import { doubleJob } from "../base/job.js";
import type { ConstructionOptions } from "../base/types.js";
import { markovHermiteOf, markovJacobiLimitOf, markovJacobiOf, markovLaguerreLimitOf } from "./construction.js";
import { markovLaguerreOf, markovNonnegativeOf, markovUniformOf } from "./construction.js";
import type { MarkovConstant, MarkovResult } from "./construction.js";

/**
 * The largest ‖p⁽ᵏ⁾‖/‖p‖ for degree at most n, and its polynomial, in the L² norm of e^(−x²) on the real line.
 *
 * @example
 * markovHermite(8, 1).constant; // => 4
 */
export function markovHermite(n: number, k: number, options?: ConstructionOptions): MarkovResult {
  return markovHermiteOf(doubleJob("markovHermite", options), n, k);
}

/**
 * The largest ‖p⁽ᵏ⁾‖/‖p‖ for degree at most n, and its polynomial, in the L² norm of x^α e^−x on (0, ∞).
 *
 * @example
 * markovLaguerre(6, 2, 1).constant; // ≈ 5.235160139118
 */
export function markovLaguerre(n: number, k: number, alpha = 0, options?: ConstructionOptions): MarkovResult {
  return markovLaguerreOf(doubleJob("markovLaguerre", options), n, k, alpha);
}

/**
 * The largest ‖p⁽ᵏ⁾‖/‖p‖ for degree at most n, and its polynomial, in the L² norm of (1 − x)^α (1 + x)^β on (−1, 1).
 *
 * @example
 * markovJacobi(6, 1, -0.5, 0.5).constant; // ≈ 23.61080508655
 */
export function markovJacobi(n: number, k: number, alpha = 0, beta = 0, options?: ConstructionOptions): MarkovResult {
  return markovJacobiOf(doubleJob("markovJacobi", options), n, k, alpha, beta);
}

/**
 * The largest ‖p⁽ᵏ⁾‖/‖p‖ for degree at most n in the maximum norm on [−1, 1], which Chebyshev's T_n attains.
 *
 * @example
 * markovUniform(5, 1).constant; // => 25
 */
export function markovUniform(n: number, k: number, options?: ConstructionOptions): MarkovConstant {
  return markovUniformOf(doubleJob("markovUniform", options), n, k);
}

/**
 * The largest ‖p′‖/‖p‖ for degree at most n and coefficients of one sign, in the L² norm of x^α e^−x on (0, ∞).
 *
 * @example
 * markovNonnegative(5, 0.75).constant; // ≈ 0.48838629050550
 */
export function markovNonnegative(n: number, alpha = 0, options?: ConstructionOptions): MarkovConstant {
  return markovNonnegativeOf(doubleJob("markovNonnegative", options), n, alpha);
}

/**
 * The limit of M/n as n grows, where M is the constant of {@link markovLaguerre} for k = 1.
 *
 * @example
 * markovLaguerreLimit(0) * Math.PI; // ≈ 2.0000000000000
 */
export function markovLaguerreLimit(alpha = 0, options?: ConstructionOptions): number {
  return markovLaguerreLimitOf(doubleJob("markovLaguerreLimit", options), alpha);
}

/**
 * The limit of M/n² as n grows, where M is the constant of {@link markovJacobi} for k = 1.
 *
 * @example
 * markovJacobiLimit(0, 0) * Math.PI; // ≈ 1.0000000000000
 */
export function markovJacobiLimit(alpha = 0, beta = 0, options?: ConstructionOptions): number {
  return markovJacobiLimitOf(doubleJob("markovJacobiLimit", options), alpha, beta);
}
