import { Ball, ballSqrt } from "@argand/complex-core/kernel";
import type { BallRecurrence } from "../base/types.js";
import { tridiagonalEigenvalues } from "./eigenvalues.js";

/** The Jacobi matrix of a recurrence, as (J − centre)/2^twos, whose entries are at most 1. */
export interface JacobiMatrix {
  readonly centre: Ball;
  readonly twos: number;
  readonly diagonal: Ball[];
  /** √β_k, which joins rows k − 1 and k. The first is zero. */
  readonly coupling: Ball[];
  /** Whether the diagonal is zero, so that the nodes lie in pairs about the centre. */
  readonly isSymmetric: boolean;
  /** The eigenvalues, roughly. */
  readonly guesses: Float64Array;
}

export function jacobiMatrix({ alpha, beta }: BallRecurrence): JacobiMatrix {
  const zero = Ball.from(beta[0].precision, 0);
  const roots = beta.map((b, k) => (k === 0 ? zero : ballSqrt(b)));
  const offsets = alpha.map((a) => a.sub(alpha[0]));
  const log2Norm = (list: Ball[]): number => list.reduce((most, x) => Math.max(most, x.log2Abs), -Infinity);
  const isSymmetric = offsets.every((a) => a.isZero);
  // A shift would cost the nodes near zero their relative accuracy, so it is for measures far from the origin.
  const isFar = alpha[0].log2Abs > Math.max(log2Norm(offsets), log2Norm(roots)) + 3;
  const [centre, shifted] = isSymmetric || isFar ? [alpha[0], offsets] : [zero, alpha];
  const twos = alpha.length === 1 ? 0 : Math.ceil(Math.max(log2Norm(shifted), log2Norm(roots)));
  const [diagonal, coupling] = [shifted, roots].map((list) => list.map((x) => x.scaled(-twos)));
  const rounded = (list: Ball[]): number[] => list.map((x) => x.toComplex().re);
  const guesses = tridiagonalEigenvalues(rounded(diagonal), rounded(coupling));
  return { centre, twos, diagonal, coupling, isSymmetric, guesses };
}
