import type { Complex, ComplexLike } from "@argand/complex-core";
import { doubleJob } from "../base/job.js";
import type { ConstructionOptions, ListLike, Measure } from "../base/types.js";
import { besselIRuleOf, besselKRuleOf, multiplePolynomialOf, multipleRecurrenceOf } from "./construction.js";
import { multipleRuleOf, simultaneousRuleOf, type SimultaneousOptions, type SimultaneousRule } from "./construction.js";
import type { MultipleRecurrence } from "./stepline.js";

/**
 * Rules for several measures on n common nodes, of the highest degrees that common nodes allow.
 *
 * Weights may be negative. Complex nodes are a `RangeError`.
 *
 * @example
 * const measures = [{ moment: (k) => `1/${k + 1}` }, { moment: (k) => `2/${2 * k + 3}` }]; // 1 and √x on [0, 1]
 * const { nodes, weights } = simultaneousGauss(4, measures);
 * weights[1].reduce((sum, w, i) => sum + w * nodes[i] ** 5, 0); // ≈ 0.15384615384615
 */
export function simultaneousGauss(
  n: number,
  measures: readonly Measure[],
  options?: SimultaneousOptions & ConstructionOptions,
): SimultaneousRule {
  return simultaneousRuleOf(doubleJob("simultaneousGauss", options, ["index"]), n, measures, options);
}

/**
 * The n-point simultaneous rule for x^α ρ_ν and x^α ρ₍ν+1₎ on (0, ∞), where ρ_ν(x) = 2x^(ν/2) K_ν(2√x).
 *
 * @example
 * simultaneousGaussBesselK(10, 0, 1).nodes[0]; // ≈ 0.52720348133441
 */
export function simultaneousGaussBesselK(
  n: number,
  nu: number,
  alpha = 0,
  options?: ConstructionOptions,
): SimultaneousRule {
  return besselKRuleOf(doubleJob("simultaneousGaussBesselK", options), n, nu, alpha);
}

/**
 * The n-point simultaneous rule for x^(ν/2) I_ν(2√x) e^−cx on (0, ∞) and the same weight with ν + 1.
 *
 * @example
 * simultaneousGaussBesselI(10, 0, 1).nodes[0]; // ≈ 0.15319522277032
 */
export function simultaneousGaussBesselI(
  n: number,
  nu: number,
  c: number,
  options?: ConstructionOptions,
): SimultaneousRule {
  return besselIRuleOf(doubleJob("simultaneousGaussBesselI", options), n, nu, c);
}

/**
 * The first n terms of the stepline recurrence for the multiple orthogonal polynomials of several measures.
 *
 * @example
 * const measures = [{ moment: (k) => `1/${k + 1}` }, { moment: (k) => `2/${2 * k + 3}` }];
 * multipleRecurrence(3, measures).coefficients[1][1]; // ≈ 0.083333333333333
 */
export function multipleRecurrence(
  n: number,
  measures: readonly Measure[],
  options?: ConstructionOptions,
): MultipleRecurrence {
  return multipleRecurrenceOf(doubleJob("multipleRecurrence", options), n, measures);
}

/**
 * The simultaneous rule of a stepline recurrence, with as many nodes as that has terms.
 *
 * @example
 * const multiple = { coefficients: [[4, 14], [0, 20], [0, 0]], initial: [[1], [2, 4]] };
 * simultaneousGaussFromRecurrence(multiple).nodes[0]; // ≈ 2.2917960675006
 */
export function simultaneousGaussFromRecurrence(
  multiple: MultipleRecurrence<ListLike>,
  options?: ConstructionOptions,
): SimultaneousRule {
  return multipleRuleOf(doubleJob("simultaneousGaussFromRecurrence", options), multiple);
}

/**
 * The monic multiple orthogonal polynomial P_n(z) of a stepline recurrence.
 *
 * @example
 * const multiple = { coefficients: [[4, 14], [0, 20], [0, 0]], initial: [[1], [2, 4]] };
 * multiplePolynomial(multiple, 2, 1).re; // => 19
 */
export function multiplePolynomial(
  multiple: MultipleRecurrence<ListLike>,
  n: number,
  z: ComplexLike,
  options?: ConstructionOptions,
): Complex {
  return multiplePolynomialOf(doubleJob("multiplePolynomial", options), multiple, n, z);
}
