import type { BigComplex, BigLike } from "@argand/complex-core/big";
import { evaluateBigCylinder, evaluateBigSequence, type BigScaledOptions } from "../bessel/big-entry.js";
import * as functions from "./functions.js";

/** The spherical Bessel function of the first kind j_n(z). */
export function sphericalJ(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_J, n, z, options);
}

/** The derivative j′_n(z). */
export function sphericalJPrime(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_J_PRIME, n, z, options);
}

/** The `count` values j_n(z), j_(n+1)(z), …, by recurrence. */
export function sphericalJSequence(n: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.SPHERICAL_J, n, count, z, options);
}

/** The spherical Bessel function of the second kind y_n(z). */
export function sphericalY(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_Y, n, z, options);
}

/** The derivative y′_n(z). */
export function sphericalYPrime(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_Y_PRIME, n, z, options);
}

/** The `count` values y_n(z), y_(n+1)(z), …, by recurrence. */
export function sphericalYSequence(n: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.SPHERICAL_Y, n, count, z, options);
}

/** The modified spherical Bessel function of the first kind i_n(z). */
export function sphericalI(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_I, n, z, options);
}

/** The derivative i′_n(z). */
export function sphericalIPrime(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_I_PRIME, n, z, options);
}

/** The `count` values i_n(z), i_(n+1)(z), …, by recurrence. */
export function sphericalISequence(n: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.SPHERICAL_I, n, count, z, options);
}

/** The modified spherical Bessel function of the second kind k_n(z). */
export function sphericalK(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_K, n, z, options);
}

/** The derivative k′_n(z). */
export function sphericalKPrime(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_K_PRIME, n, z, options);
}

/** The `count` values k_n(z), k_(n+1)(z), …, by recurrence. */
export function sphericalKSequence(n: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.SPHERICAL_K, n, count, z, options);
}

/** The spherical Hankel function of the first kind h¹_n(z). */
export function sphericalH1(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_H1, n, z, options);
}

/** The derivative h¹′_n(z). */
export function sphericalH1Prime(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_H1_PRIME, n, z, options);
}

/** The `count` values h¹_n(z), h¹_(n+1)(z), …, by recurrence. */
export function sphericalH1Sequence(n: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.SPHERICAL_H1, n, count, z, options);
}

/** The spherical Hankel function of the second kind h²_n(z). */
export function sphericalH2(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_H2, n, z, options);
}

/** The derivative h²′_n(z). */
export function sphericalH2Prime(n: BigLike, z: BigLike, options?: BigScaledOptions): BigComplex {
  return evaluateBigCylinder(functions.SPHERICAL_H2_PRIME, n, z, options);
}

/** The `count` values h²_n(z), h²_(n+1)(z), …, by recurrence. */
export function sphericalH2Sequence(n: BigLike, count: number, z: BigLike, options?: BigScaledOptions): BigComplex[] {
  return evaluateBigSequence(functions.SPHERICAL_H2, n, count, z, options);
}
