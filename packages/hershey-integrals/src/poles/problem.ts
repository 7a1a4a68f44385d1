// What the stages of a fit share: the samples, and the basis of simple fractions on them.
import { cdd, cddAdd, cddDiv, cddMul, cddSub, modulus } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD } from "@argand/complex-core/kernel";
import type { PoleSum } from "./evaluate.js";
import type { Budget } from "./least-squares.js";

export interface Sample {
  readonly z: Complex;
  readonly value: ComplexDD;
  /** Turns a difference from `value` into the error that is asked for. */
  readonly weight: number;
}

/** Where a function is fitted. */
export interface Domain {
  /** The points that the fit sees. */
  samples(): readonly Sample[];
  /** The points on which a fit with these poles is judged. */
  checks(poles: readonly Complex[]): readonly Sample[];
  /** Adds these checks, or a spread of them, to the samples; false if none is new. */
  adopt(checks: readonly Sample[]): boolean;
  allowsPole(pole: Complex): boolean;
  readonly isBounded: boolean;
  /** Whether the function tends to zero along a ray. */
  readonly decays: boolean;
}

export interface Problem {
  readonly samples: readonly Sample[];
  /** Whether f(z̄) is the conjugate of f(z). The unknowns are then real, and a node above the axis stands for a pair. */
  readonly isSymmetric: boolean;
  /** False where a constant, however small, would have an unbounded relative error at infinity. */
  readonly hasConstant: boolean;
  readonly budget: Budget;
  readonly arithmetic: Arithmetic;
}

/** A sum of poles, with its residues also as they were before rounding. */
export interface FittedSum extends PoleSum {
  readonly unrounded: readonly ComplexDD[];
}

/** How a finished sum will be evaluated. */
export interface Arithmetic {
  /** The relative error of a term. */
  readonly roundoff: number;
  /** The weighted error of the sum at one point. */
  errorAt(sum: FittedSum, sample: Sample): number;
}

/** residue/(z − node) */
export interface Term {
  readonly node: Complex;
  readonly residue: ComplexDD;
}

export type Column = readonly ComplexDD[];

export function simpleFraction(z: Complex, node: Complex): ComplexDD {
  const difference = cddSub(cdd(z.re, z.im), cdd(node.re, node.im));
  return cddDiv(cdd(1), difference, difference);
}

export function isPair({ isSymmetric }: Problem, node: Complex): boolean {
  return isSymmetric && node.im !== 0;
}

export function degreeOf(problem: Problem, nodes: readonly Complex[]): number {
  return nodes.length + nodes.filter((node) => isPair(problem, node)).length;
}

export function constantColumn({ samples }: Problem): Column {
  return samples.map(() => cdd(1));
}

/** 1/(z − node) on the samples or, for a pair, the two functions that take the real and imaginary part of its residue. */
export function nodeColumns(problem: Problem, node: Complex): Column[] {
  problem.budget.left -= 60 * problem.samples.length;
  const upper = problem.samples.map(({ z }) => simpleFraction(z, node));
  if (!isPair(problem, node)) return [upper];
  const lower = problem.samples.map(({ z }) => simpleFraction(z, { re: node.re, im: -node.im }));
  return [upper.map((u, k) => cddAdd(u, lower[k])), upper.map((u, k) => cddMul(cddSub(u, lower[k]), cdd(0, 1)))];
}

/** Every node with its residue, from the coefficients of {@link nodeColumns}. */
export function unfold(problem: Problem, nodes: readonly Complex[], coefficients: readonly ComplexDD[]): Term[] {
  let next = 0;
  return nodes.flatMap((node) => {
    const first = coefficients[next++];
    if (!isPair(problem, node)) return [{ node, residue: first }];
    const second = cddMul(coefficients[next++], cdd(0, 1));
    return [
      { node, residue: cddAdd(first, second) },
      { node: { re: node.re, im: -node.im }, residue: cddSub(first, second) },
    ];
  });
}

export function distance(a: Readonly<Complex>, b: Readonly<Complex>): number {
  return modulus(a.re - b.re, a.im - b.im);
}

/** The largest of the errors; infinite if one is NaN. */
export function worstOf(errors: Iterable<number>): number {
  let worst = 0;
  for (const error of errors) if (!(error <= worst)) worst = Number.isNaN(error) ? Infinity : error;
  return worst;
}
