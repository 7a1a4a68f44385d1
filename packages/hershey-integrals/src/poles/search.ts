// The search for the shortest sum of poles that meets a tolerance.
import { ConvergenceError, type Complex } from "@argand/complex-core/kernel";
import { greedyQuotients, levelledQuotient, nextNode } from "./barycentric.js";
import { degreeOf, distance, isPair, worstOf } from "./problem.js";
import type { Arithmetic, Domain, Problem, Sample } from "./problem.js";
import { fitResidues, type Candidate } from "./residues.js";
import { polesOf } from "./roots.js";

export interface Settings {
  readonly tol: number;
  readonly maxPoles: number;
  readonly isRelative: boolean;
  readonly isSymmetric: boolean;
  readonly arithmetic: Arithmetic;
}

// What levelling may gain on the greedy fit, until that has been measured.
const FIRST_GAIN = 1e5;

// The error between the samples is a little higher than on them.
const MARGIN = 0.92;

// If a quotient this far inside the goal gives no sum that meets it, rounding or a forbidden pole is in the way.
const EXHAUSTED = 1e-4;

// Poles that keep falling on the contour are a sign that the samples are too sparse there.
const MAX_REFUSALS = 3;
const SAMPLES_PER_REFUSAL = 4;

// How often a search that fails on its own samples may start again with more.
const MAX_SETBACKS = 2;

// A fit this far inside the goal may do with a pole less.
const ROOM_FOR_LESS = 2;

// About two seconds, for up to 60 poles.
const WORK_LIMIT = 1.8e8;

// Radii of a ring of poles, in units of the radius of the samples.
const RING_RADII = [4, 2];

function betterFit(a: Candidate, b: Candidate): Candidate {
  return b.error < a.error ? b : a;
}

function permitted(problem: Problem, domain: Domain, poles: readonly Complex[]): Complex[] {
  return poles.filter((p) => domain.allowsPole(p) && (!isPair(problem, p) || domain.allowsPole({ ...p, im: -p.im })));
}

/**
 * A polynomial part has its poles at infinity, and an entire function has far ones whose residues cancel. A ring of
 * poles does their work with small residues: it is Cauchy's integral by the trapezoidal rule.
 */
function* withRings(problem: Problem, poles: readonly Complex[], maxPoles: number): Generator<Complex[]> {
  const { samples, isSymmetric } = problem;
  const middle = (part: "re" | "im"): number =>
    (samples.reduce((most, { z }) => Math.max(most, z[part]), -Infinity) +
      samples.reduce((least, { z }) => Math.min(least, z[part]), Infinity)) /
    2;
  const centre = { re: middle("re"), im: isSymmetric ? 0 : middle("im") };
  const reach = worstOf(samples.map(({ z }) => distance(z, centre)));
  for (const factor of RING_RADII) {
    const radius = factor * reach;
    const inner = poles.filter((pole) => distance(pole, centre) < 1.5 * radius);
    for (let count = 8; count + degreeOf(problem, inner) <= maxPoles && factor ** (count - 12) < 1e16; count += 4) {
      const phases = Array.from({ length: isSymmetric ? count / 2 : count }, (_, k) => ((2 * k + 1) * Math.PI) / count);
      yield [
        ...inner,
        ...phases.map((t) => ({ re: centre.re + radius * Math.cos(t), im: centre.im + radius * Math.sin(t) })),
      ];
    }
  }
}

/** Takes poles away while the goal is still met. The others serve as the nodes, and are free to move. */
function shortened(problem: Problem, domain: Domain, candidate: Candidate, goal: number): Candidate {
  const nodes = candidate.sum.poles.filter(({ im }) => !problem.isSymmetric || im >= 0).slice(0, -1);
  if (candidate.error > goal / ROOM_FOR_LESS || nodes.length === 0 || problem.budget.left < 0) return candidate;
  const { fit, error, emphasis } = levelledQuotient(problem, nodes, goal);
  if (error > goal) return candidate;
  const next = fitResidues(problem, permitted(problem, domain, polesOf(problem, fit)), goal, emphasis);
  const isShorter = next.error <= goal && next.sum.poles.length < candidate.sum.poles.length;
  return isShorter ? shortened(problem, domain, next, goal) : candidate;
}

