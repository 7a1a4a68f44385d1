// Small operations on estimates for the maps of regions.
import { estimateAdd, estimateMul, modulus, NO_ESTIMATE, type Estimate } from "@argand/complex-core/kernel";
import type { Combination } from "./form.js";

// An error under this leaves room for a connection formula, so no other method is tried.
const GOOD_ERROR = 2.5e-14;

export function isGood(value: Estimate): boolean {
  return value.error <= GOOD_ERROR;
}

export function better(a: Estimate, b: Estimate): Estimate {
  return b.error < a.error || Number.isNaN(a.error) ? b : a;
}

/** growing·I + decaying·K. A solution whose coefficient is absent is not looked at. */
export function combine({ growing, decaying }: Combination, i: Estimate, k: Estimate): Estimate {
  if (!growing) return decaying ? estimateMul(decaying, k) : NO_ESTIMATE;
  const first = estimateMul(growing, i);
  return decaying ? estimateAdd(first, estimateMul(decaying, k)) : first;
}

/** The real part, with its own relative error. */
export function realPart({ re, im, exponent, error }: Estimate): Estimate {
  return { re, im: 0, exponent, error: (error * modulus(re, im)) / Math.abs(re) };
}

/** The same value, with a further relative error. */
export function withError({ re, im, exponent, error }: Estimate, further: number): Estimate {
  return { re, im, exponent, error: error + further };
}
