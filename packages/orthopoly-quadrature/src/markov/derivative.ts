// Differentiation in a classical orthonormal basis. Its matrix is full, but its inverse has three diagonals:
// q_j = above_j q′₍j+1₎ + level_j q′_j + below_j q′₍j−1₎ (DLMF 18.9.5, 18.9.6 and 18.9.13, with 18.9.15 and 18.9.23).
import { Ball, ballSqrt, type Exact, type Precision } from "@argand/complex-core/kernel";
import { ballJacobiRecurrence, ballLaguerreRecurrence } from "../classical/recurrences.js";

export interface Structure {
  /** 1/above_j. */
  readonly scale: Ball[];
  readonly level: Ball[];
  readonly below: Ball[];
}

function scales(roots: readonly Ball[]): Ball[] {
  return roots.slice(1).map((root, j) => root.inverse().mul(j + 1));
}

export function laguerreStructure(precision: Precision, n: number, a: Exact): Structure {
  const roots = ballLaguerreRecurrence(precision, n + 1, a).beta.map(ballSqrt);
  const constant = (value: number): Ball[] => roots.map(() => Ball.from(precision, value));
  return { scale: scales(roots), level: constant(1), below: constant(0) };
}

export function jacobiStructure(precision: Precision, n: number, a: Exact, b: Exact): Structure {
  const roots = ballJacobiRecurrence(precision, n + 1, a, b).beta.map(ballSqrt);
  const zero = Ball.from(precision, 0);
  const sum = a.add(b);
  const level = (j: number): Exact =>
    a
      .sub(b)
      .scaled(1)
      .div(sum.add(2 * j).mul(sum.add(2 * j + 2)));
  return {
    scale: scales(roots),
    level: roots.map((_, j) => (j < 1 ? zero : Ball.from(precision, level(j)))),
    below: roots.map((root, j) => (j < 2 ? zero : root.div(sum.add(j)).neg())),
  };
}

/** The coefficients of p′ from those of p: one fewer. */
export function derivative({ scale, level, below }: Structure, x: readonly Ball[]): Ball[] {
  const y = x.slice(1);
  for (let i = y.length; i >= 1; i--) {
    let rest = x[i];
    if (i < y.length) rest = rest.sub(level[i].mul(y[i]));
    if (i + 1 < y.length) rest = rest.sub(below[i + 1].mul(y[i + 1]));
    y[i - 1] = rest.mul(scale[i - 1]);
  }
  return y;
}

/** The transpose of {@link derivative}. */
export function derivativeTransposed({ scale, level, below }: Structure, y: readonly Ball[]): Ball[] {
  const x = [y[0].mul(0)];
  y.forEach((entry, j) => {
    const rest = entry.sub(level[j].mul(x[j]));
    x.push((j > 1 ? rest.sub(below[j].mul(x[j - 1])) : rest).mul(scale[j]));
  });
  return x;
}
