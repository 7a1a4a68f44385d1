import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest } from "@argand/complex-core/kernel";
import { betaFormula, pochhammerFormula } from "./ball.js";
import { complexBeta, complexPochhammer } from "./beta.js";

/** The beta function B(a, b) = Γ(a)Γ(b)/Γ(a + b). */
export function beta(a: BigLike, b: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("beta", options), { a, b }, betaFormula, complexBeta);
}

/** Pochhammer's symbol (a)ₙ = Γ(a + n)/Γ(a). */
export function pochhammer(a: BigLike, n: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("pochhammer", options), { a, n }, pochhammerFormula, complexPochhammer);
}
