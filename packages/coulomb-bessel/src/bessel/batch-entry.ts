// How a cylinder function becomes one of `/batch`.
import { modulus, readBatchFlag, runBatch, simdModule, sumError } from "@argand/complex-core/kernel";
import type { BatchOptions, BatchPlan, Complex, ScaledOption } from "@argand/complex-core/kernel";
import bytes from "simd:bessel";
import * as at from "../../simd/bessel-layout.js";
import { isModified, loweringSign, raisingSign, type Cylinder } from "./connection.js";
import { cylinderValue, isRealAt, readOrder } from "./ladder.js";
import { fillBlock } from "./simd-tables.js";

/** The options of the Bessel and Airy functions of `/batch`. */
export interface BatchScaledOptions extends BatchOptions, ScaledOption {}

// Past this order the kernel has no method at any point.
const MAX_KERNEL_ORDER = 1500;

const module = /* @__PURE__ */ simdModule(bytes);

/** A derivative is made of the order ν and a neighbour, which must be exact. */
function prepare(parameters: Float64Array, f: Cylinder, nu: Complex, scaled: boolean): boolean {
  if (!(modulus(nu.re, nu.im) < MAX_KERNEL_ORDER)) return false;
  parameters[at.IS_SCALED] = +scaled;
  parameters[at.IS_TURNED] = +!isModified(f.kind);
  parameters[at.IS_SPHERICAL] = +f.isSpherical;
  parameters.set(
    [1, -1].map((re) => +isRealAt(f, nu, { re, im: 0 })),
    at.IS_REAL,
  );
  const fill = (index: number, step: number, weight: number): boolean => {
    parameters[at.BLOCK_COUNT] = index + 1;
    const block = parameters.subarray(at.FIRST_BLOCK + index * at.BLOCK_SIZE);
    const re = nu.re + step;
    return sumError(nu.re, step, re) === 0 && fillBlock(block, f.kind, { re, im: nu.im }, weight);
  };
  if (!f.isDerivative) return fill(0, 0, 1);
  if (nu.re === 0 && nu.im === 0) return fill(0, 1, raisingSign(f.kind));
  const isRaised = sumError(nu.re, 1, nu.re + 1) === 0;
  parameters.set(isRaised ? [nu.re - (f.isSpherical ? 0.5 : 0), nu.im] : [-nu.re, -nu.im], at.SLOPE);
  return fill(0, 0, 1) && (isRaised ? fill(1, 1, raisingSign(f.kind)) : fill(1, -1, loweringSign(f.kind)));
}

export function evaluateBatch(
  f: Cylinder,
  order: unknown,
  z: Float64Array,
  options?: BatchScaledOptions,
): Float64Array {
  const nu = readOrder(f, order);
  const scaled = readBatchFlag(f.name, options, "scaled");
  const plan: BatchPlan = {
    scalar: (re, im) => cylinderValue(f, nu, { re, im }, scaled),
    simd: { module, kernel: "cylinder", prepare: (parameters) => prepare(parameters, f, nu, scaled) },
  };
  return runBatch(f.name, z, options, plan, ["scaled"]);
}
