import { readFlag, runBatch, simdModule } from "@argand/complex-core/kernel";
import type { BatchOptions, BatchPlan, Complex, ScaledOption } from "@argand/complex-core/kernel";
import bytes from "simd:exponential-integral";
import { complexE1, complexEi } from "./exponential-integral.js";

const module = /* @__PURE__ */ simdModule(bytes);

export function firstOrderKernel(name: string, isScaled: boolean): BatchPlan["simd"] {
  return { module, kernel: isScaled ? `${name}Scaled` : name };
}

function evaluate(
  name: string,
  scalar: (x: number, y: number, isScaled: boolean) => Complex,
  z: Float64Array,
  options?: BatchOptions & ScaledOption,
): Float64Array {
  const isScaled = readFlag(name, "scaled", options?.scaled);
  const simd = firstOrderKernel(name, isScaled);
  return runBatch(name, z, options, { scalar: (x, y) => scalar(x, y, isScaled), simd }, ["scaled"]);
}

/** The exponential integral E₁(z) at each point. `scaled` returns e^z·E₁(z). */
export function expIntegralE1(z: Float64Array, options?: BatchOptions & ScaledOption): Float64Array {
  return evaluate("expIntegralE1", complexE1, z, options);
}

/** The exponential integral Ei(z) at each point. `scaled` returns e^−z·Ei(z). */
export function expIntegralEi(z: Float64Array, options?: BatchOptions & ScaledOption): Float64Array {
  return evaluate("expIntegralEi", complexEi, z, options);
}
