import type { ComplexLike } from "@argand/complex-core";
import { evaluateBatch, type BatchScaledOptions } from "./batch-entry.js";
import * as functions from "./functions.js";

/** The Bessel function of the first kind J_ν(z) at each point. */
export function besselJ(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.BESSEL_J, nu, z, options);
}

/** The derivative J′_ν(z) at each point. */
export function besselJPrime(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.BESSEL_J_PRIME, nu, z, options);
}

/** The Bessel function of the second kind Y_ν(z) at each point. */
export function besselY(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.BESSEL_Y, nu, z, options);
}

/** The derivative Y′_ν(z) at each point. */
export function besselYPrime(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.BESSEL_Y_PRIME, nu, z, options);
}

/** The modified Bessel function of the first kind I_ν(z) at each point. */
export function besselI(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.BESSEL_I, nu, z, options);
}

/** The derivative I′_ν(z) at each point. */
export function besselIPrime(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.BESSEL_I_PRIME, nu, z, options);
}

/** The modified Bessel function of the second kind K_ν(z) at each point. */
export function besselK(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.BESSEL_K, nu, z, options);
}

/** The derivative K′_ν(z) at each point. */
export function besselKPrime(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.BESSEL_K_PRIME, nu, z, options);
}

/** The Hankel function of the first kind H¹_ν(z) at each point. */
export function hankel1(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.HANKEL1, nu, z, options);
}

/** The derivative H¹′_ν(z) at each point. */
export function hankel1Prime(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.HANKEL1_PRIME, nu, z, options);
}

/** The Hankel function of the second kind H²_ν(z) at each point. */
export function hankel2(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.HANKEL2, nu, z, options);
}

/** The derivative H²′_ν(z) at each point. */
export function hankel2Prime(nu: ComplexLike, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.HANKEL2_PRIME, nu, z, options);
}
