// Hershey's integrals of one argument at any precision. With w = −z they are cut along the negative w axis, z^½ = i√w
// and g = γ + log w. The numbers in brackets are his equations.
import { Ball, ballEulerGamma, ballExpOf, ballLn2, ballLog, ballPi, ballSqrt } from "@argand/complex-core/kernel";
import { Exact, exp2, NEGATIVE_POLE, POLE } from "@argand/complex-core/kernel";
import type { Complex, Formula, Precision } from "@argand/complex-core/kernel";
import { ballHypU, ballPfqSeries } from "@argand/hypergeom/kernel";

/** A function on balls, for z other than zero. `scaled` divides it by e^z. */
type BallIntegral = (precision: Precision, z: Exact, scaled: boolean) => Ball;

/** Whether the least term of an asymptotic series, near e^−radius, is below the precision with room for its bound. */
export function isAsymptotic(precision: Precision, log2Radius: number): boolean {
  return exp2(log2Radius) > Math.LN2 * (precision.bits + 4 * Math.log2(precision.bits) + 20);
}

/**
 * Σ weight(n)·(first)_n/z^n for a slowly varying weight. These are Laplace integrals of functions that are singular at
 * z alone. Turning the path away from z by an angle of 1/√n bounds the remainder by a small multiple of n times the next term.
 */
function asymptoticSum(precision: Precision, z: Exact, first: number, weight: (n: number) => Ball): Ball {
  const inverse = Ball.from(precision, z).inverse();
  let factor = Ball.from(precision, 1);
  let sum = weight(0);
  for (let n = 1; ; n++) {
    factor = factor.mul(inverse).mul(first + n - 1);
    const term = factor.mul(weight(n));
    const remainder = term.log2Bound + Math.log2(16 * (n + 1));
    if (remainder < -precision.bits) return widenedOffAxis(sum, remainder, z.re > 0n);
    sum = sum.add(term);
  }
}

/** The sum with a remainder of 2^size, which on a cut need not be real. */
export function widenedOffAxis(sum: Ball, size: number, mayBeComplex: boolean): Ball {
  return mayBeComplex ? sum.add(Ball.from(sum.precision, 0).widened(size).timesI()) : sum.widened(size);
}

/** Gives 1, 1 + 1/(1 + step), 1 + 1/(1 + step) + 1/(1 + 2·step), … for n = 0, 1, 2, … in turn. */
function harmonicSums(precision: Precision, step: number): (n: number) => Ball {
  let sum = Ball.from(precision, 0);
  return (n) => (sum = sum.add(Ball.from(precision, 1 + step * n).inverse()));
}

function logarithm(precision: Precision, z: Exact): Ball {
  return ballLog(Ball.from(precision, z.neg())).add(ballEulerGamma(precision));
}

/** z^½, half of a phase in [0, 2π]. */
export function ballHalfPower(precision: Precision, z: Exact): Ball {
  return ballSqrt(Ball.from(precision, z.neg())).timesI();
}

/** The precision for a series that cancels by e^(|z| − kept). */
function guarded(precision: Precision, z: Exact, kept: number): Precision {
  const radius = exp2(z.log2Abs);
  return precision.raised(Math.LOG2E * (radius - kept) + 2 * Math.log2(2 + radius));
}

/** A value that has no factor e^z, or that has one if `hasFactor`, with or without it as asked. */
export function rescaled(precision: Precision, value: Ball, z: Exact, hasFactor: boolean, scaled: boolean): Ball {
  const short = Ball.from(precision, value);
  return hasFactor === scaled ? short.mul(ballExpOf(precision, scaled ? z.neg() : z)) : short;
}

/** (28), as −e^z·U(1, 1, −z). */
export const ballHersheyEi: BallIntegral = (precision, z, scaled) =>
  rescaled(precision, ballHypU(precision, Exact.from(1), Exact.from(1), z.neg()).neg(), z, false, scaled);

/** (44), as −i·e^z·U(½, ½, −z)/√2π. */
export const ballHersheyFresnel: BallIntegral = (precision, z, scaled) => {
  const value = ballHypU(precision, Exact.from(0.5), Exact.from(0.5), z.neg()).timesI().neg();
  return rescaled(precision, value.div(ballSqrt(ballPi(precision).scaled(1))), z, false, scaled);
};

/** (64) */
const ballDoubleExp: BallIntegral = (precision, z, scaled) => {
  if (isAsymptotic(precision, z.log2Abs)) {
    const sum = asymptoticSum(precision, z, 2, harmonicSums(precision, 1));
    return rescaled(precision, sum.div(z).div(z), z, false, scaled);
  }
  const wide = guarded(precision, z, z.toComplex().re);
  const [one, two] = [Exact.from(1), Exact.from(2)];
  const sum = ballPfqSeries(wide, [one, one, one], [two, two, two], z).mul(z);
  const value = sum.add(logarithm(wide, z).square().scaled(-1)).add(ballPi(wide).square().div(12));
  return rescaled(precision, value, z, true, scaled);
};

