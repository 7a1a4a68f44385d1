import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, readComplex, readInteger, readVariable, type NoOptions } from "@argand/complex-core/kernel";
import { MAX_ORDER, MAX_SEQUENCE_ORDER } from "../order.js";
import { fillBoysSequence, readBuffer, SEQUENCE_OPTIONS, type BoysSequenceOptions } from "./sequence.js";
import { complexBoys } from "./value.js";

/**
 * The Boys function F_m(z), the integral of u^2m·exp(−zu²) from 0 to 1. It is entire.
 *
 * @param m - A whole number.
 * @example
 * boys(0, { re: 1, im: 1 }); // ≈ 0.698712730634234 - 0.178672893888199i
 */
export function boys(m: number, z: ComplexLike, options?: NoOptions): Complex {
  const order = readInteger("boys", "m", m, 0, MAX_ORDER);
  const { re, im } = readVariable("boys", z, options);
  return complexBoys(order, re, im);
}

/**
 * The Boys functions F_0(z), …, F_mMax(z), for the cost of about two of them.
 *
 * @param mMax - A whole number up to 10,000.
 * @param options - With `out`, of length 2(mMax + 1), the values go there as re, im, re, im, ….
 * @example
 * boysSequence(8, 1)[2]; // ≈ 0.100268798145017
 * boysSequence(8, 1, { out: new Float64Array(18) })[4]; // ≈ 0.100268798145017
 */
export function boysSequence(mMax: number, z: ComplexLike, options: Required<BoysSequenceOptions>): Float64Array;
export function boysSequence(mMax: number, z: ComplexLike, options?: { out?: undefined }): Complex[];
export function boysSequence(mMax: number, z: ComplexLike, options?: BoysSequenceOptions): Complex[] | Float64Array {
  checkOptions("boysSequence", options, SEQUENCE_OPTIONS);
  const count = readInteger("boysSequence", "mMax", mMax, 0, MAX_SEQUENCE_ORDER) + 1;
  const { re, im } = readComplex("boysSequence", "z", z);
  const parts = fillBoysSequence(readBuffer(options?.out, 2 * count), 2, mMax, re, im);
  return options?.out ?? Array.from({ length: count }, (_, m) => ({ re: parts[2 * m], im: parts[2 * m + 1] }));
}
