import { readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import { complexChi, complexTangentIntegral, readChiOrder } from "./chi.js";

/** Legendre's chi function χ_p(x) = Σ x^(2k+1)/(2k + 1)^p, for |x| ≤ 1 and p = 2, 3, …. */
export function legendreChi(p: number, x: number, options?: NoOptions): number {
  return complexChi("legendreChi", readChiOrder("legendreChi", p), readRealVariable("legendreChi", x, options), 0).re;
}

/** The inverse tangent integral Ti_p(x) = Σ (−1)^k x^(2k+1)/(2k + 1)^p, for |x| ≤ 1 and p = 2, 3, …. */
export function inverseTangentIntegral(p: number, x: number, options?: NoOptions): number {
  const caller = "inverseTangentIntegral";
  return complexTangentIntegral(readChiOrder(caller, p), readRealVariable(caller, x, options), 0).re;
}
