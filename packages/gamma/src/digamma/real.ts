import { readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import { complexDigamma } from "./digamma.js";

/** The digamma function ψ(x) = Γ′(x)/Γ(x). */
export function digamma(x: number, options?: NoOptions): number {
  return complexDigamma(readRealVariable("digamma", x, options), 0).re;
}
