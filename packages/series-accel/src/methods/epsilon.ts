// Wynn's ε algorithm and Aitken's iterated Δ².
import { readFlag } from "@argand/complex-core/kernel";
import { tabulate, unfolded, type Scalar } from "../arithmetic/arithmetic.js";
import { accelerate } from "../driver/accelerate.js";
import { Call, type Start } from "../driver/call.js";
import type { Series } from "../driver/series.js";

/** The entries ε₀, ε₂, ε₄, … that end at the n-th value. Two equal neighbours cut a diagonal short; later ones regrow. */
export function epsilonTable<T extends Scalar<T>>(value: (n: number) => T): (n: number) => T[] {
  const diagonals = unfolded<T[]>((n, earlier) => {
    const diagonal = [value(n)];
    const previous = earlier[n - 1] ?? [];
    const one = diagonal[0].power(0);
    for (let j = 0; j < previous.length; j++) {
      const difference = diagonal[j].sub(previous[j]);
      if (difference.isZero) break;
      diagonal.push(one.div(difference).add(j > 0 ? previous[j - 1] : 0));
    }
    return diagonal;
  });
  return (n) => diagonals(n).filter((_, j) => j % 2 === 0);
}

function deepestEpsilon<T extends Scalar<T>>(series: Series<T>): (n: number) => T {
  const table = epsilonTable((j) => series.sum(j + 1));
  return (n) => table(n - 1).at(-1) as T;
}

function iteratedAitken<T extends Scalar<T>>(series: Series<T>, n: number): T {
  let column = tabulate(n, (j) => series.sum(j + 1));
  while (column.length > 2) {
    column = column.slice(2).map((last, j) => {
      const change = last.sub(column[j + 1]);
      const curvature = change.sub(column[j + 1].sub(column[j]));
      return curvature.isZero ? last : last.sub(change.mul(change).div(curvature));
    });
  }
  return column[column.length - 1];
}

function transform<T extends Scalar<T>, R>(
  call: Call<T, R>,
  term: unknown,
  approximants: (series: Series<T>) => (n: number) => T,
  witnesses?: (series: Series<T>) => (n: number) => T,
): R {
  const isSequence = readFlag(call.caller, "sequence", call.options.sequence);
  return accelerate(call, (inputs) => ({
    term: inputs.terms(term, call.from, isSequence),
    skipsZeros: true,
    step: 2,
    approximants,
    witnesses,
  }));
}

export function wynnEpsilon<T extends Scalar<T>, R>(start: Start<T, R>, term: unknown, options: unknown): R {
  return transform(new Call(start, "wynnEpsilon", options, ["from", "terms", "sequence"]), term, deepestEpsilon);
}

export function aitken<T extends Scalar<T>, R>(start: Start<T, R>, term: unknown, options: unknown): R {
  const call = new Call(start, "aitken", options, ["from", "terms", "sequence"]);
  // Two entries that agree by chance hold all the later columns at their value, which the ε table exposes.
  return transform(call, term, (series) => (n) => iteratedAitken(series, n), deepestEpsilon);
}
