import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest, type Complex } from "@argand/complex-core/kernel";
import { kelvinFormula, type Kelvin } from "./ball.js";
import { BEI, BER, KEI, kelvinValue, KER } from "./ladder.js";

function evaluate(f: Kelvin, nu: unknown, x: unknown, options?: BigOptions): BigComplex {
  const edge = (order: Complex, point: Complex): Complex => kelvinValue(f, order, point);
  return evaluateBig(readRequest(f.name, options), { nu, x }, kelvinFormula(f), edge);
}

/** The Kelvin function ber_ν(x). */
export function kelvinBer(nu: BigLike, x: BigLike, options?: BigOptions): BigComplex {
  return evaluate(BER, nu, x, options);
}

/** The Kelvin function bei_ν(x). */
export function kelvinBei(nu: BigLike, x: BigLike, options?: BigOptions): BigComplex {
  return evaluate(BEI, nu, x, options);
}

/** The Kelvin function ker_ν(x). */
export function kelvinKer(nu: BigLike, x: BigLike, options?: BigOptions): BigComplex {
  return evaluate(KER, nu, x, options);
}

/** The Kelvin function kei_ν(x). */
export function kelvinKei(nu: BigLike, x: BigLike, options?: BigOptions): BigComplex {
  return evaluate(KEI, nu, x, options);
}
