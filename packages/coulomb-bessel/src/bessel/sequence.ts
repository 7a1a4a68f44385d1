// The orders ν, ν + 1, … by recurrence. Which direction is stable depends on the function and changes along the way,
// so the recurrence runs both ways from a seed while it follows its own error, and gaps get new seeds.
import { cdd, cddAdd, cddDiv, cddMul, cddScale, cddShift, DD_ROUNDOFF } from "@argand/complex-core/kernel";
import { DOUBLE_WORK_LIMIT, estimate, estimateMul, Exact, exponentOf } from "@argand/complex-core/kernel";
import { isFiniteComplex, modulus, Precision, readComplex, readInteger } from "@argand/complex-core/kernel";
import { readSoleFlag, refine, shortfall, statistics, timesPowerOfTwo, TOLERANCE } from "@argand/complex-core/kernel";
import type { Ball, Complex, ComplexDD, EstimateDD } from "@argand/complex-core/kernel";
import { ballCylinder } from "./ball.js";
import { isFirstKind, loweringSign, raisingSign, type Cylinder } from "./connection.js";
import { raisedEstimate, sphericalFactor } from "./estimate.js";
import { cylinderValue, finish, isRealAt, readOrder } from "./ladder.js";
import { ballToWide, sizeOf, WIDE_BITS, widen, type WidePair } from "./wide-arithmetic.js";
import { WIDE_ORDER_LIMIT, wideCylinderPair } from "./wide-waves.js";

export const MAX_COUNT = 1e6;

// A seed must leave the recurrence some of the tolerance.
const SEED_ERROR = 0.4 * TOLERANCE;

// A gap this short is the neighbourhood of a zero, where a seed in doubles would fail again.
const NARROW_GAP = 4;

/** Takes a member that is accurate. */
type Receiver = (index: number, value: ComplexDD, exponent: number) => void;

/** A direction of the recurrence: C_(k+direction) = (ν + k)·step·C_k + sign·C_(k−direction). */
interface Sweep {
  readonly nu: ComplexDD;
  readonly step: ComplexDD;
  readonly sign: number;
  readonly direction: number;
  readonly count: number;
}

/** Recurs away from `behind` through `ahead`, the member at `start`, and returns the number of steps. */
function sweep(way: Sweep, start: number, behind: EstimateDD, ahead: EstimateDD, receive: Receiver): number {
  const { nu, step, sign, direction, count } = way;
  const factor = cdd(0);
  let { exponent } = ahead;
  let value = { ...ahead.value };
  let last = cddScale(behind.value, timesPowerOfTwo(1, behind.exponent - exponent));
  // The covariance of the errors of the two members, which obeys the same recurrence.
  let variance = (ahead.error * sizeOf(value)) ** 2;
  let lastVariance = (behind.error * sizeOf(last)) ** 2;
  let [crossRe, crossIm] = [0, 0];
  let k = start;
  for (; k >= 0 && k < count; k += direction) {
    const norm = value.re * value.re + value.im * value.im;
    const pairNorm = norm + last.re * last.re + last.im * last.im;
    if (!(variance + lastVariance <= TOLERANCE * TOLERANCE * pairNorm && pairNorm < Infinity)) break;
    if (variance <= TOLERANCE * TOLERANCE * norm && norm > 1e-250) receive(k, value, exponent);
    if (pairNorm > 1e40 || pairNorm < 1e-40) {
      const twos = exponentOf(pairNorm) >> 1;
      const scale = timesPowerOfTwo(1, -twos);
      cddScale(value, scale, value);
      cddScale(last, scale, last);
      variance *= scale * scale;
      lastVariance *= scale * scale;
      crossRe *= scale * scale;
      crossIm *= scale * scale;
      exponent += twos;
    }
    const { re, im } = cddMul(cddShift(nu, k, factor), step, factor);
    cddMul(factor, value, factor);
    const noise = 4 * DD_ROUNDOFF * (Math.abs(factor.re) + Math.abs(factor.im) + Math.abs(last.re) + Math.abs(last.im));
    const next = cddAdd(factor, sign < 0 ? cddScale(last, -1, last) : last, last);
    last = value;
    value = next;
    // The margin covers the rounding of the covariance itself.
    const spread = ((re * re + im * im) * variance + lastVariance) * (1 + 1e-14) + noise * noise;
    lastVariance = variance;
    variance = spread + 2 * sign * (re * crossRe - im * crossIm);
    crossRe = re * lastVariance + sign * crossRe;
    crossIm = im * lastVariance - sign * crossIm;
  }
  return Math.abs(k - start);
}

