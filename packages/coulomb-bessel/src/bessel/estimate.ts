// The first rung: every cylinder function in doubles, with its error.
import { better, complexSqrt, estimate, estimateAdd, estimateDiv, estimateMul } from "@argand/complex-core/kernel";
import { estimateScale, isAccurate, modulus, NO_ESTIMATE, ROUNDOFF } from "@argand/complex-core/kernel";
import { statistics, sumError, TOLERANCE, withError, type Complex, type Estimate } from "@argand/complex-core/kernel";
import { argumentOf } from "./argument.js";
import { realPart } from "./choice.js";
import { complexOrderEstimate, IN_DOUBLE_DOUBLES, IN_DOUBLES } from "./complex-order.js";
import { Kind, raisingSign, type Cylinder } from "./connection.js";
import { formOf } from "./form.js";
import { hankelExpansion, suitsHankel } from "./hankel-expansion.js";
import { imaginaryOrderK } from "./imaginary-order.js";
import { moderateWaves } from "./moderate.js";
import { realOrderEstimate } from "./real-order.js";

// Past this the phases of the connection formulas and the exponents of the series lose their digits.
const ORDER_LIMIT = 1e16;

// The terms of a derivative and the seeds of a sequence must leave room for what they cancel.
const TERM_GOAL = 8e-15;

/** A cylinder function at a finite order, and a finite argument other than zero. `goal` is the error to aim for. */
export function cylinderEstimate(kind: Kind, nu: Complex, z: Complex, scaled: boolean, goal = TOLERANCE): Estimate {
  if (Math.abs(nu.re) + Math.abs(nu.im) > ORDER_LIMIT) return NO_ESTIMATE;
  // Without branches, which would be mispredicted at every other point.
  const form = formOf(kind, nu.re, nu.im, 1 - 2 * +(1 / z.im < 0), 1 / z.re < 0);
  const w = argumentOf(form.connection, z, scaled);
  let far = NO_ESTIMATE;
  if (suitsHankel(form, w)) {
    if (nu.im === 0) far = moderateWaves(form, w);
    if (far === NO_ESTIMATE) far = hankelExpansion(form, w);
  }
  if (isAccurate(far)) return far;

  const isPositive = z.im === 0 && z.re > 0;
  if (nu.im === 0) {
    // Y is then the real part of its term in K.
    if (kind === Kind.Y && isPositive && nu.re >= 0) {
      return better(
        far,
        realPart(
          realOrderEstimate({ order: form.direct.order, growing: undefined, decaying: form.direct.decaying }, w, goal),
        ),
      );
    }
    return better(far, realOrderEstimate(form.folded, w, goal));
  }
  if (kind === Kind.K && isPositive && nu.re === 0) {
    const value = imaginaryOrderK(form.direct.order, w);
    if (isAccurate(value)) return value;
  }
  const value = better(far, complexOrderEstimate(form, w, IN_DOUBLES));
  if (isAccurate(value)) return value;
  statistics.doubleDoubleCalls++;
  return better(value, complexOrderEstimate(form, w, IN_DOUBLE_DOUBLES));
}

/** The same at the order ν + steps, which doubles may not hold: it is interpolated between two that they do. */
export function raisedEstimate(kind: Kind, nu: Complex, steps: number, z: Complex, scaled: boolean): Estimate {
  const re = nu.re + steps;
  const lost = sumError(nu.re, steps, re);
  const value = cylinderEstimate(kind, { re, im: nu.im }, z, scaled, TERM_GOAL);
  if (lost === 0) return value;
  const gap = re + Math.sign(lost) * Math.abs(re) * 4 * ROUNDOFF - re;
  const beside = cylinderEstimate(kind, { re: re + gap, im: nu.im }, z, scaled, TERM_GOAL);
  const between = estimateAdd(estimateScale(value, 1 - lost / gap, 0), estimateScale(beside, lost / gap, 0));
  // A bound on the derivative of log C with respect to the order, away from zeros.
  const slope = 5 + Math.abs(Math.log(modulus(z.re, z.im)) - Math.log(1 + modulus(re, nu.im)));
  return withError(between, 100 * (gap * slope) ** 2);
}

/** √(π/2z). */
export function sphericalFactor(z: Complex): Estimate {
  const { re, im } = complexSqrt(z.re, z.im);
  return estimateDiv(estimate(1.2533141373155003, 0, 0), estimate(re, im, ROUNDOFF));
}

/** The value of f or its derivative, without the spherical factor. */
export function functionEstimate(f: Cylinder, nu: Complex, z: Complex, scaled: boolean): Estimate {
  if (!f.isDerivative) return cylinderEstimate(f.kind, nu, z, scaled);
  const next = estimateScale(raisedEstimate(f.kind, nu, 1, z, scaled), raisingSign(f.kind), 0);
  const power = f.isSpherical ? nu.re - 0.5 : nu.re;
  if (power === 0 && nu.im === 0) return next;
  const slope = estimateDiv(estimate(power, nu.im, 0), estimate(z.re, z.im, 0));
  return estimateAdd(next, estimateMul(slope, cylinderEstimate(f.kind, nu, z, scaled, TERM_GOAL)));
}
