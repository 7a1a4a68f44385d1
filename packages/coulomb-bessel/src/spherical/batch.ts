import { evaluateBatch, type BatchScaledOptions } from "../bessel/batch-entry.js";
import * as functions from "./functions.js";

/** The spherical Bessel function of the first kind j_n(z) at each point. */
export function sphericalJ(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_J, n, z, options);
}

/** The derivative j′_n(z) at each point. */
export function sphericalJPrime(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_J_PRIME, n, z, options);
}

/** The spherical Bessel function of the second kind y_n(z) at each point. */
export function sphericalY(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_Y, n, z, options);
}

/** The derivative y′_n(z) at each point. */
export function sphericalYPrime(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_Y_PRIME, n, z, options);
}

/** The modified spherical Bessel function of the first kind i_n(z) at each point. */
export function sphericalI(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_I, n, z, options);
}

/** The derivative i′_n(z) at each point. */
export function sphericalIPrime(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_I_PRIME, n, z, options);
}

/** The modified spherical Bessel function of the second kind k_n(z) at each point. */
export function sphericalK(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_K, n, z, options);
}

/** The derivative k′_n(z) at each point. */
export function sphericalKPrime(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_K_PRIME, n, z, options);
}

/** The spherical Hankel function of the first kind h¹_n(z) at each point. */
export function sphericalH1(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_H1, n, z, options);
}

/** The derivative h¹′_n(z) at each point. */
export function sphericalH1Prime(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_H1_PRIME, n, z, options);
}

/** The spherical Hankel function of the second kind h²_n(z) at each point. */
export function sphericalH2(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_H2, n, z, options);
}

/** The derivative h²′_n(z) at each point. */
export function sphericalH2Prime(n: number, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluateBatch(functions.SPHERICAL_H2_PRIME, n, z, options);
}
