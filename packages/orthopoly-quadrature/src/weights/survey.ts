// A first look at a weight, in doubles and at every scale: where its mass lies, and how far out it can be evaluated.
import type { Job } from "../base/job.js";
import { badValue, pointAt, raysOf, type Ray, type Sampler } from "./ray.js";
import { bigSampler } from "./sample-big.js";
import { doubleSampler, FAINT_TWOS } from "./sample-double.js";
import type { WeightSpec } from "./weight.js";

/** A maximum of weight × distance, with the width of its top. */
interface Peak {
  readonly distance: number;
  readonly width: number;
}

export interface SurveyedRay extends Ray {
  readonly sampler: Sampler;
  readonly peaks: readonly Peak[];
  /** Outside these distances the weight has faded, and a NaN from 0·∞ or the like stands for zero. */
  readonly trusted: readonly [near: number, far: number];
  /** p, if the ray has no end and the weight falls like x^−p; otherwise infinite. */
  readonly decay: number;
}

interface Scan {
  readonly ray: Ray;
  readonly sampler: Sampler;
  readonly distances: Float64Array;
  /** log(weight × distance). */
  readonly heights: Float64Array;
}

const MAX_PEAKS = 16;

// Below the highest sample by this much, a weight has faded.
const FADED = 33;

/** Decimal numbers at every scale, with up to `digits` digits at the likely ones, and an even grid on a finite ray. */
function distancesOn({ length: exact }: Ray, digits: number): Float64Array {
  const length = exact?.toComplex().re ?? Infinity;
  const top = exact ? Math.floor(Math.log10(length)) : 6;
  const found: number[] = [];
  for (let tens = -288; tens <= 300; tens++) {
    const isLikely = tens <= top && tens >= top - (exact ? 1 : 8);
    const isPlausible = digits > 1 && Math.abs(tens - top) <= 12;
    const decade = Number(`1e${tens}`);
    const parts = isLikely ? 10 ** (digits - 1) : 1;
    const end = isLikely || isPlausible ? 10 * parts : Math.abs(tens - top) < 12 * digits || tens % 8 === 0 ? 2 : 0;
    for (let k = parts; k < end && (k * decade) / parts < length; k++) found.push((k * decade) / parts);
  }
  const steps = exact ? 2 * 12 ** digits : 0;
  for (let k = 1; k <= steps; k++) found.push(length * (k / steps));
  return new Float64Array(found).sort().filter((distance, k, all) => distance > (k > 0 ? all[k - 1] * (1 + 1e-12) : 0));
}

// The top of a peak is what lies within this much of its height.
const TOP = 0.5;

/** How far the samples next to k fall steadily and stay on its top, on the shorter side. */
function flatReach({ distances, heights }: Scan, k: number): number {
  const reaches = (k + 1 < heights.length ? [-1, 1] : [-1]).map((side) => {
    let j = k;
    while (heights[j + side] <= heights[j] && heights[j + side] > heights[k] - TOP) j += side;
    return Math.abs(distances[j] - distances[k]);
  });
  return Math.min(...reaches);
}

/** Narrows the bracket of the sample k until its top is flat. */
function narrowPeak(scan: Scan, k: number): Peak {
  const { sampler, distances, heights } = scan;
  const next = Math.min(k + 1, distances.length - 1);
  const sides = [k - 1, next].map((j) => ({ distance: distances[j], height: heights[j] }));
  let best = { distance: distances[k], height: heights[k] };
  const width = (): number => sides[1].distance - sides[0].distance;
  while (sides.some(({ height }) => !(height > best.height - TOP)) && width() > 1e-13 * best.distance) {
    const side = best.distance - sides[0].distance > sides[1].distance - best.distance ? 0 : 1;
    const distance = (best.distance + sides[side].distance) / 2;
    const trial = { distance, height: sampler.rough(distance) + Math.log(distance) };
    if (trial.height > best.height) [sides[1 - side], best] = [best, trial];
    else sides[side] = trial;
  }
  return { distance: best.distance, width: Math.max(width(), flatReach(scan, k)) };
}

