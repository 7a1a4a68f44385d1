import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest } from "@argand/complex-core/kernel";
import { digammaFormula } from "./ball.js";
import * as double from "./digamma.js";

/** The digamma function ψ(z) = Γ′(z)/Γ(z). */
export function digamma(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("digamma", options), { z }, digammaFormula, double.digamma);
}
