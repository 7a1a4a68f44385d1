// The largest eigenvalue of a symmetric tridiagonal matrix, and of any positive operator by Lanczos's method.
import { Ball, ballSqrt, type Precision } from "@argand/complex-core/kernel";
import { dot } from "../base/linear.js";

interface Eigenpair {
  readonly value: Ball;
  /** Of unit length. */
  readonly vector: Ball[];
}

const MAX_NEWTON_STEPS = 40;

/** The share of the precision to which Lanczos's method is run: its basis is not kept orthogonal, so it must stop above the roundoff. */
export const LANCZOS_REACH = 0.8;

function normalized(vector: readonly Ball[]): Ball[] {
  const scale = ballSqrt(dot(vector, vector)).inverse();
  return vector.map((x) => x.mul(scale));
}

/** A bound from above, good to double precision: θ is above the spectrum when every pivot of θ − T is positive. */
function bisectTop(diagonal: readonly Ball[], beside: readonly Ball[]): Ball {
  const twos = Math.ceil([...diagonal, ...beside].reduce((most, x) => Math.max(most, x.log2Abs), -Infinity));
  const [a, b] = [diagonal, beside].map((entries) => entries.map((x) => x.scaled(-twos).toComplex().re));
  let [low, high] = [0, 3];
  for (let step = 0; step < 52; step++) {
    const middle = (low + high) / 2;
    let pivot = middle - a[0];
    for (let i = 1; i < a.length && pivot > 0; i++) pivot = middle - a[i] - (b[i - 1] * b[i - 1]) / pivot;
    if (pivot > 0) high = middle;
    else low = middle;
  }
  return Ball.from(diagonal[0].precision, high + 2 ** -50).scaled(twos);
}

/**
 * For a matrix with positive entries `beside` the diagonal, whose top eigenvector does not start with a tiny entry.
 * The vector comes from the last row upward, the direction in which it grows, and the first row corrects the value.
 */
export function tridiagonalTop(precision: Precision, diagonal: readonly Ball[], beside: readonly Ball[]): Eigenpair {
  const last = diagonal.length - 1;
  let value = bisectTop(diagonal, beside);
  for (let step = 0, isSettled = false; step < MAX_NEWTON_STEPS; step++) {
    const vector = new Array<Ball>(last + 1).fill(Ball.from(precision, 1));
    let residual = value.sub(diagonal[last]);
    for (let i = last - 1; i >= 0; i--) {
      vector[i] = residual.div(beside[i]);
      residual = value
        .sub(diagonal[i])
        .mul(vector[i])
        .sub(beside[i].mul(vector[i + 1]));
    }
    if (isSettled) return { value, vector: normalized(vector) };
    const correction = residual.mul(vector[0]).div(dot(vector, vector));
    value = value.sub(correction);
    isSettled = correction.log2Abs < value.log2Abs - precision.bits / 2;
  }
  return precision.giveUp("the largest eigenvalue did not settle");
}

/** The top eigenpair of a symmetric positive operator, on the Krylov space of the unit vector `start`. */
export function lanczosTop(precision: Precision, apply: (vector: Ball[]) => Ball[], start: Ball[]): Eigenpair {
  const basis = [start];
  const diagonal: Ball[] = [];
  const beside: Ball[] = [];
  const goal = -LANCZOS_REACH * precision.bits;
  for (let j = 0, nextCheck = 0; ; j++) {
    let next = apply(basis[j]);
    if (j > 0) next = next.map((x, i) => x.sub(basis[j - 1][i].mul(beside[j - 1])));
    diagonal.push(dot(next, basis[j]));
    next = next.map((x, i) => x.sub(basis[j][i].mul(diagonal[j])));
    const length = ballSqrt(dot(next, next));

    if (j >= nextCheck || length.log2Abs - diagonal[0].log2Abs < -8) {
      const { value, vector } = tridiagonalTop(precision, diagonal, beside);
      const residual = length.log2Abs + vector[j].log2Abs - value.log2Abs;
      if (residual < goal) {
        const column = (i: number): Ball[] => basis.map((member) => member[i]);
        return { value, vector: normalized(start.map((_, i) => dot(vector, column(i)))) };
      }
      // No step between the checks gains more than about eight bits.
      nextCheck = j + Math.floor((residual - goal) / 16);
    }
    const scale = length.inverse();
    beside.push(length);
    basis.push(next.map((x) => x.mul(scale)));
  }
}
