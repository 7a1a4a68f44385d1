// A measure on finitely many points, such as a data set.
import { Ball, misuse, type Exact, type Precision } from "@argand/complex-core/kernel";
import { isQuick } from "../base/double-double.js";
import type { Job } from "../base/job.js";
import { readColumns, readDoubles, readRule, toBalls, type ExactRule } from "../base/readers.js";
import type { BallRule, Rule } from "../base/types.js";
import type { MeasureSource } from "./measure.js";
import { quickRecurrence } from "./rotations.js";
import { stieltjes } from "./stieltjes.js";

// Lighter points than this, relative to the heaviest, would underflow in double-doubles.
const LEAST_SHARE = 1e-200;

function refuseWeight({ caller }: Job, argument: string, j: number, weight: number): never {
  throw new RangeError(misuse(caller, `${argument}.weights[${j}]`, "zero or positive", weight));
}

/** The distinct points that have mass, ascending. */
function readExactly(job: Job, argument: string, value: unknown): ExactRule {
  const given = readRule(job, argument, value);
  given.weights.forEach((w, j) => w.re < 0n && refuseWeight(job, argument, j, w.toComplex().re));
  const rounded = given.nodes.map((x) => x.toComplex().re);
  const order = rounded.map((_, j) => j).filter((j) => !given.weights[j].isZero);
  order.sort((i, j) => rounded[i] - rounded[j] || Number(given.nodes[i].sub(given.nodes[j]).re));
  const nodes: Exact[] = [];
  const weights: Exact[] = [];
  for (const j of order) {
    const last = nodes.length - 1;
    if (last >= 0 && nodes[last].equals(given.nodes[j])) weights[last] = weights[last].add(given.weights[j]);
    else [nodes[last + 1], weights[last + 1]] = [given.nodes[j], given.weights[j]];
  }
  return { nodes, weights };
}

/** The points that have mass, without a BigInt for each: a data set may be large. */
function readQuickly(job: Job, argument: string, value: unknown): Rule & { distinct: Float64Array } {
  const columns = readColumns(job.caller, argument, value, ["nodes", "weights"]);
  const nodes = readDoubles(job.caller, `${argument}.nodes`, columns[0]);
  const weights = readDoubles(job.caller, `${argument}.weights`, columns[1]);
  weights.forEach((w, j) => w < 0 && refuseWeight(job, argument, j, w));
  const kept = nodes.filter((_, j) => weights[j] > 0);
  const sorted = kept.slice().sort();
  return { nodes: kept, weights: weights.filter((w) => w > 0), distinct: sorted.filter((x, j) => x !== sorted[j - 1]) };
}

function isSymmetric({ nodes, weights }: ExactRule): boolean {
  const last = nodes.length - 1;
  return nodes.every((x, j) => x.neg().equals(nodes[last - j]) && weights[j].equals(weights[last - j]));
}

/** Points in any order. Equal ones are merged, and those without mass are dropped. */
export function readDiscreteMeasure(job: Job, argument: string, value: unknown): MeasureSource {
  const quick = job.isBig ? undefined : readQuickly(job, argument, value);
  let known: ExactRule | undefined;
  const exact = (): ExactRule => (known ??= readExactly(job, argument, value));
  const { length } = quick?.distinct ?? exact().nodes;
  const mayBeSymmetric = quick?.distinct.every((x, j, all) => x === -all[length - 1 - j]) ?? true;
  const heaviest = quick?.weights.reduce((most, w) => Math.max(most, w), 0) ?? 0;
  const isInRange = quick?.weights.every((w) => w > heaviest * LEAST_SHARE);
  const points = (precision: Precision): BallRule => ({
    nodes: toBalls(precision, exact().nodes),
    weights: toBalls(precision, exact().weights),
  });
  return {
    length,
    loss: 0,
    points,
    recurrence(precision, n) {
      if (n > length) {
        const found = `${length} distinct points with a positive weight`;
        throw new RangeError(`${job.caller}: too few data points: ${argument} has ${found}, and ${n} are needed`);
      }
      const { alpha, beta } =
        quick && isInRange && isQuick(job, precision)
          ? quickRecurrence(job, precision, quick, n)
          : stieltjes(job, points(precision), n);
      return { alpha: mayBeSymmetric && isSymmetric(exact()) ? alpha.map(() => Ball.from(precision, 0)) : alpha, beta };
    },
    moments(precision, count) {
      const { nodes, weights: terms } = points(precision);
      return Array.from({ length: count }, (_, k) => {
        if (k > 0) nodes.forEach((x, j) => (terms[j] = terms[j].mul(x)));
        return terms.reduce((sum, term) => sum.add(term), Ball.from(precision, 0));
      });
    },
  };
}
