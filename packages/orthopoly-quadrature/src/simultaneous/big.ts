import type { BigComplex, BigFloat, BigLike, BigRealLike } from "@argand/complex-core/big";
import { bigJob } from "../base/job.js";
import type { BigConstructionOptions, BigMeasure, ListLike } from "../base/types.js";
import { besselIRuleOf, besselKRuleOf, multiplePolynomialOf, multipleRecurrenceOf } from "./construction.js";
import { multipleRuleOf, simultaneousRuleOf, type SimultaneousOptions, type SimultaneousRule } from "./construction.js";
import type { MultipleRecurrence } from "./stepline.js";

/** Rules for several measures on n common nodes, of the highest degrees that common nodes allow. */
export function simultaneousGauss(
  n: number,
  measures: readonly BigMeasure[],
  options?: SimultaneousOptions & BigConstructionOptions,
): SimultaneousRule<BigFloat[]> {
  return simultaneousRuleOf(bigJob("simultaneousGauss", options, ["index"]), n, measures, options);
}

/** The n-point simultaneous rule for x^α ρ_ν and x^α ρ₍ν+1₎ on (0, ∞), where ρ_ν(x) = 2x^(ν/2) K_ν(2√x). */
export function simultaneousGaussBesselK(
  n: number,
  nu: BigRealLike,
  alpha: BigRealLike = 0,
  options?: BigConstructionOptions,
): SimultaneousRule<BigFloat[]> {
  return besselKRuleOf(bigJob("simultaneousGaussBesselK", options), n, nu, alpha);
}

/** The n-point simultaneous rule for x^(ν/2) I_ν(2√x) e^−cx on (0, ∞) and the same weight with ν + 1. */
export function simultaneousGaussBesselI(
  n: number,
  nu: BigRealLike,
  c: BigRealLike,
  options?: BigConstructionOptions,
): SimultaneousRule<BigFloat[]> {
  return besselIRuleOf(bigJob("simultaneousGaussBesselI", options), n, nu, c);
}

/** The first n terms of the stepline recurrence for the multiple orthogonal polynomials of several measures. */
export function multipleRecurrence(
  n: number,
  measures: readonly BigMeasure[],
  options?: BigConstructionOptions,
): MultipleRecurrence<BigFloat[]> {
  return multipleRecurrenceOf(bigJob("multipleRecurrence", options), n, measures);
}

/** The simultaneous rule of a stepline recurrence, with as many nodes as that has terms. */
export function simultaneousGaussFromRecurrence(
  multiple: MultipleRecurrence<ListLike<BigRealLike>>,
  options?: BigConstructionOptions,
): SimultaneousRule<BigFloat[]> {
  return multipleRuleOf(bigJob("simultaneousGaussFromRecurrence", options), multiple);
}

/** The monic multiple orthogonal polynomial P_n(z) of a stepline recurrence. */
export function multiplePolynomial(
  multiple: MultipleRecurrence<ListLike<BigRealLike>>,
  n: number,
  z: BigLike,
  options?: BigConstructionOptions,
): BigComplex {
  return multiplePolynomialOf(bigJob("multiplePolynomial", options), multiple, n, z);
}
