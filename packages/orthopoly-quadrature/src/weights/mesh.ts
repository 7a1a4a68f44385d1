// The panels of a weight: laid out around its peaks, then split and extended until the probes are satisfied.
import { Ball, type Precision } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import { partsOf, type Panel, type PanelMaker, type Span } from "./panel.js";
import type { Probe } from "./probes.js";
import { notIntegrable, pointAt } from "./ray.js";
import { spacingAt } from "./sample-double.js";
import type { SurveyedRay } from "./survey.js";

export interface Mesh {
  readonly job: Job;
  readonly precision: Precision;
  readonly make: PanelMaker;
  /** log₂ of the error that one panel may have. It is absolute, so noisy samples are split until they average out. */
  readonly tolerance: number;
  panels: Panel[];
  /** The last panel of each ray that has no end, and the octaves that were added to reach it. */
  readonly tails: { panel: Panel; added: number }[];
}

const MAX_PANELS = 4000;

// Enough to integrate x^−0.99999.
const MAX_INWARD_OCTAVES = 2 ** 26;

// The squares of such distances must stay within the range of double-doubles.
const MAX_OUTWARD_OCTAVES = 400;

function isTooWide({ ray, start, end }: Span): boolean {
  const [from, to] = [start, end].map((distance) => distance.toComplex().re);
  return ray.peaks.some(({ distance, width }) => to - from > 8 * Math.max(width, from - distance, distance - to));
}

/** Spans that cover a ray's peaks, and are narrow enough to see them. The outermost is the last. */
function firstSpans(precision: Precision, ray: SurveyedRay): Span[] {
  const unit = Ball.from(precision, ray.length ?? 1);
  const places = ray.peaks.map(({ distance }) => Math.log2(distance) - unit.log2Abs);
  const top = ray.length || places.length === 0 ? 0 : Math.ceil(Math.max(...places)) + 1;
  const octaves = 2 ** Math.ceil(Math.log2(top - Math.min(top, ...places) + 1));
  const start = unit.scaled(top - octaves);
  const divide = (span: Span): Span[] => (isTooWide(span) ? partsOf(span).flatMap(divide) : [span]);
  return [
    { ray, start: Ball.from(precision, 0), end: start, octaves: 1 },
    ...divide({ ray, start, end: unit.scaled(top), octaves }),
  ];
}

export function firstMesh(
  job: Job,
  precision: Precision,
  rays: readonly SurveyedRay[],
  make: PanelMaker,
  tolerance: number,
): Mesh {
  const byRay = rays.map((ray) => firstSpans(precision, ray).map((span) => make(span)));
  const tails = byRay.filter((_, k) => !rays[k].length).map((list) => ({ panel: list[list.length - 1], added: 0 }));
  return { job, precision, make, tolerance, panels: byRay.flat(), tails };
}

function fineSums(probe: Probe, { fine }: Panel): Ball[] {
  const [inner, outer] = fine.map(probe);
  return inner.map((sum, k) => sum.add(outer[k]));
}

function log2Norm(sums: readonly Ball[]): number {
  return Math.max(...sums.map((sum) => (sum.isKnown ? sum.log2Abs : Infinity)));
}

/** Adds panels to the rays that have no end, until the last one of each is negligible. Whether it added any. */
export function extendTails(mesh: Mesh, probe: Probe): boolean {
  const count = mesh.panels.length;
  for (const tail of mesh.tails) {
    // The steps are short at first, because a callback tends to overflow soon after its weight has faded.
    while (tail.added === 0 || log2Norm(fineSums(probe, tail.panel)) > mesh.tolerance - 6) {
      if (tail.added > (mesh.job.isBig ? 16 * mesh.precision.bits : MAX_OUTWARD_OCTAVES)) {
        mesh.precision.giveUp("the weight falls too slowly: it may not be integrable, or lack the moments for this n");
      }
      const { ray, end } = tail.panel;
      const octaves = 2 ** Math.floor(Math.log2(Math.max(tail.added / 4, 1)));
      tail.panel = mesh.make({ ray, start: end, end: end.scaled(octaves), octaves });
      tail.added += octaves;
      mesh.panels.push(tail.panel);
    }
  }
  return mesh.panels.length > count;
}

function isResolved({ job, precision, tolerance }: Mesh, panel: Panel, error: number, size: number): boolean {
  const { ray, start, end, octaves } = panel;
  if (start.isZero) {
    if (octaves > MAX_INWARD_OCTAVES) throw notIntegrable(job.caller, ray);
    // Next to a strong singularity, both rules miss most of the mass.
    return error + Math.log2(octaves) <= tolerance;
  }
  // Sums above 4 come from polynomials that do not fit the weight yet.
  if (error <= tolerance || (size > 2 && error < size - 20)) return true;
  if (panel.fine.every(({ doubts }) => doubts.every((doubt) => doubt >= 1))) return true;
  const x = pointAt(ray, end.toComplex().re);
  const width = end.sub(start).log2Abs;
  const grain = job.isBig ? end.log2Abs - precision.bits : Math.log2(spacingAt(x));
  if (width > grain + 4 || width > end.log2Abs - 20) return false;
  if (error <= tolerance + 6) return true;
  return precision.giveUp(`the weight cannot be resolved near x = ${x}; a jump or singularity belongs in breakpoints`);
}

/** Splits panels until each agrees with its parts. It returns the sums of the probes if none had to be split. */
export function refinePanels(mesh: Mesh, probe: Probe): Ball[] | undefined {
  const { job, precision, make } = mesh;
  const count = mesh.panels.length;
  const waiting = mesh.panels.map((panel) => ({ panel, coarse: probe(panel.coarse) }));
  let totals: Ball[] | undefined;
  mesh.panels = [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { panel, coarse } = next;
    job.progress("weight", mesh.panels.length / (mesh.panels.length + waiting.length + 1));
    const parts = panel.fine.map(probe);
    const sums = parts[0].map((sum, k) => sum.add(parts[1][k]));
    if (isResolved(mesh, panel, log2Norm(sums.map((sum, k) => sum.sub(coarse[k]))), log2Norm(sums))) {
      mesh.panels.push(panel);
      totals = totals?.map((total, k) => total.add(sums[k])) ?? sums;
      continue;
    }
    if (mesh.panels.length + waiting.length > MAX_PANELS) {
      precision.giveUp("the weight is too rough or too noisy for the promised accuracy");
    }
    const spans = partsOf(panel);
    for (const k of [1, 0]) waiting.push({ panel: make(spans[k], panel.fine[k]), coarse: parts[k] });
  }
  return mesh.panels.length === count ? totals : undefined;
}
