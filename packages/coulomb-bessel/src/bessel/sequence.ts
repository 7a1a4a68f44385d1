// The orders ν, ν + 1, … by recurrence. Which direction is stable depends on the function and changes along the way,
// so the recurrence runs both ways from a seed while it follows its own error, and gaps get new seeds.
import { cdd, cddDiv, cddScale, cddShift, DOUBLE_WORK_LIMIT, estimate, Exact } from "@argand/complex-core/kernel";
import { isFiniteComplex, modulus, ONE_ESTIMATE, Precision, readComplex } from "@argand/complex-core/kernel";
import { readInteger, readSoleFlag, refine, shortfall, sizeOf, statistics } from "@argand/complex-core/kernel";
import { TOLERANCE, type Ball, type Complex } from "@argand/complex-core/kernel";
import { ballCylinder } from "./ball.js";
import { isFirstKind, loweringSign, raisingSign, type Cylinder } from "./connection.js";
import { raisedEstimate, sphericalFactor } from "./estimate.js";
import { cylinderValue, finish, isRealAt, readOrder } from "./ladder.js";
import { sweep, type Receiver } from "./sweep.js";
import { ballToWide, WIDE_BITS, widen, type WidePair } from "../wide-arithmetic.js";
import { WIDE_ORDER_LIMIT, wideCylinderPair } from "./wide-waves.js";

const MAX_COUNT = 1e6;

// A seed must leave the recurrence some of the tolerance.
const SEED_ERROR = 0.4 * TOLERANCE;

// A gap this short is the neighbourhood of a zero, where a seed in doubles would fail again.
const NARROW_GAP = 4;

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
  const isReal = nu.im === 0 && isRealAt(f, nu, z);
  // K is also real at the one order that may be imaginary.
  const realIndex = nu.im !== 0 && isRealAt(f, { re: 0, im: nu.im }, z) ? -nu.re : NaN;
  const factor = f.isSpherical ? sphericalFactor(z) : ONE_ESTIMATE;
  const receive: Receiver = (index, { re, im }, exponent) => {
    if (members[index] !== undefined) return;
    const value = estimate(
      re * factor.re - im * factor.im,
      re * factor.im + im * factor.re,
      0,
      exponent + factor.exponent,
    );
    members[index] = finish(value, isReal || index === realIndex, z);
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
