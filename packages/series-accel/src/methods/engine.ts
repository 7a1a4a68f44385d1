// Woźny and Nowak's common form: the same difference operators act on N_n = w_n s_n and on D_n = w_n, and N/D is the result.
import { tabulate, type Scalar } from "../arithmetic/arithmetic.js";

/** The coefficients [p₀, …, p_r] of X_n ← Σ p_j X_(n+j), at a level l ≥ 1. */
export type Operators<T> = (level: number, n: number) => readonly T[];

export function applyOperator<T extends Scalar<T>>(operator: readonly T[], values: readonly T[], position: number): T {
  let total = operator[0].mul(values[position]);
  for (let j = 1; j < operator.length; j++) total = total.add(operator[j].mul(values[position + j]));
  return total;
}

/**
 * Applies `depth` operators of the given order to s_first, s_(first+1), …. A zero remainder or a singular operator spoils
 * the entries that follow from it; the result is then the deepest sound one that ends at the last sum.
 */
export function operatorQuotient<T extends Scalar<T>>(
  sum: (n: number) => T,
  weight: (n: number) => T,
  operators: Operators<T>,
  { first, depth, order }: { first: number; depth: number; order: number },
): T {
  let denominators = tabulate(depth * order + 1, (j) => weight(first + j));
  let numerators = denominators.map((w, j) => w.mul(sum(first + j)));
  let result = sum(first + depth * order);
  for (let level = 1; level <= depth; level++) {
    const row = tabulate(numerators.length - order, (j) => operators(level, first + j));
    numerators = row.map((operator, j) => applyOperator(operator, numerators, j));
    denominators = row.map((operator, j) => applyOperator(operator, denominators, j));
    const quotient = numerators[row.length - 1].div(denominators[row.length - 1]);
    if (quotient.isKnown) result = quotient;
  }
  return result;
}

/** The deepest window that ends at `last`, when each level uses `span` more terms. */
export function deepest(last: number, order: number, span = order): { first: number; depth: number; order: number } {
  const depth = Math.max(0, Math.floor((last - 1) / span));
  return { first: last - depth * span, depth, order };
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
