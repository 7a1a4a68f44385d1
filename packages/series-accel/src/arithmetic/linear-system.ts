import type { Scalar } from "./arithmetic.js";

/** Gaussian elimination on rows that end with their right-hand sides. A singular system gives unknown values. */
export function solve<T extends Scalar<T>>(rows: T[][]): T[] {
  const size = rows.length;
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let i = column + 1; i < size; i++) if (rows[i][column].log2Abs > rows[best][column].log2Abs) best = i;
    [rows[column], rows[best]] = [rows[best], rows[column]];
    const pivot = rows[column];
    for (const row of rows.slice(column + 1).filter((row) => !row[column].isZero)) {
      const factor = row[column].div(pivot[column]);
      for (let j = column + 1; j <= size; j++) row[j] = row[j].sub(factor.mul(pivot[j]));
    }
  }
  const solution: T[] = [];
  for (let i = size - 1; i >= 0; i--) {
    let rest = rows[i][size];
    for (let j = i + 1; j < size; j++) rest = rest.sub(rows[i][j].mul(solution[j]));
    solution[i] = rest.div(rows[i][i]);
  }
  return solution;
}
