import type { Complex, ComplexLike } from "@argand/complex-core";
import { doubleJob, present } from "../base/job.js";
import type { ConstructionOptions, Rule } from "../base/types.js";
import { coefficientsOf, hermiteTypeOf, laguerreTypeOf, mrsNumberOf, POLYNOMIAL_OPTIONS } from "./construction.js";
import { ruleOf } from "./construction.js";
import type { ExpansionOptions, Field, LaguerreTypeCoefficients, Potential, TypePolynomialOptions } from "./types.js";

/**
 * The Mhaskar–Rakhmanov–Saff number b of the weight x^α e^−Q(x): the zeros of p_n fill [0, b].
 *
 * @example
 * mrsNumber(150, { q: [0, 0, 1] }); // ≈ 20.0000000000
 */
export function mrsNumber(n: number, field: Field, options?: ConstructionOptions): number {
  return mrsNumberOf(doubleJob("mrsNumber", options), n, field);
}

/**
 * The recurrence coefficients α_n and β_n of the weight x^α e^−Q(x), and the logarithm of p_n's leading coefficient.
 *
 * @example
 * laguerreTypeCoefficients(1e6, { alpha: 0.5, q: [0, 1] }).alpha; // ≈ 2000001.500000
 */
export function laguerreTypeCoefficients(
  n: number,
  field: Field,
  options?: ExpansionOptions & ConstructionOptions,
): LaguerreTypeCoefficients {
  return coefficientsOf(doubleJob("laguerreTypeCoefficients", options, ["terms"]), n, field, options);
}

/**
 * The orthonormal polynomial p_n(z) of the weight x^α e^−Q(x) on (0, ∞), at a cost that does not grow with n.
 *
 * @example
 * laguerreTypePolynomial(200, { alpha: 0.5, q: [0, -3, 1] }, 7.5, { scaled: true }); // ≈ -0.0103727223244
 */
export function laguerreTypePolynomial(
  n: number,
  field: Field,
  z: ComplexLike,
  options?: TypePolynomialOptions & ConstructionOptions,
): Complex {
  return laguerreTypeOf(doubleJob("laguerreTypePolynomial", options, POLYNOMIAL_OPTIONS), [n, field, z], options);
}

/**
 * The orthonormal polynomial p_n(z) of the weight e^−Q(x²) on the real line, at a cost that does not grow with n.
 *
 * @example
 * hermiteTypePolynomial(201, { q: [0, -3, 1] }, 1.75); // ≈ -0.0125824463494
 */
export function hermiteTypePolynomial(
  n: number,
  potential: Potential,
  z: ComplexLike,
  options?: TypePolynomialOptions & ConstructionOptions,
): Complex {
  return hermiteTypeOf(doubleJob("hermiteTypePolynomial", options, POLYNOMIAL_OPTIONS), [n, potential, z], options);
}

/**
 * The n-point Gauss rule for the weight x^α e^−Q(x) on (0, ∞), in time proportional to n.
 *
 * @param options - `scaled` multiplies the weights by e^Q, so that they do not underflow.
 * @example
 * gaussLaguerreType(10, { alpha: 1, q: [0, 0, 1] }).weights.reduce((sum, w) => sum + w); // ≈ 0.500000000000
 */
export function gaussLaguerreType(n: number, field: Field, options?: { scaled?: boolean } & ConstructionOptions): Rule {
  const job = doubleJob("gaussLaguerreType", options, ["scaled"]);
  const { precise, lens, before } = ruleOf(job, n, field, options);
  const ends = present(job, precise);
  const [nodes, weights] = (["nodes", "weights"] as const).map((key) => {
    const list = new Float64Array(n);
    list.set(ends[key].subarray(0, before));
    list.set(lens[key], before);
    list.set(ends[key].subarray(before), before + lens[key].length);
    return list;
  });
  return { nodes, weights };
}
