import { checkOptions, readOnAxis, type Complex, type NoOptions } from "@argand/complex-core/kernel";
import { complexGamow, complexPhase, complexWave, isRealAt } from "./ladder.js";
import { readWavesOptions, WAVES_OPTIONS, waveTable, type CoulombWavesOptions } from "./table.js";
import { F, F_PRIME, G, G_PRIME, type Solution, type Wave } from "./wave.js";

/** What `coulombWaves` returns in `/real`. Member k of each array belongs to the order l + k. */
export interface RealCoulombWaves {
  f: Float64Array;
  fPrime: Float64Array;
  g: Float64Array;
  gPrime: Float64Array;
  phase: Float64Array;
  /** An estimate of the greatest relative error. */
  error: number;
}

function evaluate(wave: Wave, l: number, eta: number, rho: number, options: unknown): number {
  const { name } = wave;
  checkOptions(name, options);
  const [order, charge, point] = [readOnAxis(name, "l", l), readOnAxis(name, "eta", eta), readOnAxis(name, "rho", rho)];
  return isRealAt(wave.solution, order, charge, point) ? complexWave(wave, order, charge, point).re : NaN;
}

/** The regular Coulomb wave function F_l(η, ρ). */
export function coulombF(l: number, eta: number, rho: number, options?: NoOptions): number {
  return evaluate(F, l, eta, rho, options);
}

/** The derivative in ρ of the regular Coulomb wave function F_l(η, ρ). */
export function coulombFPrime(l: number, eta: number, rho: number, options?: NoOptions): number {
  return evaluate(F_PRIME, l, eta, rho, options);
}

/** The irregular Coulomb wave function G_l(η, ρ). */
export function coulombG(l: number, eta: number, rho: number, options?: NoOptions): number {
  return evaluate(G, l, eta, rho, options);
}

/** The derivative in ρ of the irregular Coulomb wave function G_l(η, ρ). */
export function coulombGPrime(l: number, eta: number, rho: number, options?: NoOptions): number {
  return evaluate(G_PRIME, l, eta, rho, options);
}

/** The Coulomb phase shift σ_l(η). */
export function coulombPhase(l: number, eta: number, options?: NoOptions): number {
  checkOptions("coulombPhase", options);
  return complexPhase(readOnAxis("coulombPhase", "l", l), readOnAxis("coulombPhase", "eta", eta)).re;
}

/** The Gamow factor C_l(η). */
export function coulombGamow(l: number, eta: number, options?: NoOptions): number {
  checkOptions("coulombGamow", options);
  return complexGamow(readOnAxis("coulombGamow", "l", l), readOnAxis("coulombGamow", "eta", eta)).re;
}

/** The Coulomb wave functions, their derivatives and the phase shift for the orders l, l + 1, …, with an error estimate. */
export function coulombWaves(l: number, eta: number, rho: number, options?: CoulombWavesOptions): RealCoulombWaves {
  const name = "coulombWaves";
  checkOptions(name, options, WAVES_OPTIONS);
  const [order, charge, point] = [readOnAxis(name, "l", l), readOnAxis(name, "eta", eta), readOnAxis(name, "rho", rho)];
  const { f, fPrime, g, gPrime, phase, error } = waveTable(order, charge, point, readWavesOptions(options));
  const column = (values: Complex[], solution?: Solution): Float64Array =>
    Float64Array.from(values, ({ re }) => (!solution || isRealAt(solution, order, charge, point) ? re : NaN));
  return {
    f: column(f, "F"),
    fPrime: column(fPrime, "F"),
    g: column(g, "G"),
    gPrime: column(gPrime, "G"),
    phase: column(phase),
    error,
  };
}
