import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest, type Complex } from "@argand/complex-core/kernel";
import { MAX_ORDER, readBigOrder } from "../order.js";
import { hurwitzZetaFormula, polygammaFormula, zetaFormula } from "./ball.js";
import * as double from "./zeta.js";

/** Riemann's zeta function ζ(s). */
export function zeta(s: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("zeta", options), { s }, zetaFormula, double.zeta);
}

/** Hurwitz's zeta function ζ(s, a). */
export function hurwitzZeta(s: BigLike, a: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("hurwitzZeta", options), { s, a }, hurwitzZetaFormula, double.hurwitzZeta);
}

/** The polygamma function ψ⁽ⁿ⁾(z). */
export function polygamma(n: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  const order = readBigOrder("polygamma", "n", n, MAX_ORDER);
  const edge = (point: Complex): Complex => double.polygamma(order, point);
  return evaluateBig(readRequest("polygamma", options), { z }, polygammaFormula(order), edge);
}
