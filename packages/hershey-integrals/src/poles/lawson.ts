// Lawson's iteration: least squares tends to the minimax when each weight is multiplied, step by step, by its error.
import type { Budget } from "./least-squares.js";
import { worstOf } from "./problem.js";

export interface Levelled<Fit> {
  readonly fit: Fit;
  readonly error: number;
  /** The weights of the squared errors that gave the fit, with a mean of 1. */
  readonly emphasis: readonly number[];
}

// Keeps a point from dropping out for good before the peaks have settled.
const LEAST_EMPHASIS = 1e-6;

// The weighted mean error is about a lower bound for the minimax error, so there is no more than this to gain.
const LEVEL = 1.1;

/** The best of at most `steps` weighted fits. It stops early if `goal` is out of reach. */
export function level<Fit extends { readonly errors: readonly number[] }>(
  solve: (emphasis: readonly number[]) => Fit,
  start: readonly number[],
  steps: number,
  goal: number,
  budget: Budget,
): Levelled<Fit> {
  let emphasis = start;
  let best: Levelled<Fit> | undefined;
  for (let step = 1; ; step++) {
    const fit = solve(emphasis);
    const error = worstOf(fit.errors);
    if (!best || error < best.error) best = { fit, error, emphasis };
    const moved = emphasis.map((weight, k) => (weight * fit.errors[k]) / error);
    const mean = moved.reduce((sum, weight) => sum + weight) / moved.length;
    const bound = error * mean;
    const isHopeless = step > 1 && bound > goal && best.error > goal;
    if (step >= steps || !(LEVEL * bound < best.error && mean > 0) || isHopeless || budget.left < 0) return best;
    emphasis = moved.map((weight) => weight / mean + LEAST_EMPHASIS);
  }
}
