import { largest, tabulate, type Scalar } from "./arithmetic.js";

/**
 * Gaussian elimination on rows that end with their right-hand sides. An unknown whose column cancels by `singularBits`,
 * or to nothing, is free, and is set to zero.
 */
export function solve<T extends Scalar<T>>(rows: T[][], singularBits = Infinity): T[] {
  const size = rows.length;
  const floor = largest(rows.flatMap((row) => row.map((entry) => entry.log2Abs))) - singularBits;
  const columns: number[] = [];
  for (let column = 0; column < size; column++) {
    const rank = columns.length;
    let best = rank;
    for (let i = rank + 1; i < size; i++) if (rows[i][column].log2Abs > rows[best][column].log2Abs) best = i;
    if (rows[best][column].isKnown && rows[best][column].log2Abs <= floor) continue;
    [rows[rank], rows[best]] = [rows[best], rows[rank]];
    const pivot = rows[rank];
    for (const row of rows.slice(rank + 1).filter((row) => !row[column].isZero)) {
      const factor = row[column].div(pivot[column]);
      for (let j = column + 1; j <= size; j++) row[j] = row[j].sub(factor.mul(pivot[j]));
    }
    columns.push(column);
  }
  const zero = rows[0][size].mul(0);
  const solution = tabulate(size, () => zero);
  for (let i = columns.length - 1; i >= 0; i--) {
    let rest = rows[i][size];
    for (let j = columns[i] + 1; j < size; j++) rest = rest.sub(rows[i][j].mul(solution[j]));
    solution[columns[i]] = rest.div(rows[i][columns[i]]);
  }
  return solution;
}
