// The two kinds of domain: a contour, sampled as finely as the function needs, and a list of points.
import { modulus, type Complex } from "@argand/complex-core/kernel";
import { closedPart, encloses, type Curve } from "./pieces.js";
import { distance, type Domain, type Sample } from "./problem.js";

type Sampler = (z: Complex) => Sample;

const ORIGIN = { re: 0, im: 0 };
const FIRST_SAMPLES = 256;
const MOST_PER_PIECE = 127;
const LEAST_PER_PIECE = 6;

// Bisection towards singularities may add this many samples, and a failed check this many.
const MOST_BISECTIONS = 300;
const MOST_ADOPTED = 200;

// A kink at the end of a gap would go unseen, so gaps are not split at round places.
const UNEVEN = 0.4871;

// A pole this near, beside its modulus, is on the contour for all that doubles can tell.
const TOUCHING = 1e-14;

// The error varies on the scale of a pole's distance: it is checked at these multiples of that from the pole's foot.
const NEAR_POLE = [-2, -1, -0.5, -0.25, 0, 0.25, 0.5, 1, 2];

/** The first samples, and the failed checks that join them. Symmetry lets the upper half stand for both. */
function growingSamples(first: readonly Sample[], isSymmetric: boolean): Pick<Domain, "samples" | "adopt"> {
  const upper = first.filter(({ z }) => z.im >= 0);
  const chosen = new Set(isSymmetric && 3 * upper.length > first.length && upper.length > 60 ? upper : first);
  return {
    samples: () => [...chosen],
    adopt: (checks) => {
      const fresh = checks.filter((sample) => !chosen.has(sample));
      const stride = Math.ceil(fresh.length / MOST_ADOPTED);
      for (let k = 0; k < fresh.length; k += stride) chosen.add(fresh[k]);
      return fresh.length > 0;
    },
  };
}

export function pointDomain(points: readonly Complex[], sampler: Sampler, isSymmetric: boolean): Domain {
  const all = points.map(sampler);
  const stride = Math.ceil(all.length / (2 * FIRST_SAMPLES));
  return {
    ...growingSamples(
      all.filter((_, k) => k % stride === 0),
      isSymmetric,
    ),
    checks: () => all,
    allowsPole: (pole) => points.every((z) => distance(z, pole) > TOUCHING * modulus(z.re, z.im)),
    isBounded: true,
    decays: false,
  };
}

/** A curve, and the samples that have been taken on it. */
class Track {
  private readonly taken = new Map<number, Sample>();

  constructor(
    readonly curve: Curve,
    private readonly sampler: Sampler,
  ) {}

  at(t: number): Sample {
    const sample = this.taken.get(t) ?? this.sampler(this.curve.at(t));
    this.taken.set(t, sample);
    return sample;
  }

  /** The ends of a gap, and three points between them. */
  quarters(from: number, to: number): Sample[] {
    const middle = (from + to) / 2;
    return [from, (from + middle) / 2, middle, (middle + to) / 2, to].map((t) => this.at(t));
  }

  /** Whether the function's fourth difference across a gap is too large, beside its second, for it to be smooth there. */
  isRough(from: number, to: number, tol: number): boolean {
    const samples = this.quarters(from, to);
    const difference = (factors: readonly number[]): number => {
      const part = (name: "re" | "im"): number => factors.reduce((sum, c, k) => sum + c * samples[k].value[name], 0);
      return modulus(part("re"), part("im"));
    };
    const fourth = difference([1, -4, 6, -4, 1]);
    const size = difference([0, 0, 1, 0, 0]);
    const matters = fourth * samples[2].weight > tol / 100 && fourth > 1e-12 * size && to - from > 1e-14 * to;
    return matters && fourth > 0.02 * (difference([1, -2, 1, 0, 0]) + difference([0, 0, 1, -2, 1]));
  }

  /** Every sample so far, the quarters between those that the fit saw, and the neighbourhoods of near poles. */
  checks(seen: ReadonlySet<Sample>, poles: readonly Complex[]): Sample[] {
    const { curve, taken } = this;
    const knots = [...taken].filter(([, sample]) => seen.has(sample)).map(([t]) => t);
    knots.sort((a, b) => a - b);
    for (let k = 1; k < knots.length; k++) this.quarters(knots[k - 1], knots[k]);
    for (const pole of poles) {
      const foot = curve.nearest(pole);
      const speed = distance(curve.at(foot + 1e-7), curve.at(foot)) / 1e-7;
      const width = distance(pole, curve.at(foot)) / speed;
      for (const t of NEAR_POLE.map((multiple) => foot + multiple * width)) if (t >= 0 && t <= 1) this.at(t);
    }
    return [...taken.values()];
  }
}

/** Chebyshev points on each piece, with the gaps split wherever the function is rough. */
function firstSamples(tracks: readonly Track[], tol: number): Sample[] {
  const count = Math.max(LEAST_PER_PIECE, Math.min(MOST_PER_PIECE, Math.round(FIRST_SAMPLES / tracks.length))) | 1;
  const knots = Array.from({ length: count + 1 }, (_, k) => Math.sin((Math.PI * k) / (2 * count)) ** 2);
  const samples = tracks.flatMap((track) => knots.map((t) => track.at(t)));
  const gaps = tracks.flatMap((track) => knots.slice(1).map((to, k) => ({ track, from: knots[k], to })));
  const limit = samples.length + MOST_BISECTIONS;
  for (const { track, from, to } of gaps) {
    if (!track.isRough(from, to, tol) || samples.length >= limit) continue;
    const middle = from + UNEVEN * (to - from);
    samples.push(...[(from + middle) / 2, middle, (middle + to) / 2].map((t) => track.at(t)));
    gaps.push({ track, from, to: middle }, { track, from: middle, to });
  }
  return samples;
}

export function contourDomain(curves: readonly Curve[], sampler: Sampler, isSymmetric: boolean, tol: number): Domain {
  const tracks = curves.map((curve) => new Track(curve, sampler));
  const growing = growingSamples(firstSamples(tracks, tol), isSymmetric);
  const loops = closedPart(curves);
  const size = ({ value }: Sample): number => modulus(value.re, value.im);
  const touches = (curve: Curve, pole: Complex): boolean =>
    !(
      distance(pole, curve.at(curve.nearest(pole))) >
      TOUCHING * (distance(pole, ORIGIN) + distance(curve.at(0), ORIGIN))
    );
  return {
    ...growing,
    checks: (poles) => {
      const seen = new Set(growing.samples());
      return tracks.flatMap((track) => track.checks(seen, poles));
    },
    allowsPole: (pole) => !curves.some((curve) => touches(curve, pole)) && !encloses(loops, pole),
    isBounded: !curves.some(({ isRay }) => isRay),
    decays: tracks.some((track) => track.curve.isRay && size(track.at(1)) < 0.1 * size(track.at(0.98))),
  };
}
