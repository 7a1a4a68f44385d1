import { readOnAxis, readSoleFlag, realOrNaN } from "@argand/complex-core/kernel";
import type { RegularizedOption } from "../options.js";
import { hypPfqFor } from "./hyp-pfq.js";

/** The generalized hypergeometric function pFq(as; bs; x). */
export function hypPfq(as: readonly number[], bs: readonly number[], x: number, options?: RegularizedOption): number {
  const plan = hypPfqFor("hypPfq", as, bs, readSoleFlag("hypPfq", options, "regularized"), readOnAxis);
  const value = plan.at(readOnAxis("hypPfq", "x", x));
  // On the cut, a zero is a value that is not real and has underflowed, unless the function is a whole power.
  const isPower = as.length === 1 && Number.isInteger(as[0]);
  return value.re === 0 && x > (plan.gauss ?? plan).realBelow && !isPower ? NaN : realOrNaN(value);
}

/** The logarithm of pFq(as; bs; x), which is NaN where that is negative. */
export function logHypPfq(
  as: readonly number[],
  bs: readonly number[],
  x: number,
  options?: RegularizedOption,
): number {
  const plan = hypPfqFor("logHypPfq", as, bs, readSoleFlag("logHypPfq", options, "regularized"), readOnAxis);
  return realOrNaN(plan.logAt(readOnAxis("logHypPfq", "x", x)));
}
