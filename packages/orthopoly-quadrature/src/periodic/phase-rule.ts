// Gauss rules for the weight Π(cosh b − cos τ)^−ν in linear time. When 2n exceeds Σν, the n-th orthogonal polynomial is
// a multiple of cos Φ(τ) with Φ = nτ − Σ ν·ph(1 − e^(iτ − b)) (Szegő, Orthogonal Polynomials, section 2.6).
import { Ball, ballAtan2, ballExpm1, ballPi, ballSinCos, type Precision } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import type { Pole } from "./kernel.js";

/** Σ weights·f(angles) stands for ∫f(τ)dτ over (0, π), and is exact if f is the weight times a polynomial in cos τ. */
export interface AngleRule {
  readonly angles: Ball[];
  readonly weights: Ball[];
}

/** The zeros of cos Φ in doubles. Φ is concave, so Newton's method climbs to each from the one before. */
function roughAngles(n: number, poles: readonly Pole[]): number[] {
  const rests = poles.map(({ b }) => -Math.expm1(-b.toComplex().re));
  let angle = 0;
  return Array.from({ length: n }, (_, j) => {
    for (let step = Infinity; step > 1e-9 * angle; angle += step) {
      const [sin, versine] = [Math.sin(angle), 2 * Math.sin(angle / 2) ** 2];
      let [phase, slope] = [n * angle, n];
      rests.forEach((rest, i) => {
        const r = 1 - rest;
        phase += poles[i].order * Math.atan2(r * sin, rest + r * versine);
        slope += (poles[i].order * r * (rest - versine)) / (rest * rest + 2 * r * versine);
      });
      step = ((j + 0.5) * Math.PI - phase) / slope;
    }
    return angle;
  });
}

/** For 2n > Σν. The angles ascend, and the weights are π/Φ′. */
export function phaseRule(job: Job, start: Precision, n: number, poles: readonly Pole[]): AngleRule {
  // For small b the phase rises by νπ/2 within τ ≈ b and then has a plateau, where it fixes τ poorly.
  const plateauBits = Math.max(0, ...poles.map(({ b }) => -b.log2Abs / 2));
  const precision = start.raised(plateauBits + Math.log2(n));
  const pi = ballPi(precision);
  const rests = poles.map(({ b }) => ballExpm1(Ball.from(precision, b.neg())).neg());

  const evaluate = (angle: Ball): { phase: Ball; slope: Ball } => {
    const [halfSin, halfCos] = ballSinCos(angle.scaled(-1));
    const [sin, versine] = [halfSin.mul(halfCos).scaled(1), halfSin.square().scaled(1)];
    let [phase, slope] = [angle.mul(n), Ball.from(precision, n)];
    rests.forEach((rest, i) => {
      const r = rest.neg().add(1).midpoint();
      const lift = r.mul(versine);
      phase = phase.add(ballAtan2(r.mul(sin), rest.add(lift), 1).mul(poles[i].order));
      slope = slope.add(
        r
          .mul(rest.sub(versine))
          .div(rest.square().add(lift.scaled(1)))
          .mul(poles[i].order),
      );
    });
    return { phase, slope };
  };

  const rule: AngleRule = { angles: [], weights: [] };
  roughAngles(n, poles).forEach((rough, j) => {
    job.progress("nodes", j / n);
    for (let angle = Ball.from(precision, rough); ;) {
      const { phase, slope } = evaluate(angle);
      const step = pi
        .mul(j + 0.5)
        .sub(phase)
        .div(slope);
      angle = angle.add(step).midpoint();
      if (step.log2Abs > angle.log2Abs - start.bits + 8) continue;
      rule.angles.push(angle);
      rule.weights.push(pi.div(slope));
      return;
    }
  });
  return rule;
}
