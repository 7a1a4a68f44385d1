import { runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { complexChi, complexTangentIntegral, readChiOrder } from "./chi.js";

/** Legendre's chi function χ_p(z) at each point of the unit disc. */
export function legendreChi(p: number, z: Float64Array, options?: BatchOptions): Float64Array {
  const order = readChiOrder("legendreChi", p);
  return runBatch("legendreChi", z, options, { scalar: (x, y) => complexChi("legendreChi", order, x, y) });
}

/** The inverse tangent integral Ti_p(z) at each point of the unit disc. */
export function inverseTangentIntegral(p: number, z: Float64Array, options?: BatchOptions): Float64Array {
  const order = readChiOrder("inverseTangentIntegral", p);
  return runBatch("inverseTangentIntegral", z, options, { scalar: (x, y) => complexTangentIntegral(order, x, y) });
}
