import type { BigComplex, BigFloat, BigLike } from "@argand/complex-core/big";
import { bigJob, present } from "../base/job.js";
import type { BigConstructionOptions, BigRule } from "../base/types.js";
import { coefficientsOf, hermiteTypeOf, laguerreTypeOf, mrsNumberOf, POLYNOMIAL_OPTIONS } from "./construction.js";
import { ruleOf } from "./construction.js";
import type { BigField, BigPotential, ExpansionOptions, LaguerreTypeCoefficients } from "./types.js";
import type { TypePolynomialOptions } from "./types.js";

/** The Mhaskar–Rakhmanov–Saff number b of the weight x^α e^−Q(x): the zeros of p_n fill [0, b]. */
export function mrsNumber(n: number, field: BigField, options?: BigConstructionOptions): BigFloat {
  return mrsNumberOf(bigJob("mrsNumber", options), n, field);
}

/** The recurrence coefficients α_n and β_n of the weight x^α e^−Q(x), and the logarithm of p_n's leading coefficient. */
export function laguerreTypeCoefficients(
  n: number,
  field: BigField,
  options?: ExpansionOptions & BigConstructionOptions,
): LaguerreTypeCoefficients<BigFloat> {
  return coefficientsOf(bigJob("laguerreTypeCoefficients", options, ["terms"]), n, field, options);
}

/** The orthonormal polynomial p_n(z) of the weight x^α e^−Q(x) on (0, ∞). */
export function laguerreTypePolynomial(
  n: number,
  field: BigField,
  z: BigLike,
  options?: TypePolynomialOptions & BigConstructionOptions,
): BigComplex {
  return laguerreTypeOf(bigJob("laguerreTypePolynomial", options, POLYNOMIAL_OPTIONS), [n, field, z], options);
}

/** The orthonormal polynomial p_n(z) of the weight e^−Q(x²) on the real line. */
export function hermiteTypePolynomial(
  n: number,
  potential: BigPotential,
  z: BigLike,
  options?: TypePolynomialOptions & BigConstructionOptions,
): BigComplex {
  return hermiteTypeOf(bigJob("hermiteTypePolynomial", options, POLYNOMIAL_OPTIONS), [n, potential, z], options);
}

/** The n-point Gauss rule for the weight x^α e^−Q(x) on (0, ∞). `scaled` multiplies the weights by e^Q. */
export function gaussLaguerreType(
  n: number,
  field: BigField,
  options?: { scaled?: boolean } & BigConstructionOptions,
): BigRule {
  const job = bigJob("gaussLaguerreType", options, ["scaled"]);
  return present(job, ruleOf(job, n, field, options).precise);
}
