// The confluent functions as formulas for the ladder, with their poles and their values at the origin.
import { Ball, ballExpOf, ballLog, ballLog1p, ballPowOf, EXACT_ONE, NEGATIVE_POLE } from "@argand/complex-core/kernel";
import { POLE, powerAtOrigin } from "@argand/complex-core/kernel";
import type { Exact, Formula, Outcome, Precision } from "@argand/complex-core/kernel";
import { ballGamma, ballReciprocalGamma, ballRising } from "@argand/gamma/kernel";
import { ballPfqSeries } from "../engine/power-series.js";
import { ballHyp0f1 } from "./ball-0f1.js";
import { ballHyp1f1, isKummerPole } from "./ball-1f1.js";
import { ballHypU } from "./ball-u.js";

export function hyp0f1Formula(regularized: boolean): Formula {
  return (precision, b, z) =>
    b.isNonPositiveInteger && !regularized ? POLE : ballHyp0f1(precision, b, z, regularized);
}

const plainHyp1f1: Formula = (precision, a, b, z) => (isKummerPole(a, b) ? POLE : ballHyp1f1(precision, a, b, z));
const regularizedHyp1f1: Formula = (precision, a, b, z) => ballHyp1f1(precision, a, b, z, true);

export function hyp1f1Formula(regularized: boolean): Formula {
  return regularized ? regularizedHyp1f1 : plainHyp1f1;
}

export function logHyp1f1Formula(regularized: boolean): Formula {
  return (precision, a, b, z) => {
    if (isKummerPole(a, b) && !regularized) return POLE;
    const isPlain = !regularized || b.equals(1) || b.equals(2);
    if (isPlain && (a.isZero || z.isZero)) return Ball.from(precision, 0);
    const value = ballHyp1f1(precision, a, b, z, !isPlain);
    if (value.isZero) return NEGATIVE_POLE;
    if (!isPlain || !(value.sub(1).log2Bound < -4)) return ballLog(value.withSide(value.isReal ? z.side : 0));
    // Near 1, the series without its first term keeps the digits of the logarithm, and finds its zeros.
    const rest = ballPfqSeries(precision, [a.add(1), EXACT_ONE], [b.add(1), EXACT_ONE.add(1)], z);
    return ballLog1p(rest.mul(a.mul(z).div(b)));
  };
}

/** DLMF 13.2.14–22. */
function hypUAtOrigin(precision: Precision, a: Exact, b: Exact): Outcome {
  if (a.isNonPositiveInteger) return ballRising(precision, EXACT_ONE.sub(b).add(a), -Number(a.floor()));
  const power = EXACT_ONE.sub(b);
  if (power.re > 0n) return ballGamma(precision, power).mul(ballReciprocalGamma(precision, a.add(power)));
  return power.isZero ? POLE : powerAtOrigin(precision, power);
}

export function hypUFormula(precision: Precision, a: Exact, b: Exact, z: Exact): Outcome {
  return z.isZero ? hypUAtOrigin(precision, a, b) : ballHypU(precision, a, b, z);
}

/** e^(−z/2)·z^(μ + ½) */
function whittakerFactor(precision: Precision, power: Exact, z: Exact): Ball {
  return ballExpOf(precision, z.scaled(-1).neg()).mul(ballPowOf(precision, z, power));
}

/** DLMF 13.14.2. */
export function whittakerMFormula(precision: Precision, kappa: Exact, mu: Exact, z: Exact): Outcome {
  const power = mu.add(0.5);
  const [a, b] = [power.sub(kappa), power.scaled(1)];
  if (isKummerPole(a, b)) return POLE;
  if (z.isZero) return power.isZero ? Ball.from(precision, 1) : powerAtOrigin(precision, power);
  return ballHyp1f1(precision, a, b, z).mul(whittakerFactor(precision, power, z));
}

/** DLMF 13.14.15–19: W is even in μ, and behaves as z^(½ − μ) for Re μ ≥ 0 unless U is a polynomial. */
function whittakerWAtOrigin(precision: Precision, kappa: Exact, mu: Exact): Outcome {
  const half = EXACT_ONE.scaled(-1);
  const order = mu.re < 0n ? mu.neg() : mu;
  if (half.add(order).sub(kappa).isNonPositiveInteger) return Ball.from(precision, 0);
  const power = half.sub(order);
  return power.isZero ? ballReciprocalGamma(precision, EXACT_ONE.sub(kappa)) : powerAtOrigin(precision, power);
}

/** DLMF 13.14.3. */
export function whittakerWFormula(precision: Precision, kappa: Exact, mu: Exact, z: Exact): Outcome {
  if (z.isZero) return whittakerWAtOrigin(precision, kappa, mu);
  const power = mu.add(0.5);
  const value = ballHypU(precision, power.sub(kappa), power.scaled(1), z).mul(whittakerFactor(precision, power, z));
  return kappa.isReal && mu.re === 0n && z.isReal && z.re > 0n ? value.real() : value;
}
