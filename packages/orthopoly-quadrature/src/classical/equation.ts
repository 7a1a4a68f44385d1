// Every classical polynomial solves σy″ + τy′ + λy = 0. With u = y√(σw) that is u″ + (N/σ²)u = 0, for a quadratic N.
import { dd, ddAdd, ddMul, ddScale, ddSub, type DoubleDouble } from "@argand/complex-core/kernel";

/** A finite end of the support, where the weight behaves like the distance to the given power. */
export interface End {
  readonly at: number;
  readonly power: DoubleDouble;
}

/** The equation in some variable t. σ is the product of the distances to the finite ends. */
export interface Equation {
  readonly n: number;
  readonly lower?: End;
  readonly upper?: End;
  /** τ = tau + tauSlope·t. */
  readonly tau: DoubleDouble;
  readonly tauSlope: DoubleDouble;
  readonly lambda: DoubleDouble;
  /** σ″/2. */
  readonly sigma2: number;
}

/** The coefficients about a point. The first of each is a double-double, since N cancels near a turning point. */
export interface Local {
  readonly sigma: DoubleDouble;
  readonly sigma1: DoubleDouble;
  readonly tau: DoubleDouble;
  readonly normal: DoubleDouble;
  readonly normal1: number;
  readonly normal2: number;
}

/** For (t − from)^near (from + 2 − t)^far. */
export function jacobiEquation(n: number, near: DoubleDouble, far: DoubleDouble, from: number): Equation {
  const [a, b] = [ddAdd(near, dd(1)), ddAdd(far, dd(1))];
  const sum = ddAdd(a, b);
  return {
    n,
    lower: { at: from, power: near },
    upper: { at: from + 2, power: far },
    tau: ddAdd(ddScale(a, from + 2), ddScale(b, from)),
    tauSlope: ddScale(sum, -1),
    lambda: ddScale(ddAdd(sum, dd(n - 1)), n),
    sigma2: -1,
  };
}

export function laguerreEquation(n: number, alpha: number): Equation {
  const lower = { at: 0, power: dd(alpha) };
  return { n, lower, upper: undefined, tau: dd(alpha, 1), tauSlope: dd(-1), lambda: dd(n), sigma2: 0 };
}

export function hermiteEquation(n: number): Equation {
  return { n, lower: undefined, upper: undefined, tau: dd(0), tauSlope: dd(-2), lambda: dd(2 * n), sigma2: 0 };
}

/** N = λσ − (τ′σ − τσ′)/2 − τ²/4. */
export function localAt({ lower, upper, tau: tau0, tauSlope, lambda, sigma2 }: Equation, t: DoubleDouble): Local {
  const left = lower ? ddSub(t, dd(lower.at)) : dd(1);
  const right = upper && ddSub(dd(upper.at), t);
  const sigma = right ? ddMul(left, right) : left;
  const sigma1 = right ? ddSub(right, left) : dd(lower ? 1 : 0);
  const tau = ddAdd(tau0, ddMul(tauSlope, t));
  const level = ddSub(lambda, ddScale(tauSlope, 0.5));
  return {
    sigma,
    sigma1,
    tau,
    normal: ddAdd(ddMul(level, sigma), ddMul(ddScale(tau, 0.5), ddSub(sigma1, ddScale(tau, 0.5)))),
    normal1: ddAdd(ddMul(lambda, sigma1), ddMul(tau, ddSub(dd(sigma2), ddScale(tauSlope, 0.5)))).hi,
    normal2: (lambda.hi + tauSlope.hi / 2) * sigma2 - (tauSlope.hi * tauSlope.hi) / 4,
  };
}

/** The distance to the nearest finite end. */
export function reachAt({ lower, upper }: Equation, { hi, lo }: DoubleDouble): number {
  return Math.min(lower ? hi - lower.at + lo : Infinity, upper ? upper.at - hi - lo : Infinity);
}

/** A point just outside the zeros: the turning point, or at a finite end without one, half of Newton's step from it. */
export function outerPoint(equation: Equation, direction: number): number {
  const { normal, normal1, normal2, tau } = localAt(equation, dd(0));
  const root = Math.sqrt(normal1 * normal1 - 4 * normal2 * normal.hi);
  if (direction < 0) return -(normal1 + root) / (2 * normal2);
  return Math.max((-2 * normal.hi) / (normal1 + root) || 0, tau.hi / (2 * equation.lambda.hi));
}

/** A multiple of u and u′ at a point, and the number of zeros above it. */
export interface Start {
  readonly value: number;
  readonly slope: number;
  readonly above: number;
}

const HUGE = 2 ** 300;

/**
 * Runs σy⁽ᵏ⁺²⁾ + (τ + kσ′)y⁽ᵏ⁺¹⁾ + λ_k y⁽ᵏ⁾ = 0 down from k = depth − 1. From depth n it is exact, and its changes of
 * sign count the zeros (Budan and Fourier). Outside the zeros it is a continued fraction that converges much sooner.
 */
export function startAt(equation: Equation, t: number, depth: number): Start {
  const { n, tauSlope, sigma2 } = equation;
  const { sigma, sigma1, tau } = localAt(equation, dd(t));
  let [valueHi, valueLo, slopeHi, slopeLo, above, isNegative] = [1, 0, 0, 0, 0, false];
  for (let k = depth - 1; k >= 0; k--) {
    const value = { hi: valueHi, lo: valueLo };
    const drag = ddMul(ddAdd(tau, ddScale(sigma1, k)), value);
    const lower = ddAdd(drag, ddMul(sigma, { hi: slopeHi, lo: slopeLo }));
    // λ_k = (k − n)(τ′ + (n + k − 1)σ″/2).
    const upper = ddMul(ddScale(ddAdd(tauSlope, { hi: (n + k - 1) * sigma2, lo: 0 }), k - n), value);
    const size = Math.abs(lower.hi) + Math.abs(upper.hi);
    const scale = size > HUGE ? 1 / HUGE : size < 1 / HUGE ? HUGE : 1;
    valueHi = -lower.hi * scale;
    valueLo = -lower.lo * scale;
    slopeHi = upper.hi * scale;
    slopeLo = upper.lo * scale;
    if (valueHi !== 0 && valueHi < 0 !== isNegative) {
      isNegative = !isNegative;
      above++;
    }
  }
  // u′/u = y′/y + τ/2σ.
  const slope = ddAdd(ddMul(dd(slopeHi, slopeLo), sigma), ddMul(dd(valueHi, valueLo), ddScale(tau, 0.5))).hi / sigma.hi;
  const size = Math.abs(valueHi) + Math.abs(slope);
  return { value: valueHi / size, slope: slope / size, above };
}
