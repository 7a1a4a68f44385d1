import type { Random, Regions } from "@argand/testing";

const at = (re, im = 0) => ({ re, im });
const nearInteger = (r: Random, least, most) => r.integer(least, most) + r.sign() * r.logUniform(1e-14, 0.4);
const onCut = (r: Random, least, most) => at(-r.logUniform(least, most), r.pick([0, -0]));
const times = (a, b) => at(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

/** A point with |z| + Re z between the given bounds. */
function onParabola(r: Random, low, high) {
  const [u, v] = [Math.sqrt(r.uniform(low, high) / 2), r.uniform(-9, 9)];
  return at(u * u - v * v, 2 * u * v);
}

export const incomplete: Regions = {
  everyday: (r) => [r.logUniform(0.1, 30), r.ring(0.1, 50)],
  "complex order": (r) => [r.box(-25, 25, 25), r.ring(0.1, 100)],
  "small complex order": (r) => [r.box(-5, 5, 5), r.ring(0.1, 80)],
  "the positive axis": (r) => [r.logUniform(1e-3, 200), r.logUniform(1e-4, 800)],
  "the real transition": (r) => ((a) => [a, Math.abs(a + r.uniform(-6, 6) * Math.sqrt(a))])(r.logUniform(0.3, 1e5)),
  "the cut": (r) => [r.pick([r.uniform(-40, 40), r.integer(-30, 30), r.box(-20, 20, 8)]), onCut(r, 0.1, 300)],
  "orders near the poles": (r) => [
    r.pick([nearInteger(r, -30, 1), r.ring(1e-9, 0.4, at(-r.integer(0, 9)))]),
    r.ring(1e-3, 60),
  ],
  "orders near positive integers": (r) => [nearInteger(r, 1, 40), r.ring(1, 100)],
  "the edge of the series": (r) => [r.box(-8, 8, 4), onParabola(r, 3, 6)],
  "|z| near |a|": (r) => ((a) => [a, times(a, r.ring(0.5, 2))])(r.ring(3, 400)),
  "where the fraction has a false plateau": (r) => {
    const a = at(r.uniform(5, 80), r.uniform(5, 80));
    const z = times(a, r.ring(0.03, 0.7));
    return [a, at(z.re, -Math.abs(z.im))];
  },
  "the uniform expansion": (r) => ((a) => [a, times(a, r.ring(1e-4, 0.35, at(1)))])(r.ring(25, 3000)),
  "any size": (r) => [r.ring(1e-10, 1e3), r.ring(1e-30, 1e8)],
};

export const boys: Regions = {
  everyday: (r) => [r.integer(0, 20), r.box(-30, 60, 40)],
  "the real axis": (r) => [r.integer(0, 80), r.sign() * r.logUniform(1e-8, 900)],
  "|z| near m": (r) => ((m) => [m, r.ring(0.5 * m, 2 * m)])(r.integer(1, 130)),
  "the edge of the series": (r) => [r.integer(0, 10), onParabola(r, 3, 6)],
  "the line of zeros": (r) => [r.integer(0, 3), at(r.uniform(-6, 3), r.sign() * r.logUniform(3, 300))],
  "any size": (r) => [r.integer(0, 64), r.ring(1e-20, 1e12)],
};

export const ratios: Regions = {
  everyday: (r) => [r.box(-20, 20, 20), r.box(-20, 20, 20)],
  real: (r) => [r.sign() * r.logUniform(1e-3, 300), r.sign() * r.logUniform(1e-3, 300)],
  "one huge argument": (r) => [
    r.pick([r.ring(1e3, 1e30), r.logUniform(1e3, 1e300)]),
    r.pick([r.ring(1e-3, 30), r.uniform(-9, 9)]),
  ],
  "the edge of the large base": (r) => [r.ring(1900, 4000), r.ring(30, 90)],
  integers: (r) => [r.pick([r.integer(-90, 90), r.box(-9, 9, 9)]), r.integer(-140, 140)],
  "sums near the poles": (r) => ((a) => [a, nearInteger(r, -20, 0) - a])(r.uniform(-30, 30)),
};

export const zeta: Regions = {
  everyday: (r) => [r.box(-30, 30, 40)],
  "the critical strip": (r) => [at(r.uniform(-0.6, 1.2), r.sign() * r.logUniform(1, 5000))],
  "the real axis": (r) => [r.sign() * r.logUniform(1e-20, 400)],
  "the pole and the origin": (r) => [r.ring(1e-18, 0.6, at(r.integer(0, 1)))],
  "the trivial zeros": (r) => [r.ring(1e-14, 0.5, at(-2 * r.integer(1, 100)))],
  "other zeros": (r) => [
    r.ring(1e-15, 0.5, at(0.5, r.pick([14.134725141734693, 49.7738324776723, 236.5242296658162]))),
  ],
};

export const hurwitzZeta: Regions = {
  everyday: (r) => [r.box(-10, 20, 15), r.logUniform(0.05, 30)],
  "complex a": (r) => [r.box(-10, 20, 15), r.box(-20, 20, 20)],
  real: (r) => [r.uniform(-40, 60), r.logUniform(1e-5, 1e9)],
  "whole s": (r) => [r.integer(-40, 40), r.pick([r.uniform(-20, 20), r.box(-50, 50, 9)])],
  "the cut": (r) => [r.box(-5, 9, 9), onCut(r, 0.01, 100)],
  "any size": (r) => [
    r.ring(1e-3, 150),
    r.pick([r.ring(1e-30, 100), at(r.logUniform(1, 1e20), r.sign() * r.logUniform(1, 1e20))]),
  ],
};

export const polygamma: Regions = {
  everyday: (r) => [r.integer(0, 6), r.box(-30, 30, 30)],
  "high order": (r) => [r.integer(7, 120), r.ring(0.5, 200)],
  "the real axis": (r) => [r.integer(1, 40), r.sign() * r.logUniform(1e-3, 1e6)],
  "the poles and the zeros between": (r) => [r.integer(1, 12), r.ring(1e-14, 0.3, at(-r.integer(0, 80) / 2))],
  "the edge of the Fourier series": (r) =>
    ((n) => [n, at(-r.logUniform(0.1, 1e9), r.uniform(0.2, 2) * (0.5 + n / 12))])(r.integer(1, 60)),
  "any size": (r) => [r.integer(1, 9), r.ring(1e-30, 1e30)],
};
