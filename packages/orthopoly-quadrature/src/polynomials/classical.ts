import type { Complex, ComplexLike } from "@argand/complex-core";
import { readVariable, type NoOptions } from "@argand/complex-core/kernel";
import { polynomialAt, readDegree, readParameters } from "./evaluate.js";
import { CHEBYSHEV_T, CHEBYSHEV_U, CHEBYSHEV_V, CHEBYSHEV_W } from "./families.js";
import { GEGENBAUER, HERMITE, JACOBI, LAGUERRE, LEGENDRE } from "./families.js";
import type { Family } from "./families.js";

function call(family: Family, n: unknown, parameters: unknown[], z: unknown, options: unknown): Complex {
  return polynomialAt(
    family,
    readDegree(family, n),
    readParameters(family, parameters),
    readVariable(family.name, z, options),
  );
}

/**
 * The Jacobi polynomial P_n^(α, β)(z).
 *
 * @example
 * jacobiP(2, 1, 0, 0.5); // ≈ 0.625
 */
export function jacobiP(
  n: number,
  alpha: ComplexLike,
  beta: ComplexLike,
  z: ComplexLike,
  options?: NoOptions,
): Complex {
  return call(JACOBI, n, [alpha, beta], z, options);
}

/**
 * The Gegenbauer polynomial C_n^(λ)(z).
 *
 * @example
 * gegenbauerC(2, 3, 0.5); // ≈ 3.000
 */
export function gegenbauerC(n: number, lambda: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  return call(GEGENBAUER, n, [lambda], z, options);
}

/**
 * The Laguerre polynomial L_n^(α)(z).
 *
 * @example
 * laguerreL(2, 0, { re: 0, im: 1 }); // ≈ 0.500 - 2.000i
 */
export function laguerreL(n: number, alpha: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  return call(LAGUERRE, n, [alpha], z, options);
}

/**
 * The Legendre polynomial P_n(z).
 *
 * @example
 * legendrePolynomial(3, 0.5); // ≈ -0.4375
 */
export function legendrePolynomial(n: number, z: ComplexLike, options?: NoOptions): Complex {
  return call(LEGENDRE, n, [], z, options);
}

/**
 * The Chebyshev polynomial of the first kind, T_n(z).
 *
 * @example
 * chebyshevT(3, 2); // ≈ 26.000
 */
export function chebyshevT(n: number, z: ComplexLike, options?: NoOptions): Complex {
  return call(CHEBYSHEV_T, n, [], z, options);
}

/**
 * The Chebyshev polynomial of the second kind, U_n(z).
 *
 * @example
 * chebyshevU(3, 2); // ≈ 56.000
 */
export function chebyshevU(n: number, z: ComplexLike, options?: NoOptions): Complex {
  return call(CHEBYSHEV_U, n, [], z, options);
}

/**
 * The Chebyshev polynomial of the third kind, V_n(z).
 *
 * @example
 * chebyshevV(2, 2); // ≈ 11.000
 */
export function chebyshevV(n: number, z: ComplexLike, options?: NoOptions): Complex {
  return call(CHEBYSHEV_V, n, [], z, options);
}

/**
 * The Chebyshev polynomial of the fourth kind, W_n(z).
 *
 * @example
 * chebyshevW(2, 2); // ≈ 19.000
 */
export function chebyshevW(n: number, z: ComplexLike, options?: NoOptions): Complex {
  return call(CHEBYSHEV_W, n, [], z, options);
}

/**
 * The Hermite polynomial H_n(z), for the weight e^(−x²).
 *
 * @example
 * hermiteH(3, 2); // ≈ 40.000
 */
export function hermiteH(n: number, z: ComplexLike, options?: NoOptions): Complex {
  return call(HERMITE, n, [], z, options);
}
