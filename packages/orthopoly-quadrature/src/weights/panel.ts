// A weight is discretised by Lobatto's rule on panels of its rays. That rule samples the ends of a panel, so no jump
// or kink can hide between panels.
import { Ball, ballExp, ballLn2, Exact, type Precision } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import type { BallRule } from "../base/types.js";
import { ballJacobiRecurrence } from "../classical/recurrences.js";
import { lobattoRule } from "../rules/fixed-nodes.js";
import { badValue, pointAt, type Sample } from "./ray.js";
import type { SurveyedRay } from "./survey.js";
import type { WeightSpec } from "./weight.js";

/** The distances from `start` to `end` on a ray. */
export interface Span {
  readonly ray: SurveyedRay;
  readonly start: Ball;
  readonly end: Ball;
  /**
   * A power of two. Above 1, end/start is 2^octaves and the rule is laid out in the logarithm of the distance. For the
   * span that starts at the anchor, it is the octaves that will be cut off next.
   */
  readonly octaves: number;
}

/** The points of a rule that have mass, with the doubt of each sample. */
interface Points extends BallRule {
  readonly doubts: number[];
}

/** A span with its own rule, and the two rules of its parts, which check it and are the ones that count. */
export interface Panel extends Span {
  readonly coarse: Points;
  readonly fine: readonly [Points, Points];
}

export function partsOf({ ray, start, end, octaves }: Span): [Span, Span] {
  if (start.isZero) {
    const cut = end.scaled(-octaves);
    return [
      { ray, start, end: cut, octaves: 2 * octaves },
      { ray, start: cut, end, octaves },
    ];
  }
  const cut = octaves > 1 ? start.scaled(octaves / 2) : start.add(end).scaled(-1);
  const half = Math.max(octaves / 2, 1);
  return [
    { ray, start, end: cut, octaves: half },
    { ray, start: cut, end, octaves: half },
  ];
}

/** Makes panels, from a span and its own rule if that is known. */
export type PanelMaker = (span: Span, coarse?: Points) => Panel;

/** Lobatto's rule on [0, 1], and for each number of octaves its image on [1, 2^octaves]. */
function unitRules(job: Job, precision: Precision, order: number): (octaves: number) => BallRule {
  const [zero, one] = [Exact.from(0), Exact.from(1)];
  const silent = { ...job, progress: () => undefined };
  const rule = lobattoRule(silent, ballJacobiRecurrence(precision, order, zero, zero), one.neg(), one);
  const even = { nodes: rule.nodes.map((x) => x.add(1).scaled(-1)), weights: rule.weights.map((w) => w.scaled(-1)) };
  const known = new Map([[1, even]]);
  return (octaves) => {
    if (!known.has(octaves)) {
      const length = ballLn2(precision).mul(octaves);
      const nodes = even.nodes.map((x) => ballExp(x.mul(length)));
      known.set(octaves, { nodes, weights: even.weights.map((w, j) => w.mul(length).mul(nodes[j])) });
    }
    return known.get(octaves) as BallRule;
  };
}

export function panelMaker(job: Job, weight: WeightSpec, precision: Precision, order: number): PanelMaker {
  const unitRule = unitRules(job, precision, order);
  const zero = Ball.from(precision, 0);

  const sampleAt = (ray: SurveyedRay, distance: Ball): Sample => {
    const sample = ray.sampler.sample(distance);
    const rounded = Math.exp(distance.log2Abs * Math.LN2);
    const isTrusted = rounded >= ray.trusted[0] && rounded <= ray.trusted[1];
    if (typeof sample !== "number") return isTrusted ? sample : { value: sample.value, doubt: 1 };
    if (isTrusted) throw badValue(job.caller, weight, pointAt(ray, distance.toComplex().re), sample);
    return { value: zero, doubt: 1 };
  };

  const pointsOf = ({ ray, start, end, octaves }: Span): Points => {
    const isEven = octaves === 1 || start.isZero;
    const { nodes, weights } = unitRule(isEven ? 1 : octaves);
    const scale = isEven ? end.sub(start) : start;
    const distances = nodes.map((x) => (isEven ? x.mul(scale).add(start) : x.mul(scale)));
    // The anchor is not sampled. A point next to it stands in, unless the weight is singular there.
    const samples = distances.map((d) => sampleAt(ray, d.isZero ? end.scaled(-precision.bits) : d));
    if (start.isZero && samples[0].value.log2Abs > samples[1].value.log2Abs + 8) samples[0] = { value: zero, doubt: 0 };
    const anchor = Ball.from(precision, ray.anchor);
    const points: Points = { nodes: [], weights: [], doubts: [] };
    samples.forEach(({ value, doubt }, j) => {
      if (value.isZero) return;
      const node = ray.direction < 0 ? anchor.sub(distances[j]) : anchor.add(distances[j]);
      const mass = value.mul(weights[j]).mul(scale);
      points.nodes.push(node);
      points.weights.push(weight.divisor ? mass.div(weight.divisor.at(node)) : mass);
      points.doubts.push(doubt);
    });
    return points;
  };

  return (span, coarse = pointsOf(span)) => {
    const [inner, outer] = partsOf(span);
    return { ...span, coarse, fine: [pointsOf(inner), pointsOf(outer)] };
  };
}
