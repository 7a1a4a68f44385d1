import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, climb, isFiniteComplex, readComplex } from "@argand/complex-core/kernel";
import type { Formula, NoOptions } from "@argand/complex-core/kernel";
import { isSame, toDD } from "../parameters.js";
import { edgeValue, isSettled, declaredReal, toResult } from "../result.js";
import { ferrersPFormula, ferrersQFormula, legendrePFormula, legendreQFormula } from "./ball.js";
import { FirstKind } from "./first-kind.js";
import { isRealAt } from "./reality.js";
import { SecondKind } from "./second-kind.js";

/** One of the four functions. */
export interface Kind {
  readonly name: string;
  readonly variable: string;
  readonly isFerrers: boolean;
  readonly isSecond: boolean;
  readonly formula: Formula;
}

export const FERRERS_P: Kind = {
  name: "ferrersP",
  variable: "x",
  isFerrers: true,
  isSecond: false,
  formula: ferrersPFormula,
};
export const FERRERS_Q: Kind = {
  name: "ferrersQ",
  variable: "x",
  isFerrers: true,
  isSecond: true,
  formula: ferrersQFormula,
};
export const LEGENDRE_P: Kind = {
  name: "legendreP",
  variable: "z",
  isFerrers: false,
  isSecond: false,
  formula: legendrePFormula,
};
export const LEGENDRE_Q: Kind = {
  name: "legendreQ",
  variable: "z",
  isFerrers: false,
  isSecond: true,
  formula: legendreQFormula,
};

/** The limit at an infinite z, where Q behaves as z^(−ν−1), and P as that and z^ν (DLMF 14.8.12–15). */
export function legendreEdge({ name, isFerrers, isSecond }: Kind, nu: Complex, mu: Complex, z: Complex): Complex {
  const isOrderZero = mu.re === 0 && mu.im === 0;
  const hasNoPole = nu.re + mu.re > -1;
  const decays = nu.re > -1 && (nu.re < 0 || (isSecond && !isFerrers)) && (hasNoPole || !isSecond);
  const isPlain = !isSecond && isOrderZero && nu.im === 0 && z.re > 0 && z.im === 0;
  const level = nu.re === 0 || nu.re === -1 ? 1 : Infinity;
  return edgeValue(name, [nu, mu], z, decays ? 0 : isPlain ? level : undefined);
}

/** The four functions for a fixed degree and order, through all the rungs. */
export class Legendre {
  readonly isFinite: boolean;
  private keptFirst: FirstKind | undefined = undefined;
  private keptSecond: SecondKind | undefined = undefined;

  constructor(
    readonly nu: Complex,
    readonly mu: Complex,
  ) {
    this.isFinite = isFiniteComplex(nu) && isFiniteComplex(mu);
  }

  methods({ isSecond }: Kind): FirstKind | SecondKind {
    return isSecond
      ? (this.keptSecond ??= new SecondKind(toDD(this.nu), toDD(this.mu)))
      : (this.keptFirst ??= new FirstKind(toDD(this.nu), toDD(this.mu)));
  }

  at(kind: Kind, z: Complex): Complex {
    const { nu, mu } = this;
    if (!this.isFinite || !isFiniteComplex(z)) return legendreEdge(kind, nu, mu, z);
    const value = this.methods(kind).at(z.re, z.im, kind.isFerrers);
    if (!isSettled(value)) return climb(kind.name, kind.formula, nu, mu, z);
    return toResult(z.im === 0 && isRealAt(kind, nu, mu, z) ? declaredReal(value) : value, z);
  }
}

let kept: Legendre | undefined;

/** Reads the parameters. What was built for the last ones is kept, since calls in a loop usually repeat them. */
export function legendreFor({ name }: Kind, degree: unknown, order: unknown, read = readComplex): Legendre {
  const nu = read(name, "nu", degree);
  const mu = read(name, "mu", order);
  return kept && isSame(kept.nu, nu) && isSame(kept.mu, mu) ? kept : (kept = new Legendre(toDD(nu), toDD(mu)));
}

function evaluate(kind: Kind, nu: ComplexLike, mu: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  checkOptions(kind.name, options);
  return legendreFor(kind, nu, mu).at(kind, readComplex(kind.name, kind.variable, z));
}

/**
 * The Ferrers function of the first kind, of degree ν and order μ ({@link https://dlmf.nist.gov/14.3.E1 | DLMF 14.3.1}).
 *
 * It is the associated Legendre function for −1 < x < 1, with the Condon–Shortley sign. Cuts: the real axis outside (−1, 1).
 *
 * @example
 * ferrersP(2, 1, 0.6); // ≈ -1.44
 */
export function ferrersP(nu: ComplexLike, mu: ComplexLike, x: ComplexLike, options?: NoOptions): Complex {
  return evaluate(FERRERS_P, nu, mu, x, options);
}

/**
 * The Ferrers function of the second kind, of degree ν and order μ ({@link https://dlmf.nist.gov/14.3.E2 | DLMF 14.3.2}).
 *
 * Cuts: the real axis outside (−1, 1). It has poles where ν + μ is a negative integer.
 *
 * @example
 * ferrersQ(0, 0, 0.5); // ≈ 0.549306144334055
 */
export function ferrersQ(nu: ComplexLike, mu: ComplexLike, x: ComplexLike, options?: NoOptions): Complex {
  return evaluate(FERRERS_Q, nu, mu, x, options);
}

/**
 * The Legendre function of the first kind, of degree ν and order μ ({@link https://dlmf.nist.gov/14.3.E6 | DLMF 14.3.6}).
 *
 * Cut: the real axis below 1. For −1 < x < 1 you probably want {@link ferrersP}.
 *
 * @example
 * legendreP(2, 0, 3); // ≈ 13
 */
export function legendreP(nu: ComplexLike, mu: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  return evaluate(LEGENDRE_P, nu, mu, z, options);
}

/**
 * The Legendre function of the second kind, of degree ν and order μ, with Hobson's factor e^(iπμ)
 * ({@link https://dlmf.nist.gov/14.3.E7 | DLMF 14.3.7}).
 *
 * Cut: the real axis below 1. It has poles where ν + μ is a negative integer.
 *
 * @example
 * legendreQ(0, 0, 2); // ≈ 0.549306144334055
 */
export function legendreQ(nu: ComplexLike, mu: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  return evaluate(LEGENDRE_Q, nu, mu, z, options);
}
