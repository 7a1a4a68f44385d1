import type { ComplexLike } from "@argand/complex-core";
import { readComplex, readFlag, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import type { ScaledOption } from "../options.js";
import { complexGeneralOrder } from "./general-order.js";

/** The generalised exponential integral E_ν(z) at each point. `scaled` returns e^z·E_ν(z). */
export function expIntegralE(nu: ComplexLike, z: Float64Array, options?: BatchOptions & ScaledOption): Float64Array {
  const { re, im } = readComplex("expIntegralE", "nu", nu);
  const isScaled = readFlag("expIntegralE", "scaled", options?.scaled);
  return runBatch("expIntegralE", z, options, { scalar: (x, y) => complexGeneralOrder(re, im, x, y, isScaled) }, ["scaled"]);
}
