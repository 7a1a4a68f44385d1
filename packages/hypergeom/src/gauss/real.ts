import { readOnAxis, readSoleFlag, realOrNaN } from "@argand/complex-core/kernel";
import type { RegularizedOption } from "../options.js";
import { hyp2f1For } from "./hyp2f1.js";

/** Gauss's hypergeometric function ₂F₁(a, b; c; x), which for x > 1 is NaN unless it is a rational function. */
export function hyp2f1(a: number, b: number, c: number, x: number, options?: RegularizedOption): number {
  const plan = hyp2f1For(a, b, c, readSoleFlag("hyp2f1", options, "regularized"), readOnAxis);
  const point = readOnAxis("hyp2f1", "x", x);
  return x > plan.realBelow && x < Infinity && plan.gauss ? NaN : realOrNaN(plan.at(point));
}
