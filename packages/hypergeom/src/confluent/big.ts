import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readBigFlag, readRequest, type Complex } from "@argand/complex-core/kernel";
import type { RegularizedOption } from "../options.js";
import { hyp0f1Formula, hyp1f1Formula, hypUFormula, logHyp1f1Formula } from "./ball.js";
import { whittakerMFormula, whittakerWFormula } from "./ball.js";
import { hyp0f1Edge, hyp1f1Edge, hypUEdge, logHyp1f1Edge, whittakerMEdge, whittakerWEdge } from "./edges.js";

type Options = BigOptions & RegularizedOption;

/** The confluent limit function ₀F₁(; b; z). */
export function hyp0f1(b: BigLike, z: BigLike, options?: Options): BigComplex {
  const [request, regularized] = readBigFlag("hyp0f1", options, "regularized");
  const edge = (...args: [Complex, Complex]): Complex => hyp0f1Edge(...args, regularized);
  return evaluateBig(request, { b, z }, hyp0f1Formula(regularized), edge);
}

/** Kummer's function ₁F₁(a; b; z). */
export function hyp1f1(a: BigLike, b: BigLike, z: BigLike, options?: Options): BigComplex {
  const [request, regularized] = readBigFlag("hyp1f1", options, "regularized");
  const edge = (...args: [Complex, Complex, Complex]): Complex => hyp1f1Edge(...args, regularized);
  return evaluateBig(request, { a, b, z }, hyp1f1Formula(regularized), edge);
}

/** The principal logarithm of ₁F₁(a; b; z). */
export function logHyp1f1(a: BigLike, b: BigLike, z: BigLike, options?: Options): BigComplex {
  const [request, regularized] = readBigFlag("logHyp1f1", options, "regularized");
  const edge = (...args: [Complex, Complex, Complex]): Complex => logHyp1f1Edge(...args, regularized);
  return evaluateBig(request, { a, b, z }, logHyp1f1Formula(regularized), edge);
}

/** Tricomi's function U(a, b, z). */
export function hypU(a: BigLike, b: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("hypU", options), { a, b, z }, hypUFormula, hypUEdge);
}

/** Whittaker's function M_(κ,μ)(z). */
export function whittakerM(kappa: BigLike, mu: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("whittakerM", options), { kappa, mu, z }, whittakerMFormula, whittakerMEdge);
}

/** Whittaker's function W_(κ,μ)(z). */
export function whittakerW(kappa: BigLike, mu: BigLike, z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("whittakerW", options), { kappa, mu, z }, whittakerWFormula, whittakerWEdge);
}
