import type { BigComplex, BigLike, BigOptions, BigRealLike } from "@argand/complex-core/big";
import { evaluateBig, modulus, readRequest, type Ball, type Exact, type Precision } from "@argand/complex-core/kernel";
import type { BigApproximation, BigApproximationOptions, BigIntegrand } from "../base/approximation.js";
import { bigJob } from "../base/job.js";
import type { BigConstructionOptions, BigRule, RecurrenceLike } from "../base/types.js";
import { ALGEBRAIC_OPTIONS, algebraicSumOf, type AlgebraicOptions } from "./algebraic.js";
import { ballChi } from "./chi-ball.js";
import * as double from "./chi.js";
import { LAPLACE_OPTIONS, laplaceSumOf, type AlternatingOption } from "./laplace.js";
import { stieltjesTransformOf, type DegreeOption } from "./stieltjes-transform.js";
import { ballTheodorus } from "./theodorus-ball.js";
import { refuseAlpha, theodorusSpiral as doubleSpiral } from "./theodorus.js";
import { seriesRuleOf, type PowerOption } from "./weights.js";

/** The n-point Gauss rule for Einstein's weight t^power·t/(e^t − 1) on (0, ∞). */
export function gaussEinstein(n: number, options?: PowerOption<BigRealLike> & BigConstructionOptions): BigRule {
  return seriesRuleOf(bigJob("gaussEinstein", options, ["power"]), "einstein", n, options);
}

/** The n-point Gauss rule for Fermi's weight t^power/(e^t + 1) on (0, ∞). */
export function gaussFermi(n: number, options?: PowerOption<BigRealLike> & BigConstructionOptions): BigRule {
  return seriesRuleOf(bigJob("gaussFermi", options, ["power"]), "fermi", n, options);
}

/** The sum over k ≥ 1 of the Laplace transforms ∫e^(−kt) t^power g(t) dt, for a smooth g. */
export function sumLaplace(
  g: BigIntegrand,
  power: BigRealLike,
  options?: AlternatingOption & BigApproximationOptions,
): BigApproximation {
  return laplaceSumOf(bigJob("sumLaplace", options, LAPLACE_OPTIONS), g, power, options);
}

/** The sum over k ≥ 1 of (k + shift)^(ν−1)/(k + a)^m, for 0 < ν < 1, complex a and m = 1, 2, …. */
export function sumAlgebraic(
  nu: BigRealLike,
  a: BigLike,
  m: number,
  options?: AlgebraicOptions<BigRealLike> & BigApproximationOptions,
): BigApproximation {
  return algebraicSumOf(bigJob("sumAlgebraic", options, ALGEBRAIC_OPTIONS), nu, a, m, options);
}

/** The Stieltjes transform ∫p_degree(t)/(z − t) dμ(t) off the support, from all the terms of a recurrence. */
export function stieltjesTransform(
  recurrence: RecurrenceLike<BigRealLike>,
  z: BigLike,
  options?: DegreeOption & BigConstructionOptions,
): BigApproximation {
  return stieltjesTransformOf(bigJob("stieltjesTransform", options, ["degree"]), recurrence, z, options);
}

/** Davis's smooth spiral of Theodorus, the product of (1 + i/√k)/(1 + i/√(k + α)) over k ≥ 1, for α > −1. */
export function theodorusSpiral(alpha: BigRealLike, options?: BigOptions): BigComplex {
  const formula = (precision: Precision, exact: Exact): Ball =>
    exact.isReal && exact.add(1).re > 0n ? ballTheodorus(precision, exact) : refuseAlpha(alpha);
  return evaluateBig(readRequest("theodorusSpiral", options), { alpha }, formula, ({ re }: { re: number }) =>
    doubleSpiral(re),
  );
}

function chiOnDisc(precision: Precision, p: number, z: Exact): Ball {
  const isInSquare = [z.real(), z.imaginary()].every((part) => part.mul(part).sub(1).re <= 0n);
  const { re, im } = z.toComplex();
  double.checkDisc(precision.caller, isInSquare, modulus(re, im));
  return ballChi(precision, p, z);
}

/** Legendre's chi function χ_p(z) = Σ z^(2k+1)/(2k + 1)^p, for |z| ≤ 1 and p = 2, 3, …. */
export function legendreChi(p: number, z: BigLike, options?: BigOptions): BigComplex {
  const order = double.readChiOrder("legendreChi", p);
  const formula = (precision: Precision, exact: Exact): Ball => chiOnDisc(precision, order, exact);
  return evaluateBig(readRequest("legendreChi", options), { z }, formula, (edge) => double.legendreChi(order, edge));
}

/** The inverse tangent integral Ti_p(z) = Σ (−1)^k z^(2k+1)/(2k + 1)^p, for |z| ≤ 1 and p = 2, 3, …. */
export function inverseTangentIntegral(p: number, z: BigLike, options?: BigOptions): BigComplex {
  const order = double.readChiOrder("inverseTangentIntegral", p);
  const formula = (precision: Precision, exact: Exact): Ball =>
    chiOnDisc(precision, order, exact.timesI().neg()).timesI();
  const request = readRequest("inverseTangentIntegral", options);
  return evaluateBig(request, { z }, formula, (edge) => double.inverseTangentIntegral(order, edge));
}
