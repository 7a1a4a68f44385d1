import type { Complex, ComplexLike } from "@argand/complex-core";
import type { ScaledOption } from "@argand/complex-core/kernel";
import { evaluate } from "./ladder.js";
import { evaluateSequence } from "./sequence.js";
import * as functions from "./functions.js";

/**
 * The Bessel function of the first kind J_ν(z), for any complex order ({@link https://dlmf.nist.gov/10.2.E2 | DLMF
 * 10.2.2}).
 *
 * Cut: the negative real axis. The option `scaled` multiplies it by e^−|Im z|.
 *
 * @example
 * besselJ({ re: 0.5, im: 2 }, { re: 3, im: -1 }); // ≈ 7.02697978390 + 9.24475605051i
 */
export function besselJ(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.BESSEL_J, nu, z, options);
}

/**
 * The derivative J′_ν(z) with respect to z. The option `scaled` multiplies it by e^−|Im z|.
 *
 * @example
 * besselJPrime({ re: 0.5, im: 2 }, { re: 3, im: -1 }); // ≈ -11.6470318490 + 6.89469613864i
 */
export function besselJPrime(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.BESSEL_J_PRIME, nu, z, options);
}

/**
 * The `count` values J_ν(z), J_(ν+1)(z), …, by recurrence. The option `scaled` multiplies each by e^−|Im z|.
 *
 * @example
 * besselJSequence({ re: 0.5, im: 2 }, 4, { re: 3, im: -1 })[3]; // ≈ -0.899874053121 - 0.530427475979i
 */
export function besselJSequence(nu: ComplexLike, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.BESSEL_J, nu, count, z, options);
}

/**
 * The Bessel function of the second kind Y_ν(z), for any complex order ({@link https://dlmf.nist.gov/10.2.E3 | DLMF
 * 10.2.3}).
 *
 * Cut: the negative real axis. The option `scaled` multiplies it by e^−|Im z|.
 *
 * @example
 * besselY(1, 2.5); // ≈ 0.145918137967
 */
export function besselY(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.BESSEL_Y, nu, z, options);
}

/**
 * The derivative Y′_ν(z) with respect to z. The option `scaled` multiplies it by e^−|Im z|.
 *
 * @example
 * besselYPrime(1, 2.5); // ≈ 0.439703104429
 */
export function besselYPrime(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.BESSEL_Y_PRIME, nu, z, options);
}

/**
 * The `count` values Y_ν(z), Y_(ν+1)(z), …, by recurrence. The option `scaled` multiplies each by e^−|Im z|.
 *
 * @example
 * besselYSequence(1, 4, 2.5)[3]; // ≈ -1.43319734297
 */
export function besselYSequence(nu: ComplexLike, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.BESSEL_Y, nu, count, z, options);
}

/**
 * The modified Bessel function of the first kind I_ν(z), for any complex order ({@link https://dlmf.nist.gov/10.25.E2
 * | DLMF 10.25.2}).
 *
 * Cut: the negative real axis. The option `scaled` multiplies it by e^−|Re z|.
 *
 * @example
 * besselI(2.5, { re: 1, im: 2 }); // ≈ -0.321792919547 + 0.0238746705112i
 */
export function besselI(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.BESSEL_I, nu, z, options);
}

/**
 * The derivative I′_ν(z) with respect to z. The option `scaled` multiplies it by e^−|Re z|.
 *
 * @example
 * besselIPrime(2.5, { re: 1, im: 2 }); // ≈ -0.198621852443 + 0.245272170149i
 */
export function besselIPrime(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.BESSEL_I_PRIME, nu, z, options);
}

/**
 * The `count` values I_ν(z), I_(ν+1)(z), …, by recurrence. The option `scaled` multiplies each by e^−|Re z|.
 *
 * @example
 * besselISequence(2.5, 4, { re: 1, im: 2 })[3]; // ≈ 0.00571736249881 - 0.000215245101311i
 */
