// A weight that is sampled in doubles is known to a rounding error only, and no working precision repairs that.
// Measures on one interval can fix their common nodes so poorly that this error is all that is left.
import { TOLERANCE, type Ball, type Precision } from "@argand/complex-core/kernel";
import { agree } from "../base/agree.js";
import type { Job } from "../base/job.js";
import { matchingBits } from "../base/linear.js";
import { momentsOfRecurrence, type MeasureSource } from "../measures/measure.js";

// The error that samples leave in a recurrence, where many roundings are averaged.
const SAMPLING_TWOS = -55;

function jittered(measure: MeasureSource, seed: number): MeasureSource {
  const jitter = (size: Ball, k: number): Ball => size.mul(2 * Math.sin((k + seed) ** 2)).scaled(SAMPLING_TWOS);
  const moments = (precision: Precision, count: number): Ball[] => {
    const { alpha, beta } = measure.recurrence(precision, Math.ceil(count / 2));
    const moved = {
      alpha: alpha.map((a, k) => a.add(jitter(a, 2 * k))),
      beta: beta.map((b, k) => b.add(jitter(b, 2 * k + 1))),
    };
    return momentsOfRecurrence(moved, count);
  };
  return { ...measure, moments };
}

/** {@link agree} for a function of measures. It throws if the rounding of a weight's samples would show in the result. */
export function agreeOnMeasures<T extends Record<keyof T, Ball[] | Ball[][]>>(
  job: Job,
  measures: readonly MeasureSource[],
  compute: (precision: Precision, measures: readonly MeasureSource[]) => T,
  lostBits: number,
): T {
  const settle = (sources: readonly MeasureSource[]): T =>
    agree(job, (precision) => compute(precision, sources), lostBits);
  if (job.isBig || !measures.some(({ weight }) => weight)) return settle(measures);

  const result = settle(measures);
  const other = settle(measures.map((measure, j) => (measure.weight ? jittered(measure, 1 + 1000 * j) : measure)));
  const [values, moved] = [result, other].map((lists) => Object.values<Ball[] | Ball[][]>(lists).flat(2));
  if (matchingBits(values, moved) >= -Math.log2(TOLERANCE)) return result;
  return job.precision.giveUp(
    "weights sampled in doubles do not fix the result to 13 digits; give moments, or use /big",
  );
}
