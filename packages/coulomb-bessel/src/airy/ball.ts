// The Airy functions at any precision: two ₀F₁ (DLMF 9.4.1–4), or the waves of `estimate.ts` by Hankel's expansion.
import { Ball, ballExp, ballPi, ballPow, ballSqrt, Exact, exp2 } from "@argand/complex-core/kernel";
import type { Precision } from "@argand/complex-core/kernel";
import { ballGamma } from "@argand/gamma/kernel";
import { ballAsymptoticU, ballHyp0f1 } from "@argand/hypergeom/kernel";

/** One of the four functions. */
export interface Airy {
  readonly name: string;
  readonly isBi: boolean;
  readonly isDerivative: boolean;
}

/** ζ = ⅔z^(3/2), with the bits that its exponential needs. */
function ballZeta(precision: Precision, z: Exact): Ball {
  const point = Ball.from(precision.raised(1.5 * z.log2Abs + 4), z);
  return ballSqrt(point).mul(point).scaled(1).div(3);
}

/** The exponent of Amos's scaling. On the negative axis Re ζ is exactly zero. */
function scaling({ isBi }: Airy, zeta: Ball): Ball {
  if (!isBi) return zeta;
  const width = zeta.real();
  return width.re < 0n ? width : width.neg();
}

function bySeries(precision: Precision, { isBi, isDerivative }: Airy, z: Exact, cancelled: number): Ball {
  const wide = precision.raised(cancelled);
  const cube = z.mul(z).mul(z).div(9);
  const series = (thirds: number): Ball => ballHyp0f1(wide, Exact.ratio(thirds, 3), cube);
  const root = ballSqrt(Ball.from(wide, 3));
  // −Ai′(0) = 1/(3^⅓·Γ(⅓)), and Ai(0)·Ai′(0) = −1/(2π√3).
  const inverse = ballPow(Ball.from(wide, 3), Exact.ratio(1, 3)).mul(ballGamma(wide, Exact.ratio(1, 3)));
  const even = (isDerivative ? series(5).mul(z.mul(z).scaled(-1)) : series(2))
    .mul(inverse)
    .div(ballPi(wide).mul(root).scaled(1));
  const odd = (isDerivative ? series(1) : series(4).mul(z)).div(inverse);
  return Ball.from(precision, isBi ? even.add(odd).mul(root) : even.sub(odd));
}

/** Ai for |ph z| < π/2, where the two series would cancel. */
function byDecayingWave(precision: Precision, { isDerivative }: Airy, z: Exact, scaled: boolean): Ball | undefined {
  const zeta = ballZeta(precision, z);
  const a = Exact.ratio(isDerivative ? 7 : 5, 6);
  const sum = ballAsymptoticU(precision, a, a.scaled(1), zeta.scaled(1));
  if (!sum) return undefined;
  const quarter = ballSqrt(ballSqrt(Ball.from(precision, z)));
  const value = (isDerivative ? sum.mul(quarter).neg() : sum.div(quarter)).div(ballSqrt(ballPi(precision)).scaled(1));
  return scaled ? value : value.mul(Ball.from(precision, ballExp(zeta.neg())));
}

export function ballAiry(precision: Precision, f: Airy, z: Exact, scaled: boolean): Ball {
  const decays = !f.isBi && z.re > 0n;
  const far = decays && z.log2Abs > 2 ? byDecayingWave(precision, f, z, scaled) : undefined;
  if (far) return far;
  const { re, im } = z.toComplex();
  const width = decays ? (2 / 3) * exp2(1.5 * z.log2Abs) * Math.cos(1.5 * Math.atan2(im, re)) : 0;
  const value = bySeries(precision, f, z, 2 * Math.LOG2E * width);
  if (!scaled || z.isZero) return value;
  const factor = Ball.from(precision, ballExp(scaling(f, ballZeta(precision, z))));
  return value.mul(factor);
}
