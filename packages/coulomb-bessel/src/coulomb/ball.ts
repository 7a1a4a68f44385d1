// The Coulomb wave functions at any precision, from Kummer's and Tricomi's functions (Thompson and Barnett, 2.2).
import { Ball, ballExp, ballExpOf, ballPi, ballPow, POLE, powerAtOrigin } from "@argand/complex-core/kernel";
import type { Exact, Formula, Outcome, Precision } from "@argand/complex-core/kernel";
import { ballHyp1f1, ballHypU } from "@argand/hypergeom/kernel";
import { ballPhase, ballRegularFactor, forExponents, isPole, kummerParameter } from "./ball-constants.js";
import { directionOf, isRealSolution, type Direction, type Solution, type Wave } from "./wave.js";

/** A solution and, if it is asked for, its derivative. */
type Values = Ball[];

/** ρ^power·e^(iωρ)·w(−2iωρ), given w and perhaps w′. */
function dress(factor: Ball, power: Exact, rho: Exact, omega: Direction, [w, ...slopes]: Values): Values {
  const { precision } = factor;
  const turn = rho.timesI().mul(omega);
  const base = Ball.from(precision.raised(power.log2Abs), rho);
  const scale = factor.mul(Ball.from(precision, ballPow(base, power))).mul(ballExpOf(precision, turn));
  const derivatives = slopes.map((slope) => w.mul(power.add(turn).div(rho)).sub(slope.timesI().mul(2 * omega)));
  return [w, ...derivatives].map((value) => value.mul(scale));
}

function regular(precision: Precision, l: Exact, eta: Exact, rho: Exact, withSlope: boolean): Values {
  const a = kummerParameter(l, eta, 1);
  const b = l.add(1).scaled(1);
  const z = rho.timesI().mul(-2);
  const values = [ballHyp1f1(precision, a, b, z, true)];
  if (withSlope) values.push(ballHyp1f1(precision, a.add(1), b.add(1), z, true).mul(a));
  return dress(ballRegularFactor(precision, l, eta), l.add(1), rho, 1, values);
}

/** The order m, l or −l − 1, with Re m ≤ −½: written with it, H has a derivative that does not cancel at small ρ. */
function singularOrder(l: Exact): Exact {
  return l.add(0.5).re > 0n ? l.neg().sub(1) : l;
}

/** The factor of ρ^(m+1)·e^(iωρ)·U(1 + m + iωη, 2m + 2, −2iωρ) in H^ω. */
function irregularFactor(precision: Precision, l: Exact, eta: Exact, omega: Direction): Ball {
  const wide = forExponents(precision, l, eta);
  const power = singularOrder(l).add(1);
  const halfTurns = eta.sub(l.add(power).timesI().mul(omega)).scaled(-1);
  const exponent = ballPhase(wide, l, eta).timesI().mul(omega).add(ballPi(wide).mul(halfTurns));
  return Ball.from(precision, ballExp(exponent).mul(ballPow(Ball.from(wide, 2), power)));
}

/** H^ω where ω·ph ρ ≥ −π/2, so that U is on its principal branch. */
function irregular(
  precision: Precision,
  l: Exact,
  eta: Exact,
  rho: Exact,
  omega: Direction,
  withSlope: boolean,
): Values {
  const m = singularOrder(l);
  const a = kummerParameter(m, eta, omega);
  const b = m.add(1).scaled(1);
  const z = rho
    .timesI()
    .mul(-2 * omega)
    .withSide(-omega);
  const values = [ballHypU(precision, a, b, z)];
  if (withSlope) values.push(ballHypU(precision, a.add(1), b.add(1), z).mul(a.neg()));
  return dress(irregularFactor(precision, l, eta, omega), m.add(1), rho, omega, values);
}

