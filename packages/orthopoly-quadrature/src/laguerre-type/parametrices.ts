// The vectors on which R acts in the four regions (Huybrechs and Opsomer, 4.1–4.4), for Im z ≥ 0 and with τ and w as in
// jumps.ts. Their two entries have a = α + 1 and a = α − 1.
import { Ball, ballExp, ballLog, ballPi, ballSinhCosh, ballSqrt, Exact, Precision } from "@argand/complex-core/kernel";
import { ballHyp0f1, ballHypUScaled } from "@argand/hypergeom/kernel";
import type { Equilibrium } from "./equilibrium.js";
import { horner } from "./field.js";
import { SOFT, type End } from "./jumps.js";

// About what a confluent function costs, in products.
const CONFLUENT_COST = 1500;

/** A point, seen from one end. */
export interface Point {
  readonly end: End;
  readonly w: Ball;
  /** √w and √(1 + w). */
  readonly sinh: Ball;
  readonly cosh: Ball;
  readonly tau: Ball;
  /** The phase, counted from this end. */
  readonly zeta: Ball;
  /** Q/2. */
  readonly halfField: Ball;
  /** Q/2 − ζ at the soft end, without the parts that cancel far from the support. */
  readonly exponent: Ball;
}

/** `entries`·e^exponent. Its first entry is p_n, up to R and a constant. */
interface Vector {
  readonly entries: readonly Ball[];
  readonly exponent: Ball;
}

export function pointAt({ c }: Equilibrium, end: End, w: Ball): Point {
  const [sinh, cosh] = [w, w.add(1)].map((x) => ballSqrt(x.withSide(1)));
  const root = sinh.add(cosh);
  const tau = ballLog(root);
  const turn = root.square().mul(end.sign);
  const [growing, decaying] = [turn, turn.inverse()].map((x) => horner(c.slice(1), x).mul(x).scaled(-2));
  // This is 2nτ, in the form that cancels exactly at the soft end.
  const drift = c.reduce((total, x, k) => total.add(x.mul(k)), w.mul(0)).mul(tau);
  const zeta = growing.sub(decaying).sub(drift).mul(end.sign);
  const halfField = growing.add(decaying).add(c[0].scaled(-1));
  return { end, w, sinh, cosh, tau, zeta, halfField, exponent: decaying.scaled(1).add(c[0].scaled(-1)).add(drift) };
}

/** A function of hypergeom, which chooses its methods by the radii of its balls and so needs them kept. */
function confluent(precision: Precision, compute: (tracked: Precision) => Ball): Ball {
  precision.spend(CONFLUENT_COST);
  return Ball.from(precision, compute(Precision.start(precision.caller, precision.bits, 1e4 * precision.bits ** 1.5)));
}

/** even·cosh aτ + odd·sinh aτ for both a. */
function mixed(alpha: Exact, tau: Ball, even: Ball, odd: Ball): Ball[] {
  return [1, -1].map((shift) => {
    const [sinh, cosh] = ballSinhCosh(tau.mul(alpha.add(shift)));
    return cosh.mul(even).add(sinh.mul(odd));
  });
}

/** The wave, plus i times its reflection τ → −τ if it has one, over 2·z^(α/2)·√(sinh τ cosh τ). */
function waves(point: Point, alpha: Exact, isReflected: boolean, wave: (tau: Ball, zeta: Ball) => Ball[]): Vector {
  const { tau, zeta, sinh, cosh } = point;
  const direct = wave(tau, zeta);
  const ratio = isReflected && ballExp(zeta.scaled(1)).timesI();
  const sum = ratio ? wave(tau.neg(), zeta.neg()).map((x, j) => x.mul(ratio).add(direct[j])) : direct;
  const divisor = ballSqrt(sinh).mul(ballSqrt(cosh)).scaled(1);
  return { entries: sum.map((x) => x.div(divisor)), exponent: point.exponent.sub(ballLog(cosh).mul(alpha)) };
}

/** The outer region, or with the reflected wave the lens. The point is seen from the soft end. */
export function outerVector(point: Point, alpha: Exact, isInLens: boolean): Vector {
  return waves(point, alpha, isInLens, (tau) => [1, -1].map((shift) => ballExp(tau.mul(alpha.add(shift)))));
}

/** Ai and Ai′ over their leading terms are z^a·U(a, 2a, z) at z = 2ζ, a = 5/6 and 7/6. Past arg ζ = π they have two waves. */
function airyVector(point: Point, alpha: Exact): Vector {
  return waves(point, alpha, point.w.re < 0n && point.zeta.im < 0n, (tau, zeta) => {
    const [value, slope] = [5, 7].map((sixths) =>
      confluent(tau.precision, (tracked) =>
        ballHypUScaled(tracked, Exact.ratio(sixths, 6), Exact.ratio(sixths, 3), zeta.scaled(1).toExact()),
      ),
    );
    return mixed(alpha, tau, value, slope);
  });
}

/** √(2πζ)·(I_α cosh aτ + I_α′ sinh aτ), in terms of ₀F₁ so that no branch is left. */
function besselVector({ tau, zeta, sinh, cosh, halfField }: Point, alpha: Exact, n: number): Vector {
  const { precision } = tau;
  const [first, second] = [1, 2].map((shift) =>
    confluent(precision, (tracked) => ballHyp0f1(tracked, alpha.add(shift), zeta.square().scaled(-2).toExact(), true)),
  );
  const [upper, lower] = mixed(alpha, tau, first, first.mul(alpha).div(zeta).add(second.mul(zeta).scaled(-1)));
  const slope = zeta.div(sinh).scaled(-1);
  const factor = ballSqrt(ballPi(precision).mul(slope).div(cosh)).mul(n % 2 === 0 ? 1 : -1);
  return { entries: [upper.mul(factor), lower.mul(factor).neg()], exponent: halfField.add(ballLog(slope).mul(alpha)) };
}

export function localVector(point: Point, alpha: Exact, n: number): Vector {
  return point.end === SOFT ? airyVector(point, alpha) : besselVector(point, alpha, n);
}
