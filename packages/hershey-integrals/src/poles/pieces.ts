// The pieces of a contour, and where a point lies with respect to them.
import { modulus, TWO_PI, type Complex } from "@argand/complex-core/kernel";
import { distance } from "./problem.js";

/** A piece of a contour, traced by a parameter from 0 to 1. */
export interface Curve {
  readonly isRay: boolean;
  at(t: number): Complex;
  /** The parameter of the point nearest to z. */
  nearest(z: Complex): number;
  /** Whether z lies between the curve and its chord. */
  bulgesOver(z: Complex): boolean;
}

// A ray is followed to sinh 42, about 10¹⁸, times the modulus of its start.
const RAY_LENGTH = 42;

// Ends that are this close, beside the size of the contour, are joined.
const JOINED = 1e-9;

function clamp(t: number): number {
  return Math.min(Math.max(t, 0), 1);
}

/** The component of z − from along the unit vector. */
function along(from: Complex, unit: Complex, z: Complex): number {
  return (z.re - from.re) * unit.re + (z.im - from.im) * unit.im;
}

/** Positive if z is to the left of the line from a to b. */
function side(a: Complex, b: Complex, z: Complex): number {
  return (b.re - a.re) * (z.im - a.im) - (b.im - a.im) * (z.re - a.re);
}

export function line(from: Complex, to: Complex): Curve {
  const length = distance(from, to);
  const unit = { re: (to.re - from.re) / length, im: (to.im - from.im) / length };
  return {
    isRay: false,
    at: (t) => (t === 1 ? { ...to } : { re: from.re + t * (to.re - from.re), im: from.im + t * (to.im - from.im) }),
    nearest: (z) => clamp(along(from, unit, z) / length),
    bulgesOver: () => false,
  };
}

export function ray(from: Complex, direction: Complex): Curve {
  const length = modulus(direction.re, direction.im);
  const unit = { re: direction.re / length, im: direction.im / length };
  const scale = modulus(from.re, from.im) || 1;
  // Most samples fall on the first few decades.
  const reach = (t: number): number => scale * Math.sinh((RAY_LENGTH * t) / (8 - 7 * t));
  return {
    isRay: true,
    at: (t) => ({ re: from.re + reach(t) * unit.re, im: from.im + reach(t) * unit.im }),
    nearest: (z) => {
      const share = clamp(Math.asinh(along(from, unit, z) / scale) / RAY_LENGTH);
      return (8 * share) / (1 + 7 * share);
    },
    bulgesOver: () => false,
  };
}

/** An arc of at most one turn. */
export function arc(center: Complex, radius: number, from: number, to: number): Curve {
  const sweep = to - from;
  const at = (t: number): Complex => ({
    re: center.re + radius * Math.cos(from + t * sweep),
    im: center.im + radius * Math.sin(from + t * sweep),
  });
  return {
    isRay: false,
    at,
    nearest: (z) => {
      const fromMiddle = Math.atan2(z.im - center.im, z.re - center.re) - (from + to) / 2;
      return clamp(0.5 + (fromMiddle - TWO_PI * Math.round(fromMiddle / TWO_PI)) / sweep);
    },
    bulgesOver: (z) => {
      const middle = at(0.5);
      const outward = { re: (middle.re - center.re) / radius, im: (middle.im - center.im) / radius };
      return distance(z, center) < radius && along(center, outward, z) > radius * Math.cos(sweep / 2);
    },
  };
}

/** The curves that form closed loops: what is left when those with a loose end are taken away, again and again. */
export function closedPart(curves: readonly Curve[]): Curve[] {
  const bounded = curves.filter(({ isRay }) => !isRay);
  const ends = bounded.flatMap((curve) => [curve.at(0), curve.at(1)]);
  const size = Math.max(...bounded.map((curve) => distance(curve.at(0), curve.at(0.5))));
  const isJoined = (end: Complex): boolean =>
    ends.some((other) => other !== end && distance(end, other) <= JOINED * size);
  const kept = bounded.filter((_, k) => isJoined(ends[2 * k]) && isJoined(ends[2 * k + 1]));
  return kept.length === bounded.length ? kept : closedPart(kept);
}

/** The even–odd rule, along a ray whose slope is not likely to meet a corner. */
export function encloses(loops: readonly Curve[], z: Complex): boolean {
  const size = 1 + modulus(z.re, z.im);
  const ahead = { re: z.re + size * Math.cos(1), im: z.im + size * Math.sin(1) };
  const crossings = loops.filter((curve) => {
    const [a, b] = [curve.at(0), curve.at(1)];
    const isLeft = side(z, ahead, b) > 0;
    const crossesChord = side(z, ahead, a) > 0 !== isLeft && side(a, b, z) > 0 === isLeft;
    return crossesChord !== curve.bulgesOver(z);
  });
  return crossings.length % 2 === 1;
}
