import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { readBigComplex, readBigFlag } from "@argand/complex-core/kernel";
import type { RegularizedOption } from "../options.js";
import { hypPfqFormula, logHypPfqFormula } from "./ball.js";
import { evaluateOnLists, readParameters } from "./lists.js";

type Options = BigOptions & RegularizedOption;

function evaluate(
  caller: string,
  formula: typeof hypPfqFormula,
  as: unknown,
  bs: unknown,
  z: BigLike,
  options?: Options,
): BigComplex {
  const [request, regularized] = readBigFlag(caller, options, "regularized");
  const upper = readParameters(caller, "as", as, readBigComplex);
  const lower = readParameters(caller, "bs", bs, readBigComplex);
  return evaluateOnLists(request, { as: upper, bs: lower }, z, formula(upper.length, regularized));
}

/** The generalized hypergeometric function pFq(as; bs; z). */
export function hypPfq(as: readonly BigLike[], bs: readonly BigLike[], z: BigLike, options?: Options): BigComplex {
  return evaluate("hypPfq", hypPfqFormula, as, bs, z, options);
}

/** The principal logarithm of pFq(as; bs; z). */
export function logHypPfq(as: readonly BigLike[], bs: readonly BigLike[], z: BigLike, options?: Options): BigComplex {
  return evaluate("logHypPfq", logHypPfqFormula, as, bs, z, options);
}
