import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest, type Complex } from "@argand/complex-core/kernel";
import { incompleteFormula } from "./ball.js";
import { LOWER, P, Q, STAR, UPPER, type IncompleteForm } from "./form.js";
import { complexIncomplete } from "./incomplete-gamma.js";

function evaluate(form: IncompleteForm, a: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  const edge = (order: Complex, point: Complex): Complex =>
    complexIncomplete(order.re, order.im, point.re, point.im, form);
  return evaluateBig(readRequest(form.name, options), { a, z }, incompleteFormula(form), edge);
}

/** The lower incomplete gamma function γ(a, z). */
export function gammaLower(a: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluate(LOWER, a, z, options);
}

/** The upper incomplete gamma function Γ(a, z). */
export function gammaUpper(a: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluate(UPPER, a, z, options);
}

/** The regularised lower incomplete gamma function P(a, z) = γ(a, z)/Γ(a). */
export function gammaP(a: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluate(P, a, z, options);
}

/** The regularised upper incomplete gamma function Q(a, z) = Γ(a, z)/Γ(a). */
export function gammaQ(a: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluate(Q, a, z, options);
}

/** Tricomi's incomplete gamma function γ*(a, z) = z^−a·P(a, z). */
export function gammaStar(a: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluate(STAR, a, z, options);
}
