import { checkOptions, readOnAxis, realOrNaN, type NoOptions } from "@argand/complex-core/kernel";
import { FERRERS_P, FERRERS_Q, LEGENDRE_P, LEGENDRE_Q, legendreFor, type Kind } from "./legendre.js";
import { isRealAt } from "./reality.js";

function evaluate(kind: Kind, nu: number, mu: number, x: number, options?: NoOptions): number {
  checkOptions(kind.name, options);
  const plan = legendreFor(kind, nu, mu, readOnAxis);
  const point = readOnAxis(kind.name, "x", x);
  const value = plan.at(kind, point);
  // Away from 0, ±1 and ±∞, a zero may be a value that is not real and has underflowed.
  const isSuspect = value.re === 0 && ![0, 1, Infinity].includes(Math.abs(x));
  return isSuspect && !isRealAt(kind, plan.nu, plan.mu, point) ? NaN : realOrNaN(value);
}

/** The Ferrers function of the first kind, of degree ν and order μ, which is real for −1 < x < 1. */
export function ferrersP(nu: number, mu: number, x: number, options?: NoOptions): number {
  return evaluate(FERRERS_P, nu, mu, x, options);
}

/** The Ferrers function of the second kind, of degree ν and order μ, which is real for −1 < x < 1. */
export function ferrersQ(nu: number, mu: number, x: number, options?: NoOptions): number {
  return evaluate(FERRERS_Q, nu, mu, x, options);
}

/** The Legendre function of the first kind, of degree ν and order μ, which is real for x > 1. */
export function legendreP(nu: number, mu: number, x: number, options?: NoOptions): number {
  return evaluate(LEGENDRE_P, nu, mu, x, options);
}

/** The Legendre function of the second kind, of degree ν and order μ, which is real for x > 1 and whole μ. */
export function legendreQ(nu: number, mu: number, x: number, options?: NoOptions): number {
  return evaluate(LEGENDRE_Q, nu, mu, x, options);
}
