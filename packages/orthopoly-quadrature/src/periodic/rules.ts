// The Szegő–Bernstein rules, on the interval and in the angle τ = acos x.
import { Ball, ballAtan2, ballSinhCosh, ballSqrt, readInteger } from "@argand/complex-core/kernel";
import type { Exact, Precision } from "@argand/complex-core/kernel";
import { construct } from "../base/agree.js";
import type { Format, Job } from "../base/job.js";
import { readBetween } from "../base/parameters.js";
import { readOrder } from "../base/readers.js";
import type { BallRule, Recurrence, Rule } from "../base/types.js";
import { gaussRule } from "../rules/gauss.js";
import { versine, type Pole } from "./kernel.js";
import { phaseRule, type AngleRule } from "./phase-rule.js";
import { szegoBernsteinTerms } from "./recurrence.js";

const MAX_POWER = 100;
const MAX_RULE_B = 1000;

/** Below this, doubles cannot place a first guess at the nodes. */
const MIN_B = 1e-20;

export function readWidth(job: Job, argument: string, value: unknown, most: number): Exact {
  return readBetween(job, argument, value, MIN_B, most);
}

function readPole(job: Job, nu: unknown, b: unknown): Pole {
  return { order: readInteger(job.caller, "nu", nu, 0, MAX_POWER), b: readWidth(job, "b", b, MAX_RULE_B) };
}

/** (cosh b − x)^order as a function of 1 − x. */
function denominator(precision: Precision, { b, order }: Pole): (gap: Ball) => Ball {
  const excess = ballSinhCosh(Ball.from(precision, b.scaled(-1)))[0]
    .square()
    .scaled(1);
  return (gap) => excess.add(gap).power(order);
}

/** The rules that are too short for the phase. For small b their nodes are within b² of 1. */
function shortRule(job: Job, precision: Precision, n: number, pole: Pole): BallRule {
  return gaussRule(job, szegoBernsteinTerms(precision.raised(-2 * pole.b.log2Abs), n, pole));
}

export function angleRule(job: Job, precision: Precision, n: number, pole: Pole): AngleRule {
  if (2 * n > pole.order) return phaseRule(job, precision, n, [pole]);
  const { nodes, weights } = shortRule(job, precision, n, pole);
  const inverseWeight = denominator(precision, pole);
  const gaps = nodes.map((x) => x.neg().add(1));
  return {
    angles: nodes.map((x, i) => ballAtan2(ballSqrt(gaps[i].mul(x.add(1))), x, 1)).reverse(),
    weights: weights.map((w, i) => w.mul(inverseWeight(gaps[i]))).reverse(),
  };
}

export function szegoBernsteinRecurrenceOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  nu: unknown,
  b: unknown,
): Recurrence<F["list"]> {
  const n = readOrder(job, size);
  const pole = readPole(job, nu, b);
  return construct(job, (precision) => szegoBernsteinTerms(precision, n, pole));
}

export function szegoBernsteinRuleOf<F extends Format>(
  job: Job<F>,
  size: unknown,
  nu: unknown,
  b: unknown,
): Rule<F["list"]> {
  const n = readOrder(job, size);
  const pole = readPole(job, nu, b);
  const compute = (precision: Precision): BallRule => {
    if (2 * n <= pole.order) return shortRule(job, precision, n, pole);
    const { angles, weights } = phaseRule(job, precision, n, [pole]);
    const inverseWeight = denominator(precision, pole);
    const gaps = angles.map(versine);
    return {
      nodes: gaps.map((gap) => gap.neg().add(1)).reverse(),
      weights: weights.map((w, i) => w.div(inverseWeight(gaps[i]))).reverse(),
    };
  };
  // For large b the middle node of an odd rule is about e^−b.
  return construct(job, compute, (n % 2) * Math.LOG2E * pole.b.toComplex().re);
}
