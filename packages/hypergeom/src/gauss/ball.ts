// ₂F₁ at any precision: the cheapest of its series, their linear transformations (DLMF 15.8) and Taylor steps.
import { ballPowOf, Exact, exp2, type Ball, type Formula, type Precision } from "@argand/complex-core/kernel";
import { ballCombination, type Term } from "../engine/combination.js";
import { ballContinuedPfq } from "../engine/continuation.js";
import { ballLargeLower } from "../engine/large-lower.js";
import { pfqOutcome } from "../engine/outcome.js";
import { ballPfqSeries } from "../engine/power-series.js";
import { lastTerm } from "../engine/terminating.js";
import { ballConformal, conformalRadius, majorantPower, type Parameters } from "./ball-conformal.js";

/** A way to evaluate ₂F₁, with its cost in terms of a series. */
type Route = readonly [cost: number, evaluate: () => Ball];

// Costs, in terms of a series for each bit of the precision.
const POWER_COST = 0.2;
const GAMMA_FACTORS_COST = 1;
const TAYLOR_STEPS_COST = 14;

// The conformal series stores its coefficients and multiplies at full length, which pays only below this precision.
const CONFORMAL_BITS = 4000;

// A limit takes two sums at twice the precision.
const LIMIT_PENALTY = 4;

/** 1 − z, on the side of the real axis that z implies. */
export function complement(z: Exact): Exact {
  return z.neg().add(1).withSide(-z.side);
}

/** DLMF 15.8.2 and, in the variable 1/(1 − z), 15.8.3. */
function aroundInfinity([a, b, c]: Parameters, z: Exact, isShifted: boolean): Term[] {
  const base = isShifted ? complement(z) : z.neg();
  const t = Exact.from(isShifted ? 1 : -1).div(base);
  return [
    [a, b],
    [b, a],
  ].map(([p, q]) => ({
    powers: [[base, p.neg()]],
    gammas: [c, q.sub(p)],
    reciprocalGammas: [q, c.sub(p)],
    series: { upper: [p, isShifted ? c.sub(q) : p.sub(c).add(1)], lower: [p.sub(q).add(1)], z: t },
  }));
}

/** DLMF 15.8.4 and, in the variable 1 − 1/z, 15.8.5. The second term is the first after Euler's transformation. */
function aroundOne([a, b, c]: Parameters, z: Exact, isInverted: boolean): Term[] {
  const t = isInverted ? z.sub(1).div(z) : complement(z);
  return [
    [a, b],
    [c.sub(a), c.sub(b)],
  ].map(([p, q], isSecond) => {
    const excess = c.sub(p).sub(q);
    return {
      powers: [
        [z, isInverted ? p.neg() : 0],
        [complement(z), isSecond ? excess.neg() : 0],
      ],
      gammas: [c, excess],
      reciprocalGammas: [c.sub(p), c.sub(q)],
      series: { upper: [p, isInverted ? p.sub(c).add(1) : q], lower: [excess.neg().add(1)], z: t },
    };
  });
}

function cheapestRoute(precision: Precision, parameters: Parameters, z: Exact): Ball {
  const [a, b, c] = parameters;
  const size = exp2(Math.max(a.log2Abs, b.log2Abs, c.log2Abs));
  // Large parameters put off the convergence.
  const terms = (log2Ratio: number): number => {
    const ratio = exp2(log2Ratio);
    return ratio < 1 ? (1 + (size * ratio * (1 - 2 * Math.log2(1 - ratio))) / precision.bits) / -log2Ratio : Infinity;
  };
  const connection = (log2Ratio: number, difference: Exact, sum: (moved: Parameters) => Term[]): Route => [
    (2 * terms(log2Ratio) + GAMMA_FACTORS_COST) * (difference.isInteger ? LIMIT_PENALTY : 1),
    () => ballCombination(precision, [a, b], (_, p, q) => sum([p, q, c])),
  ];
  const byPfaff = (): Ball => {
    const [p, q] = a.log2Abs < b.log2Abs ? [a, b] : [b, a];
    const sum = ballPfqSeries(precision, [p, c.sub(q)], [c], z.div(z.sub(1)));
    return sum.mul(ballPowOf(precision, complement(z), p.neg()));
  };
  const [fromOrigin, fromOne] = [z.log2Abs, z.sub(1).log2Abs];
  const [excess, gap] = [c.sub(a).sub(b), a.sub(b)];
  const routes: Route[] = [
    [terms(fromOrigin), () => ballPfqSeries(precision, [a, b], [c], z)],
    [terms(fromOrigin - fromOne) + POWER_COST, byPfaff],
    connection(-fromOrigin, gap, (moved) => aroundInfinity(moved, z, false)),
    connection(-fromOne, gap, (moved) => aroundInfinity(moved, z, true)),
    connection(fromOne, excess, (moved) => aroundOne(moved, z, false)),
    connection(fromOne - fromOrigin, excess, (moved) => aroundOne(moved, z, true)),
  ];
  const log2Radius = Math.abs(fromOrigin) < 20 && fromOne > -10 ? Math.log2(conformalRadius(z)) : 0;
  if (log2Radius < -0.1 && precision.bits < CONFORMAL_BITS) {
    const termCost = parameters.every((x) => x.isReal) ? 0.6 : 1.4;
    const count = (1 + (5 * majorantPower(parameters)) / precision.bits) / -log2Radius;
    routes.push([termCost * count, () => ballConformal(precision, parameters, z, complement(z))]);
  }
  // No linear transformation moves e^(±iπ/3) off the unit circle.
  if (Math.abs(fromOrigin) + Math.abs(fromOne) < 1) {
    routes.push([TAYLOR_STEPS_COST * (1 + size / 10), () => ballContinuedPfq(precision, [a, b], [c], z)]);
  }
  return routes.reduce((best, route) => (route[0] < best[0] ? route : best))[1]();
}

/** ₂F₁ whose series meets no pole. At z = 1 it must converge. */
export function ballGauss(precision: Precision, upper: readonly Exact[], lower: readonly Exact[], z: Exact): Ball {
  const [[a, b], [c]] = [upper, lower];
  if (z.isZero || lastTerm(upper) < Infinity) return ballPfqSeries(precision, upper, lower, z);
  const mirrored = [c.sub(a), c.sub(b)];
  const excess = mirrored[0].sub(b);
  if (z.equals(1)) return ballCombination(precision, [], () => [{ gammas: [c, excess], reciprocalGammas: mirrored }]);
  if (lastTerm(mirrored) < Infinity) {
    return ballPfqSeries(precision, mirrored, lower, z).mul(ballPowOf(precision, complement(z), excess));
  }
  const expansion = z.log2Abs > -0.25 ? ballLargeLower(precision, upper, lower, z) : undefined;
  return expansion?.isKnown ? expansion : cheapestRoute(precision, [a, b, c], z);
}

export function hyp2f1Formula(regularized: boolean): Formula {
  return (precision, ...args) => pfqOutcome(precision, args, 2, regularized, ballGauss);
}
