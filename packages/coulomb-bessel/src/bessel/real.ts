import type { ScaledOption } from "@argand/complex-core/kernel";
import { lowOrderI, lowOrderJ, lowOrderK, lowOrderY } from "./low-orders.js";
import { evaluateReal, evaluateRealSequence, evaluateWithKernel } from "./real-entry.js";
import * as functions from "./functions.js";

/** The Bessel function of the first kind J_ν(x). */
export function besselJ(nu: number, x: number, options?: ScaledOption): number {
  return evaluateWithKernel(functions.BESSEL_J, lowOrderJ, nu, x, options);
}

/** The derivative J′_ν(x). */
export function besselJPrime(nu: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.BESSEL_J_PRIME, nu, x, options);
}

/** The `count` values J_ν(x), J_(ν+1)(x), …, by recurrence. */
export function besselJSequence(nu: number, count: number, x: number, options?: ScaledOption): number[] {
  return evaluateRealSequence(functions.BESSEL_J, nu, count, x, options);
}

/** The Bessel function of the second kind Y_ν(x). */
export function besselY(nu: number, x: number, options?: ScaledOption): number {
  return evaluateWithKernel(functions.BESSEL_Y, lowOrderY, nu, x, options);
}

/** The derivative Y′_ν(x). */
export function besselYPrime(nu: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.BESSEL_Y_PRIME, nu, x, options);
}

/** The `count` values Y_ν(x), Y_(ν+1)(x), …, by recurrence. */
export function besselYSequence(nu: number, count: number, x: number, options?: ScaledOption): number[] {
  return evaluateRealSequence(functions.BESSEL_Y, nu, count, x, options);
}

/** The modified Bessel function of the first kind I_ν(x). */
export function besselI(nu: number, x: number, options?: ScaledOption): number {
  return evaluateWithKernel(functions.BESSEL_I, lowOrderI, nu, x, options);
}

/** The derivative I′_ν(x). */
export function besselIPrime(nu: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.BESSEL_I_PRIME, nu, x, options);
}

/** The `count` values I_ν(x), I_(ν+1)(x), …, by recurrence. */
export function besselISequence(nu: number, count: number, x: number, options?: ScaledOption): number[] {
  return evaluateRealSequence(functions.BESSEL_I, nu, count, x, options);
}

/** The modified Bessel function of the second kind K_ν(x). */
export function besselK(nu: number, x: number, options?: ScaledOption): number {
  return evaluateWithKernel(functions.BESSEL_K, lowOrderK, nu, x, options);
}

/** The derivative K′_ν(x). */
export function besselKPrime(nu: number, x: number, options?: ScaledOption): number {
  return evaluateReal(functions.BESSEL_K_PRIME, nu, x, options);
}

/** The `count` values K_ν(x), K_(ν+1)(x), …, by recurrence. */
export function besselKSequence(nu: number, count: number, x: number, options?: ScaledOption): number[] {
  return evaluateRealSequence(functions.BESSEL_K, nu, count, x, options);
}
