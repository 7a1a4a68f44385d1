// Small operations on estimates for the maps of regions.
import { estimateAdd, estimateMul, modulus, NO_ESTIMATE, type Estimate } from "@argand/complex-core/kernel";
import type { Mixture } from "./form.js";

// An error under this leaves room for a connection formula, so no other method is tried.
const GOOD_ERROR = 2.5e-14;

export function isGood(value: Estimate): boolean {
  return value.error <= GOOD_ERROR;
}

/** growing·I + decaying·K. A solution whose coefficient is absent is not looked at. */
export function combine({ growing, decaying }: Mixture, i: Estimate, k: Estimate): Estimate {
  if (!growing) return decaying ? estimateMul(decaying, k) : NO_ESTIMATE;
  const first = estimateMul(growing, i);
  return decaying ? estimateAdd(first, estimateMul(decaying, k)) : first;
}

/** The real part, with its own relative error. */
export function realPart({ re, im, exponent, error }: Estimate): Estimate {
  return { re, im: 0, exponent, error: (error * modulus(re, im)) / Math.abs(re) };
}
