import { checkOptions, readInteger, readReal, readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import { MAX_ORDER, MAX_SEQUENCE_ORDER } from "../order.js";
import { fillBoysSequence, readBuffer, SEQUENCE_OPTIONS, type BoysSequenceOptions } from "./sequence.js";
import { isTabulated, tabulatedBoys } from "./taylor-table.js";
import { complexBoys } from "./value.js";

/** The Boys function F_m(x). */
export function boys(m: number, x: number, options?: NoOptions): number {
  readInteger("boys", "m", m, 0, MAX_ORDER);
  readRealVariable("boys", x, options);
  return isTabulated(m, x) ? tabulatedBoys(m, x) : complexBoys(m, x, 0).re;
}

/** The Boys functions F_0(x), …, F_mMax(x), in `out` if it is given. */
export function boysSequence(mMax: number, x: number, options?: BoysSequenceOptions): Float64Array {
  checkOptions("boysSequence", options, SEQUENCE_OPTIONS);
  const count = readInteger("boysSequence", "mMax", mMax, 0, MAX_SEQUENCE_ORDER) + 1;
  return fillBoysSequence(readBuffer(options?.out, count), 1, mMax, readReal("boysSequence", "x", x), 0);
}
