import type { ComplexLike } from "@argand/complex-core";
import { runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { polynomialAt, readDegree, readParameters } from "./evaluate.js";
import { CHEBYSHEV_T, CHEBYSHEV_U, CHEBYSHEV_V, CHEBYSHEV_W } from "./families.js";
import { GEGENBAUER, HERMITE, JACOBI, LAGUERRE, LEGENDRE } from "./families.js";
import type { Family } from "./families.js";

function call(family: Family, n: unknown, given: unknown[], z: Float64Array, options?: BatchOptions): Float64Array {
  const [degree, parameters] = [readDegree(family, n), readParameters(family, given)];
  return runBatch(family.name, z, options, {
    scalar: (re, im) => polynomialAt(family, degree, parameters, { re, im }),
  });
}

/** The Jacobi polynomial P_n^(α, β)(z), at each point. */
export function jacobiP(
  n: number,
  alpha: ComplexLike,
  beta: ComplexLike,
  z: Float64Array,
  options?: BatchOptions,
): Float64Array {
  return call(JACOBI, n, [alpha, beta], z, options);
}

/** The Gegenbauer polynomial C_n^(λ)(z), at each point. */
export function gegenbauerC(n: number, lambda: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  return call(GEGENBAUER, n, [lambda], z, options);
}

/** The Laguerre polynomial L_n^(α)(z), at each point. */
export function laguerreL(n: number, alpha: ComplexLike, z: Float64Array, options?: BatchOptions): Float64Array {
  return call(LAGUERRE, n, [alpha], z, options);
}

/** The Legendre polynomial P_n(z), at each point. */
export function legendrePolynomial(n: number, z: Float64Array, options?: BatchOptions): Float64Array {
  return call(LEGENDRE, n, [], z, options);
}

/** The Chebyshev polynomial of the first kind, T_n(z), at each point. */
export function chebyshevT(n: number, z: Float64Array, options?: BatchOptions): Float64Array {
  return call(CHEBYSHEV_T, n, [], z, options);
}

/** The Chebyshev polynomial of the second kind, U_n(z), at each point. */
export function chebyshevU(n: number, z: Float64Array, options?: BatchOptions): Float64Array {
  return call(CHEBYSHEV_U, n, [], z, options);
}

/** The Chebyshev polynomial of the third kind, V_n(z), at each point. */
export function chebyshevV(n: number, z: Float64Array, options?: BatchOptions): Float64Array {
  return call(CHEBYSHEV_V, n, [], z, options);
}

/** The Chebyshev polynomial of the fourth kind, W_n(z), at each point. */
export function chebyshevW(n: number, z: Float64Array, options?: BatchOptions): Float64Array {
  return call(CHEBYSHEV_W, n, [], z, options);
}

/** The Hermite polynomial H_n(z), for the weight e^(−x²), at each point. */
export function hermiteH(n: number, z: Float64Array, options?: BatchOptions): Float64Array {
  return call(HERMITE, n, [], z, options);
}
