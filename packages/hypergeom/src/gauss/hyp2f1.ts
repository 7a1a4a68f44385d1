import type { Complex, ComplexLike } from "@argand/complex-core";
import { cddSub, climb, estimateMul, isFiniteComplex, NO_ESTIMATE, readComplex } from "@argand/complex-core/kernel";
import { readSoleFlag } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { gammaRatio } from "../factors.js";
import type { RegularizedOption } from "../options.js";
import { degreeOf, isSame, isWhole, toDD } from "../parameters.js";
import { edgeValue, isSettled, declaredReal, toResult } from "../result.js";
import { hyp2f1Formula } from "./ball.js";
import { Gauss } from "./gauss.js";
import { pointAt } from "./point.js";
import { RegularizedGauss } from "./regularized.js";

/** The limit at an infinite z, where ₂F₁ behaves as z^−a and z^−b. */
export function hyp2f1Edge(a: Complex, b: Complex, c: Complex, z: Complex, regularized: boolean): Complex {
  const isOne = !regularized && [a, b].some(({ re, im }) => re === 0 && im === 0);
  const decays = a.re > 0 && b.re > 0 && (regularized || degreeOf([toDD(c)]) === Infinity);
  return edgeValue("hyp2f1", [a, b, c], z, isOne ? 1 : decays ? 0 : undefined);
}

/** ₂F₁ for fixed parameters, through all the rungs. */
export class Hyp2f1 {
  /** Absent if the parameters are not finite, or the series meets a pole. */
  readonly gauss: Gauss | undefined = undefined;
  readonly regularization: RegularizedGauss | undefined = undefined;
  /** The function is real on the real axis below this. */
  readonly realBelow: number;

  constructor(
    readonly a: ComplexDD,
    readonly b: ComplexDD,
    readonly c: ComplexDD,
    readonly regularized: boolean,
  ) {
    if (isFiniteComplex(a) && isFiniteComplex(b) && isFiniteComplex(c)) {
      if (regularized) this.regularization = new RegularizedGauss(a, b, c);
      if (regularized || degreeOf([c]) >= degreeOf([a, b]))
        this.gauss = this.regularization?.gauss ?? Gauss.of(a, b, c);
    }
    const { gauss } = this;
    const isReal = c.im === 0 && a.im === -b.im && (a.im === 0 || a.re === b.re);
    const isRational = gauss && (gauss.degree < Infinity || (gauss.isEulerPolynomial && isWhole(gauss.excess)));
    this.realBelow = !isReal ? -Infinity : isRational || this.regularization?.weight.re === 0 ? Infinity : 1;
  }

  /** The first two rungs, at finite x + iy. */
  estimate(x: number, y: number): Estimate {
    const { gauss, regularization } = this;
    if (!gauss || (regularization?.skipped && x === 0 && y === 0)) return NO_ESTIMATE;
    let value: Estimate;
    if (x === 1 && y === 0) {
      // Gauss's sum, DLMF 15.4.20.
      const { a, b, c, excess } = gauss;
      value = excess.re > 0 ? gammaRatio([c, excess], [cddSub(c, a), cddSub(c, b)]) : NO_ESTIMATE;
    } else {
      const point = pointAt(x, y);
      value = regularization ? regularization.unweighted(point, true) : gauss.thorough(point);
    }
    if (regularization) value = estimateMul(value, regularization.weight);
    return y === 0 && x <= this.realBelow ? declaredReal(value) : value;
  }

  at(z: Complex): Complex {
    const { a, b, c, regularized } = this;
    if (!isFiniteComplex(z)) return hyp2f1Edge(a, b, c, z, regularized);
    const value = this.estimate(z.re, z.im);
    if (isSettled(value)) return toResult(value, z);
    if (![a, b, c].every(isFiniteComplex)) return hyp2f1Edge(a, b, c, z, regularized);
    return climb("hyp2f1", hyp2f1Formula(regularized), a, b, c, z);
  }
}

let kept: Hyp2f1 | undefined;

/** Reads the parameters. What was built for the last ones is kept, since calls in a loop usually repeat them. */
export function hyp2f1For(
  first: unknown,
  second: unknown,
  third: unknown,
  regularized: boolean,
  read = readComplex,
): Hyp2f1 {
  const a = read("hyp2f1", "a", first);
  const b = read("hyp2f1", "b", second);
  const c = read("hyp2f1", "c", third);
  if (kept?.regularized === regularized && isSame(kept.a, a) && isSame(kept.b, b) && isSame(kept.c, c)) return kept;
  return (kept = new Hyp2f1(toDD(a), toDD(b), toDD(c), regularized));
}

/**
 * Gauss's hypergeometric function ₂F₁(a, b; c; z) = Σ (a)_k (b)_k z^k/((c)_k k!), continued to the whole plane
 * ({@link https://dlmf.nist.gov/15.2.E1 | DLMF 15.2.1}).
 *
 * Cut: the real axis from 1 to ∞. The sign of a zero imaginary part picks the side; a plain number lies above.
 * It has poles at c = 0, −1, −2, …, unless a or b is an integer from c to 0, which ends the series first.
 *
 * @param options - `regularized` divides by Γ(c), which removes the poles.
 * @example
 * hyp2f1(1, 1, 2, 0.5); // ≈ 1.38629436111989
 * hyp2f1(1, 1, 2, { re: 2, im: -0 }).im; // ≈ -1.5707963267949
 */
export function hyp2f1(
  a: ComplexLike,
  b: ComplexLike,
  c: ComplexLike,
  z: ComplexLike,
  options?: RegularizedOption,
): Complex {
  return hyp2f1For(a, b, c, readSoleFlag("hyp2f1", options, "regularized")).at(readComplex("hyp2f1", "z", z));
}
