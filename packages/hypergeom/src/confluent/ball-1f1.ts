// Kummer's function at any precision: its series in the right half-plane, or two asymptotic series for large z.
import { Ball, ballExpOf, ballExpPiI, ballPow, exp2, type Exact, type Precision } from "@argand/complex-core/kernel";
import { ballGamma, ballReciprocalGamma, ballRising } from "@argand/gamma/kernel";
import { ballAsymptoticU } from "../engine/asymptotic-series.js";
import { ballPfqSeries } from "../engine/power-series.js";
import type { Variable } from "./ball-guard.js";

/** ₁F₁(a; b; z)/Γ(b) by DLMF 13.2.41, for Re z ≥ 0. */
function byAsymptotics(precision: Precision, a: Exact, b: Exact, z: Variable): Ball | undefined {
  const c = b.sub(a);
  const algebraic = ballAsymptoticU(precision, a, b, z);
  const exponential = algebraic && ballAsymptoticU(precision, c, b, z.neg());
  if (!algebraic || !exponential) return undefined;
  const point = Ball.from(precision.raised(Math.max(a.log2Abs, c.log2Abs)), z);
  const turn = ballExpPiI(precision, z.im < 0n ? a.neg() : a);
  const first = algebraic.mul(turn).mul(ballPow(point, a.neg())).mul(ballReciprocalGamma(precision, c));
  const second = exponential.mul(ballExpOf(precision, z)).mul(ballPow(point, c.neg()));
  const value = first.add(second.mul(ballReciprocalGamma(precision, a)));
  return Ball.from(precision, a.isReal && b.isReal && z.isReal ? value.real() : value);
}

/** Whether the series of ₁F₁(a; b; z) meets a zero denominator before it ends. */
export function isKummerPole(a: Exact, b: Exact): boolean {
  return b.isNonPositiveInteger && !(a.isNonPositiveInteger && a.sub(b).re >= 0n);
}

/** ₁F₁(a; b; z), or that over Γ(b). Only the regularized form allows {@link isKummerPole}. */
export function ballHyp1f1(precision: Precision, a: Exact, b: Exact, z: Variable, regularized = false): Ball {
  if (regularized && b.isNonPositiveInteger) {
    if (!isKummerPole(a, b)) return Ball.from(precision, 0);
    // DLMF 13.2.5
    const power = b.neg().add(1);
    const factor = ballRising(precision, a, Number(power.floor())).mul(Ball.from(precision, z).power(power.floor()));
    return factor.mul(ballHyp1f1(precision, a.add(power), power.add(1), z, true));
  }
  if (!a.isNonPositiveInteger) {
    const c = b.sub(a);
    const isLarge = exp2(z.log2Abs) > Math.max(0.7 * precision.bits, exp2(a.log2Abs), exp2(c.log2Abs));
    // Kummer's transformation trades a series that cancels for one that does not, unless b is what tames the terms.
    const isTamed = z.log2Abs + Math.max(a.log2Abs, 0) < b.log2Abs && b.re > 0n;
    if (c.isNonPositiveInteger || (z.re < 0n && (isLarge || !isTamed))) {
      return ballHyp1f1(precision, c, b, z.neg(), regularized).mul(ballExpOf(precision, z));
    }
    const far = isLarge ? byAsymptotics(precision, a, b, z) : undefined;
    if (far) return regularized ? far : far.mul(ballGamma(precision, b));
  }
  const sum = ballPfqSeries(precision, [a], [b], z);
  return regularized ? sum.mul(ballReciprocalGamma(precision, b)) : sum;
}
