// How a cylinder function becomes one of `/real`.
import { readReal, readSoleFlag, type Complex } from "@argand/complex-core/kernel";
import { isFirstKind, type Cylinder } from "./connection.js";
import { cylinderValue, isRealAt, readOrder } from "./ladder.js";
import { realAxisValue } from "./real-axis.js";
import { cylinderSequence, readCount, sequenceOf } from "./sequence.js";

function readRealOrder(f: Cylinder, order: unknown): Complex {
  return readOrder(f, readReal(f.name, f.isSpherical ? "n" : "nu", order));
}

export function evaluateReal(f: Cylinder, order: unknown, x: unknown, options: unknown): number {
  const nu = readRealOrder(f, order);
  const z = { re: readReal(f.name, "x", x), im: 0 };
  const scaled = readSoleFlag(f.name, options, "scaled");
  return isRealAt(f, nu, z) ? cylinderValue(f, nu, z, scaled).re : NaN;
}

/** A function of the order 0 or 1 at x > 0, or NaN. */
type LowOrderKernel = (n: number, x: number, scaled: boolean) => number;

/** J, Y, I or K. The kernels in real arithmetic come first, and need no object. */
export function evaluateWithKernel(
  f: Cylinder,
  kernel: LowOrderKernel,
  nu: unknown,
  x: unknown,
  options: unknown,
): number {
  if (typeof nu === "number" && typeof x === "number") {
    const scaled = options !== undefined && readSoleFlag(f.name, options, "scaled");
    let value: number;
    if ((nu === 0 || nu === 1) && (x > 0 || (x < 0 && isFirstKind(f.kind)))) {
      value = kernel(nu, Math.abs(x), scaled) * (x < 0 ? 1 - 2 * nu : 1);
    } else {
      value = realAxisValue(f.kind, nu, x, scaled);
    }
    if (!Number.isNaN(value)) return value;
  }
  return evaluateReal(f, nu, x, options);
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