/** (82) */
const ballDoubleFresnel: BallIntegral = (precision, z, scaled) => {
  if (isAsymptotic(precision, z.log2Abs)) {
    const sum = asymptoticSum(precision, z, 1.5, harmonicSums(precision, 2));
    return rescaled(precision, sum.div(z).div(ballHalfPower(precision, z)), z, false, scaled);
  }
  const wide = guarded(precision, z, z.toComplex().re);
  const [upper, lower] = [Exact.from(0.5), Exact.from(1.5)];
  const sum = ballPfqSeries(wide, [upper, upper], [lower, lower], z).mul(ballHalfPower(wide, z)).scaled(2);
  const head = logarithm(wide, z)
    .add(ballLn2(wide).scaled(1))
    .mul(ballSqrt(ballPi(wide)));
  return rescaled(precision, sum.sub(head.timesI()), z, true, scaled);
};

/** Σ (g − 1/(n + shift) − H_n)·(−z)^n/((n + shift)·n!), without the term whose denominator vanishes. */
function harmonicSeries(wide: Precision, z: Exact, g: Ball, shift: number): Ball {
  const w = Ball.from(wide, z.neg());
  const radius = exp2(z.log2Abs);
  let power = Ball.from(wide, 1);
  let weight = g;
  let sum = shift === 0 ? Ball.from(wide, 0) : g.sub(1 / shift).div(shift);
  let peak = 0;
  for (let n = 1; ; n++) {
    power = power.mul(w).div(n);
    weight = weight.sub(Ball.from(wide, n).inverse());
    const share = Ball.from(wide, n + shift).inverse();
    sum = sum.add(weight.sub(share).mul(power).mul(share));
    peak = Math.max(peak, power.log2Bound);
    const tail = power.log2Bound + Math.log2(2 + exp2(g.log2Bound));
    if (n > 2 * radius && tail < peak - wide.bits) return sum.widened(tail);
  }
}

/** (92) */
export function ballExpExp(precision: Precision, z: Exact): Ball {
  if (isAsymptotic(precision, z.log2Abs)) {
    return asymptoticSum(precision, z, 1, (n) => Ball.from(precision, -1 - n).inverse()).div(z);
  }
  const wide = guarded(precision, z, 0);
  const g = logarithm(wide, z);
  const head = ballPi(wide).square().scaled(-2).add(g.square().scaled(-1));
  return Ball.from(precision, harmonicSeries(wide, z, g, 0).add(head));
}

/** (101) */
export function ballExpFresnel(precision: Precision, z: Exact): Ball {
  if (isAsymptotic(precision, z.log2Abs)) {
    return asymptoticSum(precision, z, 1, (n) => Ball.from(precision, -0.5 - n).inverse()).div(
      ballHalfPower(precision, z),
    );
  }
  const wide = guarded(precision, z, 0);
  const sum = harmonicSeries(wide, z, logarithm(wide, z), 0.5).mul(ballHalfPower(wide, z));
  return Ball.from(precision, sum.add(ballPiToThreeHalves(wide).timesI()));
}

function ballPiToThreeHalves(precision: Precision): Ball {
  return ballPi(precision).mul(ballSqrt(ballPi(precision)));
}

/** The formula of an integral for the ladder. */
export type ScalableFormula = (scaled: boolean) => Formula;

function formulaOf(integral: BallIntegral, atOrigin: (precision: Precision) => Ball | Complex): ScalableFormula {
  return (scaled) => (precision, z) => (z.isZero ? atOrigin(precision) : integral(precision, z, scaled));
}

export const hersheyEiFormula = /* @__PURE__ */ formulaOf(ballHersheyEi, () => NEGATIVE_POLE);
export const hersheyFresnelFormula = /* @__PURE__ */ formulaOf(ballHersheyFresnel, (precision) =>
  ballSqrt(Ball.from(precision, 0.5)).timesI().neg(),
);
export const doubleExpFormula = /* @__PURE__ */ formulaOf(ballDoubleExp, () => POLE);
export const doubleFresnelFormula = /* @__PURE__ */ formulaOf(ballDoubleFresnel, () => ({ re: 0, im: Infinity }));
export const expExpFormula = /* @__PURE__ */ formulaOf(ballExpExp, () => POLE);
export const expFresnelFormula = /* @__PURE__ */ formulaOf(ballExpFresnel, (precision) =>
  ballPiToThreeHalves(precision).timesI(),
);
