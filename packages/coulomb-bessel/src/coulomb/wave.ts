/** The four solutions of the Coulomb wave equation. */
export const SOLUTIONS = ["F", "G", "H+", "H-"] as const;

export type Solution = (typeof SOLUTIONS)[number];

/** The sign ω of H^ω = G + iωF. */
export type Direction = 1 | -1;

/** One of the eight wave functions. */
export interface Wave {
  readonly name: string;
  readonly solution: Solution;
  readonly isDerivative: boolean;
}

/** A solution and its derivative in ρ. */
export type Pair<T> = readonly [value: T, slope: T];

export const F: Wave = { name: "coulombF", solution: "F", isDerivative: false };
export const F_PRIME: Wave = { name: "coulombFPrime", solution: "F", isDerivative: true };
export const G: Wave = { name: "coulombG", solution: "G", isDerivative: false };
export const G_PRIME: Wave = { name: "coulombGPrime", solution: "G", isDerivative: true };
export const H_PLUS: Wave = { name: "coulombHPlus", solution: "H+", isDerivative: false };
export const H_PLUS_PRIME: Wave = { name: "coulombHPlusPrime", solution: "H+", isDerivative: true };
export const H_MINUS: Wave = { name: "coulombHMinus", solution: "H-", isDerivative: false };
export const H_MINUS_PRIME: Wave = { name: "coulombHMinusPrime", solution: "H-", isDerivative: true };

/** The ω of a solution G + iωF other than F. */
export function directionOf(solution: Solution): Direction | 0 {
  return solution === "H+" ? 1 : solution === "H-" ? -1 : 0;
}

/** Whether a solution is real at a real ρ, for real l and η. */
export function isRealSolution(
  solution: Solution,
  isPositive: boolean,
  isWholeOrder: boolean,
  isNeutral: boolean,
): boolean {
  return directionOf(solution) === 0 && (isPositive || (isWholeOrder && (solution === "F" || isNeutral)));
}
