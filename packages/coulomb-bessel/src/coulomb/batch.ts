import type { ComplexLike } from "@argand/complex-core";
import { readComplex, runBatch, type BatchOptions } from "@argand/complex-core/kernel";
import { planCells } from "./cells.js";
import { complexGamow, complexPhase } from "./ladder.js";
import { F, F_PRIME, G, G_PRIME, H_MINUS, H_MINUS_PRIME, H_PLUS, H_PLUS_PRIME, type Wave } from "./wave.js";

function evaluate(
  wave: Wave,
  l: ComplexLike,
  eta: ComplexLike,
  rho: Float64Array,
  options?: BatchOptions,
): Float64Array {
  const { name } = wave;
  return runBatch(name, rho, options, planCells(wave, readComplex(name, "l", l), readComplex(name, "eta", eta)));
}

/** The regular Coulomb wave function F_l(η, ρ) at each ρ. */
export function coulombF(l: ComplexLike, eta: ComplexLike, rho: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(F, l, eta, rho, options);
}

/** The derivative in ρ of the regular Coulomb wave function F_l(η, ρ) at each ρ. */
export function coulombFPrime(
  l: ComplexLike,
  eta: ComplexLike,
  rho: Float64Array,
  options?: BatchOptions,
): Float64Array {
  return evaluate(F_PRIME, l, eta, rho, options);
}

/** The irregular Coulomb wave function G_l(η, ρ) at each ρ. */
export function coulombG(l: ComplexLike, eta: ComplexLike, rho: Float64Array, options?: BatchOptions): Float64Array {
  return evaluate(G, l, eta, rho, options);
}

/** The derivative in ρ of the irregular Coulomb wave function G_l(η, ρ) at each ρ. */
export function coulombGPrime(
  l: ComplexLike,
  eta: ComplexLike,
  rho: Float64Array,
  options?: BatchOptions,
): Float64Array {
  return evaluate(G_PRIME, l, eta, rho, options);
}

/** The outgoing Coulomb wave H⁺ = G + iF at each ρ. */
export function coulombHPlus(
  l: ComplexLike,
  eta: ComplexLike,
  rho: Float64Array,
  options?: BatchOptions,
): Float64Array {
  return evaluate(H_PLUS, l, eta, rho, options);
}

/** The derivative in ρ of the outgoing Coulomb wave H⁺ at each ρ. */
export function coulombHPlusPrime(
  l: ComplexLike,
  eta: ComplexLike,
  rho: Float64Array,
  options?: BatchOptions,
): Float64Array {
  return evaluate(H_PLUS_PRIME, l, eta, rho, options);
}

/** The incoming Coulomb wave H⁻ = G − iF at each ρ. */
export function coulombHMinus(
  l: ComplexLike,
  eta: ComplexLike,
  rho: Float64Array,
  options?: BatchOptions,
): Float64Array {
  return evaluate(H_MINUS, l, eta, rho, options);
}

/** The derivative in ρ of the incoming Coulomb wave H⁻ at each ρ. */
export function coulombHMinusPrime(
  l: ComplexLike,
  eta: ComplexLike,
  rho: Float64Array,
  options?: BatchOptions,
): Float64Array {
  return evaluate(H_MINUS_PRIME, l, eta, rho, options);
}

/** The Coulomb phase shift σ_l(η) at each η. */
export function coulombPhase(l: ComplexLike, eta: Float64Array, options?: BatchOptions): Float64Array {
  const order = readComplex("coulombPhase", "l", l);
  return runBatch("coulombPhase", eta, options, { scalar: (re, im) => complexPhase(order, { re, im }) });
}

/** The Gamow factor C_l(η) at each η. */
export function coulombGamow(l: ComplexLike, eta: Float64Array, options?: BatchOptions): Float64Array {
  const order = readComplex("coulombGamow", "l", l);
  return runBatch("coulombGamow", eta, options, { scalar: (re, im) => complexGamow(order, { re, im }) });
}
