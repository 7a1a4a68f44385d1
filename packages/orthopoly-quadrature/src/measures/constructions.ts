// Recurrences and rules from each kind of measure, for either entry.
import { construct } from "../base/agree.js";
import { present, type Format, type Job } from "../base/job.js";
import { readOrder, readRecurrence, recurrenceAt } from "../base/readers.js";
import type { Recurrence, Rule } from "../base/types.js";
import { settleGauss } from "../rules/gauss.js";
import { CHEBYSHEV_LOSS, chebyshevAlgorithm, readMoment } from "./chebyshev-algorithm.js";
import { readDiscreteMeasure } from "./discrete.js";
import { readMomentMeasure, readWeightMeasure, type MeasureSource } from "./measure.js";

/** The largest n from a weight, from moments or from data. */
const MAX_TERMS = 2000;

/** Reads the arguments that describe a measure, of which n terms are wanted. */
type SourceReader = (job: Job, n: number) => Pick<MeasureSource, "length" | "loss" | "points" | "recurrence">;

export function fromWeight(weight: unknown): SourceReader {
  return (job) => readWeightMeasure(job, "weight", weight);
}

export function fromMoments(moment: unknown): SourceReader {
  return (job) => readMomentMeasure(job, "moment", moment);
}

export function fromModifiedMoments(moment: unknown, basis: unknown): SourceReader {
  return (job, n) => {
    const moments = readMoment(job, "moment", moment);
    const exact = readRecurrence(job, "basis", basis, { least: 2 * n - 1, signed: true });
    return {
      length: n,
      // A basis that suits the measure loses nothing, and one that does not is no better than the powers.
      loss: CHEBYSHEV_LOSS / 5,
      recurrence: (precision) =>
        chebyshevAlgorithm(job, moments(precision, 2 * n), recurrenceAt(precision, exact, 2 * n - 1)),
    };
  };
}

export function fromData(data: unknown): SourceReader {
  return (job) => readDiscreteMeasure(job, "data", data);
}

export function recurrenceOf<F extends Format>(job: Job<F>, n: unknown, read: SourceReader): Recurrence<F["list"]> {
  const order = readOrder(job, n, MAX_TERMS);
  const source = read(job, order);
  return construct(job, (precision) => source.recurrence(precision, order), source.loss * order);
}

export function ruleOf<F extends Format>(job: Job<F>, n: unknown, read: SourceReader): Rule<F["list"]> {
  const order = readOrder(job, n, MAX_TERMS);
  const source = read(job, order);
  if (source.points && source.length === order) return present(job, source.points(job.precision));
  return present(
    job,
    settleGauss(job, (precision) => source.recurrence(precision, order), source.loss * order),
  );
}
