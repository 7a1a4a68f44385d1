// Einstein's weight t^(p+1)/(e^t − 1) and Fermi's t^p/(e^t + 1), from their moments.
import { type Exact, type Precision } from "@argand/complex-core/kernel";
import { ballGamma } from "@argand/gamma/kernel";
import { present, type Format, type Job } from "../base/job.js";
import { exponentLoss, orDefault, readAbove } from "../base/parameters.js";
import { readOrder } from "../base/readers.js";
import type { BallRecurrence, BallRule, Rule } from "../base/types.js";
import { chebyshevAlgorithm } from "../measures/chebyshev-algorithm.js";
import { settleGauss } from "../rules/gauss.js";
import { etaSequence, zetaSequence } from "./eta.js";

/** The exponent in Einstein's or Fermi's weight. */
export interface PowerOption<Real = number> {
  /** The weight has a factor t^power. It is above −1, and 0 by default. */
  power?: Real;
}

type Statistics = "einstein" | "fermi";

export const MAX_NODES = 500;
export const MAX_POWER = 1000;

// As for Laguerre's weight, 0.9 digits a term.
const LOSS = 3.2;

export function seriesRule(job: Job, statistics: Statistics, n: number, power: Exact): BallRule {
  const compute = (precision: Precision): BallRecurrence => {
    // The moments are Γ(s)ζ(s) from s = p + 2, and Γ(s)η(s) from s = p + 1.
    const [first, sequence] = statistics === "einstein" ? [power.add(2), zetaSequence] : [power.add(1), etaSequence];
    let gamma = ballGamma(precision, first);
    const moments = sequence(precision, first, 2 * n).map((factor, k) => {
      if (k > 0) gamma = gamma.mul(first.add(k - 1));
      return factor.mul(gamma);
    });
    return chebyshevAlgorithm(job, moments);
  };
  return settleGauss(job, compute, n * (LOSS + exponentLoss(power)));
}

export function seriesRuleOf<F extends Format>(
  job: Job<F>,
  statistics: Statistics,
  n: unknown,
  options?: PowerOption<unknown>,
): Rule<F["list"]> {
  const size = readOrder(job, n, MAX_NODES);
  return present(
    job,
    seriesRule(job, statistics, size, readAbove(job, "power", orDefault(options?.power, 0), -1, MAX_POWER)),
  );
}