export function besselISequence(nu: ComplexLike, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.BESSEL_I, nu, count, z, options);
}

/**
 * The modified Bessel function of the second kind K_ν(z), for any complex order ({@link https://dlmf.nist.gov/10.27.E4
 * | DLMF 10.27.4}).
 *
 * Cut: the negative real axis. The option `scaled` multiplies it by e^z.
 *
 * @example
 * besselK({ re: 0, im: 2 }, 1.5); // ≈ 0.0693318572126
 */
export function besselK(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.BESSEL_K, nu, z, options);
}

/**
 * The derivative K′_ν(z) with respect to z. The option `scaled` multiplies it by e^z.
 *
 * @example
 * besselKPrime({ re: 0, im: 2 }, 1.5); // ≈ -0.0417525175835
 */
export function besselKPrime(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.BESSEL_K_PRIME, nu, z, options);
}

/**
 * The `count` values K_ν(z), K_(ν+1)(z), …, by recurrence. The option `scaled` multiplies each by e^z.
 *
 * @example
 * besselKSequence({ re: 0, im: 2 }, 4, 1.5)[3]; // ≈ -0.907869006059 + 0.394003256289i
 */
export function besselKSequence(nu: ComplexLike, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.BESSEL_K, nu, count, z, options);
}

/**
 * The Hankel function of the first kind H¹_ν(z), for any complex order ({@link https://dlmf.nist.gov/10.4.E3 | DLMF
 * 10.4.3}).
 *
 * Cut: the negative real axis. The option `scaled` multiplies it by e^−iz.
 *
 * @example
 * hankel1(0, { re: 3, im: 1 }); // ≈ -0.0706053490419 + 0.146310219591i
 */
export function hankel1(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.HANKEL1, nu, z, options);
}

/**
 * The derivative H¹′_ν(z) with respect to z. The option `scaled` multiplies it by e^−iz.
 *
 * @example
 * hankel1Prime(0, { re: 3, im: 1 }); // ≈ -0.144640552650 - 0.0953552655627i
 */
export function hankel1Prime(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.HANKEL1_PRIME, nu, z, options);
}

/**
 * The `count` values H¹_ν(z), H¹_(ν+1)(z), …, by recurrence. The option `scaled` multiplies each by e^−iz.
 *
 * @example
 * hankel1Sequence(0, 4, { re: 3, im: 1 })[3]; // ≈ 0.0199022595297 - 0.307569764001i
 */
export function hankel1Sequence(nu: ComplexLike, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.HANKEL1, nu, count, z, options);
}

/**
 * The Hankel function of the second kind H²_ν(z), for any complex order ({@link https://dlmf.nist.gov/10.4.E3 | DLMF
 * 10.4.3}).
 *
 * Cut: the negative real axis. The option `scaled` multiplies it by e^iz.
 *
 * @example
 * hankel2(1, 3); // ≈ 0.339058958526 - 0.324674424792i
 */
export function hankel2(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.HANKEL2, nu, z, options);
}

/**
 * The derivative H²′_ν(z) with respect to z. The option `scaled` multiplies it by e^iz.
 *
 * @example
 * hankel2Prime(1, 3); // ≈ -0.373071607744 - 0.268625201749i
 */
export function hankel2Prime(nu: ComplexLike, z: ComplexLike, options?: ScaledOption): Complex {
  return evaluate(functions.HANKEL2_PRIME, nu, z, options);
}

/**
 * The `count` values H²_ν(z), H²_(ν+1)(z), …, by recurrence. The option `scaled` multiplies each by e^iz.
 *
 * @example
 * hankel2Sequence(1, 4, 3)[3]; // ≈ 0.132034183925 + 0.916682838725i
 */
export function hankel2Sequence(nu: ComplexLike, count: number, z: ComplexLike, options?: ScaledOption): Complex[] {
  return evaluateSequence(functions.HANKEL2, nu, count, z, options);
}
