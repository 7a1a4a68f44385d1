// Chebyshev's algorithm, from ordinary or modified moments to a recurrence (Gautschi, Orthogonal Polynomials, §2.1.7).
import { Ball, bigToBall, LOG2_10, misuse, readBigFloat, readFunction } from "@argand/complex-core/kernel";
import { readBigComplex, type Precision } from "@argand/complex-core/kernel";
import { Refusal } from "../base/agree.js";
import type { Job } from "../base/job.js";
import type { BallRecurrence, Moment } from "../base/types.js";

/** What the algorithm loses for each term on [0, 1] or (0, ∞): about 1.5 digits. */
export const CHEBYSHEV_LOSS = 5;

/** The user's callback, as a function that gives the first `count` moments at a precision. */
export function readMoment(
  { caller }: Job,
  argument: string,
  value: unknown,
): (precision: Precision, count: number) => Ball[] {
  const moment = readFunction(caller, argument, value) as Moment;
  return (precision, count) => {
    const digits = Math.ceil(precision.bits / LOG2_10);
    return Array.from({ length: count }, (_, k) => {
      const name = `${argument}(${k})`;
      const result = readBigFloat(caller, name, moment(k, { digits }));
      if (!result.isFinite()) throw new RangeError(misuse(caller, name, "finite", result.toNumber()));
      return bigToBall(precision, readBigComplex(caller, name, result));
    });
  };
}

/**
 * The n terms that 2n moments give: ∫x^k dμ, or ∫p_k dμ for the polynomials of `basis`, which has 2n − 1 terms.
 * Run it inside `agree`: it throws a {@link Refusal} if no positive measure has these moments.
 */
export function chebyshevAlgorithm(job: Job, moments: readonly Ball[], basis?: BallRecurrence): BallRecurrence {
  const n = moments.length >> 1;
  const { precision } = moments[0];
  const zero = Ball.from(precision, 0);
  const refuse = (k: number, witness?: Ball): never => {
    throw new Refusal(`no positive measure on ${k + 1} or more points has the moments 0 to ${2 * k}`, witness);
  };
  if (moments[0].re <= 0n) refuse(0, moments[0]);

  // Row k holds σ_kl = ∫π_k p_l dμ for l from k to 2n − k − 1.
  let above = moments.map(() => zero);
  let row = [...moments];
  const alpha = [row[1].div(row[0]).add(basis?.alpha[0] ?? zero)];
  const beta = [row[0]];
  for (let k = 1; k < n; k++) {
    job.progress("recurrence", k / n);
    const next = above;
    const cancelled = Math.max(row[k + 1].log2Abs, beta[k - 1].log2Abs + above[k].log2Abs);
    for (let l = k; l < 2 * n - k; l++) {
      const centre = basis ? alpha[k - 1].sub(basis.alpha[l]) : alpha[k - 1];
      const sum = row[l + 1].sub(centre.mul(row[l])).sub(beta[k - 1].mul(above[l]));
      next[l] = basis ? sum.add(basis.beta[l].mul(row[l - 1])) : sum;
    }
    // A norm that vanishes leaves noise of either sign.
    if (next[k].log2Abs < cancelled - precision.bits / 2) refuse(k);
    if (next[k].re <= 0n) refuse(k, next[k]);
    const drift = next[k + 1].div(next[k]).sub(row[k].div(row[k - 1]));
    alpha.push(basis ? drift.add(basis.alpha[k]) : drift);
    beta.push(next[k].div(row[k - 1]));
    [above, row] = [row, next];
  }
  return { alpha, beta };
}
