// How a cylinder function becomes one of `/real`.
import { readReal, readSoleFlag, type Complex } from "@argand/complex-core/kernel";
import type { Cylinder } from "./connection.js";
import { cylinderValue, isRealAt, readOrder } from "./ladder.js";
import { cylinderSequence, readCount, sequenceOf } from "./sequence.js";

function readRealOrder(f: Cylinder, order: unknown): Complex {
  return readOrder(f, readReal(f.name, f.isSpherical ? "n" : "nu", order));
}

/** Scaling by e^x, e^−|x| or 1 keeps a real value real. */
export function evaluateReal(f: Cylinder, order: unknown, x: unknown, options: unknown): number {
  const nu = readRealOrder(f, order);
  const z = { re: readReal(f.name, "x", x), im: 0 };
  const scaled = readSoleFlag(f.name, options, "scaled");
  return isRealAt(f, nu, z) ? cylinderValue(f, nu, z, scaled).re : NaN;
}

export function evaluateRealSequence(
  single: Cylinder,
  order: unknown,
  count: unknown,
  x: unknown,
  options: unknown,
): number[] {
  const f = sequenceOf(single);
  const nu = readRealOrder(f, order);
  const length = readCount(f.name, count);
  const z = { re: readReal(f.name, "x", x), im: 0 };
  const scaled = readSoleFlag(f.name, options, "scaled");
  if (!isRealAt(f, nu, z)) return new Array<number>(length).fill(NaN);
  return cylinderSequence(f, nu, length, z, scaled).map(({ re }) => re);
}
