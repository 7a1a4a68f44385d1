// The exponential integrals at any precision: the series at the origin with guard bits, or the asymptotic series.
import { Ball, ballEulerGamma, ballExpOf, ballLog, ballPi, EXACT_ONE, exp2 } from "@argand/complex-core/kernel";
import { NEGATIVE_POLE, POLE, type Exact, type Formula, type Precision } from "@argand/complex-core/kernel";
import { ballAsymptoticU } from "@argand/hypergeom/kernel";
import { BlockSeries } from "../block-series.js";

const SERIES = /* @__PURE__ */ new BlockSeries([1], [2, 2]);

/** Whether the asymptotic series may reach the precision: its least term is about e^−|z|. */
export function isFar(precision: Precision, z: Exact): boolean {
  return exp2(z.log2Abs) > Math.LN2 * precision.bits;
}

/** γ + log z, on the side of the cut that z has. */
export function ballLogarithmicPart(precision: Precision, z: Exact): Ball {
  return ballLog(Ball.from(precision, z)).add(ballEulerGamma(precision));
}

/** E₁(z), or e^z·E₁(z), for z other than zero (DLMF 6.12.1 and 6.6.2). */
export function ballE1(precision: Precision, z: Exact, isScaled: boolean): Ball {
  const far = isFar(precision, z) ? ballAsymptoticU(precision, EXACT_ONE, EXACT_ONE, z)?.div(z) : undefined;
  if (far) return isScaled ? far : far.mul(ballExpOf(precision, z.neg()));
  // The terms reach e^|z|, their sum is at least of the order of 1, and the value is near e^−z.
  const { re } = z.toComplex();
  const inner = precision.raised(Math.LOG2E * (exp2(z.log2Abs) + re));
  const sum = SERIES.sum(inner, z.neg()).mul(z);
  const value = Ball.from(precision, sum.sub(ballLogarithmicPart(precision.raised(Math.LOG2E * re), z)));
  return isScaled ? value.mul(ballExpOf(precision, z)) : value;
}

/** Ei(z) = −E₁(−z) ± iπ, or e^−z times that, for z other than zero. */
export function ballEi(precision: Precision, z: Exact, isScaled: boolean): Ball {
  const value = ballE1(precision, z.neg(), isScaled).neg();
  if (z.isReal) return value.real();
  const jump = ballPi(precision).timesI().mul(z.side);
  return value.add(isScaled ? jump.mul(ballExpOf(precision, z.neg())) : jump);
}

export function e1Formula(isScaled: boolean): Formula {
  return (precision, z) => (z.isZero ? POLE : ballE1(precision, z, isScaled));
}

export function eiFormula(isScaled: boolean): Formula {
  return (precision, z) => (z.isZero ? NEGATIVE_POLE : ballEi(precision, z, isScaled));
}
