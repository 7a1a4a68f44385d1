// Radau's and Lobatto's rules are the Gauss rules of a recurrence whose last terms are changed so that p_n vanishes at
// the fixed nodes (Golub).
import { Ball, type Exact } from "@argand/complex-core/kernel";
import { Refusal } from "../base/agree.js";
import type { Job } from "../base/job.js";
import type { BallRecurrence, BallRule } from "../base/types.js";
import { gaussRule } from "./gauss.js";

/** p₍n−2₎(x)/p₍n−1₎(x). The point must lie to the given side of the zeros, or to either if that is 0. */
function lastRatio({ alpha, beta }: BallRecurrence, x: Exact, side: number, name: string): Ball {
  let ratio = Ball.from(beta[0].precision, 0);
  for (let k = 0; k + 1 < alpha.length; k++) {
    const pivot = alpha[k].neg().add(x).sub(beta[k].mul(ratio));
    side ||= pivot.re < 0n ? -1 : 1;
    if (pivot.re * BigInt(side) <= 0n) throw new Refusal(`${name} must not lie inside the support`, pivot);
    ratio = pivot.inverse();
  }
  return ratio;
}

function withLast({ alpha, beta }: BallRecurrence, lastAlpha: Ball, lastBeta: Ball): BallRecurrence {
  return { alpha: [...alpha.slice(0, -1), lastAlpha], beta: [...beta.slice(0, -1), lastBeta] };
}

export function radauRule(job: Job, recurrence: BallRecurrence, end: Exact): BallRule {
  const last = recurrence.beta.length - 1;
  const { precision } = recurrence.beta[0];
  const ratio = lastRatio(recurrence, end, 0, "end");
  const lastBeta = recurrence.beta[last];
  const rule = gaussRule(job, withLast(recurrence, lastBeta.mul(ratio).neg().add(end), lastBeta));
  rule.nodes[ratio.re < 0n ? 0 : last] = Ball.from(precision, end);
  return rule;
}

export function lobattoRule(job: Job, recurrence: BallRecurrence, a: Exact, b: Exact): BallRule {
  const { precision } = recurrence.beta[0];
  const below = lastRatio(recurrence, a, -1, "ends[0]");
  const above = lastRatio(recurrence, b, 1, "ends[1]");
  const spread = above.sub(below);
  const isSymmetric = recurrence.alpha.every((alpha) => alpha.scaled(1).sub(a.add(b)).isZero);
  const lastAlpha = isSymmetric ? recurrence.alpha[0] : above.mul(a).sub(below.mul(b)).div(spread);
  const rule = gaussRule(job, withLast(recurrence, lastAlpha, spread.inverse().mul(b.sub(a))));
  rule.nodes[0] = Ball.from(precision, a);
  rule.nodes[rule.nodes.length - 1] = Ball.from(precision, b);
  return rule;
}
