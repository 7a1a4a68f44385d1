import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readBigFlag, type Complex } from "@argand/complex-core/kernel";
import type { RegularizedOption } from "../options.js";
import { hyp2f1Formula } from "./ball.js";
import { hyp2f1Edge } from "./hyp2f1.js";

/** Gauss's hypergeometric function ₂F₁(a, b; c; z). */
export function hyp2f1(
  a: BigLike,
  b: BigLike,
  c: BigLike,
  z: BigLike,
  options?: BigOptions & RegularizedOption,
): BigComplex {
  const [request, regularized] = readBigFlag("hyp2f1", options, "regularized");
  const edge = (...args: [Complex, Complex, Complex, Complex]): Complex => hyp2f1Edge(...args, regularized);
  return evaluateBig(request, { a, b, c, z }, hyp2f1Formula(regularized), edge);
}
