// Woźny and Nowak's common form: the same difference operators act on N_n = w_n s_n and on D_n = w_n, and N/D is the result.
import { tabulate, type Scalar } from "../arithmetic/arithmetic.js";

/** The coefficients [p₀, …, p_r] of X_n ← Σ p_j X_(n+j), at a level l ≥ 1 and a position counted from the first sum. */
export type Operators<T> = (level: number, position: number) => readonly T[];

export function applyOperator<T extends Scalar<T>>(operator: readonly T[], values: readonly T[], position: number): T {
  let total = operator[0].mul(values[position]);
  for (let j = 1; j < operator.length; j++) total = total.add(operator[j].mul(values[position + j]));
  return total;
}

/** Applies operators of the given order until one quotient is left. There must be 1 + a multiple of `order` sums. */
export function operatorQuotient<T extends Scalar<T>>(
  sums: readonly T[],
  weights: readonly T[],
  order: number,
  operators: Operators<T>,
): T {
  let numerators = sums.map((sum, n) => sum.mul(weights[n]));
  let denominators = weights;
  for (let level = 1; numerators.length > order; level++) {
    const row = tabulate(numerators.length - order, (position) => operators(level, position));
    numerators = row.map((operator, position) => applyOperator(operator, numerators, position));
    denominators = row.map((operator, position) => applyOperator(operator, denominators, position));
  }
  return numerators[0].div(denominators[0]);
}

/** The same when every operator is Δ: two binomial sums, in Horner's form. */
export function differenceQuotient<T extends Scalar<T>>(sums: readonly T[], weights: readonly T[]): T {
  const order = sums.length - 1;
  let numerator = sums[order].mul(weights[order]);
  let denominator = weights[order];
  for (let j = order - 1; j >= 0; j--) {
    numerator = numerator
      .mul(j - order)
      .div(j + 1)
      .add(sums[j].mul(weights[j]));
    denominator = denominator
      .mul(j - order)
      .div(j + 1)
      .add(weights[j]);
  }
  return numerator.div(denominator);
}
