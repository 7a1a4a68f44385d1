import type { ScaledOption } from "@argand/complex-core/kernel";
import { evaluateReal, evaluateRealSequence } from "../bessel/real-entry.js";
import * as functions from "./functions.js";

/** The spherical Bessel function of the first kind j_n(x). */
export function sphericalJ(n: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.SPHERICAL_J, n, x, options);
}

/** The derivative j′_n(x). */
export function sphericalJPrime(n: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.SPHERICAL_J_PRIME, n, x, options);
}

/** The `count` values j_n(x), j_(n+1)(x), …, by recurrence. */
export function sphericalJSequence(n: number, count: number, x: number, options?: ScaledOption): number[] {
  return evaluateRealSequence(functions.SPHERICAL_J, n, count, x, options);
}

/** The spherical Bessel function of the second kind y_n(x). */
export function sphericalY(n: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.SPHERICAL_Y, n, x, options);
}

/** The derivative y′_n(x). */
export function sphericalYPrime(n: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.SPHERICAL_Y_PRIME, n, x, options);
}

/** The `count` values y_n(x), y_(n+1)(x), …, by recurrence. */
export function sphericalYSequence(n: number, count: number, x: number, options?: ScaledOption): number[] {
  return evaluateRealSequence(functions.SPHERICAL_Y, n, count, x, options);
}

/** The modified spherical Bessel function of the first kind i_n(x). */
export function sphericalI(n: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.SPHERICAL_I, n, x, options);
}

/** The derivative i′_n(x). */
export function sphericalIPrime(n: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.SPHERICAL_I_PRIME, n, x, options);
}

/** The `count` values i_n(x), i_(n+1)(x), …, by recurrence. */
export function sphericalISequence(n: number, count: number, x: number, options?: ScaledOption): number[] {
  return evaluateRealSequence(functions.SPHERICAL_I, n, count, x, options);
}

/** The modified spherical Bessel function of the second kind k_n(x). */
export function sphericalK(n: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.SPHERICAL_K, n, x, options);
}

/** The derivative k′_n(x). */
export function sphericalKPrime(n: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.SPHERICAL_K_PRIME, n, x, options);
}

/** The `count` values k_n(x), k_(n+1)(x), …, by recurrence. */
export function sphericalKSequence(n: number, count: number, x: number, options?: ScaledOption): number[] {
  return evaluateRealSequence(functions.SPHERICAL_K, n, count, x, options);
}
