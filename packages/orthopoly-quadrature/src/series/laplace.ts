// Series whose terms are Laplace transforms: the sum over k goes under the integral, and leaves Einstein's or Fermi's weight.
import { readFlag } from "@argand/complex-core/kernel";
import { approximate, readIntegrand, sumOf } from "../base/approximation.js";
import type { Approximation, Method, SizeOptions } from "../base/approximation.js";
import type { Format, Job } from "../base/job.js";
import { readAbove } from "../base/parameters.js";
import { MAX_NODES, MAX_POWER, seriesRule } from "./weights.js";

/** The signs of a series. */
export interface AlternatingOption {
  /** Multiplies term k by (−1)^(k−1). */
  alternating?: boolean;
}

export const LAPLACE_OPTIONS = ["alternating", "nodes", "tolerance", "maxTerms"];

/** By default the rules stop at a few seconds' work. */
export function seriesSizes(job: Job): Method["sizes"] {
  return [Math.ceil(job.bits / 7), Math.min(Math.max(200, 2 * job.bits), MAX_NODES), MAX_NODES];
}

export function laplaceSumOf<F extends Format>(
  job: Job<F>,
  g: unknown,
  exponent: unknown,
  options?: AlternatingOption & SizeOptions<unknown>,
): Approximation<F["complex"], F["real"]> {
  const sample = readIntegrand(job.caller, "g", g);
  const isAlternating = readFlag(job.caller, "alternating", options?.alternating);
  // The terms fall like k^−(power + 1).
  const power = readAbove(job, "power", exponent, isAlternating ? -1 : 0, MAX_POWER);
  return approximate(job, options, {
    sizes: seriesSizes(job),
    apply(fine, n) {
      const rule = isAlternating ? seriesRule(fine, "fermi", n, power) : seriesRule(fine, "einstein", n, power.sub(1));
      return sumOf(rule.nodes.map((t, i) => sample(fine, t).mul(rule.weights[i])));
    },
  });
}
