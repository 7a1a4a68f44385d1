// Residues for given poles. They are fitted after the poles have been rounded to doubles, and so make up for that.
import { cdd, modulus, type Complex, type ComplexDD } from "@argand/complex-core/kernel";
import { level } from "./lawson.js";
import { LeastSquares } from "./least-squares.js";
import { constantColumn, nodeColumns, unfold, type FittedSum, type Problem } from "./problem.js";
import { pack } from "./vector.js";

/** A finished sum, with its largest error on the samples. */
export interface Candidate {
  readonly sum: FittedSum;
  readonly error: number;
}

const LAWSON_STEPS = 6;

function rounded({ re, im }: ComplexDD): Complex {
  return { re: re + 0, im: im + 0 };
}

export function fitResidues(
  problem: Problem,
  poles: readonly Complex[],
  goal: number,
  start: readonly number[] = problem.samples.map(() => 1),
): Candidate {
  const { samples, isSymmetric, hasConstant, budget, arithmetic } = problem;
  const nodes = [...poles].sort((a, b) => modulus(a.re, a.im) - modulus(b.re, b.im));
  const columns = nodes.flatMap((node) => nodeColumns(problem, node)).map(pack);
  if (hasConstant) columns.push(pack(constantColumn(problem)));
  const values = pack(samples.map(({ value }) => value));
  const solve = (emphasis: readonly number[]): { sum: FittedSum; errors: number[] } => {
    const weights = samples.map(({ weight }, k) => weight * Math.sqrt(emphasis[k]));
    const system = new LeastSquares(weights, isSymmetric, budget, columns.length);
    // Charging each term for its rounding keeps large residues that cancel out of the sum.
    for (const column of columns) system.addColumn(column, arithmetic.roundoff / 4);
    system.addColumn(values);
    const coefficients = system.solveForLast();
    const terms = unfold(problem, nodes, coefficients);
    const sum = {
      poles: terms.map(({ node }) => node),
      residues: terms.map(({ residue }) => rounded(residue)),
      unrounded: terms.map(({ residue }) => residue),
      constant: rounded(hasConstant ? coefficients[columns.length - 1] : cdd(0)),
    };
    return { sum, errors: samples.map((sample) => arithmetic.errorAt(sum, sample)) };
  };
  const { fit, error } = level(solve, start, LAWSON_STEPS, goal, budget);
  return { sum: fit.sum, error };
}
