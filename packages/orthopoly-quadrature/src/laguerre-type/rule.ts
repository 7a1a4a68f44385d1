// The Gauss rule from the expansion, in O(n): lens-nodes.ts, and Newton's method on the local forms for the rest.
import { Ball, ballExp, ballLog, ballPi, type Precision } from "@argand/complex-core/kernel";
import { agree } from "../base/agree.js";
import type { Job } from "../base/job.js";
import type { BallRule } from "../base/types.js";
import type { Expansion, Regions } from "./expansion.js";
import type { FieldSpec } from "./field.js";
import { lensNodes, type LensNodes } from "./lens-nodes.js";
import { Planner, type Task } from "./planner.js";
import { changesSign, findRoot, type Sample } from "./root.js";

// With fewer orders than this, the lens would leave many more nodes to the slow local forms.
const LEAST_ORDER = 14;

// Zeros are about π apart in phase, so a step of this much passes one at most.
const SCAN_PHASE = 1.2;

const GUESS_BITS = 40;
const MOST_NEWTON_STEPS = 20;

/** The ends, both sides of the edges of their disks, and the points at which the local forms cancel most. */
function hardestPoints({ equilibrium, soft, hard }: Regions): Ball[] {
  const distances = (radius: number, slope: number, power: number): number[] => [
    0,
    1.01 * Math.min(radius / 64, (equilibrium.n * slope) ** (-2 / power)),
    0.99 * radius,
    1.01 * radius,
  ];
  const one = equilibrium.b.power(0);
  return [
    ...distances(hard.radius, hard.slope, 1).map((w) => one.mul(w)),
    ...distances(soft.radius, soft.slope, 3).map((w) => one.sub(w)),
  ];
}

function expansionTask(job: Job): Task<Expansion> {
  return {
    rows: 2,
    leastOrder: LEAST_ORDER,
    // Derivatives are taken by differences.
    guard: job.bits / 2,
    places: (regions) => hardestPoints(regions).map((z) => regions.locate(z)),
    run(expansion) {
      const errors = hardestPoints(expansion.regions)
        .map((z) => expansion.at(z))
        .map(({ error, lost = 0 }) => error - lost);
      return { value: expansion, error: Math.max(...errors) };
    },
  };
}

/** Multiples of p_n(bz) and p_(n−1)(bz), times e^−Q/2, and Q/2. */
function damped(expansion: Expansion, z: Ball): { values: Ball[]; halfField: Ball } {
  const { entries, exponent, halfField } = expansion.at(z).value;
  const factor = ballExp(exponent.sub(halfField));
  return { values: entries.map((x) => x.mul(factor).real()), halfField: halfField.real() };
}

/** The zeros beyond the node `from`, found by their changes of sign: all of those below it, or `count` above it. */
function edgeGuesses(expansion: Expansion, from: number, direction: 1 | -1, count: number): Ball[] {
  const { equilibrium, soft } = expansion.regions;
  const { n, b } = equilibrium;
  const value = (z: Ball): Ball => damped(expansion, z).values[0];
  const sample = (z: number): Sample => [Ball.from(b.precision, z), value(Ball.from(b.precision, z))];
  const airyScale = (n * soft.slope) ** (2 / 3);
  const next = (z: number): number => {
    const speed = z < 1 ? (n * equilibrium.density(2 * Math.acos(Math.sqrt(z)))) / Math.sqrt(z * (1 - z)) : 0;
    return Math.max(0, z + (direction * SCAN_PHASE) / Math.max(speed, z > 1 - soft.radius ? airyScale : 0));
  };
  const roots: Ball[] = [];
  for (let z = next(from), last = sample(z); roots.length < count && z > 0 && z < 1 + soft.radius;) {
    const current = sample((z = next(z)));
    if (changesSign(last, current)) roots.push(findRoot(value, last, current, GUESS_BITS));
    last = current;
  }
  return roots;
}

/** A node in z and its weight, 2π·b^(α+1)/|p_n′·p_(n−1)| in the normalisation of R. */
function polished(expansion: Expansion, guess: Ball, bits: number, scaled: boolean): [Ball, Ball] {
  const { n, b } = expansion.regions.equilibrium;
  const { precision } = b;
  let z = Ball.from(precision, guess);
  for (let steps = 0; steps < MOST_NEWTON_STEPS; steps++) {
    const h = z.scaled(-Math.ceil(bits / 2 + Math.log2(n)) - 4);
    const [below, above] = [z.sub(h), z.add(h)].map((x) => damped(expansion, x));
    const [value, previous] = below.values.map((x, j) => x.add(above.values[j]).scaled(-1));
    const slope = above.values[0].sub(below.values[0]).div(h).scaled(-1);
    const step = value.div(slope);
    z = z.sub(step);
    if (step.log2Abs > z.log2Abs - bits - Math.log2(n) - 4) continue;
    const exponent = ballLog(b)
      .mul(expansion.alpha.add(1))
      .sub(scaled ? 0 : below.halfField.add(above.halfField));
    const product = slope.mul(previous);
    return [
      z,
      ballExp(exponent)
        .mul(ballPi(precision))
        .scaled(1)
        .div(product.re < 0n ? product.neg() : product),
    ];
  }
  return [z, Ball.unknown(precision)];
}

/** A rule whose `lens` nodes, if any, go after the first `before` of the others. */
export interface SplitRule {
  readonly precise: BallRule;
  readonly lens: LensNodes;
  readonly before: number;
}

/** Undefined if the expansion does not hold. */
export function asymptoticRule(job: Job, field: FieldSpec, n: number, scaled: boolean): SplitRule | undefined {
  const planner = new Planner(job, field, n);
  const expansionAt = (precision: Precision): Expansion | undefined => planner.attempt(precision, expansionTask(job));
  const first = expansionAt(job.precision);
  const lens = first && lensNodes(job, first, scaled);
  if (!lens?.nodes.length || !first) return undefined;
  const low = edgeGuesses(first, lens.nodes[0], -1, n).reverse();
  const high = edgeGuesses(first, lens.nodes[lens.nodes.length - 1], 1, n - low.length - lens.nodes.length);
  if (low.length + lens.nodes.length + high.length !== n) return undefined;

  let guesses = [...low, ...(job.isBig ? lens.nodes.map((z) => Ball.from(job.precision, z)) : []), ...high];
  const precise = agree(job, (precision): BallRule => {
    const expansion = precision.bits === job.precision.bits ? first : (expansionAt(precision) ?? first);
    const pairs = guesses.map((guess, j) => {
      job.progress("nodes", j / guesses.length);
      return polished(expansion, guess, job.bits + 4, scaled);
    });
    guesses = pairs.map(([z]) => z);
    return {
      nodes: guesses.map((z) => z.mul(expansion.regions.equilibrium.b)),
      weights: pairs.map(([, weight]) => weight),
    };
  });
  const b = first.regions.equilibrium.b.toComplex().re;
  const kept = job.isBig ? { nodes: [], weights: [] } : { nodes: lens.nodes.map((z) => z * b), weights: lens.weights };
  return { precise, lens: kept, before: low.length };
}
