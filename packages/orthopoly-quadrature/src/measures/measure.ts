// The four ways to give a measure, behind one interface.
import { Ball, misuse, type Precision } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import { readRecurrence, recurrenceAt } from "../base/readers.js";
import type { BallRecurrence, BallRule } from "../base/types.js";
import { weightRecurrences } from "../weights/recurrence.js";
import { readWeight, type WeightSpec } from "../weights/weight.js";
import { CHEBYSHEV_LOSS, chebyshevAlgorithm, readMoment } from "./chebyshev-algorithm.js";
import { readDiscreteMeasure } from "./discrete.js";

/** A measure that has been read. Call its methods inside `agree`. */
export interface MeasureSource {
  /** The most terms that its recurrence has: infinite for a weight and for moments. */
  readonly length: number;
  /** The bits that each term of the recurrence is expected to lose. */
  readonly loss: number;
  /** Present if the measure was given as a weight. */
  readonly weight?: WeightSpec;
  /** Present if it was given as a rule: the distinct points that have mass, ascending. */
  readonly points?: (precision: Precision) => BallRule;
  recurrence(precision: Precision, n: number): BallRecurrence;
  /** ∫x^k dμ for k < count. */
  moments(precision: Precision, count: number): Ball[];
}

/** The first `count` moments, at most twice as many as the recurrence has terms. */
export function momentsOfRecurrence({ alpha, beta }: BallRecurrence, count: number): Ball[] {
  const zero = Ball.from(beta[0].precision, 0);
  // The coefficients of x^k in the orthogonal basis. Only that of p₀ has an integral.
  let expansion = alpha.map((_, j) => (j === 0 ? zero.add(1) : zero));
  return Array.from({ length: count }, () => {
    const old = expansion;
    expansion = old.map((c, j) => {
      const sum = c.mul(alpha[j]).add(old[j - 1] ?? zero);
      return j + 1 < old.length ? sum.add(old[j + 1].mul(beta[j + 1])) : sum;
    });
    return old[0].mul(beta[0]);
  });
}

function fromRecurrence(length: number, recurrence: MeasureSource["recurrence"]): MeasureSource {
  const moments = (precision: Precision, count: number): Ball[] =>
    momentsOfRecurrence(recurrence(precision, Math.ceil(count / 2)), count);
  return { length, loss: 0, recurrence, moments };
}

export function readMomentMeasure(job: Job, argument: string, moment: unknown): MeasureSource {
  const moments = readMoment(job, argument, moment);
  const recurrence = (precision: Precision, n: number): BallRecurrence =>
    chebyshevAlgorithm(job, moments(precision, 2 * n));
  return { length: Infinity, loss: CHEBYSHEV_LOSS, recurrence, moments };
}

export function readWeightMeasure(job: Job, argument: string, value: unknown): MeasureSource {
  return weightMeasure(job, readWeight(job, argument, value));
}

export function weightMeasure(job: Job, weight: WeightSpec): MeasureSource {
  const compute = weightRecurrences(job, weight);
  let known: BallRecurrence = { alpha: [], beta: [] };
  const recurrence = (precision: Precision, n: number): BallRecurrence => {
    // Samples in doubles cannot be improved, so every run sees the same recurrence.
    if (job.isBig || known.alpha.length < n) known = compute(precision, n);
    return recurrenceAt(precision, known, n);
  };
  return { ...fromRecurrence(Infinity, recurrence), weight };
}

/** A weight, `{moment}`, a recurrence or a rule. */
export function readMeasure(job: Job, argument: string, value: unknown): MeasureSource {
  if (typeof value === "object" && value !== null) {
    if ("weight" in value || "logWeight" in value) return readWeightMeasure(job, argument, value);
    if ("moment" in value) return readMomentMeasure(job, `${argument}.moment`, value.moment);
    if ("nodes" in value) return readDiscreteMeasure(job, argument, value);
    if ("alpha" in value) {
      const exact = readRecurrence(job, argument, value);
      const { length } = exact.alpha;
      return fromRecurrence(length, (precision, n) => {
        if (n > length) throw new RangeError(misuse(job.caller, `the length of ${argument}`, `at least ${n}`, length));
        return recurrenceAt(precision, exact, n);
      });
    }
  }
  throw new TypeError(misuse(job.caller, argument, "a weight, {moment}, a recurrence or a rule", value));
}
