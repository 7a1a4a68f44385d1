import type { BigComplex, BigLike } from "@argand/complex-core/big";
import { evaluateBigCylinder, evaluateBigSequence, type BigScaledOptions } from "./big-entry.js";
import * as functions from "./functions.js";

/** The Bessel function of the first kind J_ν(z). */
export function besselJ(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.BESSEL_J, nu, z, options);
}

/** The derivative J′_ν(z). */
export function besselJPrime(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.BESSEL_J_PRIME, nu, z, options);
}

/** The `count` values J_ν(z), J_(ν+1)(z), …, by recurrence. */
export function besselJSequence(nu: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.BESSEL_J, nu, count, z, options);
}

/** The Bessel function of the second kind Y_ν(z). */
export function besselY(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.BESSEL_Y, nu, z, options);
}

/** The derivative Y′_ν(z). */
export function besselYPrime(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.BESSEL_Y_PRIME, nu, z, options);
}

/** The `count` values Y_ν(z), Y_(ν+1)(z), …, by recurrence. */
export function besselYSequence(nu: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.BESSEL_Y, nu, count, z, options);
}

/** The modified Bessel function of the first kind I_ν(z). */
export function besselI(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.BESSEL_I, nu, z, options);
}

/** The derivative I′_ν(z). */
export function besselIPrime(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.BESSEL_I_PRIME, nu, z, options);
}

/** The `count` values I_ν(z), I_(ν+1)(z), …, by recurrence. */
export function besselISequence(nu: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.BESSEL_I, nu, count, z, options);
}

/** The modified Bessel function of the second kind K_ν(z). */
export function besselK(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.BESSEL_K, nu, z, options);
}

/** The derivative K′_ν(z). */
export function besselKPrime(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.BESSEL_K_PRIME, nu, z, options);
}

/** The `count` values K_ν(z), K_(ν+1)(z), …, by recurrence. */
export function besselKSequence(nu: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.BESSEL_K, nu, count, z, options);
}

/** The Hankel function of the first kind H¹_ν(z). */
export function hankel1(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.HANKEL1, nu, z, options);
}

/** The derivative H¹′_ν(z). */
export function hankel1Prime(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.HANKEL1_PRIME, nu, z, options);
}

/** The `count` values H¹_ν(z), H¹_(ν+1)(z), …, by recurrence. */
export function hankel1Sequence(nu: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.HANKEL1, nu, count, z, options);
}

/** The Hankel function of the second kind H²_ν(z). */
export function hankel2(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.HANKEL2, nu, z, options);
}

/** The derivative H²′_ν(z). */
export function hankel2Prime(nu: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.HANKEL2_PRIME, nu, z, options);
}

/** The `count` values H²_ν(z), H²_(ν+1)(z), …, by recurrence. */
export function hankel2Sequence(nu: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.HANKEL2, nu, count, z, options);
}