/** The members at index and index + 1, from the lowest rung that has them. */
function seeds(
  f: Cylinder,
  nu: Complex,
  z: Complex,
  scaled: boolean,
  index: number,
  isNarrow: boolean,
  precision: Precision,
): WidePair {
  const inDoubles = (): WidePair => {
    precision.spendUnits(20);
    return [
      widen(raisedEstimate(f.kind, nu, index, z, scaled)),
      widen(raisedEstimate(f.kind, nu, index + 1, z, scaled)),
    ];
  };
  const inDoubleDoubles = (): WidePair => {
    statistics.doubleDoubleCalls++;
    const order = cddShift(cdd(nu.re, nu.im), index);
    precision.spendUnits(300 + (sizeOf(order) < WIDE_ORDER_LIMIT ? 2 * sizeOf(order) : 0));
    return wideCylinderPair(f.kind, order, z, scaled);
  };
  for (const rung of isNarrow ? [inDoubleDoubles, inDoubles] : [inDoubles, inDoubleDoubles]) {
    const pair = rung();
    if (pair[0].error <= SEED_ERROR && pair[1].error <= TOLERANCE) return pair;
  }
  statistics.bigCalls++;
  const [first, second] = [index, index + 1].map((k) => {
    const compute = (wide: Precision): Ball => ballCylinder(wide, f.kind, Exact.from(nu).add(k), Exact.from(z), scaled);
    return ballToWide(refine(precision, compute, (ball) => shortfall(ball, WIDE_BITS)));
  });
  return [first, second];
}

/** The members of a sequence, at arguments that have been read. */
export function cylinderSequence(f: Cylinder, nu: Complex, count: number, z: Complex, scaled: boolean): Complex[] {
  if (!isFiniteComplex(nu) || !isFiniteComplex(z) || (z.re === 0 && z.im === 0)) {
    return Array.from({ length: count }, (_, k) => cylinderValue(f, { re: nu.re + k, im: nu.im }, z, scaled));
  }
  const members = new Array<Complex | undefined>(count).fill(undefined);
  const isReal = isRealAt(f, nu, z);
  // K_ν is real at an imaginary order, but not at the orders that follow.
  const isRealAfter = isReal && nu.im === 0;
  const factor = f.isSpherical ? sphericalFactor(z) : undefined;
  const receive: Receiver = (index, { re, im }, exponent) => {
    if (members[index] !== undefined) return;
    const value = estimate(re, im, 0, exponent);
    const isRealHere = isRealAfter || (nu.re + index === 0 && isRealAt(f, { re: 0, im: nu.im }, z));
    members[index] = finish(factor ? estimateMul(value, factor) : value, isRealHere, z);
  };

  const radius = modulus(z.re, z.im);
  // Outside this range the steps overflow, and every member is its own seed.
  const step = radius > 1e-100 && radius < 1e130 ? cddDiv(cdd(2), cdd(z.re, z.im)) : cdd(NaN);
  const [raising, lowering] = [raisingSign(f.kind), loweringSign(f.kind)];
  const shared = { nu: cdd(nu.re, nu.im), sign: raising * lowering, count };
  const upward = { ...shared, step: cddScale(step, -raising), direction: 1 };
  const downward = { ...shared, step: cddScale(step, lowering), direction: -1 };
  const precision = Precision.start(f.name, WIDE_BITS + 32, DOUBLE_WORK_LIMIT + 8 * count);
  const fill = (index: number, isNarrow: boolean): void => {
    const [first, second] = seeds(f, nu, z, scaled, index, isNarrow, precision);
    receive(index, first.value, first.exponent);
    precision.spendUnits(
      sweep(upward, index + 1, first, second, receive) + sweep(downward, index, second, first, receive),
    );
  };

  if (count > 0) fill(isFirstKind(f.kind) ? count - 1 : 0, false);
  for (let low = members.indexOf(undefined); low >= 0; low = members.indexOf(undefined, low)) {
    let high = low;
    while (high + 1 < count && members[high + 1] === undefined) high++;
    fill((low + high) >> 1, high - low < NARROW_GAP);
  }
  return members as Complex[];
}

export function readCount(caller: string, count: unknown): number {
  return readInteger(caller, "count", count, 0, MAX_COUNT);
}

/** The function that gives the members of f's sequence, under the name of the sequence. */
export function sequenceOf(f: Cylinder): Cylinder {
  return { ...f, name: `${f.name}Sequence` };
}

/** A sequence of the default entry. */
export function evaluateSequence(
  single: Cylinder,
  order: unknown,
  count: unknown,
  z: unknown,
  options: unknown,
): Complex[] {
  const f = sequenceOf(single);
  const scaled = readSoleFlag(f.name, options, "scaled");
  return cylinderSequence(f, readOrder(f, order), readCount(f.name, count), readComplex(f.name, "z", z), scaled);
}
