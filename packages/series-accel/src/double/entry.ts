import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, DOUBLE_WORK_LIMIT, Precision } from "@argand/complex-core/kernel";
import { doubleArithmetic } from "../arithmetic/double.js";
import type { Wide } from "../arithmetic/wide.js";
import type { MethodName } from "../automatic/problem.js";
import type { Entry } from "../driver/call.js";

/** Gives the k-th term, member or coefficient. It may be called for any k, in any order. */
export type Callback<V = ComplexLike> = (k: number) => V;

/** What every method returns. */
export interface SeriesResult {
  value: Complex;
  /** An estimate of the absolute error of `value`, rounding included. */
  error: number;
  /** How many terms were used. */
  terms: number;
}

/** What `sum` and `limit` return. */
export interface SumResult extends SeriesResult {
  method: MethodName;
}

export function start(caller: string, options: unknown, known: string[]): Entry<Wide, SeriesResult> {
  checkOptions(caller, options, known);
  return {
    arithmetic: doubleArithmetic(Precision.start(caller, 106, DOUBLE_WORK_LIMIT)),
    bits: 53,
    log2Tolerance: Math.log2(1e-10),
    log2Rounding: -53,
    result: ({ value, error, terms }) => ({ value: value.toComplex(), error: 2 ** error, terms }),
  };
}
