import type { Complex, ComplexLike } from "@argand/complex-core";
import { runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { byFerrersKernel } from "./kernel-plan.js";
import { FERRERS_P, FERRERS_Q, LEGENDRE_P, LEGENDRE_Q, legendreFor, type Kind } from "./legendre.js";

function evaluate(kind: Kind, nu: ComplexLike, mu: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  const plan = legendreFor(kind, nu, mu);
  const scalar = (re: number, im: number): Complex => plan.at(kind, { re, im });
  return runBatch(kind.name, z, options, { scalar, simd: byFerrersKernel(plan, kind) });
}

/** The Ferrers function of the first kind, of degree ν and order μ, at each point. */
export function ferrersP(nu: ComplexLike, mu: ComplexLike, x: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(FERRERS_P, nu, mu, x, options);
}

/** The Ferrers function of the second kind, of degree ν and order μ, at each point. */
export function ferrersQ(nu: ComplexLike, mu: ComplexLike, x: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(FERRERS_Q, nu, mu, x, options);
}

/** The Legendre function of the first kind, of degree ν and order μ, at each point. */
export function legendreP(nu: ComplexLike, mu: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(LEGENDRE_P, nu, mu, z, options);
}

/** The Legendre function of the second kind, of degree ν and order μ, at each point. */
export function legendreQ(nu: ComplexLike, mu: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(LEGENDRE_Q, nu, mu, z, options);
}
