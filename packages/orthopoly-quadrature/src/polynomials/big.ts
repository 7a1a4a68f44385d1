import type { Complex } from "@argand/complex-core";
import type { BigComplex, BigLike, BigOptions, BigRealLike } from "@argand/complex-core/big";
import { evaluateBig, readRequest, settleBig } from "@argand/complex-core/kernel";
import { bigJob } from "../base/job.js";
import { readExactList } from "../base/readers.js";
import type { RecurrenceLike } from "../base/types.js";
import { polynomialFormula } from "./ball.js";
import { polynomialAt, readDegree } from "./evaluate.js";
import { CHEBYSHEV_T, CHEBYSHEV_U, CHEBYSHEV_V, CHEBYSHEV_W } from "./families.js";
import { GEGENBAUER, HERMITE, JACOBI, LAGUERRE, LEGENDRE } from "./families.js";
import type { Family } from "./families.js";
import { ballOrthoPolynomial, readQuery, refuseBeta, type PolynomialOptions } from "./from-recurrence.js";

function call(family: Family, n: unknown, parameters: unknown[], z: unknown, options?: BigOptions): BigComplex {
  const degree = readDegree(family, n);
  const args = { ...Object.fromEntries(family.parameters.map((name, k) => [name, parameters[k]])), z };
  const edge = (...values: Complex[]): Complex =>
    polynomialAt(family, degree, values.slice(0, -1), values[values.length - 1]);
  return evaluateBig(readRequest(family.name, options), args, polynomialFormula(family, degree), edge);
}

/** The Jacobi polynomial P_n^(α, β)(z). */
export function jacobiP(n: number, alpha: BigLike, beta: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return call(JACOBI, n, [alpha, beta], z, options);
}

/** The Gegenbauer polynomial C_n^(λ)(z). */
export function gegenbauerC(n: number, lambda: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return call(GEGENBAUER, n, [lambda], z, options);
}

/** The Laguerre polynomial L_n^(α)(z). */
export function laguerreL(n: number, alpha: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return call(LAGUERRE, n, [alpha], z, options);
}

/** The Legendre polynomial P_n(z). */
export function legendrePolynomial(n: number, z: BigLike, options?: BigOptions): BigComplex {
  return call(LEGENDRE, n, [], z, options);
}

/** The Chebyshev polynomial of the first kind, T_n(z). */
export function chebyshevT(n: number, z: BigLike, options?: BigOptions): BigComplex {
  return call(CHEBYSHEV_T, n, [], z, options);
}

/** The Chebyshev polynomial of the second kind, U_n(z). */
export function chebyshevU(n: number, z: BigLike, options?: BigOptions): BigComplex {
  return call(CHEBYSHEV_U, n, [], z, options);
}

/** The Chebyshev polynomial of the third kind, V_n(z). */
export function chebyshevV(n: number, z: BigLike, options?: BigOptions): BigComplex {
  return call(CHEBYSHEV_V, n, [], z, options);
}

/** The Chebyshev polynomial of the fourth kind, W_n(z). */
export function chebyshevW(n: number, z: BigLike, options?: BigOptions): BigComplex {
  return call(CHEBYSHEV_W, n, [], z, options);
}

/** The Hermite polynomial H_n(z), for the weight e^(−x²). */
export function hermiteH(n: number, z: BigLike, options?: BigOptions): BigComplex {
  return call(HERMITE, n, [], z, options);
}

/** The monic polynomial p_n(z) of a recurrence, the orthonormal one, or a derivative of either. */
export function orthoPolynomial(
  recurrence: RecurrenceLike<BigRealLike>,
  n: number,
  z: BigLike,
  options?: PolynomialOptions & BigOptions,
): BigComplex {
  const request = readRequest("orthoPolynomial", options, ["normalized", "derivative"]);
  const job = bigJob(request.caller, undefined);
  const query = readQuery(recurrence, n, options);
  const alpha = readExactList(job, "recurrence.alpha", query.alpha);
  const beta = readExactList(job, "recurrence.beta", query.beta);
  if (query.normalized) beta.forEach((value, k) => value.re > 0n || refuseBeta(k, value.toComplex().re));
  const point = job.readComplex("z", z);
  return settleBig(request, (precision) => ballOrthoPolynomial(precision, query, { alpha, beta }, point));
}
