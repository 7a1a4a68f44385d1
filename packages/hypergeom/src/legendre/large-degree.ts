// The Legendre functions as waves: the series for large degree of Jones and Joyce (their equation 17; DLMF 14.3.7 after a
// quadratic transformation). With z = cos θ, λ = ν + ½, ζ = z + √(z² − 1) and σ the side of the real axis,
//   W± = Γ(ν + μ + 1)·√(π/(2 sin θ))·e^(±Φ)·F(½ + μ, ½ − μ; ν + 3/2; ξ±)/Γ(ν + 3/2),
//   Φ = λ log ζ + iσπ(μ/2 + ¼),  ξ₋ = 1/(1 − ζ²) = 1 − ξ₊.
// Ferrers's Q is (W₋ + W₊)/2, Ferrers's P is iσ(W₋ − W₊)/π, and Legendre's Q is e^(iπμ(1 + σ/2))·W₋.
// The series converges only for 30° < θ < 150°, but ₂F₁ continues it to every θ and every degree.
import { better, cdd, cddAdd, cddDiv, cddExp, cddExpEstimate, cddLog, cddMul } from "@argand/complex-core/kernel";
import { cddNeg, cddScale, cddShift, cddSqrt, cddSub, complexSqrt, DD_ROUNDOFF } from "@argand/complex-core/kernel";
import { estimate, estimateAdd, estimateConj, estimateDiv, estimateMul } from "@argand/complex-core/kernel";
import { estimateNeg, flipSign, isAccurate, isNegative, NO_ESTIMATE, roundEstimate } from "@argand/complex-core/kernel";
import { ROUNDOFF, sizeOf, SQRT_PI, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { gammaRatio, halfTurns, timesPiI, wideLogOf, widePower } from "../factors.js";
import { GOOD_ENOUGH } from "../gauss/gauss.js";
import { mirror, pointOf, type Point } from "../gauss/point.js";
import { RegularizedGauss } from "../gauss/regularized.js";
import { IntervalWaves, MAX_DAMPING } from "./interval.js";

// Past this degree the phase needs a logarithm in double-double.
const WIDE_DEGREE = 2000;

/** What the waves need of a point. */
interface Geometry {
  readonly side: number;
  readonly zeta: ComplexDD;
  /** ξ₋ */
  readonly xi: Point;
  /** √(sin θ) */
  readonly root: Estimate;
}

function geometryAt(x: number, y: number): Geometry {
  const side = isNegative(y) ? -1 : 1;
  const z = cdd(x, y);
  const square = cddMul(cddShift(z, -1), cddShift(z, 1));
  // The root that is near z far out, which lies in the same quadrant.
  const principal = cddSqrt(square);
  const isOpposite = Math.abs(principal.re) > Math.abs(principal.im) ? x < 0 : principal.im * side < 0;
  const r = isOpposite ? cddNeg(principal) : principal;
  const zeta = cddAdd(z, r);
  const xi = cddDiv(cdd(-0.5), cddMul(r, zeta));
  // Arithmetic forgets the signs of zeros, which say on which side of their cuts these lie.
  zeta.im = side * Math.abs(zeta.im);
  xi.im = side * flipSign(Math.abs(xi.im), x);
  const root = complexSqrt(side * r.im, -side * r.re);
  return { side, zeta, xi: pointOf(xi), root: estimate(root.re, root.im, 2 * ROUNDOFF) };
}

export class Waves {
  readonly series: RegularizedGauss;
  readonly lambda: ComplexDD;
  /** √(π/2)·Γ(ν + μ + 1) times the weight of the series. */
  readonly weight: Estimate;
  /** e^(∓iπ(μ/2 + ¼)) */
  readonly turns: readonly Estimate[];
  private readonly offset: ComplexDD;
  private readonly isReal: boolean;
  /** Whether the plain formulas for −1 < x < 1 hold. */
  readonly isPlain: boolean;
  private keptInterval: IntervalWaves | undefined = undefined;

  constructor(nu: ComplexDD, mu: ComplexDD) {
    this.series = new RegularizedGauss(cddShift(mu, 0.5), cddShift(cddNeg(mu), 0.5), cddShift(nu, 1.5));
    this.lambda = cddShift(nu, 0.5);
    const gamma = gammaRatio([cddShift(cddAdd(nu, mu), 1)], []);
    this.weight = estimateMul(estimateMul(gamma, this.series.weight), estimate(SQRT_PI * Math.SQRT1_2, 0, ROUNDOFF));
    this.offset = cddShift(cddScale(mu, 0.5), 0.25);
    this.turns = [halfTurns(cddNeg(this.offset)), halfTurns(this.offset)];
    this.isReal = nu.im === 0 && mu.im === 0;
    const damping = Math.max(Math.abs(nu.im), Math.abs(mu.im));
    this.isPlain = this.series.skipped === 0 && sizeOf(this.lambda) < WIDE_DEGREE && damping < MAX_DAMPING;
  }

  /** e^(sign·Φ)·F(ξ), for sign = ±1. */
  private wave({ side, zeta, xi }: Geometry, sign: number, isThorough: boolean): Estimate {
    const { lambda } = this;
    const power =
      sizeOf(lambda) < WIDE_DEGREE
        ? widePower(wideLogOf(zeta.re, zeta.reLo, zeta.im, zeta.imLo), lambda, sign)
        : cddExpEstimate(cddScale(cddMul(cddLog(zeta), lambda), sign), this.phaseError(zeta));
    const sum = this.series.unweighted(sign < 0 ? xi : mirror(xi), isThorough);
    return estimateMul(estimateMul(power, this.turns[+(sign === side)]), sum);
  }

  private phaseError(zeta: ComplexDD): number {
    return 16 * DD_ROUNDOFF * (sizeOf(this.lambda) * (3 + Math.log(sizeOf(zeta))) + sizeOf(this.offset) + 1);
  }

  /** The same sum in double-double, for the neighbourhoods of zeros. */
  private preciseSum({ side, zeta, xi }: Geometry, sign: number): Estimate {
    const { gauss, skipped } = this.series;
    const phase = cddAdd(cddMul(cddLog(zeta), this.lambda), cddScale(timesPiI(this.offset), side));
    if (skipped > 0 || !(Math.abs(phase.re) < 100 && Math.abs(phase.im) < 1e15)) return NO_ESTIMATE;
    const power = cddExp(phase);
    const [falling, rising] = [gauss.precise(xi), gauss.precise(mirror(xi))];
    const [first, second] = [cddDiv(falling.value, power), cddMul(rising.value, power)];
    const value = sign > 0 ? cddAdd(first, second) : cddSub(first, second);
    const phaseError = this.phaseError(zeta);
    const error = sizeOf(first) * (falling.error + phaseError) + sizeOf(second) * (rising.error + phaseError);
    return roundEstimate({ value, exponent: 0, error: error / sizeOf(value) });
  }

  /** W₋ + sign·W₊, or W₋ alone if sign = 0, at a finite point other than ±1. */
  sum(x: number, y: number, sign: number, isThorough: boolean): Estimate {
    if (y === 0 && sign !== 0 && this.isPlain && !isThorough) {
      this.keptInterval ??= new IntervalWaves(this.series.gauss.conformal, this.lambda, this.turns, this.weight);
      // Below the axis the two waves trade places.
      const value = this.keptInterval.sum(x, sign);
      if (isAccurate(value)) return sign < 0 && isNegative(y) ? estimateNeg(value) : value;
    }
    // Beyond these bounds the double-doubles would leave their range.
    const distance = Math.abs(Math.abs(x) - 1) + Math.abs(y);
    if (!(distance > 1e-100 && distance < 1e60)) return NO_ESTIMATE;
    const geometry = geometryAt(x, y);
    let sum = this.wave(geometry, -1, isThorough);
    if (sign !== 0) {
      const isMirrored = this.isReal && y === 0 && Math.abs(x) < 1;
      const rising = isMirrored ? estimateConj(sum) : this.wave(geometry, 1, isThorough);
      sum = estimateAdd(sum, sign > 0 ? rising : estimateNeg(rising));
      if (isThorough && !(sum.error < GOOD_ENOUGH)) sum = better(sum, this.preciseSum(geometry, sign));
    }
    return estimateDiv(estimateMul(sum, this.weight), geometry.root);
  }
}
