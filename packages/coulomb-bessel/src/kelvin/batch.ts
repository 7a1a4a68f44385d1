import type { ComplexLike } from "@argand/complex-core";
import { readComplex, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import type { Kelvin } from "./ball.js";
import { BEI, BER, KEI, kelvinValue, KER } from "./ladder.js";

function evaluate(f: Kelvin, order: unknown, x: Float64Array, options?: BatchOptions): Float64Array {
  const nu = readComplex(f.name, "nu", order);
  return runBatch(f.name, x, options, { scalar: (re, im) => kelvinValue(f, nu, { re, im }) });
}

/** The Kelvin function ber_ν(x) at each point. */
export function kelvinBer(nu: ComplexLike, x: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(BER, nu, x, options);
}

/** The Kelvin function bei_ν(x) at each point. */
export function kelvinBei(nu: ComplexLike, x: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(BEI, nu, x, options);
}

/** The Kelvin function ker_ν(x) at each point. */
export function kelvinKer(nu: ComplexLike, x: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(KER, nu, x, options);
}

/** The Kelvin function kei_ν(x) at each point. */
export function kelvinKei(nu: ComplexLike, x: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(KEI, nu, x, options);
}
