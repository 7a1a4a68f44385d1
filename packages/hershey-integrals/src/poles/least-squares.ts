// Least squares in double-double arithmetic: a fit to 1e-15 has a condition number near 1e15.
import { cdd, cddConj, cddDiv, cddMul, cddScale, cddSub, dd, ddDiv, ddSqrt } from "@argand/complex-core/kernel";
import { modulus, type ComplexDD } from "@argand/complex-core/kernel";
import { dot, subtractMultiple, timesI, weighted, type Vector } from "./vector.js";

/** What a fit may still spend, in multiplications. */
export interface Budget {
  left: number;
}

// Stands in for the length of a column that depends on the others.
const LEAST_PIVOT = 1e-40;

/** A QR factorisation by modified Gram–Schmidt, which grows a column at a time. */
export class LeastSquares {
  /** Orthonormal vectors, each with its product by i unless the unknowns are real. */
  private readonly basis: Vector[][] = [];
  /** The columns of R. */
  private readonly triangle: ComplexDD[][] = [];
  /** The power of two by which each column was brought near unit length. */
  private readonly scales: number[] = [];

  /** `spareRows` is the number of columns that may be damped. */
  constructor(
    private readonly weights: readonly number[],
    private readonly isReal: boolean,
    private readonly budget: Budget,
    private readonly spareRows = 0,
  ) {}

  /** Adds an unknown. Its term in the sum is charged at `damping` times its size, as if it were rounded so. */
  addColumn(entries: Vector, damping = 0): void {
    const { weights, basis } = this;
    const column = weighted(entries, weights, this.spareRows);
    let largest = 0;
    for (let k = 0; k < column.length; k += 2) largest = Math.max(largest, Math.abs(column[k]));
    const scale = largest > 0 ? 2 ** -Math.round(Math.log2(largest)) : 1;
    for (let k = 0; k < column.length; k++) column[k] *= scale;
    if (damping > 0) column[entries.length + 4 * basis.length] = damping * Math.sqrt(dot(column, column).hi);
    this.budget.left -= column.length * (10 + basis.length * (this.isReal ? 1 : 2));

    const projections = basis.map((directions) => {
      const [re, im = dd(0)] = directions.map((direction) => {
        const projection = dot(direction, column);
        subtractMultiple(column, projection, direction);
        return projection;
      });
      return { re: re.hi, reLo: re.lo, im: im.hi, imLo: im.lo };
    });
    const square = dot(column, column);
    const length = square.hi > LEAST_PIVOT * LEAST_PIVOT ? ddSqrt(square) : dd(LEAST_PIVOT);
    const unit = new Float64Array(column.length);
    subtractMultiple(unit, ddDiv(dd(-1), length), column);
    basis.push(this.isReal ? [unit] : [unit, timesI(unit)]);
    this.triangle.push([...projections, { re: length.hi, reLo: length.lo, im: 0, imLo: 0 }]);
    this.scales.push(scale);
  }

  /** The combination of the other columns that is nearest to the last one. */
  solveForLast(): ComplexDD[] {
    const last = this.scales.length - 1;
    const solution = this.backSubstitute(this.triangle[last].slice(0, last));
    return solution.map((x, j) => cddScale(x, this.scales[j] / this.scales[last]));
  }

  /** The combination of the columns that is nearest to zero: the last singular vector, by inverse iteration. */
  nullVector(): ComplexDD[] {
    const start = this.triangle.map((_, j) => cdd(1 / (1 + j)));
    return this.unscaled(this.inverseStep(this.inverseStep(start)));
  }

  /** The combination x that is nearest to zero, of those for which the inner product with `normal` is fixed. */
  nullVectorAgainst(normal: readonly ComplexDD[]): ComplexDD[] {
    return this.unscaled(this.inverseStep(this.unscaled(normal)));
  }

  private unscaled(vector: readonly ComplexDD[]): ComplexDD[] {
    return vector.map((x, j) => cddScale(x, this.scales[j]));
  }

  /** A multiple of (RᴴR)⁻¹·vector, which it overwrites. */
  private inverseStep(vector: ComplexDD[]): ComplexDD[] {
    this.budget.left -= 15 * vector.length ** 2;
    this.triangle.forEach((column, j) => {
      for (let i = 0; i < j; i++) cddSub(vector[j], cddMul(cddConj(column[i]), vector[i]), vector[j]);
      cddDiv(vector[j], column[j], vector[j]);
    });
    const solution = this.backSubstitute(vector);
    const largest = Math.max(...solution.map(({ re, im }) => modulus(re, im)));
    return solution.map((x) => cddScale(x, 1 / largest));
  }

  private backSubstitute(right: readonly ComplexDD[]): ComplexDD[] {
    const solution = right.map((x) => ({ ...x }));
    for (let j = solution.length - 1; j >= 0; j--) {
      const column = this.triangle[j];
      cddDiv(solution[j], column[j], solution[j]);
      for (let i = 0; i < j; i++) cddSub(solution[i], cddMul(column[i], solution[j]), solution[i]);
    }
    return solution;
  }
}
