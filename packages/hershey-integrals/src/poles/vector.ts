// Vectors of complex double-double numbers, packed so that their loops allocate nothing.
import { dd, leadingHalf, modulus, productError, sumError } from "@argand/complex-core/kernel";
import type { ComplexDD, DoubleDouble } from "@argand/complex-core/kernel";

/** Four doubles for each entry. Read as a real vector, it has twice as many entries of two doubles. */
export type Vector = Float64Array;

export function pack(entries: readonly ComplexDD[]): Vector {
  const vector = new Float64Array(4 * entries.length);
  entries.forEach(({ re, reLo, im, imLo }, k) => {
    vector[4 * k] = re;
    vector[4 * k + 1] = reLo;
    vector[4 * k + 2] = im;
    vector[4 * k + 3] = imLo;
  });
  return vector;
}

/** The real part of the inner product. */
export function dot(a: Vector, b: Vector): DoubleDouble {
  let sum = 0;
  let low = 0;
  for (let k = 0; k < a.length; k += 2) {
    const x = a[k];
    const y = b[k];
    const xHigh = leadingHalf(x);
    const yHigh = leadingHalf(y);
    const product = x * y;
    const error = xHigh * yHigh - product + xHigh * (y - yHigh) + (x - xHigh) * yHigh + (x - xHigh) * (y - yHigh);
    const next = sum + product;
    low += sumError(sum, product, next) + (error + (x * b[k + 1] + a[k + 1] * y));
    sum = next;
  }
  return dd(sum, low);
}

/** target −= factor·source. */
export function subtractMultiple(target: Vector, { hi, lo }: DoubleDouble, source: Vector): void {
  const high = leadingHalf(hi);
  const rest = hi - high;
  for (let k = 0; k < target.length; k += 2) {
    const x = source[k];
    const xHigh = leadingHalf(x);
    const product = x * hi;
    const error = xHigh * high - product + xHigh * rest + (x - xHigh) * high + (x - xHigh) * rest;
    const sum = target[k] - product;
    const low = sumError(target[k], -product, sum) + (target[k + 1] - (error + (x * lo + source[k + 1] * hi)));
    target[k] = sum + low;
    target[k + 1] = sum - target[k] + low;
  }
}

export function timesI(vector: Vector): Vector {
  const turned = new Float64Array(vector.length);
  for (let k = 0; k < vector.length; k++) turned[k] = k & 2 ? vector[k - 2] : -vector[k + 2];
  return turned;
}

/** Each entry times its weight, followed by `padding` zeros. */
export function weighted(vector: Vector, weights: readonly number[], padding: number): Vector {
  const result = new Float64Array(vector.length + 4 * padding);
  for (let k = 0; k < vector.length; k += 2) {
    const weight = weights[k >> 2];
    result[k] = vector[k] * weight;
    result[k + 1] = productError(vector[k], weight, result[k]) + vector[k + 1] * weight;
  }
  return result;
}

/** Σ factor·vector. */
export function combine(vectors: readonly Vector[], factors: readonly ComplexDD[]): Vector {
  const sum = new Float64Array(vectors[0].length);
  factors.forEach(({ re, reLo, im, imLo }, j) => {
    subtractMultiple(sum, dd(-re, -reLo), vectors[j]);
    if (im !== 0) subtractMultiple(sum, dd(-im, -imLo), timesI(vectors[j]));
  });
  return sum;
}

export function moduli(vector: Vector): number[] {
  return Array.from({ length: vector.length / 4 }, (_, k) => modulus(vector[4 * k], vector[4 * k + 2]));
}