function solve(precision: Precision, solution: Solution, l: Exact, eta: Exact, rho: Exact, withSlope: boolean): Values {
  if (solution === "F") return regular(precision, l, eta, rho, withSlope);
  const wanted = directionOf(solution);
  const omega = wanted !== 0 && rho.re >= 0n ? wanted : rho.side;
  const h = irregular(precision, l, eta, rho, omega, withSlope);
  if (omega === wanted || (wanted === 0 && l.isReal && eta.isReal && rho.isReal && rho.re > 0n)) return h;
  return regular(precision, l, eta, rho, withSlope).map((f, k) => h[k].add(f.timesI().mul(wanted - omega)));
}

/** F is C·ρ^(l+1), or a multiple of ρ^−l where C vanishes; the others hold the lower of the two powers. */
function atOrigin(precision: Precision, solution: Solution, l: Exact, eta: Exact): Outcome[] {
  const zero = Ball.from(precision, 0);
  const isSWave = l.isZero || l.equals(-1);
  if (solution === "F") {
    if (isSWave) return [zero, ballRegularFactor(precision, l, eta).mul(l.isZero ? 1 : eta.scaled(1))];
    const power = l.add(1).scaled(1).isNonPositiveInteger ? l.neg() : l.add(1);
    return [powerAtOrigin(precision, power), powerAtOrigin(precision, power.sub(1))];
  }
  const power = singularOrder(l).add(1);
  if (!isSWave)
    return [powerAtOrigin(precision, power), powerAtOrigin(precision, power.sub(1), power.re < 0n ? -1 : 1)];
  // The Wronskian gives the value, and the derivative holds 2η·log ρ.
  const [, slope] = atOrigin(precision, "F", l, eta) as Ball[];
  const sign = l.isZero && eta.re < 0n ? 1 : -1;
  return [slope.inverse(), eta.isZero ? zero.add(directionOf(solution)).timesI() : { re: sign * Infinity, im: 0 }];
}

/** Where 1 + l ± iη are both poles, the limit in l is H±_l = ±i(−1)^(l+1−iη)·H±_(−l−1). */
function byReflection(
  precision: Precision,
  solution: Solution,
  l: Exact,
  eta: Exact,
  rho: Exact,
  withSlope: boolean,
): Outcome[] {
  const omega = directionOf(solution);
  const mirror = omega !== 0 ? solution : solution === "F" ? "G" : "F";
  const sign = (kummerParameter(l, eta, -1).floor() & 1n ? -1 : 1) * (solution === "G" ? -1 : 1);
  return ballSolution(precision, mirror, l.neg().sub(1), eta, rho, withSlope).map((value) => {
    if (!(value instanceof Ball)) return { re: sign * value.re, im: value.im };
    return omega === 0 ? value.mul(sign) : value.timesI().mul(sign * omega);
  });
}

/** A solution, followed by its derivative if `withSlope`. */
export function ballSolution(
  precision: Precision,
  solution: Solution,
  l: Exact,
  eta: Exact,
  rho: Exact,
  withSlope: boolean,
): Outcome[] {
  const [plus, minus] = [isPole(l, eta, 1), isPole(l, eta, -1)];
  if (plus && minus) return byReflection(precision, solution, l, eta, rho, withSlope);
  if (plus || minus) {
    // A bound state: e^(±iσ) is infinite, and only the H that holds its inverse is not.
    const value = solution === (plus ? "H-" : "H+") ? Ball.from(precision, 0) : POLE;
    return [value, value];
  }
  if (rho.isZero) return atOrigin(precision, solution, l, eta);
  const values = solve(precision, solution, l, eta, rho, withSlope);
  const isReal = l.isReal && eta.isReal && rho.isReal && isRealSolution(solution, rho.re > 0n, l.isInteger, eta.isZero);
  return isReal ? values.map((value) => value.real()) : values;
}

export function waveFormula({ solution, isDerivative }: Wave): Formula {
  return (precision, l, eta, rho) => ballSolution(precision, solution, l, eta, rho, isDerivative)[+isDerivative];
}
