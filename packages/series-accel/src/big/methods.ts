import type { BigLike, BigOptions } from "@argand/complex-core/big";
import * as alternating from "../methods/alternating.js";
import * as epsilon from "../methods/epsilon.js";
import * as homeier from "../methods/homeier.js";
import * as levinFamily from "../methods/levin.js";
import * as hypergeometric from "../methods/q-hypergeometric.js";
import * as orthogonal from "../methods/q-orthogonal.js";
import * as general from "../methods/q-transform.js";
import type * as Options from "../options.js";
import { start, type Callback, type SeriesResult } from "./entry.js";

/** The sum of an alternating series, by the algorithms of Cohen, Rodriguez Villegas and Zagier. The term includes its sign. */
export function sumAlternating(
  term: Callback,
  options?: Options.AlternatingOptions<BigLike> & BigOptions,
): SeriesResult {
  return alternating.sumAlternating(start, term, options);
}

/** The sum of a series of one sign, which van Wijngaarden's trick turns into an alternating one. */
export function sumPositive(term: Callback, options?: Options.PositiveOptions<BigLike> & BigOptions): SeriesResult {
  return alternating.sumPositive(start, term, options);
}

/** The value of b₁/(c₁ + b₂/(c₂ + …)) for positive elements, where `element(k)` is [b_k, c_k]. */
export function continuedFraction(
  element: Callback<readonly [b: BigLike, c: BigLike]>,
  options?: Options.MethodOptions<BigLike> & BigOptions,
): SeriesResult {
  return alternating.continuedFraction(start, element, options);
}

/** Wynn's ε algorithm, for remainders that are nearly sums of geometric sequences. */
export function wynnEpsilon(term: Callback, options?: Options.SequenceOptions<BigLike> & BigOptions): SeriesResult {
  return epsilon.wynnEpsilon(start, term, options);
}

/** Aitken's iterated Δ² process, for remainders that are nearly geometric. */
export function aitken(term: Callback, options?: Options.SequenceOptions<BigLike> & BigOptions): SeriesResult {
  return epsilon.aitken(start, term, options);
}

/** Richardson's extrapolation, for remainders that are series in 1/n. */
export function richardson(term: Callback, options?: Options.RichardsonOptions<BigLike> & BigOptions): SeriesResult {
  return levinFamily.richardson(start, term, options);
}

/** Levin's t, u or v transformation, for remainders that are a simple estimate times a series in 1/n. */
export function levin(term: Callback, options?: Options.LevinOptions<BigLike, Callback> & BigOptions): SeriesResult {
  return levinFamily.levin(start, term, options);
}

/** Weniger's transformation: Levin's with factorial series, which suits factorially divergent series. */
export function weniger(term: Callback, options?: Options.LevinOptions<BigLike, Callback> & BigOptions): SeriesResult {
  return levinFamily.weniger(start, term, options);
}

/** The transformation of Čížek, Zamastil and Skála: Levin's with the factors n + q(j), j ≥ 1, in place of powers. */
export function cizek(
  term: Callback,
  q: Callback,
  options?: Options.LevinOptions<BigLike, Callback> & BigOptions,
): SeriesResult {
  return levinFamily.cizek(start, term, q, options);
}

/** Homeier's H transformation, for Fourier series of angle α. `remainder(n)` is the amplitude of the remainder after n terms. */
export function homeierH(
  term: Callback,
  cosAlpha: BigLike,
  remainder: Callback,
  options?: Options.HomeierOptions<BigLike> & BigOptions,
): SeriesResult {
  return homeier.homeierH(start, [term, cosAlpha, remainder], options);
}

/** Homeier's K transformation, for series in functions with κf_n + λf_(n+1) + μf_(n+2) = 0. */
export function homeierK(
  term: Callback,
  recurrence: Callback<readonly [kappa: BigLike, lambda: BigLike, mu: BigLike]>,
  remainder: Callback,
  options?: Options.SeriesOptions<BigLike> & BigOptions,
): SeriesResult {
  return homeier.homeierK(start, [term, recurrence, remainder], options);
}

/** Woźny and Nowak's Q transformation, from a linear recurrence that the terms satisfy. */
export function qTransform(
  term: Callback,
  options?: Options.QOptions<BigLike, Callback<readonly BigLike[]>> & BigOptions,
): SeriesResult {
  return general.qTransform(start, term, options);
}

/** The series ₚ₊₁Fₚ(as; bs; z), by the closed form of the Q transformation. */
export function qHypergeometric(
  as: readonly BigLike[],
  bs: readonly BigLike[],
  z: BigLike,
  options?: Options.MethodOptions<BigLike> & BigOptions,
): SeriesResult {
  return hypergeometric.qHypergeometric(start, [as, bs, z], options);
}

/** The basic hypergeometric series ₚ₊₁φₚ(as; bs; q, z) for |q| < 1, by the closed form of the Q transformation. */
export function qBasicHypergeometric(
  as: readonly BigLike[],
  bs: readonly BigLike[],
  q: BigLike,
  z: BigLike,
  options?: Options.MethodOptions<BigLike> & BigOptions,
): SeriesResult {
  return hypergeometric.qBasicHypergeometric(start, [as, bs, q, z], options);
}

/** The sum of coefficient(k)·P_k(x) over k ≥ 0 for classical orthogonal polynomials, by the Q transformation. */
export function qOrthogonal(
  coefficient: Callback,
  x: BigLike,
  options: Options.OrthogonalOptions<BigLike> & BigOptions,
): SeriesResult {
  return orthogonal.qOrthogonal(start, coefficient, x, options);
}

/** The sum of coefficient(k)·cos kθ or coefficient(k)·sin kθ over k ≥ 0, by the Q transformation. */
export function qTrigonometric(
  coefficient: Callback,
  theta: BigLike,
  options?: Options.TrigonometricOptions<BigLike> & BigOptions,
): SeriesResult {
  return orthogonal.qTrigonometric(start, coefficient, theta, options);
}
