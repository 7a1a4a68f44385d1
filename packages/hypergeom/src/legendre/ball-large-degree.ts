// The expansions for large degree (DLMF 14.15), whose cost does not grow with ν. See `large-degree.ts` for the formulas.
import { Ball, ballExpPiI, ballPi, ballPowOf, ballSqrt, Exact, type Precision } from "@argand/complex-core/kernel";
import { ballCombination } from "../engine/combination.js";
import { ballLargeLower } from "../engine/large-lower.js";
import { complement } from "../gauss/ball.js";

/** Γ(ν + μ + 1)·√(π/2s)·ζ^−(ν+½)·₂F₁(½ + μ, ½ − μ; ν + 3/2; −1/2rζ)/Γ(ν + 3/2), with ζ = z + r and r² = z² − 1. */
function wave(precision: Precision, nu: Exact, mu: Exact, z: Exact, r: Ball, rootOfS: Ball): Ball {
  const [sum, difference] = [r.add(z), r.neg().add(z)];
  const zeta = (sum.log2Abs >= difference.log2Abs ? sum : difference.inverse()).withSide(r.side);
  const lower = nu.add(1.5);
  const series = ballLargeLower(
    precision,
    [mu.add(0.5), mu.neg().add(0.5)],
    [lower],
    zeta.mul(r).scaled(1).inverse().neg(),
  );
  if (!series.isKnown) return series;
  const factor = series.mul(ballSqrt(ballPi(precision).scaled(-1))).div(Ball.from(precision, rootOfS));
  const powers = [[zeta, nu.add(0.5).neg()]] as const;
  return ballCombination(precision, [], () => [
    { factor, powers, gammas: [nu.add(mu).add(1)], reciprocalGammas: [lower] },
  ]);
}

/** Whether the expansions are worth trying. */
export function isLargeDegree(nu: Exact, mu: Exact): boolean {
  return nu.add(1.5).re > 0n && nu.log2Abs > Math.max(7, mu.log2Abs + 3) && !nu.add(mu).add(1).isNonPositiveInteger;
}

/** The two waves whose mean is Ferrers's Q. A ball is unknown where the expansion does not reach the precision. */
export function ballFerrersWaves(precision: Precision, nu: Exact, mu: Exact, x: Exact): Ball[] {
  const wide = precision.raised(nu.log2Abs + 8);
  const [left, right] = [x.add(1).withSide(x.side), complement(x)];
  const rootOfSine = ballPowOf(wide, left, 0.25).mul(ballPowOf(wide, right, 0.25));
  const sine = rootOfSine.square();
  return [1, -1].map((sign) => {
    const value = wave(precision, nu, mu, x, sine.timesI().mul(sign).withSide(sign), rootOfSine);
    return value.mul(ballExpPiI(precision, mu.add(0.5).mul(-sign / 2)));
  });
}

/** e^(−iπμ) times Legendre's Q. */
export function ballLegendreWave(precision: Precision, nu: Exact, mu: Exact, z: Exact): Ball {
  const wide = precision.raised(nu.log2Abs + 8);
  const [first, second] = [1, -1].map((end) => ballPowOf(wide, z.add(end).withSide(z.side), 0.25));
  const root = first.mul(second);
  return wave(precision, nu, mu, z, root.square().withSide(z.side), root);
}
