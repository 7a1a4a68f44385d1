// The support is cut at its breakpoints and at zero. Each piece is then seen from its finite ends, so that the
// distance to a singularity keeps its relative accuracy.
import { Exact, type Ball } from "@argand/complex-core/kernel";
import type { WeightSpec } from "./weight.js";

/** The points anchor + direction·d, for d from 0 to `length`, or without end. */
export interface Ray {
  readonly anchor: Exact;
  readonly direction: 1 | -1;
  readonly length: Exact | undefined;
}

export interface Sample {
  readonly value: Ball;
  /** The relative error, where it is more than rounding. */
  readonly doubt: number;
}

/** A weight along a ray. */
export interface Sampler {
  /** Its logarithm at a distance, roughly; NaN or +∞ where it has no value. */
  rough(distance: number): number;
  /** Its value at the precision of `distance`, or the NaN or +∞ that it gave. */
  sample(distance: Ball): Sample | number;
}

export function raysOf({ lower, upper, breakpoints }: WeightSpec): Ray[] {
  const hasZero = (!lower || lower.re < 0n) && (!upper || upper.re > 0n);
  const [negative, positive] = [breakpoints.filter(({ re }) => re < 0n), breakpoints.filter(({ re }) => re > 0n)];
  const cuts = [lower, ...negative, ...(hasZero ? [Exact.from(0)] : []), ...positive, upper];
  return cuts.slice(1).flatMap((to, k) => {
    const from = cuts[k];
    const length = from && to?.sub(from).scaled(-1);
    const rays: Ray[] = from ? [{ anchor: from, direction: 1, length }] : [];
    return to ? [...rays, { anchor: to, direction: -1, length }] : rays;
  });
}

/** The point at a distance, for messages. */
export function pointAt({ anchor, direction }: Ray, distance: number): number {
  return anchor.toComplex().re + direction * distance;
}

/** The error for a weight that is negative, NaN or infinite at x. */
export function badValue(caller: string, { name }: WeightSpec, x: number, value: number): RangeError {
  const advice = value === Infinity ? ": it is not integrable there, or the point belongs in breakpoints" : "";
  return new RangeError(`${caller}: ${name} is ${value < 0 ? "negative" : value} at x = ${x}${advice}`);
}

export function notIntegrable(caller: string, ray: Ray): RangeError {
  return new RangeError(`${caller}: the weight is not integrable at x = ${pointAt(ray, 0)}`);
}
