import type { Random, Regions } from "@argand/testing";

const at = (re, im = 0) => ({ re, im });
const nearInteger = (r: Random, least, most) => r.integer(least, most) + r.sign() * r.logUniform(1e-13, 0.3);

/** The first bound one time in ten: up there /big is slow. */
const rarely = (r: Random, far, usual) => (r.uniform() < 0.1 ? far : usual);

function nearTurningPoint(r: Random) {
  const [l, eta] = [r.integer(0, 40), r.logUniform(1, rarely(r, 300, 20))];
  return [l, eta, (eta + Math.sqrt(eta * eta + l * (l + 1))) * r.uniform(0.7, 1.4)];
}

export const waves: Regions = {
  everyday: (r) => [r.integer(0, 15), r.uniform(-10, 10), r.logUniform(0.1, 80)],
  "real order": (r) => [r.uniform(-6, 20), r.uniform(-10, 10), r.uniform(0, 100)],
  "complex ρ": (r) => [r.integer(0, 15), r.uniform(-10, 10), r.box(-20, 60, 10)],
  "all complex": (r) => [r.box(0, 12, 5), r.box(-8, 8, 8), r.ring(0.2, 60)],
  "along the ray": (r) => [r.ring(0.1, 15), r.ring(0.1, 15), r.ring(0.02, 80)],
  "the turning point": nearTurningPoint,
  "strong attraction": (r) => [r.integer(0, 30), -r.logUniform(10, 1000), r.logUniform(1e-3, rarely(r, 100, 5))],
  "closed channels": (r) => [
    r.integer(0, 8),
    at(0, r.sign() * r.logUniform(1, 70)),
    at(r.pick([0, -0]), r.sign() * r.logUniform(1, rarely(r, 250, 50))),
  ],
  "near bound states": (r) => [r.integer(0, 3), at(0, nearInteger(r, 4, 20)), at(0, r.logUniform(0.5, 60))],
  "negative or large l": (r) => [r.box(-15, 140, 20), r.box(-6, 6, 6), r.box(1, 150, 5)],
  "large parameters, small ρ": (r) => [r.ring(5, 60), r.ring(0.1, 40), r.ring(0.3, 20)],
  "orders near half-integers": (r) => [
    r.pick([nearInteger(r, -8, 8), r.integer(-8, 8)]) / 2,
    r.pick([0, r.uniform(-3, 3)]),
    r.ring(0.01, 40),
  ],
  "the cut": (r) => [
    r.pick([r.integer(0, 5), r.box(0, 5, 2)]),
    r.uniform(-3, 3),
    at(-r.logUniform(0.1, 100), r.pick([0, -0])),
  ],
  "any size of ρ": (r) => [
    r.pick([r.integer(0, 3), r.box(-2, 4, 2)]),
    r.uniform(-3, 3),
    r.pick([r.ring(1e-40, 1e3), r.logUniform(100, 1e17)]),
  ],
};

export const constants: Regions = {
  real: (r) => [r.pick([r.integer(0, 40), r.uniform(-20, 20)]), r.sign() * r.logUniform(1e-25, 1e4)],
  complex: (r) => [r.box(-30, 30, 20), r.ring(1e-3, 100)],
  "the cut of log Γ": (r) => [r.uniform(-9, 9), at(r.pick([0, -0]), r.uniform(-20, 20))],
  "near the poles": (r) => [r.integer(-4, 4), r.ring(1e-15, 0.3, at(0, r.integer(-9, 9)))],
  "any size": (r) => [r.ring(1e-10, 1e9), r.ring(1e-10, 1e9)],
};
