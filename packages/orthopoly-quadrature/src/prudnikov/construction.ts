// Gautschi and Milovanović's Prudnikov weights: from their moments, by Chebyshev's algorithm.
import { Ball, readChoice, readFlag, type Precision } from "@argand/complex-core/kernel";
import { construct } from "../base/agree.js";
import { present, type Format, type Job } from "../base/job.js";
import { exponentLoss, MAX_PARAMETER, orDefault, readAbove, readBetween } from "../base/parameters.js";
import { readOrder } from "../base/readers.js";
import type { BallRecurrence, Recurrence, Rule } from "../base/types.js";
import { chebyshevAlgorithm } from "../measures/chebyshev-algorithm.js";
import { settleGauss } from "../rules/gauss.js";
import { minusMoments, plainMoments, plusMoments } from "./moments.js";

/** The choice among the Prudnikov weights. */
export interface PrudnikovOptions<Real = number> {
  /** `"plain"` (the default) is x^α ρ_ν, `"plus"` is e^−x ρ_ν, and `"minus"` is e^(−1/x) ρ_ν/x. */
  kind?: "plain" | "plus" | "minus";
  /** The exponent of the plain weight, above −1. The default is 0. */
  alpha?: Real;
  /** Extends the weight to the whole line, as a function of |x|. */
  symmetric?: boolean;
}

export const PRUDNIKOV_OPTIONS = ["kind", "alpha", "symmetric"];

const MAX_TERMS = 500;
const MAX_WEIGHTED_ORDER = 200;

// Measured: up to 0.9 digits a term.
const LOSS = 3.2;

interface Moments {
  readonly at: (precision: Precision, count: number) => Ball[];
  readonly loss: number;
}

function readWeightMoments(job: Job, order: unknown, options: PrudnikovOptions<unknown>): Moments {
  const kind = readChoice(job.caller, "kind", options.kind, ["plain", "plus", "minus"]);
  if (kind === "plain") {
    const nu = readBetween(job, "nu", order, 0, MAX_PARAMETER);
    const alpha = readAbove(job, "alpha", orDefault(options.alpha, 0), -1);
    return { at: (precision, count) => plainMoments(precision, count, nu, alpha), loss: LOSS + exponentLoss(alpha) };
  }
  if (options.alpha !== undefined) throw new TypeError(`${job.caller}: only the kind "plain" takes alpha`);
  const [nu, moments] =
    kind === "plus"
      ? [readAbove(job, "nu", order, -1, MAX_WEIGHTED_ORDER), plusMoments]
      : [readBetween(job, "nu", order, -MAX_WEIGHTED_ORDER, MAX_WEIGHTED_ORDER), minusMoments];
  return { at: (precision, count) => moments(precision, count, nu), loss: LOSS };
}

function readRecurrenceOf(
  job: Job,
  size: unknown,
  nu: unknown,
  options: PrudnikovOptions<unknown> = {},
): [compute: (precision: Precision) => BallRecurrence, lostBits: number] {
  const n = readOrder(job, size, MAX_TERMS);
  const { at, loss } = readWeightMoments(job, nu, options);
  const isSymmetric = readFlag(job.caller, "symmetric", options.symmetric);
  const reflect = (moment: Ball, k: number): Ball => (k % 2 === 0 ? moment.scaled(1) : moment.mul(0));
  const compute = (precision: Precision): BallRecurrence => {
    const moments = at(precision, 2 * n);
    return chebyshevAlgorithm(job, isSymmetric ? moments.map(reflect) : moments);
  };
  return [compute, n * loss];
}

export function prudnikovRecurrenceOf<F extends Format>(
  job: Job<F>,
  n: unknown,
  nu: unknown,
  options?: PrudnikovOptions<unknown>,
): Recurrence<F["list"]> {
  return construct(job, ...readRecurrenceOf(job, n, nu, options));
}

export function prudnikovRuleOf<F extends Format>(
  job: Job<F>,
  n: unknown,
  nu: unknown,
  options?: PrudnikovOptions<unknown>,
): Rule<F["list"]> {
  return present(job, settleGauss(job, ...readRecurrenceOf(job, n, nu, options)));
}
