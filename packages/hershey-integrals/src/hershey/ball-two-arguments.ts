// Hershey's K(z, q) and M(z, q) at any precision. Both integrate e^t·φ(t), where φ is cut along t/q < −1 by Λ = log(1 + t/q).
import { Ball, ballLog, ballPi, ballSqrt, exp2, UNDEFINED } from "@argand/complex-core/kernel";
import type { Exact, Precision } from "@argand/complex-core/kernel";
import { ballDilog } from "../dilog/ball.js";
import { ballExpExp, ballExpFresnel, ballHalfPower, ballHersheyEi, ballHersheyFresnel } from "./ball.js";
import { isAsymptotic, rescaled, widenedOffAxis, type ScalableFormula } from "./ball.js";

/** What tells K from M. `x` is z/q with its side of the cut, and `log` is Λ. */
interface Integrand {
  /** φ(z), for z other than 0 and −q. */
  readonly value: (q: Exact, x: Exact, log: Ball) => Ball;
  /** (−1)^n·z·φ⁽ⁿ⁾(z), from (−1)^(n−1)·φ⁽ⁿ⁻¹⁾(z) and (n − 1)!/(z + q)^n. */
  readonly derivatives: (precision: Precision, q: Exact) => (n: number, previous: Ball, singular: Ball) => Ball;
  /** The integral around the cut. */
  readonly jump: (precision: Precision, q: Exact) => Ball;
  /** The integral up to 0. */
  readonly start: (precision: Precision, q: Exact) => Ball;
  /** The integral from 0 to z, given the means of summing z^n/n! and I_n/n! with weights 1/(step·n + offset). */
  readonly rest: (q: Exact, x: Exact, log: Ball, sums: (step: number, offset: number) => [Ball, Ball]) => Ball;
}

/** z/q, on the side of the cut that the zeros give it. For q that is not real, that is always the upper side. */
function ratioWithSide(q: Exact, z: Exact): Exact {
  return z.div(q).withSide(q.isReal ? z.side * (q.re > 0n ? 1 : -1) : 1);
}

/** Whether the ray leftward from z meets the cut. */
function meetsCut(q: Exact, z: Exact, x: Exact): boolean {
  if (q.isReal) return q.re > 0n && z.side !== q.side;
  const height = z.add(q);
  return !height.isReal && height.side !== q.side && x.side !== q.side;
}

/** x·atan(√x)/√x, as −y(log(1 + y) − Λ/2) with y = √−x. */
function timesArctangent(x: Exact, log: Ball): Ball {
  const y = ballSqrt(Ball.from(log.precision, x.neg()));
  return y.mul(log.scaled(-1).sub(ballLog(y.add(1))));
}

const LOGARITHM: Integrand = {
  value: (q, x, log) => log.div(x.mul(q)),
  derivatives: () => (n, previous, singular) => previous.mul(n).sub(singular),
  jump: (precision, q) =>
    ballHersheyEi(precision, q.neg(), false)
      .mul(ballPi(precision))
      .mul(2 * q.side)
      .timesI(),
  start: (precision, q) => ballExpExp(precision, q).neg(),
  // (115). At z = −q the terms in Λ cancel.
  rest: (_, x, log, sums) => {
    const [powers, moments] = sums(1, 0);
    return powers.mul(log).sub(moments).sub(ballDilog(log.precision, x.neg()));
  },
};

const ARCTANGENT: Integrand = {
  value: (q, x, log) => timesArctangent(x, log).div(x).div(ballHalfPower(log.precision, q)),
  derivatives: (precision, q) => {
    const root = ballHalfPower(precision, q);
    return (n, previous, singular) =>
      previous
        .mul(2 * n - 1)
        .sub(singular.mul(root))
        .scaled(-1);
  },
  jump: (precision, q) => {
    const pi = ballPi(precision);
    return ballHersheyFresnel(precision, q.neg(), false)
      .mul(pi)
      .mul(ballSqrt(pi.scaled(1)));
  },
  start: (precision, q) => ballExpFresnel(precision, q).scaled(-1).neg(),
  // (148)
  rest: (q, x, log, sums) => {
    const [powers, moments] = sums(2, 1);
    return powers.mul(timesArctangent(x, log)).scaled(1).sub(moments).mul(ballHalfPower(log.precision, q));
  },
};

