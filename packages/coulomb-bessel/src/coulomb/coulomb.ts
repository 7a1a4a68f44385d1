import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, readComplex, type NoOptions } from "@argand/complex-core/kernel";
import { complexGamow, complexPhase, complexWave } from "./ladder.js";
import { readWavesOptions, WAVES_OPTIONS, waveTable, type CoulombWaves, type CoulombWavesOptions } from "./table.js";
import { F, F_PRIME, G, G_PRIME, H_MINUS, H_MINUS_PRIME, H_PLUS, H_PLUS_PRIME, type Wave } from "./wave.js";

function evaluate(wave: Wave, l: unknown, eta: unknown, rho: unknown, options: unknown): Complex {
  const { name } = wave;
  checkOptions(name, options);
  return complexWave(wave, readComplex(name, "l", l), readComplex(name, "eta", eta), readComplex(name, "rho", rho));
}

/**
 * The regular Coulomb wave function F_l(η, ρ) ({@link https://dlmf.nist.gov/33.2.E4 | DLMF 33.2.4}).
 *
 * Cut: the negative real ρ axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * coulombF(2, 1.5, 8); // ≈ 0.472233467607
 */
export function coulombF(l: ComplexLike, eta: ComplexLike, rho: ComplexLike, options?: NoOptions): Complex {
  return evaluate(F, l, eta, rho, options);
}

/**
 * The derivative in ρ of the regular Coulomb wave function F_l(η, ρ).
 *
 * @example
 * coulombFPrime(2, 1.5, 8); // ≈ -0.798615086046
 */
export function coulombFPrime(l: ComplexLike, eta: ComplexLike, rho: ComplexLike, options?: NoOptions): Complex {
  return evaluate(F_PRIME, l, eta, rho, options);
}

/**
 * The irregular Coulomb wave function G_l(η, ρ) ({@link https://dlmf.nist.gov/33.2.E11 | DLMF 33.2.11}).
 *
 * Cut: the negative real ρ axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * coulombG(2, 1.5, 8); // ≈ -1.06494009933
 */
export function coulombG(l: ComplexLike, eta: ComplexLike, rho: ComplexLike, options?: NoOptions): Complex {
  return evaluate(G, l, eta, rho, options);
}

/**
 * The derivative in ρ of the irregular Coulomb wave function G_l(η, ρ).
 *
 * @example
 * coulombGPrime(2, 1.5, 8); // ≈ -0.31662891599
 */
export function coulombGPrime(l: ComplexLike, eta: ComplexLike, rho: ComplexLike, options?: NoOptions): Complex {
  return evaluate(G_PRIME, l, eta, rho, options);
}

/**
 * The outgoing Coulomb wave H⁺ = G + iF ({@link https://dlmf.nist.gov/33.2.E7 | DLMF 33.2.7}).
 *
 * Cut: the negative real ρ axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * coulombHPlus(2, 1.5, 8); // ≈ -1.06494009933 + 0.472233467607i
 */
export function coulombHPlus(l: ComplexLike, eta: ComplexLike, rho: ComplexLike, options?: NoOptions): Complex {
  return evaluate(H_PLUS, l, eta, rho, options);
}

/**
 * The derivative in ρ of the outgoing Coulomb wave H⁺.
 *
 * @example
 * coulombHPlusPrime(2, 1.5, 8); // ≈ -0.31662891599 - 0.798615086046i
 */
export function coulombHPlusPrime(l: ComplexLike, eta: ComplexLike, rho: ComplexLike, options?: NoOptions): Complex {
  return evaluate(H_PLUS_PRIME, l, eta, rho, options);
}

/**
 * The incoming Coulomb wave H⁻ = G − iF ({@link https://dlmf.nist.gov/33.2.E7 | DLMF 33.2.7}).
 *
 * Cut: the negative real ρ axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * coulombHMinus(2, 1.5, 8); // ≈ -1.06494009933 - 0.472233467607i
 */
export function coulombHMinus(l: ComplexLike, eta: ComplexLike, rho: ComplexLike, options?: NoOptions): Complex {
  return evaluate(H_MINUS, l, eta, rho, options);
}

/**
 * The derivative in ρ of the incoming Coulomb wave H⁻.
 *
 * @example
 * coulombHMinusPrime(2, 1.5, 8); // ≈ -0.31662891599 + 0.798615086046i
 */
export function coulombHMinusPrime(l: ComplexLike, eta: ComplexLike, rho: ComplexLike, options?: NoOptions): Complex {
  return evaluate(H_MINUS_PRIME, l, eta, rho, options);
}

/**
 * The Coulomb phase shift σ_l(η) = (g₊ − g₋)/2i, with g± = log Γ(1 + l ± iη) taken from above on its cut.
 *
 * @example
 * coulombPhase(2, 1.5); // ≈ 1.46335506256
 */
export function coulombPhase(l: ComplexLike, eta: ComplexLike, options?: NoOptions): Complex {
  checkOptions("coulombPhase", options);
  return complexPhase(readComplex("coulombPhase", "l", l), readComplex("coulombPhase", "eta", eta));
}

/**
 * The Gamow factor C_l(η) = 2^l·exp((g₊ + g₋ − πη)/2)/Γ(2l + 2), the coefficient of ρ^(l+1) in F.
 *
 * @example
 * coulombGamow(2, 1.5); // ≈ 0.00414332491729
 */
export function coulombGamow(l: ComplexLike, eta: ComplexLike, options?: NoOptions): Complex {
  checkOptions("coulombGamow", options);
  return complexGamow(readComplex("coulombGamow", "l", l), readComplex("coulombGamow", "eta", eta));
}

/**
 * The Coulomb wave functions, their derivatives and the phase shift for the orders l, l + 1, …, with an error estimate.
 *
 * @example
 * coulombWaves(0, 1.5, 8, { count: 3 }).f[2]; // ≈ 0.472233467607
 */
export function coulombWaves(
  l: ComplexLike,
  eta: ComplexLike,
  rho: ComplexLike,
  options?: CoulombWavesOptions,
): CoulombWaves {
  checkOptions("coulombWaves", options, WAVES_OPTIONS);
  const [order, charge] = [readComplex("coulombWaves", "l", l), readComplex("coulombWaves", "eta", eta)];
  return waveTable(order, charge, readComplex("coulombWaves", "rho", rho), readWavesOptions(options));
}
