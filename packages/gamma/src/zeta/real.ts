import { checkOptions, readInteger, readReal, readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import { MAX_ORDER } from "../order.js";
import { complexHurwitzZeta, complexPolygamma, complexZeta, isRealHurwitz } from "./zeta.js";

/** Riemann's zeta function ζ(s). */
export function zeta(s: number, options?: NoOptions): number {
  checkOptions("zeta", options);
  return complexZeta(readReal("zeta", "s", s), 0).re;
}

/** Hurwitz's zeta function ζ(s, a). */
export function hurwitzZeta(s: number, a: number, options?: NoOptions): number {
  checkOptions("hurwitzZeta", options);
  const isReal = isRealHurwitz(readReal("hurwitzZeta", "s", s), readReal("hurwitzZeta", "a", a));
  return isReal ? complexHurwitzZeta({ re: s, im: 0 }, { re: a, im: 0 }).re : NaN;
}

/** The polygamma function ψ⁽ⁿ⁾(x). */
export function polygamma(n: number, x: number, options?: NoOptions): number {
  const order = readInteger("polygamma", "n", n, 0, MAX_ORDER);
  return complexPolygamma(order, readRealVariable("polygamma", x, options), 0).re;
}
