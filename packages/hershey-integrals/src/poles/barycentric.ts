// The AAA method (Nakatsukasa, Sète and Trefethen): f ≈ N/D, each a constant plus simple fractions at common nodes.
// The nodes lie just beside samples rather than on them, so that no row leaves the matrix and its QR can simply grow.
import { cdd, cddFromParts, cddMul, cddNeg, dd, ddNeg, modulus } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD } from "@argand/complex-core/kernel";
import { level, type Levelled } from "./lawson.js";
import { LeastSquares } from "./least-squares.js";
import { constantColumn, distance, nodeColumns, worstOf, type Column, type Problem } from "./problem.js";
import { combine, dot, moduli, pack, timesI, weighted, type Vector } from "./vector.js";

export interface Quotient {
  readonly nodes: readonly Complex[];
  /** The constant of D, then the coefficients of the nodes' columns. */
  readonly denominator: readonly ComplexDD[];
  /** D at each sample. */
  readonly divisors: Vector;
  readonly errors: readonly number[];
}

// A node's distance from its sample, as a part of the way to the next sample.
const NODE_OFFSET = 1 / 64;
const LAWSON_STEPS = 20;

/** The linear problem N − f·D ≈ 0. */
class Linearisation {
  readonly nodes: Complex[] = [];
  /** In the order of the unknowns. */
  readonly columns: Vector[] = [];
  /** The functions that make up D, by the index of their unknown. */
  private readonly denominator = new Map<number, Vector>();

  constructor(private readonly problem: Problem) {
    this.addFunction(constantColumn(problem), problem.hasConstant);
  }

  addNode(node: Complex): void {
    this.nodes.push(node);
    for (const basis of nodeColumns(this.problem, node)) this.addFunction(basis, true);
  }

  quotient(unknowns: readonly ComplexDD[]): Quotient {
    const { samples, budget } = this.problem;
    budget.left -= 12 * samples.length * unknowns.length;
    const denominator = unknowns.filter((_, j) => this.denominator.has(j));
    const divisors = combine([...this.denominator.values()], denominator);
    const sizes = moduli(divisors);
    const errors = moduli(combine(this.columns, unknowns)).map((size, k) => (samples[k].weight * size) / sizes[k]);
    return { nodes: [...this.nodes], denominator, divisors, errors };
  }

  /** The inner product of `target` with each function of D, and zero for those of N. */
  projections(target: Vector): ComplexDD[] {
    const turned = this.problem.isSymmetric ? undefined : timesI(target);
    return this.columns.map((_, j) => {
      const basis = this.denominator.get(j);
      return basis ? cddFromParts(dot(basis, target), turned ? ddNeg(dot(basis, turned)) : dd(0)) : cdd(0);
    });
  }

  private addFunction(basis: Column, inNumerator: boolean): void {
    const packed = pack(basis);
    if (inNumerator) this.columns.push(packed);
    this.denominator.set(this.columns.length, packed);
    this.columns.push(pack(basis.map((entry, k) => cddNeg(cddMul(entry, this.problem.samples[k].value)))));
  }
}

/** A node beside the sample with the largest error. `onAxis` asks for a real one. */
export function nextNode({ samples, isSymmetric }: Problem, { errors, nodes }: Quotient, onAxis = false): Complex {
  const { z } = samples[Math.max(0, errors.indexOf(worstOf(errors)))];
  const others = [...samples.map((sample) => sample.z), ...nodes].map((other) => distance(z, other));
  const gap = others.reduce((least, next) => (next > 0 && next < least ? next : least), Infinity);
  const offset = Math.max(NODE_OFFSET * (gap < Infinity ? gap : 1), 4e-16 * modulus(z.re, z.im));
  if (!isSymmetric) return { re: z.re + 0.6 * offset, im: z.im + 0.8 * offset };
  if (Math.abs(z.im) < offset) return { re: z.re + offset, im: 0 };
  return onAxis ? { re: z.re + Math.abs(z.im) + offset, im: 0 } : { re: z.re + offset, im: Math.abs(z.im) };
}

/** Quotients with no node, then with one more at each step. */
export function* greedyQuotients(problem: Problem): Generator<Quotient> {
  const linear = new Linearisation(problem);
  const weights = problem.samples.map(({ weight }) => weight);
  const system = new LeastSquares(weights, problem.isSymmetric, problem.budget);
  for (let added = 0; ;) {
    while (added < linear.columns.length) system.addColumn(linear.columns[added++]);
    const quotient = linear.quotient(system.nullVector());
    yield quotient;
    linear.addNode(nextNode(problem, quotient));
  }
}

/** The quotient on these nodes whose error is nearest to level. */
export function levelledQuotient(problem: Problem, nodes: readonly Complex[], goal: number): Levelled<Quotient> {
  const { samples, isSymmetric, budget } = problem;
  const linear = new Linearisation(problem);
  for (const node of nodes) linear.addNode(node);
  const factorise = (weights: readonly number[]): LeastSquares => {
    const system = new LeastSquares(weights, isSymmetric, budget);
    for (const column of linear.columns) system.addColumn(column);
    return system;
  };
  let last = linear.quotient(factorise(samples.map(({ weight }) => weight)).nullVector());
  // Dividing by the last D turns N − f·D into the true error (Sanathanan and Koerner). The mean of D over the last D is
  // held fixed: otherwise noise in f would favour a D that is small at most samples.
  const step = (emphasis: readonly number[]): Quotient => {
    const factors = moduli(last.divisors).map((size, k) => Math.sqrt(emphasis[k]) / size);
    const normal = linear.projections(weighted(weighted(last.divisors, factors, 0), factors, 0));
    const system = factorise(samples.map(({ weight }, k) => weight * factors[k]));
    last = linear.quotient(system.nullVectorAgainst(normal));
    return last;
  };
  return level(
    step,
    samples.map(() => 1),
    LAWSON_STEPS,
    goal,
    budget,
  );
}
