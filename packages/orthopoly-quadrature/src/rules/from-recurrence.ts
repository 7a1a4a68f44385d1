import { doubleJob } from "../base/job.js";
import type { ConstructionOptions, Rule, KronrodRule, RecurrenceLike } from "../base/types.js";
import { gaussOf, kronrodOf, lobattoOf, radauOf } from "./constructions.js";

/**
 * The Gauss rule of a recurrence, with a node for each of its terms.
 *
 * @example
 * gaussFromRecurrence({ alpha: [0, 0], beta: [1, 4] }).nodes[1]; // => 2
 */
export function gaussFromRecurrence(recurrence: RecurrenceLike, options?: ConstructionOptions): Rule {
  return gaussOf(doubleJob("gaussFromRecurrence", options), recurrence);
}

/**
 * The Gauss–Radau rule, with a node for each term of the recurrence and one of them at `end`.
 *
 * @example
 * gaussRadau(legendreRecurrence(2), -1).nodes[1]; // ≈ 0.33333333333333
 */
export function gaussRadau(recurrence: RecurrenceLike, end: number, options?: ConstructionOptions): Rule {
  return radauOf(doubleJob("gaussRadau", options), recurrence, end);
}

/**
 * The Gauss–Lobatto rule, with a node for each term of the recurrence and two of them at `ends`.
 *
 * @example
 * gaussLobatto(legendreRecurrence(3), [-1, 1]).weights[1]; // ≈ 1.3333333333333
 */
export function gaussLobatto(recurrence: RecurrenceLike, ends: readonly number[], options?: ConstructionOptions): Rule {
  return lobattoOf(doubleJob("gaussLobatto", options), recurrence, ends);
}

/**
 * Kronrod's extension of the n-point Gauss rule to 2n + 1 nodes, from a recurrence of ⌈3n/2⌉ + 1 terms.
 *
 * @example
 * gaussKronrod(7, legendreRecurrence(12)).nodes[14]; // ≈ 0.99145537112081
 */
export function gaussKronrod(n: number, recurrence: RecurrenceLike, options?: ConstructionOptions): KronrodRule {
  return kronrodOf(doubleJob("gaussKronrod", options), n, recurrence);
}
