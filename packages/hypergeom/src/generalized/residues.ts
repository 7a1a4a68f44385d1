// Sums of weight·z^exponent·pFq: the continuation of ₚ₊₁Fₚ outside the unit disc, and Meijer's G.
import { estimateAdd, estimateMul, NO_ESTIMATE, ZERO_ESTIMATE } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate, WideLog } from "@argand/complex-core/kernel";
import { widePower } from "../factors.js";

export interface Residue {
  readonly weight: Estimate;
  readonly exponent: ComplexDD;
  /** Absent if the series meets a pole. */
  readonly series: { at(z: ComplexDD): Estimate } | undefined;
}

/** The sum at the point t of the series, where the logarithm of the base of the powers is sign·log. */
export function sumResidues(residues: readonly Residue[], t: ComplexDD, log: WideLog, sign: number): Estimate {
  // Poles that coincide need a limit, which is left to the ball formulas.
  if (!residues.every(({ weight, series }) => series && weight.error < 1)) return NO_ESTIMATE;
  return residues.reduce(
    (sum, { weight, exponent, series }) =>
      estimateAdd(sum, estimateMul(estimateMul(weight, widePower(log, exponent, sign)), series?.at(t) ?? NO_ESTIMATE)),
    ZERO_ESTIMATE,
  );
}
