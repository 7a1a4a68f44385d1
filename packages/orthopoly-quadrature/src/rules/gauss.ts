// From a recurrence to its Gauss rule.
import { Ball, type Precision } from "@argand/complex-core/kernel";
import { agree } from "../base/agree.js";
import { DD_BITS, isQuick } from "../base/double-double.js";
import type { Job } from "../base/job.js";
import { recurrenceAt, toBalls } from "../base/readers.js";
import type { BallRecurrence, BallRule } from "../base/types.js";
import { jacobiMatrix, type JacobiMatrix } from "./jacobi-matrix.js";
import { bigEigenpairs } from "./newton-big.js";
import { quickEigenpairs } from "./newton-double-double.js";

/** Double-doubles where they serve. A hard node gets its own precision, which spares computing the recurrence again. */
function mixedEigenpairs(job: Job, matrix: JacobiMatrix): (i: number) => [Ball, Ball] {
  const quick = quickEigenpairs(matrix);
  const solvers: ReturnType<typeof bigEigenpairs>[] = [];
  const solverAt = (precision: Precision): (typeof solvers)[0] => {
    const [diagonal, coupling] = [matrix.diagonal, matrix.coupling].map((list) => toBalls(precision, list));
    return bigEigenpairs({ ...matrix, diagonal, coupling });
  };
  return (i) => quick(i) ?? agree(job, (precision) => (solvers[precision.bits] ??= solverAt(precision))(i), DD_BITS);
}

/** The Gauss rule of a recurrence whose β are positive, at the precision of its balls. Run it inside `agree`. */
export function gaussRule(job: Job, recurrence: BallRecurrence): BallRule {
  const { precision } = recurrence.beta[0];
  const n = recurrence.alpha.length;
  if (
    ![...recurrence.alpha, ...recurrence.beta].every((x) => x.isKnown) ||
    recurrence.beta.some(({ re }) => re <= 0n)
  ) {
    const unknown = recurrence.alpha.map(() => Ball.unknown(precision));
    return { nodes: unknown, weights: unknown };
  }
  const matrix = jacobiMatrix(recurrence);
  const eigenpair = isQuick(job, precision) ? mixedEigenpairs(job, matrix) : bigEigenpairs(matrix);
  const nodes: Ball[] = [];
  const weights: Ball[] = [];
  const count = matrix.isSymmetric ? Math.ceil(n / 2) : n;
  for (let i = 0; i < count; i++) {
    job.progress("nodes", i / count);
    const [offset, weight] = eigenpair(i);
    const mirror = n - 1 - i;
    nodes[i] = matrix.isSymmetric && i === mirror ? matrix.centre : matrix.centre.add(offset.scaled(matrix.twos));
    weights[i] = weight.mul(recurrence.beta[0]);
    if (!matrix.isSymmetric || i === mirror) continue;
    nodes[mirror] = matrix.centre.sub(offset.scaled(matrix.twos));
    weights[mirror] = weights[i];
  }
  return { nodes, weights };
}

/** The Gauss rule of the recurrence that `compute` gives, right to the job's bits. `lostBits` is as for `agree`. */
export function settleGauss(job: Job, compute: (precision: Precision) => BallRecurrence, lostBits = 0): BallRule {
  // The bits are lost on the way to the recurrence, so the rule does not pay for them.
  return agree(job, (precision) => gaussRule(job, recurrenceAt(precision, compute(precision.raised(lostBits)))));
}
