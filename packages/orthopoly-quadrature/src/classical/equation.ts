// Every classical polynomial solves σy″ + τy′ + λy = 0. With u = y√(σw) that is u″ + (N/σ²)u = 0, for a quadratic N.
import { dd, ddAdd, ddDiv, ddMul, ddScale, ddSqrt, ddSub, productError, sumError } from "@argand/complex-core/kernel";
import type { DoubleDouble } from "@argand/complex-core/kernel";

/** A finite end of the support, where the weight behaves like the distance to the given power. */
interface End {
  readonly at: number;
  readonly power: DoubleDouble;
}

/** The equation in some variable t. σ is the product of the distances to the finite ends. */
interface Coefficients {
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

export interface Equation extends Coefficients {
  /** N = normal2·(t − low)(t − high), a form that does not cancel near the turning points. */
  readonly normal2: number;
  readonly low: DoubleDouble;
  readonly high: DoubleDouble;
}

/** σ, σ′, τ and N at a point. */
interface Local {
  readonly sigma: DoubleDouble;
  readonly sigma1: DoubleDouble;
  readonly tau: DoubleDouble;
  readonly normal: DoubleDouble;
}

/** N = λσ − (τ′σ − τσ′)/2 − τ²/4. */
export function localAt({ lower, upper, tau: tau0, tauSlope, lambda }: Coefficients, t: DoubleDouble): Local {
  const left = lower ? ddSub(t, dd(lower.at)) : dd(1);
  const right = upper && ddSub(dd(upper.at), t);
  const sigma = right ? ddMul(left, right) : left;
  const sigma1 = right ? ddSub(right, left) : dd(lower ? 1 : 0);
  const tau = ddAdd(tau0, ddMul(tauSlope, t));
  const half = ddScale(tau, 0.5);
  const normal = ddAdd(ddMul(ddSub(lambda, ddScale(tauSlope, 0.5)), sigma), ddMul(half, ddSub(sigma1, half)));
  return { sigma, sigma1, tau, normal };
}

function withTurningPoints(coefficients: Coefficients): Equation {
  const { n, lower, upper, tau, tauSlope, lambda, sigma2 } = coefficients;
  const { sigma1, normal } = localAt(coefficients, dd(0));
  const half = ddScale(tauSlope, 0.5);
  const linear = ddAdd(ddMul(lambda, sigma1), ddMul(tau, ddSub(dd(sigma2), half)));
  const square = ddSub(ddScale(ddAdd(lambda, half), sigma2), ddMul(half, half));
  const root = ddSqrt(ddSub(ddMul(linear, linear), ddScale(ddMul(square, normal), 4)));
  const sum = ddScale(ddAdd(linear, linear.hi < 0 ? ddScale(root, -1) : root), -0.5);
  const [near, far] = [ddDiv(normal, sum), ddDiv(sum, square)];
  const [low, high] = near.hi < far.hi ? [near, far] : [far, near];
  return { n, lower, upper, tau, tauSlope, lambda, sigma2, normal2: square.hi, low, high };
}

/** For (t − from)^near (from + 2 − t)^far, where `from` is 0 or −1. */
export function jacobiEquation(n: number, near: DoubleDouble, far: DoubleDouble, from: number): Equation {
  const sum = ddAdd(ddAdd(near, dd(1)), ddAdd(far, dd(1)));
  return withTurningPoints({
    n,
    lower: { at: from, power: near },
    upper: { at: from + 2, power: far },
    tau: from === 0 ? ddScale(ddAdd(near, dd(1)), 2) : ddSub(near, far),
    tauSlope: ddScale(sum, -1),
    lambda: ddScale(ddAdd(sum, dd(n - 1)), n),
    sigma2: -1,
  });
}

export function laguerreEquation(n: number, alpha: number): Equation {
  const [lower, tau] = [{ at: 0, power: dd(alpha) }, dd(alpha, 1)];
  return withTurningPoints({ n, lower, upper: undefined, tau, tauSlope: dd(-1), lambda: dd(n), sigma2: 0 });
}

export function hermiteEquation(n: number): Equation {
  const [tau, tauSlope] = [dd(0), dd(-2)];
  return withTurningPoints({ n, lower: undefined, upper: undefined, tau, tauSlope, lambda: dd(2 * n), sigma2: 0 });
}

/** A point just outside the zeros: the turning point, or at a finite end without one, half of Newton's step from it. */
export function outerPoint({ low, high, tau, lambda }: Equation, direction: number): number {
  return direction < 0 ? high.hi : Math.max(low.hi, tau.hi / (2 * lambda.hi));
}

const MILD_POWER = 30;

/** Above 1, the weight function is so steep that the error of a node would show in its weight. */
export function steepnessOf({ lower, upper }: Equation): number {
  return Math.max(lower?.power.hi ?? 0, upper?.power.hi ?? 0) / MILD_POWER;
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
  let value = 1;
  let valueLo = 0;
  let slope = 0;
  let slopeLo = 0;
  let above = 0;
  let sign = 1;
  // Double-doubles in locals, since this may be the longest loop of a rule.
  for (let k = depth - 1; k >= 0; k--) {
    const lean = sigma1.hi * k;
    const drag = tau.hi + lean;
    const dragLo = sumError(tau.hi, lean, drag) + productError(sigma1.hi, k, lean) + (tau.lo + sigma1.lo * k);
    // λ_k = (k − n)(τ′ + (n + k − 1)σ″/2).
    const bend = (n + k - 1) * sigma2;
    const mean = tauSlope.hi + bend;
    const lambda = mean * (k - n);
    const lambdaLo = productError(mean, k - n, lambda) + (sumError(tauSlope.hi, bend, mean) + tauSlope.lo) * (k - n);
    const push = drag * value;
    const pull = sigma.hi * slope;
    const rough = push + pull;
    const pushLo = productError(drag, value, push) + drag * valueLo + dragLo * value;
    const pullLo = productError(sigma.hi, slope, pull) + sigma.hi * slopeLo + sigma.lo * slope;
    const rest = sumError(push, pull, rough) + (pushLo + pullLo);
    slope = lambda * value;
    slopeLo = productError(lambda, value, slope) + lambda * valueLo + lambdaLo * value;
    value = -(rough + rest);
    valueLo = -sumError(rough, rest, -value);
    if (value * sign < 0) {
      sign = -sign;
      above++;
    }
    const size = Math.abs(value) + Math.abs(slope);
    if (size < HUGE && size > 1 / HUGE) continue;
    const scale = size > 1 ? 1 / HUGE : HUGE;
    value *= scale;
    valueLo *= scale;
    slope *= scale;
    slopeLo *= scale;
  }
  // u′/u = y′/y + τ/2σ.
  const rise = ddAdd(ddMul(dd(slope, slopeLo), sigma), ddMul(dd(value, valueLo), ddScale(tau, 0.5))).hi / sigma.hi;
  const size = Math.abs(value) + Math.abs(rise);
  return { value: value / size, slope: rise / size, above };
}
