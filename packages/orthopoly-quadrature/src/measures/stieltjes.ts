// Stieltjes's procedure, from a discrete measure to its recurrence (Gautschi, Orthogonal Polynomials, §2.2.3).
import { Ball } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import type { BallRecurrence, BallRule } from "../base/types.js";

/** n terms, for positive weights on at least n points. It loses digits as n nears the number of points. */
export function stieltjes(job: Job, { nodes, weights }: BallRule, n: number): BallRecurrence {
  const zero = Ball.from(nodes[0].precision, 0);
  const before = nodes.map(() => zero);
  const values = nodes.map(() => zero.add(1));
  const alpha: Ball[] = [];
  const beta: Ball[] = [];
  for (let k = 0, lastNorm = zero.add(1); k < n; k++) {
    job.progress("recurrence", k / n);
    let norm = zero;
    let moment = zero;
    nodes.forEach((x, j) => {
      if (k > 0) {
        const value = x
          .sub(alpha[k - 1])
          .mul(values[j])
          .sub(beta[k - 1].mul(before[j]));
        before[j] = values[j];
        values[j] = value;
      }
      const mass = values[j].square().mul(weights[j]);
      norm = norm.add(mass);
      moment = moment.add(mass.mul(x));
    });
    alpha.push(moment.div(norm));
    beta.push(norm.div(lastNorm));
    lastNorm = norm;
  }
  return { alpha, beta };
}
