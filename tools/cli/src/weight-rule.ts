// The Gauss rule for a weight that was typed as an expression.
import { readExact } from "@argand/complex-core/kernel";
import { soleVariable, bigCallback, evaluateDouble, type Node } from "@argand/expression";
import { gaussFromWeight } from "@argand/orthopoly-quadrature";
import * as big from "@argand/orthopoly-quadrature/big";
import { readExpression, readItems, valueOf } from "./options.js";

export interface WeightOptions {
  weight?: string;
  logWeight?: string;
  support?: string;
  breakpoints?: string;
  digits?: number;
}

type Real = number | big.BigFloat;

// Within this relative distance of an end, a rounded x would spoil a factor such as 1 − x².
const NEAR_END = 1 / 16;

// The ends are known far more finely than the rule, so that a singular factor vanishes just there.
const END_DIGITS = 400;

export function weightRule(n: number, options: WeightOptions, report: (fraction: number) => void): object {
  const { digits, support, breakpoints = "" } = options;
  const text = options.weight ?? options.logWeight;
  if (text === undefined || support === undefined) throw new Error("give both --weight and --support");
  const body = readExpression(text);
  const variable = soleVariable(body, "x");
  const precise = bigCallback({ kind: "function", parameters: [variable], items: [body], offset: 0 }, new Map());

  const finely = (node: Node): unknown => valueOf(node, END_DIGITS + 3 * (digits ?? 0));
  const endNodes = readItems("--support", support);
  if (endNodes.length !== 2) throw new Error("--support takes two ends, as in 0,inf");
  const ends = endNodes.map(finely);

  const weight = (x: Real, { left, right, digits: wanted }: { left: Real; right: Real; digits?: number }): unknown => {
    const [end, step] = Number(left) <= Number(right) ? [ends[0], left] : [ends[1], right];
    const isNearEnd = Number(step) < NEAR_END * Math.abs(Number(x));
    if (!isNearEnd && wanted === undefined) return evaluateDouble(body, new Map([[variable, x]]));
    const point = isNearEnd
      ? readExact("rule", "end", end)[step === left ? "add" : "sub"](readExact("rule", "x", step))
      : x;
    const value = precise(point, { digits: wanted ?? 17 });
    return wanted === undefined && value instanceof big.BigComplex && value.im.isZero() ? value.re.toNumber() : value;
  };

  const place = (node: Node): unknown => (digits === undefined ? valueOf(node, undefined) : finely(node));
  const measure = {
    [options.weight === undefined ? "logWeight" : "weight"]: weight,
    support: endNodes.map(place),
    breakpoints: readItems("--breakpoints", breakpoints).map(place),
  };
  const onProgress = ({ fraction }: { fraction: number }): void => report(fraction);
  if (digits === undefined) return gaussFromWeight(n, measure as never, { onProgress });
  const { nodes, weights } = big.gaussFromWeight(n, measure as never, { digits, onProgress });
  const rounded = (x: big.BigFloat): big.BigFloat => big.BigFloat.from(x, { digits });
  return { nodes: nodes.map(rounded), weights: weights.map(rounded) };
}
