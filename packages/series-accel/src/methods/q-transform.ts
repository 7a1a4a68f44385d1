// Woźny and Nowak's Q transformation from an annihilator of the terms, and its iterated forms U and V.
import { readChoice } from "@argand/complex-core/kernel";
import { memoized, tabulate, type Arithmetic, type Scalar } from "../arithmetic/arithmetic.js";
import { solve } from "../arithmetic/linear-system.js";
import { accelerate } from "../driver/accelerate.js";
import { Call, type Start } from "../driver/call.js";
import type { Series } from "../driver/series.js";
import { applyOperator, deepest, operatorQuotient, type Operators } from "./engine.js";

const HIGHEST_ORDER = 32;

/**
 * The operators P_l whose product annihilates l terms in a row. With auxiliary operators R_l, and primes for level l − 1,
 * each solves P·R′ = R·(P′ shifted by one), in which every leading coefficient is 1.
 */
export function qOperators<T extends Scalar<T>>(
  arithmetic: Arithmetic<T>,
  order: number,
  annihilator: (n: number) => T[],
): Operators<T> {
  const [zero, one] = [0, 1].map(arithmetic.from);
  // Where P′ and R′ share a factor, as for Σ (−1)^k/k, many operators would do, and rounding must not choose among them.
  const singularBits = arithmetic.raised ? arithmetic.termBits / 2 : Infinity;
  const pairs: (level: number) => (n: number) => { p: T[]; rho: T[] } = memoized((level) =>
    memoized((n) => {
      if (level === 1) {
        const p = annihilator(n).map((coefficient, _, [leading]) => coefficient.div(leading));
        return { p, rho: p };
      }
      const lower = tabulate(order + 2, (i) => pairs(level - 1)(n + i));
      const rows = tabulate(2 * order, (row) => {
        const left = (i: number): T => lower[i].rho[row + 1 - i] ?? zero;
        const right = (i: number): T => lower[i + 1].p[row + 1 - i] ?? zero;
        return [
          ...tabulate(order, (i) => left(i + 1)),
          ...tabulate(order, (i) => right(i + 1).neg()),
          right(0).sub(left(0)),
        ];
      });
      const solution = solve(rows, singularBits);
      return { p: [one, ...solution.slice(0, order)], rho: [one, ...solution.slice(order)] };
    }),
  );
  return (level, n) => pairs(level)(n).p;
}

/** s_n ← P(s)_n/P(1)_n, `depth` times over. */
function iterated<T extends Scalar<T>>(
  series: Series<T>,
  annihilator: (n: number) => T[],
  { first, depth, order }: ReturnType<typeof deepest>,
): T {
  let column = tabulate(depth * order + 1, (j) => series.sum(first + j));
  const operators = tabulate(column.length - order, (j) => {
    const total = annihilator(first + j).reduce((sum, coefficient) => sum.add(coefficient));
    return annihilator(first + j).map((coefficient) => coefficient.div(total));
  });
  let result = column[column.length - 1];
  while (column.length > order) {
    column = tabulate(column.length - order, (j) => applyOperator(operators[j], column, j));
    if (column[column.length - 1].isKnown) result = column[column.length - 1];
  }
  return result;
}

export function qTransform<T extends Scalar<T>, R>(start: Start<T, R>, term: unknown, options: unknown): R {
  const call = new Call(start, "qTransform", options, ["from", "terms", "annihilator", "variant"]);
  const variant = readChoice(call.caller, "variant", call.options.variant, ["q", "u", "v"]);
  const { annihilator: callback } = call.options;
  return accelerate(call, (inputs) => {
    const one = inputs.arithmetic.from(1);
    const terms = inputs.terms(term, call.from);
    const given =
      callback === undefined ? undefined : inputs.listCallback("annihilator", callback, 2, HIGHEST_ORDER + 1);
    const order = given ? given(call.from + 1).length - 1 : 2;
    // The default annihilator at n reads a_(n+2), which no sum of the same operator holds.
    const span = given || variant !== "q" ? order : 3;
    const lead = given || variant === "q" ? 0 : 1;
    return {
      term: terms,
      skipsZeros: !given,
      step: span,
      approximants(series) {
        const annihilator = memoized((n) =>
          given ? given(call.from + n) : [1, -2, 1].map((factor, j) => one.mul(factor).div(series.term(n + j).value)),
        );
        const operators =
          variant === "q"
            ? qOperators(inputs.arithmetic, order, annihilator)
            : (_: number, n: number) => annihilator(n);
        return (n) => {
          const window = deepest(n - lead, order, span);
          if (window.depth === 0) return series.sum(n);
          return variant === "u"
            ? iterated(series, annihilator, window)
            : operatorQuotient(series.sum, () => one, operators, window);
        };
      },
    };
  });
}
