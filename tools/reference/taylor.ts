import { add, complex, cosPi, div, mul, pow, sinPi, type BigComplex, type BigLike } from "@argand/complex-core/big";

export const WORKING = { digits: 90 };

/**
 * The first `count` Taylor coefficients of f about `centre`, by the trapezoidal rule on a circle. With the radius
 * under an eighth of the distance to the nearest singularity, they are good to 40 digits.
 */
export function taylorCoefficients(
  f: (z: BigComplex) => BigLike,
  centre: BigLike,
  radius: string,
  count: number,
): BigComplex[] {
  const size = count + 48;
  const roots = Array.from({ length: size }, (_, j) => {
    const angle = `${2 * j}/${size}`;
    return complex(cosPi(angle, WORKING).re, sinPi(angle, WORKING).re);
  });
  const samples = roots.map((root) => f(add(centre, mul(radius, root, WORKING), WORKING)));
  return Array.from({ length: count }, (_, k) => {
    const terms = samples.map((sample, j) => div(sample, roots[(j * k) % size], WORKING));
    const sum = terms.reduce((total, term) => add(total, term, WORKING));
    return div(sum, mul(size, pow(radius, k, WORKING), WORKING), WORKING);
  });
}

export function realParts(values: readonly BigComplex[]): number[] {
  return values.map((value) => value.re.toNumber());
}

/** The real parts of the first `count` terms of a sequence, rounded to doubles. */
export function terms(count: number, term: (k: number) => BigComplex): number[] {
  return realParts(Array.from({ length: count }, (_, k) => term(k)));
}

export function factorial(n: number): bigint {
  return n === 0 ? 1n : BigInt(n) * factorial(n - 1);
}
