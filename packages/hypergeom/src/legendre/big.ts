import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest, type Complex } from "@argand/complex-core/kernel";
import { FERRERS_P, FERRERS_Q, LEGENDRE_P, LEGENDRE_Q, legendreEdge, type Kind } from "./legendre.js";

function evaluate(kind: Kind, nu: BigLike, mu: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  const edge = (...args: [Complex, Complex, Complex]): Complex => legendreEdge(kind, ...args);
  return evaluateBig(readRequest(kind.name, options), { nu, mu, [kind.variable]: z }, kind.formula, edge);
}

/** The Ferrers function of the first kind, of degree ν and order μ. */
export function ferrersP(nu: BigLike, mu: BigLike, x: BigLike, options?: BigOptions): BigComplex {
  return evaluate(FERRERS_P, nu, mu, x, options);
}

/** The Ferrers function of the second kind, of degree ν and order μ. */
export function ferrersQ(nu: BigLike, mu: BigLike, x: BigLike, options?: BigOptions): BigComplex {
  return evaluate(FERRERS_Q, nu, mu, x, options);
}

/** The Legendre function of the first kind, of degree ν and order μ. */
export function legendreP(nu: BigLike, mu: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluate(LEGENDRE_P, nu, mu, z, options);
}

/** The Legendre function of the second kind, of degree ν and order μ. */
export function legendreQ(nu: BigLike, mu: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluate(LEGENDRE_Q, nu, mu, z, options);
}
