// A measure on finitely many points, such as a data set.
import { Ball, exponentOf, misuse, timesPowerOfTwo, type Exact, type Precision } from "@argand/complex-core/kernel";
import { isQuick } from "../base/double-double.js";
import type { Job } from "../base/job.js";
import { readColumns, readDoubles, readRule, toBalls, type ExactRule } from "../base/readers.js";
import type { BallRule } from "../base/types.js";
import type { MeasureSource } from "./measure.js";
import { quickStieltjes, STRIDE, type PackedPoints } from "./stieltjes-double-double.js";
import { stieltjes } from "./stieltjes.js";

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
function readQuickly(job: Job, argument: string, value: unknown): { packed: PackedPoints; sorted: Float64Array } {
  const columns = readColumns(job.caller, argument, value, ["nodes", "weights"]);
  const nodes = readDoubles(job.caller, `${argument}.nodes`, columns[0]);
  const weights = readDoubles(job.caller, `${argument}.weights`, columns[1]);
  weights.forEach((w, j) => w < 0 && refuseWeight(job, argument, j, w));
  const kept = nodes.filter((_, j) => weights[j] > 0);
  const unit = exponentOf(kept.reduce((most, x) => Math.max(most, Math.abs(x)), Number.MIN_VALUE));
  const data = new Float64Array(STRIDE * kept.length);
  weights
    .filter((w) => w > 0)
    .forEach((w, j) => {
      const twos = exponentOf(w);
      data[STRIDE * j] = timesPowerOfTwo(kept[j], -unit);
      data[STRIDE * j + 2] = timesPowerOfTwo(w, -twos);
      data[STRIDE * j + 4] = twos;
    });
  return { packed: { unit, data }, sorted: kept.sort().filter((x, j) => x !== kept[j - 1]) };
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
  const { length } = quick?.sorted ?? exact().nodes;
  const mayBeSymmetric = quick?.sorted.every((x, j, all) => x === -all[length - 1 - j]) ?? true;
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
        quick && isQuick(job, precision)
          ? quickStieltjes(job, precision, quick.packed, n)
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
