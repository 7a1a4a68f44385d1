import type { ComplexLike } from "@argand/complex-core";
import { readComplex, readInteger, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { MAX_ORDER } from "../order.js";
import { complexHurwitzZeta, complexPolygamma, complexZeta } from "./zeta.js";

/** Riemann's zeta function ζ(s) at each s. */
export function zeta(s: Float64Array, options?: BatchOptions): Float64Array {
  return runBatch("zeta", s, options, { scalar: complexZeta });
}

/** Hurwitz's zeta function ζ(s, a) at each a. */
export function hurwitzZeta(s: ComplexLike, a: Float64Array, options?: BatchOptions): Float64Array {
  const order = readComplex("hurwitzZeta", "s", s);
  return runBatch("hurwitzZeta", a, options, { scalar: (re, im) => complexHurwitzZeta(order, { re, im }) });
}

/** The polygamma function ψ⁽ⁿ⁾(z) at each point. */
export function polygamma(n: number, z: Float64Array, options?: BatchOptions): Float64Array {
  const order = readInteger("polygamma", "n", n, 0, MAX_ORDER);
  return runBatch("polygamma", z, options, { scalar: (re, im) => complexPolygamma(order, re, im) });
}
