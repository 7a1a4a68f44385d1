// Stieltjes's procedure in double-doubles, on orthonormal polynomials. Each point has its own exponent, since a weight
// far below the range of doubles counts where the polynomials are as far above it.
import { dd, ddDiv, ddScale, ddSqrt, productError, squareError, sumError } from "@argand/complex-core/kernel";
import { timesPowerOfTwo, type Ball, type DoubleDouble, type Precision } from "@argand/complex-core/kernel";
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

// The state of one point: its node, √β_k q_k and q₍k−1₎, in two parts each; then its exponent, and 2 to that power.
const STATE = 8;

/** From q_k to q₍k+1₎ at every point. The loops keep their double-doubles in locals: they are the whole cost. */
function advance(states: Float64Array, centre: DoubleDouble, root: DoubleDouble): void {
  const inverse = ddDiv(dd(1), root);
  for (let at = 0; at < states.length; at += STATE) {
    const offset = states[at] - centre.hi;
    const offsetLo = sumError(states[at], -centre.hi, offset) + (states[at + 1] - centre.lo);
    const value = states[at + 2];
    const before = states[at + 4];
    const last = value * inverse.hi;
    const lastLo = productError(value, inverse.hi, last) + value * inverse.lo + states[at + 3] * inverse.hi;
    const push = offset * last;
    const pull = root.hi * before;
    const pushLo = productError(offset, last, push) + offset * lastLo + offsetLo * (last + lastLo);
    const pullLo = productError(root.hi, before, pull) + root.hi * states[at + 5] + root.lo * before;
    const rough = push - pull;
    const rest = sumError(push, -pull, rough) + (pushLo - pullLo);
    states[at + 2] = rough + rest;
    states[at + 3] = sumError(rough, rest, rough + rest);
    states[at + 4] = last;
    states[at + 5] = lastLo;
    while (Math.abs(states[at + 4]) > RESCALE && Math.abs(last) < Infinity) {
      for (let part = at + 2; part < at + 6; part++) states[part] /= RESCALE;
      states[at + 7] = timesPowerOfTwo(1, (states[at + 6] += 2 * RESCALE_TWOS));
    }
  }
}

/** β_k, and α_k times that. */
function sums(states: Float64Array, data: Float64Array): [norm: DoubleDouble, moment: DoubleDouble] {
  let norm = 0;
  let normLo = 0;
  let moment = 0;
  let momentLo = 0;
  for (let at = 0, point = 0; at < states.length; at += STATE, point += STRIDE) {
    const value = states[at + 2];
    const weight = data[point + 2] * states[at + 7];
    const square = value * value;
    const squareLo = squareError(value, square) + 2 * value * states[at + 3];
    const mass = square * weight;
    const massLo = productError(square, weight, mass) + squareLo * weight + square * data[point + 3] * states[at + 7];
    const lever = mass * data[point];
    const leverLo = productError(mass, data[point], lever) + massLo * data[point] + mass * data[point + 1];
    normLo += sumError(norm, mass, norm + mass) + massLo;
    norm += mass;
    momentLo += sumError(moment, lever, moment + lever) + leverLo;
    moment += lever;
  }
  return [dd(norm, normLo), dd(moment, momentLo)];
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
  for (let point = 0; point < data.length; point += STRIDE) top = Math.max(top, data[point + 4]);
  const states = new Float64Array(STATE * count);
  for (let at = 0, point = 0; at < states.length; at += STATE, point += STRIDE) {
    states[at] = data[point] * stretch;
    states[at + 1] = productError(data[point], stretch, states[at]) + data[point + 1] * stretch;
    states[at + 2] = 1;
    states[at + 6] = data[point + 4] - top;
    states[at + 7] = timesPowerOfTwo(1, states[at + 6]);
  }

  const alpha: Ball[] = [];
  const beta: Ball[] = [];
  for (let k = 0; k < n; k++) {
    job.progress("recurrence", k / n);
    precision.spendUnits(count / 3);
    const [norm, moment] = sums(states, data);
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
    if (k + 1 < n) advance(states, ddScale(centre, stretch), ddSqrt(norm));
  }
  return { alpha, beta };
}
