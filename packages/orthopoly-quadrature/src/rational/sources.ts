// From each way to give a measure, to the recurrence of its orthogonal rational functions.
import { Ball, Exact, misuse, readFunction, TOLERANCE, type Precision } from "@argand/complex-core/kernel";
import { agree } from "../base/agree.js";
import type { Job } from "../base/job.js";
import { matchingBits } from "../base/linear.js";
import { recurrenceAt } from "../base/readers.js";
import { readMeasure, weightMeasure, type MeasureSource } from "../measures/measure.js";
import type { WeightSpec } from "../weights/weight.js";
import { factorsAt } from "./functions.js";
import { jacobiSpace, onSupport, orthogonalise, pointSpace, timesFactor } from "./inner-products.js";
import type { Orthogonalised, Space } from "./inner-products.js";
import { interpolate, INTERPOLATION_LOSS, sampleTransform, type StieltjesMeasure } from "./interpolation.js";

/** What is wanted of the recurrence, and the bits that it loses. */
interface Goal<T> {
  readonly finish: (recurrence: Orthogonalised) => T;
  readonly lostBits: number;
}

type Lists<T> = Record<keyof T, Ball[]>;

// Chebyshev's algorithm takes some seconds to get this far.
const MAX_MOMENT_TERMS = 512;

function sharedBits<T extends Lists<T>>(first: T, second: T): number {
  return matchingBits(Object.values<Ball[]>(first).flat(), Object.values<Ball[]>(second).flat());
}

function fromTransform<T extends Lists<T>>(job: Job, inverses: readonly Exact[], given: unknown, goal: Goal<T>): T {
  const transform = readFunction(job.caller, "stieltjes", given) as StieltjesMeasure["stieltjes"];
  const repeated = inverses.findIndex((x, k) => x.isZero || inverses.slice(0, k).some((other) => other.equals(x)));
  if (repeated >= 0) {
    throw new RangeError(
      `${job.caller}: with stieltjes the poles must be finite and distinct, and poles[${repeated}] is not`,
    );
  }
  let isRounded = false;
  const settle = (jitter: number): T => {
    const compute = (precision: Precision): T => {
      const samples = inverses.map((inverse, j) => {
        const sample = sampleTransform(job, precision, transform, Ball.from(precision, 1).div(inverse), j);
        isRounded ||= sample.isRounded;
        return sample.values.map((x, i) => x.add(x.mul(jitter * Math.sin((2 * j + i + 1) ** 2))));
      });
      return goal.finish(interpolate(job, precision, inverses, samples));
    };
    return agree(job, compute, goal.lostBits + INTERPOLATION_LOSS * inverses.length);
  };
  const result = settle(0);
  if (!isRounded || sharedBits(result, settle(2 ** -53)) >= (job.isBig ? job.bits : -Math.log2(TOLERANCE)))
    return result;
  return job.precision.giveUp("stieltjes returns doubles, whose rounding spoils the result; compute it with /big");
}

/**
 * The functions are polynomials of degree n over π = Π(1 − z/a), so n + 1 terms of the recurrence of dμ/π² hold all their
 * inner products, however close the poles are.
 */
function weightSpace(job: Job, inverses: readonly Exact[], weight: WeightSpec): (precision: Precision) => Space {
  const { lower, upper } = weight;
  const finite = inverses.filter((inverse) => !inverse.isZero);
  const inside = inverses.findIndex((inverse) => {
    const pole = inverse.isZero ? undefined : Exact.from(1).div(inverse);
    return pole && !(lower && pole.sub(lower).re < 0n) && !(upper && pole.sub(upper).re > 0n);
  });
  if (inside >= 0) throw new RangeError(`${job.caller}: ${onSupport(inside)}`);
  const at = (x: Ball): Ball =>
    factorsAt(x.precision, finite, x)
      .reduce((product, w) => product.mul(w))
      .square();
  const divided = weightMeasure(job, { ...weight, divisor: { at, degree: 2 * finite.length } });
  return (precision) => {
    const space = jacobiSpace(divided.recurrence(precision, inverses.length + 1));
    return { ...space, one: finite.reduce((f, inverse) => timesFactor(space, inverse, f), space.one) };
  };
}

/** Moments fix the integral of a rational function only in the limit, so their Gauss rules grow until it settles. */
function fromMoments<T extends Lists<T>>(
  job: Job,
  count: number,
  measure: MeasureSource,
  settle: (space: (precision: Precision) => Space) => T,
): T {
  let last: T | undefined;
  let lastBits = -Infinity;
  for (let size = count + 8; size <= MAX_MOMENT_TERMS; size = Math.ceil(1.5 * size)) {
    const result = settle((precision) =>
      jacobiSpace(recurrenceAt(precision, measure.recurrence(precision.raised(measure.loss * size), size))),
    );
    const bits = last ? sharedBits(result, last) : -Infinity;
    if (bits >= job.bits - 2) return result;
    // Past the first few rules, a term gains no more than those before it did. The last gain took 2/9 of `size` terms.
    const reachable = bits + (2 * (bits - lastBits) * MAX_MOMENT_TERMS) / ((2 / 9) * size);
    if (size > 4 * count + 32 && reachable < job.bits) break;
    [last, lastBits] = [result, bits];
  }
  return job.precision.giveUp("the poles are too close to the support for moments; give the weight or stieltjes");
}

export function settleRational<T extends Lists<T>>(
  job: Job,
  inverses: readonly Exact[],
  given: unknown,
  goal: Goal<T>,
): T {
  if (typeof given === "object" && given !== null && "stieltjes" in given)
    return fromTransform(job, inverses, given.stieltjes, goal);
  const measure = readMeasure(job, "measure", given);
  const { weight, points, length } = measure;
  if (length <= inverses.length) {
    throw new RangeError(
      misuse(job.caller, "the points or terms of measure", `more than the ${inverses.length} poles`, length),
    );
  }
  const settle = (space: (precision: Precision) => Space): T =>
    agree(job, (precision) => goal.finish(orthogonalise(job, space(precision), inverses)), goal.lostBits);
  if (weight) return settle(weightSpace(job, inverses, weight));
  if (points) return settle((precision) => pointSpace(points(precision)));
  if (length < Infinity) return settle((precision) => jacobiSpace(measure.recurrence(precision, length)));
  return fromMoments(job, inverses.length, measure, settle);
}
