// The classical recurrences in doubles. Double-doubles make each term the nearest double, or very nearly.
import { dd, ddAdd, ddDiv, ddMul, ddScale, ddSub } from "@argand/complex-core/kernel";
import { doubleJob, type Job } from "../base/job.js";
import { readOrder } from "../base/readers.js";
import type { ConstructionOptions, Recurrence } from "../base/types.js";
import { MAX_TERMS, readPower } from "./arguments.js";
import { hermiteLogMass, jacobiLogMass, laguerreLogMass } from "./masses.js";
import { timesWideExp } from "./weight-function.js";

function tabulate(
  job: Job,
  n: unknown,
  mass: number,
  alpha: (k: number) => number,
  beta: (k: number) => number,
): Recurrence {
  const terms = new Float64Array(readOrder(job, n, MAX_TERMS));
  return { alpha: terms.map((_, k) => alpha(k) + 0), beta: terms.map((_, k) => (k === 0 ? mass : beta(k))) };
}

function jacobiTerms(job: Job, n: unknown, a: number, b: number): Recurrence {
  const [sum, difference] = [dd(a, b), dd(b, -a)];
  const alpha = (k: number): number => {
    const first = ddDiv(difference, ddAdd(sum, dd(2 * k + 2)));
    return k === 0 ? first.hi : ddMul(first, ddDiv(sum, ddAdd(sum, dd(2 * k)))).hi;
  };
  const beta = (k: number): number => {
    const s = ddAdd(sum, dd(2 * k));
    const part = ddDiv(ddScale(ddMul(dd(a, k), dd(b, k)), 4 * k), ddMul(ddMul(s, s), ddAdd(s, dd(1))));
    return k === 1 ? part.hi : ddMul(part, ddDiv(ddAdd(sum, dd(k)), ddSub(s, dd(1)))).hi;
  };
  return tabulate(job, n, timesWideExp(1, jacobiLogMass(dd(a), dd(b))), alpha, beta);
}

/**
 * The first n recurrence coefficients for the weight 1 on [−1, 1].
 *
 * @example
 * legendreRecurrence(3).beta; // ≈ [2, 0.333333333333, 0.266666666667]
 */
export function legendreRecurrence(n: number, options?: ConstructionOptions): Recurrence {
  return jacobiTerms(doubleJob("legendreRecurrence", options), n, 0, 0);
}

/**
 * The first n recurrence coefficients for the weight (1 − x)^α (1 + x)^β on [−1, 1].
 *
 * @example
 * jacobiRecurrence(2, 0, 1).alpha[0]; // ≈ 0.333333333333
 */
export function jacobiRecurrence(n: number, alpha: number, beta: number, options?: ConstructionOptions): Recurrence {
  const job = doubleJob("jacobiRecurrence", options);
  readPower(job, "alpha", alpha);
  readPower(job, "beta", beta);
  return jacobiTerms(job, n, alpha, beta);
}

/**
 * The first n recurrence coefficients for the weight x^α e^−x on (0, ∞).
 *
 * @example
 * laguerreRecurrence(3).alpha; // => 1,3,5
 */
export function laguerreRecurrence(n: number, alpha = 0, options?: ConstructionOptions): Recurrence {
  const job = doubleJob("laguerreRecurrence", options);
  readPower(job, "alpha", alpha);
  return tabulate(
    job,
    n,
    timesWideExp(1, laguerreLogMass(alpha)),
    (k) => 2 * k + 1 + alpha,
    (k) => ddScale(dd(alpha, k), k).hi,
  );
}

/**
 * The first n recurrence coefficients for the weight e^(−x²) on the real line.
 *
 * @example
 * hermiteRecurrence(3).beta[2]; // => 1
 */
export function hermiteRecurrence(n: number, options?: ConstructionOptions): Recurrence {
  return tabulate(
    doubleJob("hermiteRecurrence", options),
    n,
    timesWideExp(1, hermiteLogMass()),
    () => 0,
    (k) => k / 2,
  );
}
