// The Ferrers and Legendre functions at any precision, from ₂F₁ at exact arguments.
import { Ball, ballExpPiI, ballPi, ballPowOf, ballSinCosPi, Exact, POLE } from "@argand/complex-core/kernel";
import type { Outcome, Precision } from "@argand/complex-core/kernel";
import { ballCombination, type Series, type Term } from "../engine/combination.js";
import { ballRegularized } from "../engine/power-series.js";
import { ballGauss, complement } from "../gauss/ball.js";
import { ferrersQAtEnd, firstKindAtEnd, legendreQAtEnd } from "./ball-endpoints.js";
import { ballFerrersWaves, ballLegendreWave, isLargeDegree } from "./ball-large-degree.js";

function isEnd(z: Exact): boolean {
  return z.equals(1) || z.equals(-1);
}

function gauss(a: Exact, b: Exact, c: Exact, z: Exact): Series {
  return { upper: [a, b], lower: [c], z, regularized: true, method: ballGauss };
}

/** Whether Γ(ν + μ + 1) gives Q a pole. For half-odd ν and μ with |μ| < −ν, Γ(ν + 3/2) cancels it. */
function isPoleOfQ(nu: Exact, mu: Exact): boolean {
  return nu.add(mu).add(1).isNonPositiveInteger && !(nu.add(0.5).isInteger && nu.sub(mu).add(1).isNonPositiveInteger);
}

/** Ferrers's P (DLMF 14.3.1), or Legendre's (14.3.6), which differs only in the cut of its power. */
function firstKind(precision: Precision, degree: Exact, mu: Exact, z: Exact, isFerrers: boolean): Outcome {
  if (isEnd(z)) return firstKindAtEnd(precision, degree, mu, z);
  const nu = degree.add(0.5).re < 0n ? degree.neg().sub(1) : degree;
  const turn = (): Ball => ballExpPiI(precision, mu.mul(isFerrers ? 0 : -z.side / 2));
  if (z.isZero) {
    // DLMF 14.5.1, which alone finds the zeros that parity gives.
    const reciprocalGammas = [nu.sub(mu).scaled(-1).add(1), complement(nu.add(mu)).scaled(-1)];
    const factor = ballPowOf(precision, ballPi(precision), 0.5).mul(turn());
    return ballCombination(precision, [], () => [{ factor, powers: [[2, mu]], reciprocalGammas }]);
  }
  const [up, down] = isLargeDegree(nu, mu) ? ballFerrersWaves(precision, nu, mu, z) : [];
  const ratio = z.add(1).div(complement(z)).withSide(z.side);
  const value =
    up?.isKnown && down.isKnown
      ? up.sub(down).timesI().div(ballPi(precision)).mul(turn())
      : ballRegularized(precision, [nu.add(1), nu.neg()], [complement(mu)], complement(z).scaled(-1), ballGauss).mul(
          ballPowOf(precision, isFerrers ? ratio : ratio.neg(), mu.scaled(-1)),
        );
  const isOffCut = z.isReal && (isFerrers ? ratio.re > 0n : z.sub(1).re > 0n);
  return isOffCut && mu.isReal && (nu.isReal || nu.add(0.5).re === 0n) ? value.real() : value;
}

export function ferrersPFormula(precision: Precision, nu: Exact, mu: Exact, x: Exact): Outcome {
  return firstKind(precision, nu, mu, x, true);
}

export function legendrePFormula(precision: Precision, nu: Exact, mu: Exact, z: Exact): Outcome {
  return firstKind(precision, nu, mu, z, false);
}

/** The even or the odd solution (DLMF 14.3.13–14), times `factor`. */
function paritySolution(nu: Exact, mu: Exact, x: Exact, parity: 0 | 1, factor: Ball): Term {
  const half = (sum: Exact): Exact => sum.add(parity).scaled(-1);
  const [sum, difference] = [nu.add(mu), nu.sub(mu)];
  const square = x.mul(x).withSide(x.side * x.realSide);
  return {
    factor: parity ? factor.mul(x) : factor,
    powers: [[complement(square).scaled(-2), mu.scaled(-1).neg()]],
    gammas: [half(sum.add(1))],
    reciprocalGammas: [half(difference.add(2)).sub(parity)],
    series: gauss(half(sum.neg()), half(difference.add(1)), Exact.from(parity + 0.5), square),
  };
}

