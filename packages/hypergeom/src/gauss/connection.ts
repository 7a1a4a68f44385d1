// The shape that the transformations of ₂F₁ to 1 and to infinity share (DLMF 15.8.2–5):
//   Γ(c)·[A·F(p, q; 1 − s; t) + B·x^s·F(p + s, q + s; 1 + s; t)],  with x = ±t and Re s ≥ 0.
import { cddNeg, cddShift, divide, estimate, estimateAdd, estimateMul, modulus } from "@argand/complex-core/kernel";
import { ROUNDOFF, sinCos } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate, WideLog } from "@argand/complex-core/kernel";
import { gammaEstimateDD } from "@argand/gamma/kernel";
import { gammaRatio, widePower } from "../factors.js";
import { degreeOf, oneMinus } from "../parameters.js";
import { MAX_TERMS, type CoefficientTable } from "../tables/coefficient-table.js";
import { hypergeometricTable } from "../tables/hypergeometric.js";
import { NEGLIGIBLE_STEP } from "./gamma-slope.js";
import { logarithmicTables, type Exponents } from "./logarithmic.js";

// Nearer than this to a whole number s, the two terms cancel enough to be summed as one.
const MERGING_DISTANCE = 0.35;

export class Connection {
  readonly first: CoefficientTable;
  readonly second: CoefficientTable;
  readonly s: ComplexDD;
  /** The factor of the whole. */
  readonly weight: Estimate;
  /** A and B, unless the terms are merged. */
  readonly weights: readonly Estimate[] | undefined;
  /** The distance of s from the nearest whole number, and its reciprocal. */
  readonly epsilon: Complex;
  readonly inverseEpsilon: Complex;

  constructor(exponents: Exponents, c: ComplexDD) {
    const { p, q, s, pMoved, qMoved, isReflected } = exponents;
    const belowA = [pMoved, isReflected ? oneMinus(q) : qMoved];
    const belowB = [p, isReflected ? oneMinus(qMoved) : q];
    const m = Math.round(s.re);
    const { re, im } = cddShift(s, -m);
    const distance = modulus(re, im);
    this.s = s;
    // A step that is as good as zero keeps (x^ε − 1)/ε from needing a case of its own.
    this.epsilon = distance < NEGLIGIBLE_STEP ? { re: NEGLIGIBLE_STEP, im: 0 } : { re, im };
    this.inverseEpsilon = divide({ re: 1, im: 0 }, this.epsilon);
    // Nothing cancels if a weight vanishes, or if the first series ends before its poles.
    const hasBothPoles = degreeOf([...belowA, ...belowB]) === Infinity && degreeOf([q]) >= m;
    if (distance < MERGING_DISTANCE && m < MAX_TERMS && hasBothPoles) {
      [this.first, this.second] = logarithmicTables(exponents, m);
      this.weight = gammaRatio([c, m === 0 ? cddShift(s, 1) : s], belowA);
      this.weights = undefined;
    } else {
      this.first = hypergeometricTable([p, q], [oneMinus(s)]);
      this.second = hypergeometricTable([pMoved, qMoved], [cddShift(s, 1)]);
      this.weight = gammaEstimateDD(c);
      this.weights = [gammaRatio([s], belowA), gammaRatio([cddNeg(s)], belowB)];
    }
  }

  /** The value at t = x + iy, where the logarithm of the base of the power is sign·log. */
  at(x: number, y: number, log: WideLog, sign: number): Estimate {
    const { weights } = this;
    if (!weights) return this.merged(x, y, sign * (log.re + log.reTail), sign * (log.im + log.imTail));
    const first = estimateMul(weights[0], this.first.at(x, y));
    const second = estimateMul(estimateMul(weights[1], this.second.at(x, y)), widePower(log, this.s, sign));
    return estimateMul(this.weight, estimateAdd(first, second));
  }

  private merged(x: number, y: number, logRe: number, logIm: number): Estimate {
    const { epsilon, inverseEpsilon, weight } = this;
    const growth = Math.expm1(epsilon.re * logRe - epsilon.im * logIm);
    const { sin, cos } = sinCos(0.5 * (epsilon.re * logIm + epsilon.im * logRe), 0);
    const changeRe = growth - 2 * (1 + growth) * sin * sin;
    const changeIm = 2 * (1 + growth) * sin * cos;
    // (x^ε − 1)/ε
    const slopeRe = changeRe * inverseEpsilon.re - changeIm * inverseEpsilon.im;
    const slopeIm = changeRe * inverseEpsilon.im + changeIm * inverseEpsilon.re;
    const slopeSize = modulus(slopeRe, slopeIm);
    const slopeError = ROUNDOFF * (3 * slopeSize + 2 * (1 + growth) * (Math.abs(logRe) + Math.abs(logIm)));

    const { re: vRe, im: vIm, error: vError } = this.second.sum(x, y);
    const first = this.first.sum(x, y);
    const re = first.re - (slopeRe * vRe - slopeIm * vIm);
    const im = first.im - (slopeRe * vIm + slopeIm * vRe);
    const error = (first.error + vError * slopeSize + slopeError * (Math.abs(vRe) + Math.abs(vIm))) / modulus(re, im);
    const valueRe = re * weight.re - im * weight.im;
    return estimate(valueRe, re * weight.im + im * weight.re, error + weight.error + 2 * ROUNDOFF, weight.exponent);
  }
}
