import type { Complex, ComplexLike } from "@argand/complex-core";
import type { BigComplex, BigLike, BigRealLike } from "@argand/complex-core/big";

/** Q as its coefficients [q₀, …, q_m] with q_m > 0, or as an analytic function that is real for x ≥ 0, with its derivative. */
type PotentialOf<Real, Callback> =
  { readonly q: ArrayLike<Real> } | { readonly q: Callback; readonly qPrime: Callback };

/** The Q of the weight e^−Q(x²) on the real line. */
export type Potential = PotentialOf<number, (z: Complex) => ComplexLike>;
export type BigPotential = PotentialOf<BigRealLike, (z: BigComplex, context: { digits: number }) => BigLike>;

/** The weight x^alpha·e^−Q(x) on (0, ∞). `alpha` is above −1, and 0 by default. */
export type Field = Potential & { readonly alpha?: number };
export type BigField = BigPotential & { readonly alpha?: BigRealLike };

/** The monic recurrence's α_n and β_n, and the logarithm of the leading coefficient of the orthonormal p_n. */
export interface LaguerreTypeCoefficients<Real = number> {
  alpha: Real;
  beta: Real;
  logLeading: Real;
}

/** The option of the functions that are asymptotic expansions. */
export interface ExpansionOptions {
  /** Returns the expansion cut after this many powers of 1/n, from 1 to 100, and not the true value. */
  terms?: number;
}

/** The options of `laguerreTypePolynomial` and `hermiteTypePolynomial`. */
export interface TypePolynomialOptions extends ExpansionOptions {
  /** Multiplies by e^−Q/2, which keeps the value in range on the support. */
  scaled?: boolean;
}