function findPeaks(scan: Scan, first: number, last: number, top: number): Peak[] {
  const { heights, ray } = scan;
  const tops: number[] = [];
  for (let k = first + 1; k < last; k++) {
    const [before, after] = [heights[k] - heights[k - 1], heights[k] - heights[k + 1]];
    if (before > 0 && after >= 0 && before + after > 1e-6) tops.push(k);
  }
  // The flank of a peak on the other half of the piece.
  if (ray.length && heights[last] > Math.max(heights[last - 1], top - 800)) tops.push(last);
  const highest = tops.sort((i, j) => heights[j] - heights[i]).slice(0, MAX_PEAKS);
  return highest.map((k) => narrowPeak(scan, k));
}

/** The exponent of the last three samples that have not underflowed, if they follow one power. */
function decayOf({ distances, heights }: Scan, last: number, floor: number): number {
  const log = (k: number): number => heights[k] - Math.log(distances[k]);
  while (last > 2 && !(log(last) > floor)) last--;
  const [near, far] = [last - 1, last].map((k) => (log(k - 1) - log(k)) / Math.log(distances[k] / distances[k - 1]));
  return distances[last] > 1e6 && Math.abs(near - far) < 1e-6 ? far : Infinity;
}

function summarise(job: Job, weight: WeightSpec, scan: Scan, top: number): SurveyedRay {
  const { ray, sampler, distances, heights } = scan;
  const end = heights.length - 1;
  const hasValue = (k: number): boolean => heights[k] < Infinity;
  const refuse = (k: number): never => {
    throw badValue(job.caller, weight, pointAt(ray, distances[k]), heights[k]);
  };
  // The run of values around the highest sample.
  const start = heights.reduce(
    (best, height, k) => (hasValue(k) && !(height < heights[best] && hasValue(best)) ? k : best),
    end,
  );
  if (!hasValue(start)) refuse(ray.length ? end : distances.findIndex((distance) => distance >= 1));
  let [first, last] = [start, start];
  while (first > 0 && hasValue(first - 1)) first--;
  while (last < end && hasValue(last + 1)) last++;
  const positive = heights.subarray(first, last + 1).filter(Number.isFinite);
  if (first > 0 && !(positive[0] < top - FADED)) refuse(first - 1);
  if (last < end && (ray.length || !(positive[positive.length - 1] < top - FADED))) refuse(last + 1);

  const floor = job.isBig || weight.isLog ? -Infinity : FAINT_TWOS * Math.LN2;
  return {
    ...ray,
    sampler,
    peaks: findPeaks(scan, first, last, top),
    trusted: [first > 0 ? distances[first] : 0, last < end ? distances[last] : Infinity],
    decay: ray.length ? Infinity : decayOf(scan, last, floor),
  };
}

export function survey(job: Job, weight: WeightSpec): SurveyedRay[] {
  const rays = raysOf(weight);
  const samplers = rays.map((ray) =>
    job.isBig ? bigSampler(job, weight, ray) : doubleSampler(job.caller, weight, ray),
  );
  // In doubles a narrow peak underflows all around, so the grid is refined until it finds something.
  for (const digits of job.isBig ? [1, 2] : rays.length > 4 ? [2, 3] : [2, 3, 4, 5]) {
    const scans = rays.map((ray, k): Scan => {
      job.progress("survey", k / rays.length);
      const distances = distancesOn(ray, digits);
      return {
        ray,
        sampler: samplers[k],
        distances,
        heights: distances.map((d) => samplers[k].rough(d) + Math.log(d)),
      };
    });
    if (scans.every(({ heights }) => heights.every((height) => height === -Infinity))) continue;
    const highest = (most: number, height: number): number => (height > most && height < Infinity ? height : most);
    const top = scans.reduce((most, { heights }) => heights.reduce(highest, most), -Infinity);
    return scans.map((scan) => summarise(job, weight, scan, top));
  }
  throw new RangeError(
    `${job.caller}: the weight is zero wherever it was sampled; give logWeight, or put its peak in breakpoints`,
  );
}