/** The first sum that meets the goal on the samples, or the best that was seen. It adds to `refused` the poles that it drops. */
function searchSamples(
  problem: Problem,
  domain: Domain,
  goal: number,
  maxPoles: number,
  refused: Complex[],
): Candidate {
  const { budget, samples, isSymmetric } = problem;
  // With more unknowns than data, the fit would not be determined.
  const limit = Math.min(maxPoles, isSymmetric ? samples.length : Math.floor(samples.length / 2));
  let best = fitResidues(problem, [], goal);
  let mayTryRings = domain.isBounded;
  let refusals = 0;
  let levelled = Infinity;
  const attempt = (nodes: readonly Complex[], isLast = false): void => {
    if (best.error <= goal || degreeOf(problem, nodes) > limit) return;
    const { fit, error, emphasis } = levelledQuotient(problem, nodes, goal);
    levelled = error;
    if (error > goal && !isLast) return;
    const roots = polesOf(problem, fit);
    const poles = permitted(problem, domain, roots);
    refused.push(...roots.filter((root) => !poles.includes(root)));
    if (poles.length < roots.length) refusals++;
    if (degreeOf(problem, poles) <= maxPoles) best = betterFit(best, fitResidues(problem, poles, goal, emphasis));
    if (!mayTryRings || error > goal / 10) return;
    mayTryRings = false;
    for (const ring of withRings(problem, poles, maxPoles)) {
      if (best.error <= goal || budget.left < 0) return;
      best = betterFit(best, fitResidues(problem, ring, goal));
    }
  };

  let closest = { nodes: [] as readonly Complex[], error: Infinity };
  let gain = FIRST_GAIN;
  let withRealNode: Complex[] = [];
  for (const quotient of greedyQuotients(problem)) {
    const { nodes } = quotient;
    const error = worstOf(quotient.errors);
    const degree = degreeOf(problem, nodes);
    // Past the noise in f, more nodes bring no gain and are not worth levelling.
    if (degree > 0 && error <= gain * goal && error < closest.error) {
      // A pair of nodes skips a degree.
      if (degreeOf(problem, withRealNode) < degree) attempt(withRealNode);
      attempt(nodes);
      gain = Math.max(1, (4 * error) / levelled);
    }
    if (best.error <= goal) return shortened(problem, domain, best, goal);
    if (refusals >= MAX_REFUSALS) return best;
    if (degree <= limit && error < closest.error) closest = { nodes, error };
    if (degree >= limit || error < EXHAUSTED * goal || budget.left < 0) break;
    withRealNode = [...nodes, nextNode(problem, quotient, true)];
  }
  if (best.error > closest.error) attempt(closest.nodes, true);
  return best;
}

function nearest(samples: readonly Sample[], pole: Complex): Sample[] {
  return [...samples].sort((a, b) => distance(a.z, pole) - distance(b.z, pole)).slice(0, SAMPLES_PER_REFUSAL);
}

/** Fits on the samples, judges on the checks, and takes the checks that fail as further samples. */
export function searchPoles(
  domain: Domain,
  { tol, maxPoles, isRelative, isSymmetric, arithmetic }: Settings,
): Candidate {
  const budget = { left: WORK_LIMIT * Math.max(1, maxPoles / 60) ** 3 };
  const hasConstant = !(isRelative && domain.decays);
  for (let least = Infinity, setbacks = 0; ;) {
    const samples = domain.samples();
    // Real data have the symmetry undeclared, and real unknowns are a quarter of the work.
    const isReal = samples.every(({ z, value }) => z.im === 0 && value.im === 0);
    const problem = { samples, isSymmetric: isSymmetric || isReal, hasConstant, budget, arithmetic };
    const refused: Complex[] = [];
    const { sum, error } = searchSamples(problem, domain, MARGIN * tol, maxPoles, refused);
    const checks = domain.checks([...sum.poles, ...refused]);
    const errors = checks.map((sample) => arithmetic.errorAt(sum, sample));
    const maxError = worstOf(errors);
    if (maxError <= tol) return { sum, error: maxError };

    least = Math.min(least, maxError);
    budget.left -= checks.length * (100 + sum.poles.length + 100 * refused.length) + WORK_LIMIT / 50;
    const threshold = error <= MARGIN * tol ? MARGIN * tol : 2 * error;
    const failures = checks.filter((_, k) => !(errors[k] <= threshold));
    const suspects = refused.flatMap((pole) => nearest(checks, pole));
    if (error > MARGIN * tol) setbacks++;
    if (budget.left < 0 || setbacks > MAX_SETBACKS || !domain.adopt([...failures, ...suspects])) {
      const limit = budget.left < 0 ? "within the work limit" : `with at most ${maxPoles} poles`;
      const kind = isRelative ? "relative" : "absolute";
      throw new ConvergenceError(
        `fitPoles: the tolerance ${tol} is out of reach ${limit}; the least ${kind} error found is ${least.toPrecision(2)}`,
      );
    }
  }
}
