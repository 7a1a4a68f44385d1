// ₀F₁ at any precision: its series, or Hankel's expansions for large z.
import { Ball, ballExpOf, ballExpPiI, ballPi, ballPow, ballSqrt, exp2 } from "@argand/complex-core/kernel";
import type { Exact, Precision } from "@argand/complex-core/kernel";
import { ballGamma, ballReciprocalGamma } from "@argand/gamma/kernel";
import { ballAsymptoticU } from "../engine/asymptotic-series.js";
import { ballPfqSeries } from "../engine/power-series.js";
import type { Variable } from "./ball-guard.js";

/** ₀F₁(; b; w²)/Γ(b) from DLMF 10.40.5, as I_(b−1)(2w)/w^(b−1). */
function byHankel(precision: Precision, b: Exact, z: Variable): Ball | undefined {
  const point = Ball.from(precision.raised(z.log2Abs / 2 + 8), z);
  const side = z.im < 0n ? -1 : 1;
  // The function is entire, so the root may stray across the cut.
  const w = z.re < 0n ? ballSqrt(point.neg()).timesI().mul(side) : ballSqrt(point);
  if (!w.isKnown) return w;
  const a = b.sub(0.5);
  const rising = ballAsymptoticU(precision, a, a.scaled(1), w.scaled(2).neg());
  const falling = rising && ballAsymptoticU(precision, a, a.scaled(1), w.scaled(2));
  if (!rising || !falling) return undefined;
  const growth = ballExpOf(precision, w.scaled(1));
  const sum = growth.mul(rising).add(ballExpPiI(precision, a.mul(side)).mul(falling).div(growth));
  const value = sum.mul(ballPow(w, a.neg())).div(ballSqrt(ballPi(precision)).scaled(1));
  return Ball.from(precision, b.isReal && z.isReal ? value.real() : value);
}

/** ₀F₁(; b; z), or that over Γ(b). Only the regularized form allows b = 0, −1, −2, …. */
export function ballHyp0f1(precision: Precision, b: Exact, z: Variable, regularized = false): Ball {
  if (b.isNonPositiveInteger) {
    const power = b.neg().add(1);
    return ballHyp0f1(precision, power.add(1), z, true).mul(Ball.from(precision, z).power(power.floor()));
  }
  const isLarge = 2 * exp2(z.log2Abs / 2) > Math.max(0.35 * precision.bits, exp2(b.log2Abs));
  const far = isLarge ? byHankel(precision, b, z) : undefined;
  if (far) return regularized ? far : far.mul(ballGamma(precision, b));
  const sum = ballPfqSeries(precision, [], [b], z);
  return regularized ? sum.mul(ballReciprocalGamma(precision, b)) : sum;
}
