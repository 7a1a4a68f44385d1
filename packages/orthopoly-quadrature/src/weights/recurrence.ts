// The recurrence of a weight: Stieltjes's procedure on a discretisation, which the resulting polynomials then test.
import { Ball, type Precision } from "@argand/complex-core/kernel";
import { DD_BITS, isQuick } from "../base/double-double.js";
import type { Job } from "../base/job.js";
import { toBalls } from "../base/readers.js";
import type { BallRecurrence, BallRule } from "../base/types.js";
import { joinPoints, packPoints, quickStieltjes, type PackedPoints } from "../measures/stieltjes-double-double.js";
import { stieltjes } from "../measures/stieltjes.js";
import { extendTails, firstMesh, refinePanels, type Mesh } from "./mesh.js";
import { panelMaker } from "./panel.js";
import { ballProbe, quickProbe, spreadOf, type Probe } from "./probes.js";
import { survey, type SurveyedRay } from "./survey.js";
import type { WeightSpec } from "./weight.js";

const DOUBLE_TOLERANCE = -52;
const DOUBLE_ORDER = 20;
const SPARE_BITS = 24;

// The degree grows in stages, since each discretisation can support only a few times the degree that it was made for.
const FIRST_DEGREE = 12;
const GROWTH = 3;

const MAX_DOUBT = 2e-14;

/** A recurrence, and the probe that is made of its polynomials. */
interface Fit extends BallRecurrence {
  readonly spread: Ball;
  readonly probe: Probe;
}

/** Fits n terms to the mesh as it then stands. The fit is missing if the precision was too low. */
function fitter(mesh: Mesh): (precision: Precision, n: number) => Fit | undefined {
  const { job } = mesh;
  const heaviest = mesh.panels
    .flatMap(({ fine, end }) => fine.flatMap(({ weights }) => weights.map((w) => [w.log2Abs, end.log2Abs])))
    .reduce((best, point) => (point[0] > best[0] ? point : best), [-Infinity, 0]);
  const unit = Math.round(heaviest[1]);
  const packed = new WeakMap<BallRule, PackedPoints>();
  const pack = (points: BallRule): PackedPoints =>
    packed.get(points) ?? (packed.set(points, packPoints(points, unit)).get(points) as PackedPoints);

  return (precision, n) => {
    const parts = mesh.panels.flatMap(({ fine }) => fine);
    const all = { nodes: parts.flatMap(({ nodes }) => nodes), weights: parts.flatMap(({ weights }) => weights) };
    if (all.nodes.length < n) precision.giveUp("the weight is zero at nearly every point that was sampled");
    const quick = isQuick(job, precision);
    const recurrence = quick
      ? quickStieltjes(job, precision, joinPoints(parts.map(pack)), n)
      : stieltjes(job, { nodes: toBalls(precision, all.nodes), weights: all.weights }, n);
    if (!recurrence.beta.every(({ re }) => re > 0n) || !recurrence.alpha[n - 1].isKnown) return undefined;
    const spread = spreadOf(recurrence, all);
    const probe = quick ? quickProbe(recurrence, spread, unit, pack) : ballProbe(recurrence, spread);
    return { ...recurrence, spread, probe };
  };
}

/** Whether the sums are those of orthonormal polynomials, as they are unless rounding has spoilt the fit. */
function isOrthonormal({ alpha, spread }: Fit, totals: readonly Ball[], tolerance: number): boolean {
  const expected = [1, 1, alpha[alpha.length - 1].sub(alpha[0]).div(spread)];
  return totals.every((total, k) => total.isKnown && total.sub(expected[k]).log2Abs < tolerance);
}

/** Refuses a result that leans on samples that underflowed or were extrapolated. */
function checkDoubts({ panels, precision }: Mesh, { probe, alpha }: Fit): void {
  for (const { nodes, weights, doubts } of panels.flatMap(({ fine }) => fine)) {
    const doubtful = doubts.flatMap((doubt, j) => (doubt > 0 ? [j] : []));
    if (doubtful.length === 0) continue;
    const errors = { nodes: doubtful.map((j) => nodes[j]), weights: doubtful.map((j) => weights[j].mul(doubts[j])) };
    if (probe(errors)[1].toComplex().re * alpha.length < MAX_DOUBT) continue;
    const place = `near x = ${errors.nodes[0].toComplex().re}`;
    precision.giveUp(
      doubts.includes(1)
        ? `the weight underflows or has no value ${place}, where it still counts; give logWeight`
        : `doubles cannot resolve the weight ${place}; at an end of the support, write it with left or right`,
    );
  }
}

function settleMesh(mesh: Mesh, n: number): BallRecurrence {
  const fitTo = fitter(mesh);
  const degrees = [n];
  while (degrees[0] > FIRST_DEGREE) degrees.unshift(Math.ceil(degrees[0] / GROWTH));
  for (let precision = mesh.precision, stage = 0; ;) {
    const fit = fitTo(precision, degrees[stage]);
    if (fit) {
      const hasGrown = extendTails(mesh, fit.probe);
      const totals = refinePanels(mesh, fit.probe);
      if (degrees[stage] < n) stage++;
      if (hasGrown || !totals || fit.alpha.length < n) continue;
      if (isOrthonormal(fit, totals, mesh.tolerance)) {
        checkDoubts(mesh, fit);
        // An α below the noise is zero, as it is for every even weight.
        const noise = (k: number): number => (k > 0 ? fit.beta[k].log2Abs / 2 : firstSpread(fit)) + mesh.tolerance + 2;
        const alpha = fit.alpha.map((centre, k) => (centre.log2Abs < noise(k) ? Ball.from(precision, 0) : centre));
        return { alpha, beta: fit.beta };
      }
    }
    precision = precision.raised(precision.bits);
  }
}

function firstSpread({ beta, spread }: Fit): number {
  return beta.length > 1 ? beta[1].log2Abs / 2 : spread.log2Abs;
}

/** Gives n terms. In the default entry they are as good as the samples, whatever the precision. */
export function weightRecurrences(job: Job, weight: WeightSpec): (precision: Precision, n: number) => BallRecurrence {
  let rays: SurveyedRay[] | undefined;
  return (wanted, n) => {
    rays ??= survey(job, weight);
    const decay = Math.min(...rays.map((ray) => ray.decay));
    if (decay + (weight.divisor?.degree ?? 0) < 2 * n + 1e-6) {
      const lack =
        decay < 1 + 1e-6 ? "is not integrable" : `lacks the moment of degree ${2 * n - 1} that n = ${n} needs`;
      throw new RangeError(`${job.caller}: the weight behaves like x^${Number((-decay).toFixed(4))}, so it ${lack}`);
    }
    const precision = job.isBig ? wanted.raised(SPARE_BITS) : wanted.withBits(DD_BITS);
    const tolerance = job.isBig ? SPARE_BITS - wanted.bits : DOUBLE_TOLERANCE;
    const order = job.isBig ? 2 * Math.ceil(4 - tolerance / 8) : DOUBLE_ORDER;
    return settleMesh(firstMesh(job, precision, rays, panelMaker(job, weight, precision, order), tolerance), n);
  };
}
