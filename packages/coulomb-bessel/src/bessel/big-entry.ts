// How a cylinder function becomes one of `/big`.
import type { BigComplex, BigOptions } from "@argand/complex-core/big";
import { Ball, bigToExact, evaluateBig, exp2, misuse, outcomeToBig, readBigComplex } from "@argand/complex-core/kernel";
import { readBigFlag, settleAllBig, standIn } from "@argand/complex-core/kernel";
import type { Complex, Exact, Precision, ScaledOption } from "@argand/complex-core/kernel";
import { ballCylinder, cylinderFormula, finishBall } from "./ball.js";
import { isFirstKind, loweringSign, raisingSign, type Cylinder } from "./connection.js";
import { cylinderValue } from "./ladder.js";
import { cylinderSequence, readCount, sequenceOf } from "./sequence.js";

/** The options of the Bessel and Airy functions of `/big`. */
export interface BigScaledOptions extends BigOptions, ScaledOption {}

/** The user's ν or n, and what must be added to it to give the order of the cylinder function. */
function readBigOrder(f: Cylinder, order: unknown): [order: BigComplex, offset: number] {
  if (!f.isSpherical) return [readBigComplex(f.name, "nu", order), 0];
  const n = readBigComplex(f.name, "n", order);
  const exact = bigToExact(f.name, "n", n);
  if (!exact.isInteger || exact.re < 0n) throw new RangeError(misuse(f.name, "n", "an integer from 0 up", order));
  return [n, 0.5];
}

export function evaluateBigCylinder(f: Cylinder, order: unknown, z: unknown, options?: BigScaledOptions): BigComplex {
  const [request, scaled] = readBigFlag(f.name, options, "scaled");
  const [nu, offset] = readBigOrder(f, order);
  const formula = cylinderFormula(f, scaled);
  return evaluateBig(
    request,
    { nu, z },
    (precision, exact, point) => formula(precision, exact.add(offset), point),
    ({ re, im }: Complex, point: Complex) => cylinderValue(f, { re: re + offset, im }, point, scaled),
  );
}

/** By recurrence from two members: downward for J and I, and upward for the others. */
function ballSequence(precision: Precision, f: Cylinder, nu: Exact, count: number, z: Exact, scaled: boolean): Ball[] {
  // Below the turning point, radii grow by up to 1 + √2 at each step where the members do not.
  const wide = precision.raised(1.3 * Math.min(count, exp2(z.log2Abs)) + Math.log2(count + 1));
  const direction = isFirstKind(f.kind) ? -1 : 1;
  const step = Ball.from(wide, direction > 0 ? -2 * raisingSign(f.kind) : 2 * loweringSign(f.kind));
  const sign = raisingSign(f.kind) * loweringSign(f.kind);
  const orderAt = (k: number): Exact => nu.add(direction > 0 ? k : count - 1 - k);
  const members: Ball[] = [];
  for (let k = 0; k < count; k++) {
    members.push(
      k < 2
        ? ballCylinder(wide, f.kind, orderAt(k), z, scaled)
        : members[k - 1]
            .mul(step)
            .mul(orderAt(k - 1))
            .div(z)
            .add(members[k - 2].mul(sign)),
    );
  }
  const finished = members.map((member, k) => finishBall(f, orderAt(k), z, Ball.from(precision, member)));
  return direction > 0 ? finished : finished.reverse();
}

export function evaluateBigSequence(
  single: Cylinder,
  order: unknown,
  count: unknown,
  z: unknown,
  options?: BigScaledOptions,
): BigComplex[] {
  const f = sequenceOf(single);
  const [request, scaled] = readBigFlag(f.name, options, "scaled");
  const [given, offset] = readBigOrder(f, order);
  const length = readCount(f.name, count);
  const point = readBigComplex(f.name, "z", z);
  if (!given.isFinite() || !point.isFinite()) {
    const { re, im } = standIn(given);
    const limits = cylinderSequence(f, { re: re + offset, im }, length, standIn(point), scaled);
    return limits.map((limit) => outcomeToBig(request, limit));
  }
  const nu = bigToExact(f.name, "nu", given).add(offset);
  const exact = bigToExact(f.name, "z", point);
  const formula = cylinderFormula(f, scaled);
  return settleAllBig(request, (precision) =>
    exact.isZero
      ? Array.from({ length }, (_, k) => formula(precision, nu.add(k), exact))
      : ballSequence(precision, f, nu, length, exact, scaled),
  );
}