/** Λ, or zero at the branch point. Its error is absolute. */
function logarithm(precision: Precision, x: Exact): Ball {
  const sum = x.add(1).withSide(x.side);
  return sum.isZero ? Ball.from(precision, 0) : ballLog(Ball.from(precision, sum));
}

/** Σ (−1)^n·φ⁽ⁿ⁾(z). By Cauchy's estimate its terms fall like n!/radius^n, with the distance to 0 or −q. */
function asymptoticSum(
  precision: Precision,
  integrand: Integrand,
  q: Exact,
  z: Exact,
  x: Exact,
  log2Radius: number,
): Ball {
  const first = Ball.from(precision, integrand.value(q, x, logarithm(precision.raised(-x.log2Abs), x)));
  const next = integrand.derivatives(precision, q);
  const [inverse, inverseShifted] = [z, z.add(q)].map((point) => Ball.from(precision, point).inverse());
  let term = first;
  let sum = first;
  let singular = inverseShifted;
  for (let n = 1, size = 0; ; n++) {
    size += Math.log2(n) - log2Radius;
    const remainder = size + 2 * Math.log2(n + 1) + 8;
    if (remainder < -precision.bits) return widenedOffAxis(sum, first.log2Bound + remainder, q.re > 0n);
    term = next(n, term, singular).mul(inverse);
    singular = singular.mul(inverseShifted).mul(n);
    sum = sum.add(term);
  }
}

/** The integral up to 0, and the series in z^n and I_n = ∫ u^n/(q + u) du from there on. */
function bySeries(precision: Precision, integrand: Integrand, q: Exact, z: Exact, x: Exact): Ball {
  const radius = exp2(z.log2Abs);
  // The result may be as small as e^z/|qz|.
  const smallness = Math.LOG2E * Math.max(0, -z.toComplex().re) + Math.max(0, q.log2Abs) + Math.log2(2 + radius);
  const fine = precision.raised(smallness);
  let count = 0;
  let size = 0;
  let growth = 0;
  let peak = 0;
  // An error in I_0 grows like |q|^n/n!.
  while (count < 2 * radius + 1 || size > -fine.bits) {
    precision.spendUnits(100);
    size += z.log2Abs - Math.log2(++count);
    growth += q.log2Abs - Math.log2(count);
    peak = Math.max(peak, size, growth);
  }
  const wide = fine.raised(peak + Math.log2(count));
  const log = logarithm(wide, x);
  // A term is z^n/n! times a mean of Λ along the path, whose logarithmic peak adds at most log n.
  const tail = size + Math.log2(4 * (12 + Math.abs(x.log2Abs) + count)) + Math.max(0, x.log2Abs);
  const sums = (step: number, offset: number): [Ball, Ball] => {
    const [point, parameter] = [Ball.from(wide, z), Ball.from(wide, q)];
    let power = Ball.from(wide, 1);
    let moment = log;
    let powers = Ball.from(wide, offset);
    let moments = log.mul(offset);
    for (let n = 1; n <= count; n++) {
      power = power.mul(point).div(n);
      moment = power.sub(moment.mul(parameter)).div(n);
      powers = powers.add(power.div(step * n + offset));
      moments = moments.add(moment.div(step * n + offset));
    }
    return [powers, moments.widened(tail)];
  };
  return integrand.rest(q, x, log, sums).add(integrand.start(fine, q));
}

function formulaOf(integrand: Integrand): ScalableFormula {
  return (scaled) => (precision, q, z) => {
    if (q.isZero) return UNDEFINED;
    if (z.isZero) return integrand.start(precision, q);
    const x = ratioWithSide(q, z);
    const log2Radius = Math.min(z.log2Abs, z.add(q).log2Abs);
    if (!isAsymptotic(precision, log2Radius))
      return rescaled(precision, bySeries(precision, integrand, q, z, x), z, true, scaled);
    const ray = rescaled(precision, asymptoticSum(precision, integrand, q, z, x, log2Radius), z, false, scaled);
    return meetsCut(q, z, x) ? ray.add(rescaled(precision, integrand.jump(precision, q), z, true, scaled)) : ray;
  };
}

export const logExpFormula = /* @__PURE__ */ formulaOf(LOGARITHM);
export const atanFresnelFormula = /* @__PURE__ */ formulaOf(ARCTANGENT);
