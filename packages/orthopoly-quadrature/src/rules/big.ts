import type { BigFloat, BigRealLike } from "@argand/complex-core/big";
import { bigJob } from "../base/job.js";
import type { BigConstructionOptions, BigRule, KronrodRule, RecurrenceLike } from "../base/types.js";
import { gaussOf, kronrodOf, lobattoOf, radauOf } from "./constructions.js";

/** The Gauss rule of a recurrence, with a node for each of its terms. */
export function gaussFromRecurrence(
  recurrence: RecurrenceLike<BigRealLike>,
  options?: BigConstructionOptions,
): BigRule {
  return gaussOf(bigJob("gaussFromRecurrence", options), recurrence);
}

/** The Gauss–Radau rule, with a node for each term of the recurrence and one of them at `end`. */
export function gaussRadau(
  recurrence: RecurrenceLike<BigRealLike>,
  end: BigRealLike,
  options?: BigConstructionOptions,
): BigRule {
  return radauOf(bigJob("gaussRadau", options), recurrence, end);
}

/** The Gauss–Lobatto rule, with a node for each term of the recurrence and two of them at `ends`. */
export function gaussLobatto(
  recurrence: RecurrenceLike<BigRealLike>,
  ends: readonly BigRealLike[],
  options?: BigConstructionOptions,
): BigRule {
  return lobattoOf(bigJob("gaussLobatto", options), recurrence, ends);
}

/** Kronrod's extension of the n-point Gauss rule to 2n + 1 nodes, from a recurrence of ⌈3n/2⌉ + 1 terms. */
export function gaussKronrod(
  n: number,
  recurrence: RecurrenceLike<BigRealLike>,
  options?: BigConstructionOptions,
): KronrodRule<BigFloat[]> {
  return kronrodOf(bigJob("gaussKronrod", options), n, recurrence);
}
