// Shi, Chi, Si and Ci at any precision: their Taylor series with guard bits, or E₁(z) and E₁(−z) far out.
import { Ball, ballPi, exp2, NEGATIVE_POLE } from "@argand/complex-core/kernel";
import type { Exact, Outcome, Precision } from "@argand/complex-core/kernel";
import { ballE1, ballEi, ballLogarithmicPart, isFar } from "../exponential-integral/ball.js";
import { BlockSeries } from "../block-series.js";

const SINH = /* @__PURE__ */ new BlockSeries([0.5], [1.5, 1.5, 1]);
const COSH = /* @__PURE__ */ new BlockSeries([1], [2, 2, 1.5]);

/** A series in z²/4, whose terms reach e^|z| and whose sum is near e^|Re z|. */
function evenSeries(precision: Precision, z: Exact, series: BlockSeries): Ball {
  const wide = precision.raised(Math.LOG2E * (exp2(z.log2Abs) - Math.abs(z.toComplex().re)));
  return Ball.from(precision, series.sum(wide, z.mul(z).scaled(-2)));
}

/** Chi z − γ − log z. */
function coshSeries(precision: Precision, z: Exact): Ball {
  return evenSeries(precision, z, COSH).mul(z.mul(z).scaled(-2));
}

function halfTurn(precision: Precision, z: Exact): Ball {
  return ballPi(precision).timesI().mul(z.side);
}

export function ballShi(precision: Precision, z: Exact): Ball {
  if (!isFar(precision, z)) return evenSeries(precision, z, SINH).mul(z);
  if (z.re < 0n) return ballShi(precision, z.neg()).neg();
  return ballEi(precision, z, false)
    .add(ballE1(precision, z, false))
    .scaled(-1);
}

export function ballSi(precision: Precision, z: Exact): Ball {
  const value = ballShi(precision, z.timesI()).timesI().neg();
  return z.isReal ? value.real() : value;
}

/** For z other than zero. */
function ballChi(precision: Precision, z: Exact): Ball {
  if (!isFar(precision, z)) return coshSeries(precision, z).add(ballLogarithmicPart(precision, z));
  if (z.re < 0n) return ballChi(precision, z.neg()).add(halfTurn(precision, z));
  return ballEi(precision, z, false)
    .sub(ballE1(precision, z, false))
    .scaled(-1);
}

/** For z other than zero. */
function ballCi(precision: Precision, z: Exact): Ball {
  const turned = z.timesI();
  if (!isFar(precision, z)) return coshSeries(precision, turned).add(ballLogarithmicPart(precision, z));
  if (z.re < 0n) return ballCi(precision, z.neg()).add(halfTurn(precision, z));
  // DLMF 6.5.6. On the imaginary axis, the zero real part counts as positive.
  const sum = ballE1(precision, turned.withSide(1), false).add(ballE1(precision, turned.neg().withSide(-1), false));
  return (z.isReal ? sum.real() : sum).scaled(-1).neg();
}

export function chiFormula(precision: Precision, z: Exact): Outcome {
  return z.isZero ? NEGATIVE_POLE : ballChi(precision, z);
}

export function ciFormula(precision: Precision, z: Exact): Outcome {
  return z.isZero ? NEGATIVE_POLE : ballCi(precision, z);
}
