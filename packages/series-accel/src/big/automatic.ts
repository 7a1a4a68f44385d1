import type { BigLike, BigOptions } from "@argand/complex-core/big";
import { automatic } from "../automatic/automatic.js";
import { findInBig } from "../automatic/big.js";
import type * as Options from "../options.js";
import { start, type Callback, type SumResult } from "./entry.js";

/**
 * The sum of term(k) over k ≥ `from`, by a method chosen to suit the series.
 *
 * @example
 * sum((k) => `1/${k * k}`, { from: 1, digits: 40 }).value.re.toPrecision(40); // => 1.644934066848226436472415166646025189219
 */
export function sum(term: Callback, options?: Options.SumOptions<BigLike> & BigOptions): SumResult {
  return automatic(start, findInBig, "sum", term, options);
}

/** The limit of sequence(k) as k grows from `from`, by a method chosen to suit the sequence. */
export function limit(sequence: Callback, options?: Options.SumOptions<BigLike> & BigOptions): SumResult {
  return automatic(start, findInBig, "limit", sequence, options);
}
