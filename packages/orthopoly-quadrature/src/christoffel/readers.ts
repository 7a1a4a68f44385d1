import { misuse } from "@argand/complex-core/kernel";
import { readColumns } from "../base/readers.js";
import type { Recurrence } from "../base/types.js";

const MAX_TERMS = 4e6;

/** The two lists of a signed recurrence, not yet checked. */
export function readTerms(caller: string, recurrence: unknown): Recurrence<ArrayLike<unknown>> {
  const [alpha, beta] = readColumns(caller, "recurrence", recurrence, ["alpha", "beta"], 2);
  if (alpha.length <= MAX_TERMS) return { alpha, beta };
  throw new RangeError(misuse(caller, "the length of recurrence", `at most ${MAX_TERMS}`, alpha.length));
}

/** `index` is that of the first β that vanishes, or −1. */
export function checkCoupled(caller: string, index: number): void {
  if (index >= 0) throw new RangeError(misuse(caller, `recurrence.beta[${index}]`, "nonzero", 0));
}
