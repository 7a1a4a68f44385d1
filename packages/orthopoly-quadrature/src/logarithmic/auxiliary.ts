// The recurrences of the positive weights (x − 1 − ln x)·w and −ln((1 + x)/2)·w. Their moments would cost a digit or
// more a term. Instead each π_k is kept as its coefficients in the classical basis, and is integrated against q_k and
// q₍k+1₎ directly, which loses almost nothing.
import { Ball, type Precision } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import type { BallRecurrence } from "../base/types.js";
import { logBasis, type Family } from "./family.js";

export function auxiliaryTerms(job: Job, precision: Precision, family: Family, n: number): BallRecurrence {
  const { point, recurrence, roots, centres, couplings, diagonal, column, toFixed, fromProduct } = logBasis(
    precision,
    family,
    n,
  );
  const one = 1n << point;

  /** The integrals of q_j q_l against the auxiliary weight, for j ≤ l. */
  const gram = (l: number): bigint[] => {
    const entries = [...column(l), toFixed(diagonal[l])].map((entry) => -entry);
    if (family.isLaguerre) entries[l] += centres[l] - one;
    if (family.isLaguerre && l > 0) entries[l - 1] += couplings[l];
    return entries;
  };

  const alpha: Ball[] = [];
  const beta: Ball[] = [];
  // The coefficients of π₍k−1₎ and π_k, scaled so that the last is 1.
  let [previous, current] = [[] as bigint[], [one]];
  let [entries, lastNorm, lastDrift] = [gram(0), Ball.from(precision, 1), Ball.from(precision, 0)];
  const integral = (): Ball => fromProduct(current.reduce((sum, c, j) => sum + c * entries[j], 0n));
  for (let k = 0; k < n; k++) {
    job.progress("recurrence", k / n);
    precision.spend(7 * k);
    const norm = integral();
    entries = gram(k + 1);
    const drift = integral()
      .mul(roots[k + 1])
      .div(norm);
    const growth = norm.div(lastNorm);
    alpha.push(recurrence.alpha[k].add(drift).sub(lastDrift));
    beta.push(recurrence.beta[k].mul(growth));

    const [centre, back] = [toFixed(alpha[k]), k === 0 ? 0n : toFixed(roots[k].mul(growth))];
    const scale = toFixed(roots[k + 1].inverse());
    const next = current.map((c, j) => {
      let sum = (centres[j] - centre) * c;
      if (j > 0) sum += couplings[j] * current[j - 1];
      if (j < k) sum += couplings[j + 1] * current[j + 1] - back * previous[j];
      return ((sum >> point) * scale) >> point;
    });
    next.push(one);
    [previous, current, lastNorm, lastDrift] = [current, next, norm, drift];
  }
  return { alpha, beta };
}
