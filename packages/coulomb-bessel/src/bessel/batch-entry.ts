// How a cylinder function becomes one of `/batch`.
import { checkBatchOptions, readFlag, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import type { Cylinder } from "./connection.js";
import { cylinderValue, readOrder, type ScaledOption } from "./ladder.js";

/** The options of the Bessel and Airy functions of `/batch`. */
export interface BatchScaledOptions extends BatchOptions, ScaledOption {}

export const OWN_OPTIONS = ["scaled"];

export function readBatchScaled(caller: string, options: BatchScaledOptions | undefined): boolean {
  checkBatchOptions(caller, options, OWN_OPTIONS);
  return readFlag(caller, "scaled", options?.scaled);
}

export function evaluateBatch(
  f: Cylinder,
  order: unknown,
  z: Float64Array,
  options?: BatchScaledOptions,
): Float64Array {
  const nu = readOrder(f, order);
  const scaled = readBatchScaled(f.name, options);
  return runBatch(f.name, z, options, { scalar: (re, im) => cylinderValue(f, nu, { re, im }, scaled) }, OWN_OPTIONS);
}
