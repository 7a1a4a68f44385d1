// Evaluation to a requested number of digits: the working precision rises until the whole expression has them.
import { BigComplex, BigFloat, sub } from "@argand/complex-core/big";
import { DEFAULT_DIGITS, MAX_DIGITS } from "@argand/complex-core/kernel";
import { asGiven, BigArithmetic, decimalExponent, toArgument, toBigComplex } from "./big-arithmetic.js";
import { ExpressionError } from "./error.js";
import { bind, evaluate, mapNumbers, type Scope } from "./evaluate.js";
import type { Callable } from "./library.js";
import type { Node, NodeOf } from "./tree.js";

/** The digits beyond the requested ones, at each attempt. */
const GUARD_DIGITS = [8, 24, 100, 400, 1000];

export const MAX_EXPRESSION_DIGITS = MAX_DIGITS / 2;

/** A callback for `/big`. It answers to the digits that its last argument asks for, and makes up for cancellation. */
export function bigCallback({ parameters, items: [body] }: NodeOf<"function">, scope: Scope): Callable {
  return (...args) => {
    const { digits = DEFAULT_DIGITS } = args.at(-1) as { digits?: number };
    const reader = new BigArithmetic(digits, bigCallback);
    const inner = bind(scope, parameters, mapNumbers(args.slice(0, parameters.length), reader, asGiven) as unknown[]);
    let value: unknown;
    for (const guard of GUARD_DIGITS) {
      const arithmetic = new BigArithmetic(digits + guard, bigCallback);
      value = evaluate(body, inner, arithmetic);
      if (arithmetic.lostDigits < guard - 3) break;
    }
    return mapNumbers(value, reader, toArgument);
  };
}

/** `fine` without the parts that are only noise; undefined unless the others agree with `coarse` to `digits`. */
function confirmed(coarse: BigComplex, fine: BigComplex, digits: number): BigComplex | undefined {
  if (!fine.isFinite() || !coarse.isFinite()) return String(fine) === String(coarse) ? fine : undefined;
  const size = (x: BigFloat): number => decimalExponent(new BigComplex(x));
  const change = sub(fine, coarse);
  const [re, im] = (["re", "im"] as const).map((part) => {
    if (size(change[part]) <= size(fine[part]) - digits - 2) return fine[part];
    return size(change[part]) < decimalExponent(fine) - digits - 2 && size(fine[part]) < size(change[part]) - 3
      ? 0
      : undefined;
  });
  return re === undefined || im === undefined ? undefined : new BigComplex(re, im);
}

/** The value with each number right to `digits`. Where rounded values feed later steps, two precisions must agree. */
export function evaluateToDigits(
  node: Node,
  digits: number,
  variables: ReadonlyMap<string, Node> = new Map(),
): unknown {
  let previous: BigComplex[] | undefined;
  for (const guard of GUARD_DIGITS) {
    const arithmetic = new BigArithmetic(digits + guard, bigCallback);
    const scope = new Map([...variables].map(([name, given]) => [name, evaluate(given, new Map(), arithmetic)]));
    const value = evaluate(node, scope, arithmetic);
    const numbers: BigComplex[] = [];
    const isNoise = arithmetic.lostDigits > guard - 3;
    let isSettled = !isNoise || guard === GUARD_DIGITS.at(-1);
    const result = mapNumbers(value, arithmetic, (z) => {
      const fine = toBigComplex(z);
      const coarse = previous?.[numbers.length];
      numbers.push(fine);
      const kept = !arithmetic.usedRounded ? fine : coarse && confirmed(coarse, fine, digits);
      isSettled &&=
        kept !== undefined && !(isNoise && arithmetic.usedRounded && !Number.isFinite(decimalExponent(kept)));
      // Counts, such as the terms of a sum, stay counts.
      const count = toArgument(z);
      return Number.isInteger(count) && Math.abs(count as number) < Math.min(10 ** digits, 1e15)
        ? count
        : kept && BigComplex.from(kept, { digits });
    });
    if (isSettled) return result;
    previous = numbers;
  }
  throw new ExpressionError(
    `the value does not settle even with ${GUARD_DIGITS.at(-1)} extra digits: it may be exactly zero, or on a pole or a cut`,
  );
}
