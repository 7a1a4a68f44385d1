// Stieltjes's procedure in double-doubles, on orthonormal polynomials. Each point has its own exponent, since a weight
// far below the range of doubles counts where the polynomials are as far above it.
import { dd, ddAdd, ddDiv, ddMul, ddScale, ddSqrt, ddSub, timesPowerOfTwo } from "@argand/complex-core/kernel";
import type { Ball, DoubleDouble, Precision } from "@argand/complex-core/kernel";
import { ballToDD, ddToBall, jitter, RESCALE, RESCALE_TWOS } from "../base/double-double.js";
import type { Job } from "../base/job.js";
import type { BallRecurrence, BallRule } from "../base/types.js";

/** The numbers of one point in {@link PackedPoints}: node and weight in two parts each, and the weight's exponent. */
export const STRIDE = 5;

/** A discrete measure, with its nodes in units of 2^unit. */
export interface PackedPoints {
  readonly unit: number;
  readonly data: Float64Array;
}

export function packPoints({ nodes, weights }: BallRule, unit: number): PackedPoints {
  const data = new Float64Array(STRIDE * nodes.length);
  nodes.forEach((node, j) => {
    const twos = Math.round(weights[j].log2Abs);
    const [x, w] = [ballToDD(node, -unit), ballToDD(weights[j], -twos)];
    data.set([x.hi, x.lo, w.hi, w.lo, twos], STRIDE * j);
  });
  return { unit, data };
}

/** The union of measures that share their unit. */
export function joinPoints(parts: readonly PackedPoints[]): PackedPoints {
  const data = new Float64Array(parts.reduce((length, part) => length + part.data.length, 0));
  parts.reduce((offset, part) => (data.set(part.data, offset), offset + part.data.length), 0);
  return { unit: parts[0].unit, data };
}

/** n terms, which are unknown from where the procedure breaks down. Only a second run can tell their accuracy. */
export function quickStieltjes(
  job: Job,
  precision: Precision,
  { unit, data }: PackedPoints,
  n: number,
): BallRecurrence {
  const count = data.length / STRIDE;
  const stretch = jitter(precision);
  let top = -Infinity;
  for (let j = 0; j < count; j++) top = Math.max(top, data[STRIDE * j + 4]);
  const twos = new Float64Array(count).map((_, j) => data[STRIDE * j + 4] - top);
  const scales = twos.map((exponent) => timesPowerOfTwo(1, exponent));
  // For each point √β_k q_k and q₍k−1₎, in two parts each.
  const values = new Float64Array(4 * count);
  for (let j = 0; j < count; j++) values[4 * j] = 1;

  const advance = (centre: DoubleDouble, root: DoubleDouble): void => {
    const inverse = ddDiv(dd(1), root);
    for (let j = 0, at = 0; j < count; j++, at += 4) {
      const offset = ddSub(ddScale({ hi: data[STRIDE * j], lo: data[STRIDE * j + 1] }, stretch), centre);
      const last = ddMul({ hi: values[at], lo: values[at + 1] }, inverse);
      const next = ddSub(ddMul(offset, last), ddMul(root, { hi: values[at + 2], lo: values[at + 3] }));
      values[at] = next.hi;
      values[at + 1] = next.lo;
      values[at + 2] = last.hi;
      values[at + 3] = last.lo;
      while (Math.abs(values[at + 2]) > RESCALE && Number.isFinite(last.hi)) {
        for (let part = at; part < at + 4; part++) values[part] /= RESCALE;
        scales[j] = timesPowerOfTwo(1, (twos[j] += 2 * RESCALE_TWOS));
      }
    }
  };
  const sums = (): [norm: DoubleDouble, moment: DoubleDouble] => {
    let [normHi, normLo, momentHi, momentLo] = [0, 0, 0, 0];
    for (let j = 0, at = 0; j < count; j++, at += STRIDE) {
      const value = { hi: values[4 * j], lo: values[4 * j + 1] };
      const mass = ddMul(ddMul(value, { hi: data[at + 2] * scales[j], lo: data[at + 3] * scales[j] }), value);
      const norm = ddAdd({ hi: normHi, lo: normLo }, mass);
      const moment = ddAdd({ hi: momentHi, lo: momentLo }, ddMul(mass, { hi: data[at], lo: data[at + 1] }));
      normHi = norm.hi;
      normLo = norm.lo;
      momentHi = moment.hi;
      momentLo = moment.lo;
    }
    return [dd(normHi, normLo), dd(momentHi, momentLo)];
  };

  const alpha: Ball[] = [];
  const beta: Ball[] = [];
  for (let k = 0; k < n; k++) {
    job.progress("recurrence", k / n);
    precision.spendUnits(count / 2);
    const [norm, moment] = sums();
    const centre = ddDiv(moment, norm);
    const square = ddToBall(precision, norm);
    alpha.push(ddToBall(precision, centre).scaled(unit));
    beta.push(
      k === 0
        ? square.scaled(top)
        : square
            .div(stretch)
            .div(stretch)
            .scaled(2 * unit),
    );
    if (k + 1 < n) advance(ddScale(centre, stretch), ddSqrt(norm));
  }
  return { alpha, beta };
}
