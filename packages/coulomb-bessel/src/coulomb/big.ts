import { BigFloat, type BigComplex, type BigLike, type BigOptions } from "@argand/complex-core/big";
import { Ball, evaluateBig, readExact, readRequest, settleAllBig } from "@argand/complex-core/kernel";
import type { Complex, Outcome } from "@argand/complex-core/kernel";
import { waveFormula } from "./ball.js";
import { gamowFormula, phaseFormula } from "./ball-constants.js";
import { ballTable } from "./ball-table.js";
import { complexGamow, complexPhase, complexWave } from "./ladder.js";
import { readWavesOptions, toColumns, WAVES_OPTIONS, type CoulombWaves, type CoulombWavesOptions } from "./table.js";
import { F, F_PRIME, G, G_PRIME, H_MINUS, H_MINUS_PRIME, H_PLUS, H_PLUS_PRIME, type Wave } from "./wave.js";

function evaluate(wave: Wave, l: BigLike, eta: BigLike, rho: BigLike, options?: BigOptions): BigComplex {
  const edge = (order: Complex, charge: Complex, point: Complex): Complex => complexWave(wave, order, charge, point);
  return evaluateBig(readRequest(wave.name, options), { l, eta, rho }, waveFormula(wave), edge);
}

/**
 * Drops a part that is below the last digit of the other. Along a ladder such parts shrink without end, so that at any
 * precision one of them would be half known, and ask for more.
 */
function withoutNegligiblePart(value: Outcome, bits: number): Outcome {
  if (!(value instanceof Ball) || value.containsZero) return value;
  const [re, im] = [value.real(), value.imaginary().timesI()];
  const [major, minor] = re.log2Abs > im.log2Abs ? [re, im] : [im, re];
  return minor.log2Bound < major.log2Abs - bits - 4 ? major.widened(minor) : value;
}

/** The regular Coulomb wave function F_l(η, ρ). */
export function coulombF(l: BigLike, eta: BigLike, rho: BigLike, options?: BigOptions): BigComplex {
  return evaluate(F, l, eta, rho, options);
}

/** The derivative in ρ of the regular Coulomb wave function F_l(η, ρ). */
export function coulombFPrime(l: BigLike, eta: BigLike, rho: BigLike, options?: BigOptions): BigComplex {
  return evaluate(F_PRIME, l, eta, rho, options);
}

/** The irregular Coulomb wave function G_l(η, ρ). */
export function coulombG(l: BigLike, eta: BigLike, rho: BigLike, options?: BigOptions): BigComplex {
  return evaluate(G, l, eta, rho, options);
}

/** The derivative in ρ of the irregular Coulomb wave function G_l(η, ρ). */
export function coulombGPrime(l: BigLike, eta: BigLike, rho: BigLike, options?: BigOptions): BigComplex {
  return evaluate(G_PRIME, l, eta, rho, options);
}

/** The outgoing Coulomb wave H⁺ = G + iF. */
export function coulombHPlus(l: BigLike, eta: BigLike, rho: BigLike, options?: BigOptions): BigComplex {
  return evaluate(H_PLUS, l, eta, rho, options);
}

/** The derivative in ρ of the outgoing Coulomb wave H⁺. */
export function coulombHPlusPrime(l: BigLike, eta: BigLike, rho: BigLike, options?: BigOptions): BigComplex {
  return evaluate(H_PLUS_PRIME, l, eta, rho, options);
}

/** The incoming Coulomb wave H⁻ = G − iF. */
export function coulombHMinus(l: BigLike, eta: BigLike, rho: BigLike, options?: BigOptions): BigComplex {
  return evaluate(H_MINUS, l, eta, rho, options);
}

/** The derivative in ρ of the incoming Coulomb wave H⁻. */
export function coulombHMinusPrime(l: BigLike, eta: BigLike, rho: BigLike, options?: BigOptions): BigComplex {
  return evaluate(H_MINUS_PRIME, l, eta, rho, options);
}

/** The Coulomb phase shift σ_l(η). */
export function coulombPhase(l: BigLike, eta: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("coulombPhase", options), { l, eta }, phaseFormula, complexPhase);
}

/** The Gamow factor C_l(η). */
export function coulombGamow(l: BigLike, eta: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("coulombGamow", options), { l, eta }, gamowFormula, complexGamow);
}

/** The Coulomb wave functions, their derivatives and the phase shift for the orders l, l + 1, …, with a bound on their error. */
export function coulombWaves(
  l: BigLike,
  eta: BigLike,
  rho: BigLike,
  options?: BigOptions & CoulombWavesOptions,
): CoulombWaves<BigComplex, BigFloat> {
  const name = "coulombWaves";
  const request = readRequest(name, options, WAVES_OPTIONS);
  const [order, charge, point] = [readExact(name, "l", l), readExact(name, "eta", eta), readExact(name, "rho", rho)];
  const settings = readWavesOptions(options);
  const rows = settleAllBig(request, (precision) =>
    ballTable(precision, order, charge, point, settings).map((value) => withoutNegligiblePart(value, request.bits)),
  );
  return { ...toColumns(rows), error: BigFloat.from(`1e-${request.digits}`) };
}
