// What `integrate` reads in either entry.
import type { ComplexLike } from "@argand/complex-core";
import { readFunction } from "@argand/complex-core/kernel";
import { readColumns } from "../base/readers.js";
import type { ListLike, RuleLike } from "../base/types.js";

/** A rule, which may also weigh the integrand's derivative. */
export type IntegrableRule<Real = number> = RuleLike<Real> & { readonly derivativeWeights?: ListLike<Real> };

export interface IntegrateOptions<Real = number, Callback = (x: number) => ComplexLike> {
  /** f′, for a rule that has `derivativeWeights`. */
  derivative?: Callback;
  /** Maps the rule, with its weight function, linearly from `support` to this interval. */
  interval?: readonly Real[];
  /** The interval that the rule is for. The default is [−1, 1]. */
  support?: readonly Real[];
}

/** A function and the weights of its values. */
interface Term<Callback> {
  readonly name: string;
  readonly callback: Callback;
  readonly weights: { readonly name: string; readonly items: ArrayLike<unknown> };
}

/** The nodes, and the terms of f and, if the rule has it, of f′. */
export function readTerms<Callback>(
  rule: IntegrableRule<unknown>,
  f: Callback,
  options: IntegrateOptions<unknown, Callback> | undefined,
): { nodes: ArrayLike<unknown>; terms: Term<Callback>[] } {
  const [nodes, items] = readColumns("integrate", "rule", rule, ["nodes", "weights"]);
  const terms = [{ name: "f", callback: f, weights: { name: "weights", items } }];
  if (options?.support !== undefined && options.interval === undefined) {
    throw new TypeError("integrate: support is the interval to map from, so it needs interval too");
  }
  if (rule.derivativeWeights !== undefined) {
    const name = "derivativeWeights";
    const callback = readFunction("integrate", "derivative, which this rule needs,", options?.derivative) as Callback;
    terms.push({
      name: "derivative",
      callback,
      weights: { name, items: readColumns("integrate", "rule", rule, ["nodes", name])[1] },
    });
  }
  return { nodes, terms };
}
