// Ways to draw arguments, and a check of the SIMD kernels, that the tests of several families share.
import { statistics } from "@argand/complex-core/kernel";
import { expectDigits, Random } from "@argand/testing";
import { batch, main } from "./entries.js";

/** The number itself, or one at any small distance from it. */
export const near = (r, x) => x + r.pick([0, 1, 1]) * r.sign() * r.logUniform(1e-16, 0.5);

export const half = (r, size) => r.integer(-2 * size, 2 * size) / 2;

export const list = (count, draw) => Array.from({ length: count }, draw);

export const onAxis = (r, re) => ({ re, im: r.sign() * 0 });

/** Compares a batch with single calls, and gives the share of its points that the kernel answered. */
export function kernelShare(fn, parameters, draw) {
  const random = new Random(3);
  const points = list(601, () => draw(random));
  const before = statistics.simdPoints;
  const values = batch[fn](...parameters, Float64Array.from(points.flatMap(({ re, im }) => [re, im])));
  const share = (statistics.simdPoints - before) / points.length;
  points.forEach((z, k) => expectDigits({ re: values[2 * k], im: values[2 * k + 1] }, main[fn](...parameters, z)));
  return share;
}

/** The share of calls that needed BigInt arithmetic. */
export function bigShare(fn, draw) {
  const random = new Random(4);
  const before = statistics.bigCalls;
  for (let k = 0; k < 500; k++) main[fn](...draw(random));
  return (statistics.bigCalls - before) / 500;
}
