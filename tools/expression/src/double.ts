import { parse, type Complex, type ComplexLike } from "@argand/complex-core";
import { bigCallback } from "./big.js";
import { fromParts, imaginaryPart, negate, OPERATORS, realPart } from "./double-operators.js";
import { bind, evaluate, mapNumbers, type Arithmetic, type Scope } from "./evaluate.js";
import type { Node } from "./tree.js";

function toNumber(value: unknown): ComplexLike | undefined {
  if (typeof value === "number") return value;
  const { re, im } = (value ?? {}) as Partial<Complex>;
  return typeof re === "number" && typeof im === "number" ? fromParts(re, im) : undefined;
}

export const DOUBLES: Arithmetic<ComplexLike> = {
  literal: (text) => toNumber(parse(text))!,
  constant: (name) => (name === "pi" ? Math.PI : Math.E),
  toNumber,
  part: (z, part) => (part === "re" ? realPart(z) : imaginaryPart(z)),
  negate,
  operate: (operator, a, b) => OPERATORS[operator](a, b),
  call({ main, big }, args) {
    const given = mapNumbers(args, DOUBLES, (z) => z) as unknown[];
    // Only the constants lack a form in doubles.
    return main ? main(...given) : Number(big!(...given));
  },
  callback(node, scope) {
    const precise = bigCallback(node, scope);
    return (...args) => {
      // Moments are asked for to many digits in every entry.
      if ((args.at(-1) as { digits?: number } | undefined)?.digits) return precise(...args);
      return mapNumbers(evaluateDouble(node.items[0], bind(scope, node.parameters, args)), DOUBLES, (z) => z);
    };
  },
};

/** The value in double precision. Each function keeps its contract for the rounded arguments that it is given. */
export function evaluateDouble(node: Node, scope: Scope = new Map()): unknown {
  return evaluate(node, scope, DOUBLES);
}
