import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, misuse, readComplex, readFunction, sumError } from "@argand/complex-core/kernel";
import { readDoubles, readPair } from "../base/readers.js";
import { readTerms, type IntegrableRule, type IntegrateOptions } from "./terms.js";

function readEnds(argument: string, value: unknown): Float64Array {
  return readDoubles("integrate", argument, readPair("integrate", argument, value));
}

/**
 * The sum Σ w·f(x) of a rule, which is a number if `f` gives numbers. It skips nodes whose weight is zero.
 *
 * @example
 * integrate(gaussLegendre(10), Math.sin, { interval: [0, Math.PI] }); // ≈ 2.0000000000000
 */
export function integrate(
  rule: IntegrableRule,
  f: (x: number) => number,
  options?: IntegrateOptions<number, (x: number) => number>,
): number;
export function integrate(rule: IntegrableRule, f: (x: number) => Complex, options?: IntegrateOptions): Complex;
export function integrate(rule: IntegrableRule, f: (x: number) => ComplexLike, options?: IntegrateOptions): ComplexLike;
export function integrate(
  rule: IntegrableRule,
  f: (x: number) => ComplexLike,
  options?: IntegrateOptions,
): ComplexLike {
  const caller = "integrate";
  checkOptions(caller, options, ["derivative", "interval", "support"]);
  const { nodes: items, terms } = readTerms(rule, readFunction(caller, "f", f), options);
  const nodes = readDoubles(caller, "rule.nodes", items);
  const [from, to] = readEnds("support", options?.support ?? [-1, 1]);
  if (!(from < to)) throw new RangeError(misuse(caller, "support[1]", `above ${from}`, to));
  const [a, b] = options?.interval === undefined ? [from, to] : readEnds("interval", options.interval);
  const stretch = (b / 2 - a / 2) / (to / 2 - from / 2);
  // Each node is placed from the nearer end, which it then neither passes nor loses its distance to.
  const place = (x: number): number => (x - from < to - x ? a + (x - from) * stretch : b - (to - x) * stretch);

  // The real and the imaginary sum, each followed by its rounding errors.
  const sums = new Float64Array(4);
  const add = (at: number, term: number): void => {
    const sum = sums[at] + term;
    if (Number.isFinite(sum)) sums[at + 1] += sumError(sums[at], term, sum);
    sums[at] = sum;
  };
  let isComplex = false;
  terms.forEach(({ name, weights, callback }, order) => {
    const scale = stretch ** (order + 1);
    readDoubles(caller, `rule.${weights.name}`, weights.items).forEach((weight, k) => {
      if (weight === 0) return;
      const value = callback(options?.interval ? place(nodes[k]) : nodes[k]);
      if (typeof value === "number") return add(0, weight * scale * value);
      const { re, im } = readComplex(caller, `the value of ${name}`, value);
      isComplex = true;
      add(0, weight * scale * re);
      add(2, weight * scale * im);
    });
  });
  return isComplex ? { re: sums[0] + sums[1], im: sums[2] + sums[3] } : sums[0] + sums[1];
}
