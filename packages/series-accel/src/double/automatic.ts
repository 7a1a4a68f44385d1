import type { ComplexLike } from "@argand/complex-core";
import { automatic } from "../automatic/automatic.js";
import { findInDoubles } from "../automatic/double.js";
import type * as Options from "../options.js";
import { start, type Callback, type SumResult } from "./entry.js";

/**
 * The sum of term(k) over k ≥ `from`, by a method chosen to suit the series.
 *
 * Throws `ConvergenceError` if the series diverges or the tolerance is not met.
 *
 * @example
 * sum((k) => Math.sin(k) / k, { from: 1 }).value; // ≈ 1.0707963267949
 */
export function sum(term: Callback, options?: Options.SumOptions<ComplexLike>): SumResult {
  return automatic(start, findInDoubles, "sum", term, options);
}

/**
 * The limit of sequence(k) as k grows from `from`, by a method chosen to suit the sequence.
 *
 * Throws `ConvergenceError` if the sequence diverges or the tolerance is not met.
 *
 * @example
 * limit((k) => (1 + 1 / k) ** k, { from: 1 }).value; // ≈ 2.718281828459
 */
export function limit(sequence: Callback, options?: Options.SumOptions<ComplexLike>): SumResult {
  return automatic(start, findInDoubles, "limit", sequence, options);
}
