// The multiple orthogonal polynomial of any index, by Gaussian elimination. Unlike a recurrence, this does not need
// the polynomials of lower indices to exist.
import { Ball } from "@argand/complex-core/kernel";
import { Refusal } from "../base/agree.js";
import type { Job } from "../base/job.js";

/** Whether a sum whose largest term was 2^terms is no more than rounding noise. */
export function hasVanished(sum: Ball, terms: number): boolean {
  return sum.isZero || sum.log2Abs < terms - 0.75 * sum.precision.bits;
}

export function refuseAbnormal(degree: number): never {
  throw new Refusal(`zero pivot: the measures do not determine a multiple orthogonal polynomial of degree ${degree}`);
}

/** The coefficients, ascending, of the monic P of degree n = Σ index with ∫x^p P dμ_j = 0 for p < index[j]. */
export function typeTwoPolynomial(job: Job, index: readonly number[], moments: readonly (readonly Ball[])[]): Ball[] {
  const n = index.reduce((sum, count) => sum + count);
  const rows = index
    .flatMap((count, j) => Array.from({ length: count }, (_, p) => ({ p, entries: moments[j].slice(p, p + n + 1) })))
    .sort((a, b) => a.p - b.p)
    .map(({ entries }) => ({ entries, terms: entries.map((x) => x.log2Abs) }));

  for (let k = 0; k < n; k++) {
    job.progress("polynomial", k / n);
    const found = rows.findIndex(({ entries, terms }, i) => i >= k && !hasVanished(entries[k], terms[k]));
    if (found < 0) refuseAbnormal(n);
    [rows[k], rows[found]] = [rows[found], rows[k]];
    const pivot = rows[k];
    for (const { entries, terms } of rows.slice(k + 1)) {
      if (entries[k].isZero) continue;
      const factor = entries[k].div(pivot.entries[k]);
      for (let i = k + 1; i <= n; i++) {
        const product = factor.mul(pivot.entries[i]);
        entries[i] = entries[i].sub(product);
        terms[i] = Math.max(terms[i], product.log2Abs);
      }
    }
  }

  const polynomial = new Array<Ball>(n + 1).fill(Ball.from(rows[0].entries[0].precision, 1));
  for (let k = n - 1; k >= 0; k--) {
    const { entries } = rows[k];
    let sum = entries[n];
    for (let i = k + 1; i < n; i++) sum = sum.add(entries[i].mul(polynomial[i]));
    polynomial[k] = sum.div(entries[k]).neg();
  }
  return polynomial;
}
