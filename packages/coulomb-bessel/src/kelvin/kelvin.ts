import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, readComplex, type NoOptions } from "@argand/complex-core/kernel";
import type { Kelvin } from "./ball.js";
import { BEI, BER, KEI, kelvinValue, KER } from "./ladder.js";

function evaluate(f: Kelvin, nu: unknown, x: unknown, options: unknown): Complex {
  checkOptions(f.name, options);
  return kelvinValue(f, readComplex(f.name, "nu", nu), readComplex(f.name, "x", x));
}

/**
 * The Kelvin function ber_ν(x), the real part of J_ν(x·e^(3πi/4)) ({@link https://dlmf.nist.gov/10.61.E1 | DLMF
 * 10.61.1}).
 *
 * It is continued analytically to complex ν and x. Cut: the negative real axis.
 *
 * @example
 * kelvinBer(0, 2.5); // ≈ 0.399968417130
 */
export function kelvinBer(nu: ComplexLike, x: ComplexLike, options?: NoOptions): Complex {
  return evaluate(BER, nu, x, options);
}

/**
 * The Kelvin function bei_ν(x), the imaginary part of J_ν(x·e^(3πi/4)) ({@link https://dlmf.nist.gov/10.61.E1 | DLMF
 * 10.61.1}).
 *
 * It is continued analytically to complex ν and x. Cut: the negative real axis.
 *
 * @example
 * kelvinBei(0, 2.5); // ≈ 1.45718204416
 */
export function kelvinBei(nu: ComplexLike, x: ComplexLike, options?: NoOptions): Complex {
  return evaluate(BEI, nu, x, options);
}

/**
 * The Kelvin function ker_ν(x), the real part of e^(−iπν/2)·K_ν(x·e^(iπ/4)) ({@link https://dlmf.nist.gov/10.61.E2 |
 * DLMF 10.61.2}).
 *
 * It is continued analytically to complex ν and x. Cut: the negative real axis.
 *
 * @example
 * kelvinKer(0, 2.5); // ≈ -0.0696879725890
 */
export function kelvinKer(nu: ComplexLike, x: ComplexLike, options?: NoOptions): Complex {
  return evaluate(KER, nu, x, options);
}

/**
 * The Kelvin function kei_ν(x), the imaginary part of e^(−iπν/2)·K_ν(x·e^(iπ/4)) ({@link
 * https://dlmf.nist.gov/10.61.E2 | DLMF 10.61.2}).
 *
 * It is continued analytically to complex ν and x. Cut: the negative real axis.
 *
 * @example
 * kelvinKei(0, 2.5); // ≈ -0.110696099156
 */
export function kelvinKei(nu: ComplexLike, x: ComplexLike, options?: NoOptions): Complex {
  return evaluate(KEI, nu, x, options);
}
