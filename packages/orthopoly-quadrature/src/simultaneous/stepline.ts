// The recurrence x·P_k = P₍k+1₎ + Σ c_kj P₍k−j₎ of the multiple orthogonal polynomials on the stepline.
import { Ball } from "@argand/complex-core/kernel";
import { dot } from "../base/linear.js";
import type { Job } from "../base/job.js";
import { hasVanished, refuseAbnormal } from "./elimination.js";

/** The recurrence of the multiple orthogonal polynomials of r measures, on the stepline. */
export interface MultipleRecurrence<List = Float64Array> {
  /** `coefficients[j][k]` is c_kj in x·P_k = P₍k+1₎ + Σ c_kj P₍k−j₎, for j from 0 to r. It is 0 for k < j. */
  coefficients: List[];
  /** `initial[j][i]` is ∫P_i dμ_j, for i ≤ j. */
  initial: List[];
}

export type BallMultiple = MultipleRecurrence<Ball[]>;

/** The n conditions of the stepline, dealt to r measures in turn. */
export function steplineIndex(n: number, r: number): number[] {
  return Array.from({ length: r }, (_, j) => Math.ceil(Math.max(n - j, 0) / r));
}

/**
 * Chebyshev's algorithm for r measures, on σ_km = ∫x^⌊m/r⌋ P_k dμ₍m mod r₎, which vanishes for m < k. For n ≥ r − 1
 * terms it reads n + n_j moments of measure j, where n_j is its share of max(n, r) conditions.
 */
export function steplineRecurrence(job: Job, n: number, moments: readonly (readonly Ball[])[]): BallMultiple {
  const r = moments.length;
  const zero = Ball.from(moments[0][0].precision, 0);
  const length = Math.max(n, r) + n * r;
  const rows = [Array.from({ length }, (_, m) => moments[m % r][Math.floor(m / r)])];
  const coefficients = Array.from({ length: r + 1 }, () => new Array<Ball>(n).fill(zero));
  const initial = moments.map(([mass]) => [mass]);
  // rows[j] is σ₍k−j₎.
  for (let k = 0; k < n; k++) {
    job.progress("recurrence", k / n);
    const next = rows[0].slice(r);
    let pivotTerms = next[k + 1]?.log2Abs;
    for (let j = rows.length - 1; j >= 0; j--) {
      const row = rows[j];
      if (row[k - j].isZero) refuseAbnormal(k - j + 1);
      const c = (coefficients[j][k] = next[k - j].div(row[k - j]));
      for (let m = k - j + 1; m < next.length; m++) next[m] = next[m].sub(c.mul(row[m]));
      if (k + 1 < n) pivotTerms = Math.max(pivotTerms, c.log2Abs + row[k + 1].log2Abs);
    }
    if (k + 1 < n && hasVanished(next[k + 1], pivotTerms)) refuseAbnormal(k + 2);
    for (let j = k + 1; j < r; j++) initial[j].push(next[j]);
    next.fill(zero, 0, k + 1);
    rows.unshift(next);
    rows.length = Math.min(rows.length, r + 1);
  }
  return { coefficients, initial };
}

/** The coefficients of P_n, ascending, where n is the length of the recurrence. */
export function steplinePolynomial({ coefficients }: BallMultiple): Ball[] {
  const zero = Ball.from(coefficients[0][0].precision, 0);
  let recent = [[zero.add(1)]];
  coefficients[0].forEach((_, k) => {
    const next = [zero, ...recent[0]];
    recent.forEach((polynomial, j) => polynomial.forEach((x, i) => (next[i] = next[i].sub(x.mul(coefficients[j][k])))));
    recent = [next, ...recent].slice(0, coefficients.length);
  });
  return recent[0];
}

/** The first n moments of each measure, from the expansions of the powers of x in P₀…P₍n−1₎. */
export function steplineMoments({ coefficients, initial }: BallMultiple): Ball[][] {
  const zero = Ball.from(coefficients[0][0].precision, 0);
  const expansions = [[zero.add(1)]];
  for (let power = 1; power < coefficients[0].length; power++) {
    const next = [zero, ...expansions[power - 1]];
    expansions[power - 1].forEach((x, k) => {
      for (let j = 0; j <= k && j < coefficients.length; j++) next[k - j] = next[k - j].add(x.mul(coefficients[j][k]));
    });
    expansions.push(next);
  }
  return initial.map((integrals) => expansions.map((x) => dot(x.slice(0, integrals.length), integrals)));
}
