import { readReal, readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import { polynomialAt, readDegree } from "./evaluate.js";
import { CHEBYSHEV_T, CHEBYSHEV_U, CHEBYSHEV_V, CHEBYSHEV_W } from "./families.js";
import { GEGENBAUER, HERMITE, JACOBI, LAGUERRE, LEGENDRE } from "./families.js";
import type { Family } from "./families.js";

function call(family: Family, n: unknown, given: unknown[], x: unknown, options: unknown): number {
  const parameters = given.map((value, k) => ({ re: readReal(family.name, family.parameters[k], value), im: 0 }));
  return polynomialAt(family, readDegree(family, n), parameters, {
    re: readRealVariable(family.name, x, options),
    im: 0,
  }).re;
}

/** The Jacobi polynomial P_n^(α, β)(x). */
export function jacobiP(n: number, alpha: number, beta: number, x: number, options?: NoOptions): number {
  return call(JACOBI, n, [alpha, beta], x, options);
}

/** The Gegenbauer polynomial C_n^(λ)(x). */
export function gegenbauerC(n: number, lambda: number, x: number, options?: NoOptions): number {
  return call(GEGENBAUER, n, [lambda], x, options);
}

/** The Laguerre polynomial L_n^(α)(x). */
export function laguerreL(n: number, alpha: number, x: number, options?: NoOptions): number {
  return call(LAGUERRE, n, [alpha], x, options);
}

/** The Legendre polynomial P_n(x). */
export function legendrePolynomial(n: number, x: number, options?: NoOptions): number {
  return call(LEGENDRE, n, [], x, options);
}

/** The Chebyshev polynomial of the first kind, T_n(x). */
export function chebyshevT(n: number, x: number, options?: NoOptions): number {
  return call(CHEBYSHEV_T, n, [], x, options);
}

/** The Chebyshev polynomial of the second kind, U_n(x). */
export function chebyshevU(n: number, x: number, options?: NoOptions): number {
  return call(CHEBYSHEV_U, n, [], x, options);
}

/** The Chebyshev polynomial of the third kind, V_n(x). */
export function chebyshevV(n: number, x: number, options?: NoOptions): number {
  return call(CHEBYSHEV_V, n, [], x, options);
}

/** The Chebyshev polynomial of the fourth kind, W_n(x). */
export function chebyshevW(n: number, x: number, options?: NoOptions): number {
  return call(CHEBYSHEV_W, n, [], x, options);
}

/** The Hermite polynomial H_n(x), for the weight e^(−x²). */
export function hermiteH(n: number, x: number, options?: NoOptions): number {
  return call(HERMITE, n, [], x, options);
}