/** Q of a large negative degree from Q and P of degree −ν − 1 (DLMF 14.9.6 and 14.9.12), or nothing for other degrees. */
function byReflection(
  precision: Precision,
  degree: Exact,
  mu: Exact,
  z: Exact,
  isFerrers: boolean,
): Outcome | undefined {
  const nu = degree.neg().sub(1);
  if (!isLargeDegree(nu, mu) || degree.add(1.5).re > 0n || nu.sub(mu).isInteger) return undefined;
  const second = (isFerrers ? ferrersQFormula : legendreQFormula)(precision, nu, mu, z);
  const first = firstKind(precision, nu, mu, z, isFerrers);
  if (!(first instanceof Ball && second instanceof Ball)) return undefined;
  const sinPi = (x: Exact): Ball => ballSinCosPi(precision, x)[0];
  const turn = isFerrers ? sinPi(mu.add(0.5)) : ballExpPiI(precision, mu);
  const ofFirst = sinPi(nu.add(0.5)).mul(turn).mul(ballPi(precision));
  return second
    .mul(sinPi(nu.add(mu)))
    .sub(first.mul(ofFirst))
    .div(sinPi(nu.sub(mu)));
}

/** DLMF 14.3.12, which unlike the definition needs no limit at whole orders. */
export function ferrersQFormula(precision: Precision, nu: Exact, mu: Exact, x: Exact): Outcome {
  if (isPoleOfQ(nu, mu)) return POLE;
  if (isEnd(x)) return ferrersQAtEnd(precision, nu, mu, x);
  const reflected = x.isZero ? undefined : byReflection(precision, nu, mu, x, true);
  if (reflected) return reflected;
  const [up, down] = isLargeDegree(nu, mu) && !x.isZero ? ballFerrersWaves(precision, nu, mu, x) : [];
  const value =
    up?.isKnown && down.isKnown
      ? up.add(down).scaled(-1)
      : ballCombination(precision, [nu], (wide, moved) => {
          const [sin, cos] = ballSinCosPi(wide, moved.add(mu).scaled(-1)).map((y) => y.mul(ballPi(wide)).scaled(-1));
          const even = paritySolution(moved, mu, x, 0, sin.neg());
          return x.isZero ? [even] : [even, paritySolution(moved, mu, x, 1, cos)];
        });
  return nu.isReal && mu.isReal && x.isReal && x.mul(x).sub(1).re < 0n ? value.real() : value;
}

/** DLMF 14.3.7, without the factor e^(iπμ). At the origin it is a multiple of the even solution. */
function recessiveSolution(precision: Precision, nu: Exact, mu: Exact, z: Exact): Term {
  if (z.isZero) {
    const factor = ballExpPiI(precision, nu.add(1).mul(-z.side / 2)).mul(ballPi(precision).scaled(-1));
    return paritySolution(nu, mu, z, 0, factor);
  }
  const power = nu.add(mu).add(1);
  const inverseSquare = Exact.from(1).div(z.mul(z));
  return {
    powers: [
      [ballPi(precision), 0.5],
      [z.sub(1).scaled(1).withSide(z.side), mu.scaled(-1)],
      [z.add(1).scaled(1).withSide(z.side), mu.scaled(-1)],
      [z.scaled(1), power.neg()],
    ],
    gammas: [power],
    series: gauss(power.add(1).scaled(-1), power.scaled(-1), nu.add(1.5), inverseSquare.withSide(-z.side * z.realSide)),
  };
}

export function legendreQFormula(precision: Precision, nu: Exact, mu: Exact, z: Exact): Outcome {
  if (isPoleOfQ(nu, mu)) return POLE;
  if (isEnd(z)) return legendreQAtEnd(precision, nu, mu, z);
  const reflected = byReflection(precision, nu, mu, z, false);
  if (reflected) return reflected;
  const wave = isLargeDegree(nu, mu) ? ballLegendreWave(precision, nu, mu, z) : undefined;
  const value = wave?.isKnown
    ? wave
    : ballCombination(precision, [nu], (wide, moved) => [recessiveSolution(wide, moved, mu, z)]);
  return value.mul(ballExpPiI(precision, mu));
}
