// The recurrence of x^α e^−Q, for an n that is too small for the expansion.
import { BigComplex, type BigFloat } from "@argand/complex-core/big";
import { Ball, ballExp, ballLog, bigToBall, type Exact, type Precision } from "@argand/complex-core/kernel";
import { bigJob, type Job } from "../base/job.js";
import { MAX_ORDER, toBalls } from "../base/readers.js";
import type { BallRecurrence } from "../base/types.js";
import { ballLaguerreRecurrence } from "../classical/recurrences.js";
import { CHEBYSHEV_LOSS, chebyshevAlgorithm } from "../measures/chebyshev-algorithm.js";
import { readWeightMeasure, type MeasureSource } from "../measures/measure.js";
import { ballToBig, type FieldSpec } from "./field.js";

// Past this cancellation in the series of e^−Q, and twice the precision, quadrature is cheaper.
const MOST_SERIES_LOSS = 2500;

const MOST_CLASSICAL = 1e6;
const DEEPEST_WELL = 1e12;

/** About what n terms cost, in units of work. */
export function recurrenceCost({ coefficients }: FieldSpec, n: number, bits: number): number {
  return coefficients?.length === 2 ? 100 * n : 1e6 + 40 * n * n * (1 + ((bits + CHEBYSHEV_LOSS * n) / 480) ** 1.6);
}

/** log₂ of a point past which the first moments gain less than 2^−bits, and the bits that the series of e^−Q loses there. */
function cutOff(precision: Precision, q: readonly Exact[], alpha: number): { log2X: number; loss: number } {
  const degree = q.length - 1;
  const sizes = q.map((c, j) => (j === 0 ? -Infinity : c.log2Abs));
  // Up to here no term of Q exceeds 1, which bounds the moments from below.
  const start = Math.min(...sizes.map((size, j) => -size / j));
  for (let log2X = start; ; log2X += 0.125 / degree) {
    const terms = sizes.map((size, j) => 2 ** (size + j * log2X));
    const gross = terms.reduce((total, term) => total + term);
    const negative = terms.reduce((total, term, j) => total + (q[j].re < 0n ? term : 0), 0);
    const needed = Math.LN2 * (precision.bits + (alpha + degree + 2) * (log2X - start)) + degree + 20;
    const isPast = terms[degree] >= 1.2 * negative && gross - 2 * negative > needed;
    if (2 * negative - gross > DEEPEST_WELL) precision.giveUp("Q falls too far below Q(0) for a recurrence");
    if (isPast || gross > 1e3 * DEEPEST_WELL) return { log2X, loss: gross * Math.LOG2E };
  }
}

/** The moments of t^α e^−Q for Q(0) = 0: the first by the Taylor series of e^−Q on [0, 1], the rest by parts. */
function moments(q: readonly Ball[], alpha: Exact, count: number, precision: Precision): Ball[] {
  const degree = q.length - 1;
  const slopes = q.map((c, j) => c.mul(j));
  const powers = [...q.keys()].filter((j) => !slopes[j].isZero);
  const growth = slopes.reduce((total, c) => total + 2 ** c.log2Abs, 0);
  const series = [q[0].power(0)];
  const values = q.slice(1).map(() => q[0].mul(0));
  for (let i = 0, lastLarge = 0; i < growth || i < lastLarge + 2 * degree; i++) {
    if (i > 0)
      series.push(powers.reduce((sum, j) => (j > i ? sum : sum.sub(slopes[j].mul(series[i - j]))), q[0].mul(0)).div(i));
    if (series[i].isZero) continue;
    if (series[i].log2Abs > values[degree - 1].log2Abs - precision.bits - 16) lastLarge = i;
    for (let k = 0; k < degree; k++) {
      const { re, denominator, twos } = alpha.add(i + k + 1);
      values[k] = values[k].add(series[i].mul(denominator).div(re).scaled(-twos));
    }
  }
  const result = toBalls(precision, values);
  const factors = toBalls(precision, slopes);
  for (let k = 0; result.length < count; k++) {
    const lower = powers
      .slice(0, -1)
      .reduce((sum, j) => sum.sub(factors[j].mul(result[k + j])), result[k].mul(alpha.add(k + 1)));
    result.push(lower.div(factors[degree]));
  }
  return result.slice(0, count);
}

/** From t = x/scale back to x, with the factor e^−q₀. */
function stretched({ alpha, beta }: BallRecurrence, exponent: Exact, scale: Ball, q0: Exact): BallRecurrence {
  const mass = ballExp(
    ballLog(Ball.from(scale.precision.raised(q0.log2Abs), scale))
      .mul(exponent.add(1))
      .sub(q0),
  );
  return { alpha: alpha.map((x) => x.mul(scale)), beta: beta.map((x, k) => x.mul(k === 0 ? mass : scale.square())) };
}

/** The general construction for a weight. Only callbacks in doubles are sampled in doubles. */
function byQuadrature(job: Job, field: FieldSpec): MeasureSource {
  const { caller, precision } = job;
  const logWeight = (x: Ball): Ball => ballLog(x).mul(field.alpha).sub(field.value(x));
  const inDoubles = (x: number): number => {
    if (!(x > 0 && x < Infinity)) return NaN;
    const value = logWeight(Ball.from(precision, x));
    return value.isKnown ? value.toComplex().re : -Infinity;
  };
  const inBig = (x: BigFloat, { digits }: { digits: number }): BigComplex =>
    ballToBig(logWeight(bigToBall(precision.withBits(3.33 * digits + 64), new BigComplex(x))));
  const inner =
    job.isBig || field.isSampled ? job : { ...bigJob(caller, { digits: 17 }), precision, progress: job.progress };
  return readWeightMeasure(inner, "field", { logWeight: field.isSampled ? inDoubles : inBig, support: [0, Infinity] });
}

/** Gives n terms at a precision. Call it inside `agree`. */
export function fieldRecurrences(job: Job, field: FieldSpec, n: number): (precision: Precision) => BallRecurrence {
  const { coefficients: q, alpha } = field;
  let measure: MeasureSource | undefined;
  return (precision) => {
    if (n > (q?.length === 2 ? MOST_CLASSICAL : MAX_ORDER)) {
      precision.giveUp("the expansion does not hold for this field at this n, which is too large for a recurrence");
    }
    if (q?.length === 2) {
      return stretched(ballLaguerreRecurrence(precision, n, alpha), alpha, Ball.from(precision, q[1]).inverse(), q[0]);
    }
    const wide = q && !measure && precision.raised(CHEBYSHEV_LOSS * n);
    const cut = wide && cutOff(wide, q, alpha.toComplex().re);
    if (!cut || cut.loss > MOST_SERIES_LOSS + 2 * wide.bits)
      return (measure ??= byQuadrature(job, field)).recurrence(precision, n);
    // A cost that the call cannot afford is refused before it starts.
    precision.spendUnits(recurrenceCost(field, n, precision.bits) / 4);
    const twos = Math.floor(cut.log2X);
    const scale = Ball.from(
      wide.raised(cut.loss + (alpha.toComplex().re + q.length) * 16),
      2 ** (cut.log2X - twos),
    ).scaled(twos);
    const scaled = q.map((c, j) => scale.power(j).mul(j === 0 ? 0 : c));
    const recurrence = chebyshevAlgorithm(job, moments(scaled, alpha, 2 * n, wide));
    return stretched(recurrence, alpha, Ball.from(wide, scale), q[0]);
  };
}
