// The zeros of a polynomial that should have only real ones: Laguerre's iteration from the left, with deflation.
import { ballSqrt, type Ball, type Precision } from "@argand/complex-core/kernel";
import { Refusal } from "../base/agree.js";
import { ascending } from "../base/linear.js";

const MAX_STEPS = 80;

/** The quotient by t − x, and the remainder, which is the value at x. Coefficients ascend. */
export function divideByLinear(coefficients: readonly Ball[], x: Ball): { quotient: Ball[]; value: Ball } {
  const quotient = coefficients.slice(1);
  for (let k = quotient.length - 2; k >= 0; k--) quotient[k] = quotient[k].add(quotient[k + 1].mul(x));
  return { quotient, value: quotient.length > 0 ? coefficients[0].add(quotient[0].mul(x)) : coefficients[0] };
}

/** The Laguerre–Samuelson bound, mean − √(n − 1)·deviation, from the three leading coefficients. */
function lowerBound(coefficients: readonly Ball[]): Ball {
  const n = coefficients.length - 1;
  const mean = coefficients[n - 1].div(coefficients[n]).div(-n);
  if (n === 1) return mean;
  const pairs = coefficients[n - 2].div(coefficients[n]);
  const variance = mean
    .square()
    .mul(n - 1)
    .sub(pairs.scaled(1).div(n));
  return variance.re > 0n ? mean.sub(ballSqrt(variance.mul(n - 1))) : mean;
}

/** Laguerre's step from x, or undefined where it is not real. */
function laguerreStep(coefficients: readonly Ball[], x: Ball): Ball | undefined {
  const n = coefficients.length - 1;
  const { quotient, value } = divideByLinear(coefficients, x);
  if (value.isZero) return value;
  const { quotient: rest, value: slope } = divideByLinear(quotient, x);
  if (n === 1) return value.div(slope);
  const bend = divideByLinear(rest, x).value.mul(value);
  const discriminant = slope
    .square()
    .mul(n - 1)
    .sub(bend.mul(2 * n))
    .mul(n - 1);
  if (discriminant.re <= 0n) return undefined;
  const root = ballSqrt(discriminant);
  return value.mul(n).div(slope.re < 0n ? slope.sub(root) : slope.add(root));
}

/**
 * Ascending. Run it inside `agree`: it throws a {@link Refusal} at a point where Laguerre's inequality
 * (n − 1)p′² ≥ n·p·p″ is false. Too low a precision does so too, but at a point that a second run does not confirm.
 */
export function realZeros(precision: Precision, coefficients: readonly Ball[]): Ball[] {
  const zeros: Ball[] = [];
  let x = lowerBound(coefficients);
  for (let rest = coefficients; rest.length > 1; rest = divideByLinear(rest, x).quotient) {
    const startSize = x.log2Abs;
    for (let count = 0; ; count++) {
      const step = count < MAX_STEPS ? laguerreStep(rest, x) : undefined;
      if (!step?.isKnown) throw new Refusal("the nodes are not all real and distinct", x);
      x = x.sub(step);
      // The convergence is cubic.
      if (step.log2Abs <= Math.max(x.log2Abs, startSize) - precision.bits / 3) break;
    }
    zeros.push(x);
  }
  return zeros.sort(ascending);
}
