// The recurrence from inner products. A function f stands as the vector f(J)·one, where J is tridiagonal: a Jacobi
// matrix, or the diagonal of a rule's nodes. Dividing by 1 − z/a is then a tridiagonal solve.
import { Ball, ballSqrt, type Exact } from "@argand/complex-core/kernel";
import { Refusal } from "../base/agree.js";
import type { Job } from "../base/job.js";
import { dot } from "../base/linear.js";
import type { BallRecurrence, BallRule } from "../base/types.js";
import type { Coefficients } from "./functions.js";

/** A measure, with ∫fg dμ = f(J)·one · g(J)·one. */
export interface Space {
  readonly diagonal: Ball[];
  /** `beside[i]` joins rows i and i + 1. */
  readonly beside: Ball[];
  readonly one: Ball[];
}

/** The coefficients, which are those of the measure scaled to mass 1, and its mass. */
export interface Orthogonalised extends Coefficients {
  readonly mass: Ball;
}

export function jacobiSpace({ alpha, beta }: BallRecurrence): Space {
  const [root, ...beside] = beta.map(ballSqrt);
  return { diagonal: alpha, beside, one: alpha.map((_, i) => root.mul(i === 0 ? 1 : 0)) };
}

export function pointSpace({ nodes, weights }: BallRule): Space {
  return { diagonal: nodes, beside: nodes.slice(1).map((x) => x.mul(0)), one: weights.map(ballSqrt) };
}

function timesZ({ diagonal, beside }: Space, f: readonly Ball[]): Ball[] {
  return f.map((x, i) => {
    const sum = i > 0 ? x.mul(diagonal[i]).add(f[i - 1].mul(beside[i - 1])) : x.mul(diagonal[i]);
    return i < beside.length ? sum.add(f[i + 1].mul(beside[i])) : sum;
  });
}

function addMultiple(f: readonly Ball[], factor: Ball, g: readonly Ball[]): Ball[] {
  return f.map((x, i) => x.add(g[i].mul(factor)));
}

/** (1 − inverse·z)·f. */
export function timesFactor(space: Space, inverse: Exact, f: readonly Ball[]): Ball[] {
  return addMultiple(f, Ball.from(f[0].precision, inverse.neg()), timesZ(space, f));
}

/** Division by 1 − inverse·z. Its pivots have one sign just when the pole is outside the span of the support. */
function divider({ diagonal, beside }: Space, inverse: Exact, index: number): (f: readonly Ball[]) => Ball[] {
  const slope = Ball.from(diagonal[0].precision, inverse.neg());
  const couplings = beside.map((x) => x.mul(slope));
  const scales: Ball[] = [];
  diagonal.forEach((x, i) => {
    const entry = x.mul(slope).add(1);
    const pivot = i > 0 ? entry.sub(couplings[i - 1].square().mul(scales[i - 1])) : entry;
    const isNoise = pivot.log2Abs < -0.75 * pivot.precision.bits;
    if (isNoise || (i > 0 && pivot.re < 0n !== scales[0].re < 0n)) {
      throw new Refusal(onSupport(index), isNoise ? undefined : pivot);
    }
    scales.push(pivot.inverse());
  });
  return (f) => {
    const x = [...f];
    x.forEach((entry, i) => (x[i] = (i > 0 ? entry.sub(couplings[i - 1].mul(x[i - 1])) : entry).mul(scales[i])));
    for (let i = x.length - 2; i >= 0; i--) x[i] = x[i].sub(couplings[i].mul(x[i + 1]).mul(scales[i]));
    return x;
  };
}

export function onSupport(index: number): string {
  return `poles[${index}] lies on the support, or between two parts of it`;
}

/** For a space of more dimensions than there are poles. Run it inside `agree`. */
export function orthogonalise(job: Job, space: Space, inverses: readonly Exact[]): Orthogonalised {
  const mass = dot(space.one, space.one);
  const scaled = (f: readonly Ball[], factor: Ball): Ball[] => f.map((x) => x.mul(factor));
  const e: Ball[] = [];
  const b: Ball[] = [];
  let phi = scaled(space.one, ballSqrt(mass).inverse());
  // w₍k−2₎φ₍k−2₎ and w₍k−1₎φ₍k−1₎.
  let [older, newer] = [phi, phi];
  inverses.forEach((inverse, k) => {
    job.progress("recurrence", k / inverses.length);
    const divide = divider(space, inverse, k);
    const top = k === 0 ? timesZ(space, phi) : addMultiple(timesZ(space, phi), e[k - 1].inverse().neg(), older);
    const [u, v] = [divide(top), divide(newer)];
    const tau = dot(u, phi).div(dot(v, phi)).neg();
    const next = addMultiple(u, tau, v);
    e.push(ballSqrt(dot(next, next)).inverse());
    b.push(tau.mul(e[k]));
    phi = scaled(next, e[k]);
    [older, newer] = [newer, scaled(addMultiple(top, tau, newer), e[k])];
  });
  return { e, b, mass };
}
