import type { ComplexLike } from "@argand/complex-core";
import { readComplex, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { complexBeta, complexPochhammer } from "./beta.js";

/** The beta function B(a, b) at each b. */
export function beta(a: ComplexLike, b: Float64Array, options?: BatchOptions): Float64Array {
  const first = readComplex("beta", "a", a);
  return runBatch("beta", b, options, { scalar: (re, im) => complexBeta(first, { re, im }) });
}

/** Pochhammer's symbol (a)ₙ at each n. */
export function pochhammer(a: ComplexLike, n: Float64Array, options?: BatchOptions): Float64Array {
  const base = readComplex("pochhammer", "a", a);
  return runBatch("pochhammer", n, options, { scalar: (re, im) => complexPochhammer(base, { re, im }) });
}
