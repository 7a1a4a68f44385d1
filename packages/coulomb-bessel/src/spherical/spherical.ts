import type { Complex, ComplexLike } from "@argand/complex-core";
import type { ScaledOption } from "@argand/complex-core/kernel";
import { evaluate } from "../bessel/ladder.js";
import { evaluateSequence } from "../bessel/sequence.js";
import * as functions from "./functions.js";

/**
 * The spherical Bessel function of the first kind j_n(z) = √(π/2z)·J_(n+½)(z), for n = 0, 1, 2, … ({@link
 * https://dlmf.nist.gov/10.47.E3 | DLMF 10.47.3}).
 *
 * The option `scaled` multiplies it by e^−|Im z|.
 *
 * @example
 * sphericalJ(2, { re: 3, im: 1 }); // ≈ 0.368512010676 + 0.0558248110463i
 */
export function sphericalJ(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_J, n, z, options);
}

/**
 * The derivative j′_n(z) with respect to z. The option `scaled` multiplies it by e^−|Im z|.
 *
 * @example
 * sphericalJPrime(2, { re: 3, im: 1 }); // ≈ 0.0740820046123 - 0.148840033368i
 */
export function sphericalJPrime(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_J_PRIME, n, z, options);
}

/**
 * The `count` values j_n(z), j_(n+1)(z), …, by recurrence. The option `scaled` multiplies each by e^−|Im z|.
 *
 * @example
 * sphericalJSequence(2, 4, { re: 3, im: 1 })[3]; // ≈ 0.00449442131814 + 0.0218503720128i
 */
export function sphericalJSequence(n: number, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.SPHERICAL_J, n, count, z, options);
}

/**
 * The spherical Bessel function of the second kind y_n(z) = √(π/2z)·Y_(n+½)(z), for n = 0, 1, 2, … ({@link
 * https://dlmf.nist.gov/10.47.E4 | DLMF 10.47.4}).
 *
 * The option `scaled` multiplies it by e^−|Im z|.
 *
 * @example
 * sphericalY(1, 2.5); // ≈ -0.111205879154
 */
export function sphericalY(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_Y, n, z, options);
}

/**
 * The derivative y′_n(z) with respect to z. The option `scaled` multiplies it by e^−|Im z|.
 *
 * @example
 * sphericalYPrime(1, 2.5); // ≈ 0.409422149542
 */
export function sphericalYPrime(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_Y_PRIME, n, z, options);
}

/**
 * The `count` values y_n(z), y_(n+1)(z), …, by recurrence. The option `scaled` multiplies each by e^−|Im z|.
 *
 * @example
 * sphericalYSequence(1, 4, 2.5)[3]; // ≈ -1.77658424391
 */
export function sphericalYSequence(n: number, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.SPHERICAL_Y, n, count, z, options);
}

/**
 * The modified spherical Bessel function of the first kind i_n(z) = √(π/2z)·I_(n+½)(z), for n = 0, 1, 2, … ({@link
 * https://dlmf.nist.gov/10.47.E7 | DLMF 10.47.7}).
 *
 * The option `scaled` multiplies it by e^−|Re z|.
 *
 * @example
 * sphericalI(2, 1.5); // ≈ 0.175666332045
 */
export function sphericalI(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_I, n, z, options);
}

/**
 * The derivative i′_n(z) with respect to z. The option `scaled` multiplies it by e^−|Re z|.
 *
 * @example
 * sphericalIPrime(2, 1.5); // ≈ 0.270593988251
 */
export function sphericalIPrime(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_I_PRIME, n, z, options);
}

/**
 * The `count` values i_n(z), i_(n+1)(z), …, by recurrence. The option `scaled` multiplies each by e^−|Re z|.
 *
 * @example
 * sphericalISequence(2, 4, 1.5)[3]; // ≈ 0.000796161265470
 */
export function sphericalISequence(n: number, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.SPHERICAL_I, n, count, z, options);
}

/**
 * The modified spherical Bessel function of the second kind k_n(z) = √(π/2z)·K_(n+½)(z), for n = 0, 1, 2, … ({@link
 * https://dlmf.nist.gov/10.47.E9 | DLMF 10.47.9}).
 *
 * The option `scaled` multiplies it by e^z.
 *
 * @example
 * sphericalK(1, 1.5); // ≈ 0.389435595509
 */
export function sphericalK(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_K, n, z, options);
}

/**
 * The derivative k′_n(z) with respect to z. The option `scaled` multiplies it by e^z.
 *
 * @example
 * sphericalKPrime(1, 1.5); // ≈ -0.752908817985
 */
export function sphericalKPrime(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_K_PRIME, n, z, options);
}

/**
 * The `count` values k_n(z), k_(n+1)(z), …, by recurrence. The option `scaled` multiplies each by e^z.
 *
 * @example
 * sphericalKSequence(1, 4, 1.5)[3]; // ≈ 18.5804049680
 */
export function sphericalKSequence(n: number, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.SPHERICAL_K, n, count, z, options);
}

/**
 * The spherical Hankel function of the first kind h¹_n(z) = √(π/2z)·H¹_(n+½)(z), for n = 0, 1, 2, … ({@link
 * https://dlmf.nist.gov/10.47.E5 | DLMF 10.47.5}).
 *
 * The option `scaled` multiplies it by e^−iz.
 *
 * @example
 * sphericalH1(1, 2); // ≈ 0.435397774980 - 0.350612004276i
 */
export function sphericalH1(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_H1, n, z, options);
}

/**
 * The derivative h¹′_n(z) with respect to z. The option `scaled` multiplies it by e^−iz.
 *
 * @example
 * sphericalH1Prime(1, 2); // ≈ 0.0192509384328 + 0.558685422550i
 */
export function sphericalH1Prime(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_H1_PRIME, n, z, options);
}

/**
 * The `count` values h¹_n(z), h¹_(n+1)(z), …, by recurrence. The option `scaled` multiplies each by e^−iz.
 *
 * @example
 * sphericalH1Sequence(1, 4, 2)[3]; // ≈ 0.0140793927629 - 4.46129152636i
 */
export function sphericalH1Sequence(n: number, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.SPHERICAL_H1, n, count, z, options);
}

/**
 * The spherical Hankel function of the second kind h²_n(z) = √(π/2z)·H²_(n+½)(z), for n = 0, 1, 2, … ({@link
 * https://dlmf.nist.gov/10.47.E6 | DLMF 10.47.6}).
 *
 * The option `scaled` multiplies it by e^iz.
 *
 * @example
 * sphericalH2(1, 2); // ≈ 0.435397774980 + 0.350612004276i
 */
export function sphericalH2(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_H2, n, z, options);
}

/**
 * The derivative h²′_n(z) with respect to z. The option `scaled` multiplies it by e^iz.
 *
 * @example
 * sphericalH2Prime(1, 2); // ≈ 0.0192509384328 - 0.558685422550i
 */
export function sphericalH2Prime(n: number, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.SPHERICAL_H2_PRIME, n, z, options);
}

/**
 * The `count` values h²_n(z), h²_(n+1)(z), …, by recurrence. The option `scaled` multiplies each by e^iz.
 *
 * @example
 * sphericalH2Sequence(1, 4, 2)[3]; // ≈ 0.0140793927629 + 4.46129152636i
 */
export function sphericalH2Sequence(n: number, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.SPHERICAL_H2, n, count, z, options);
}
