// The walk over an expression, for any kind of number.
import { ExpressionError } from "./error.js";
import { FUNCTIONS, lookUp, suggest, type Callable, type LibraryFunction } from "./library.js";
import type { Node, NodeOf, Operator } from "./tree.js";

export type Scope = ReadonlyMap<string, unknown>;

export const CONSTANTS = ["i", "pi", "e", "inf", "nan", "true", "false"];

export interface Arithmetic<N> {
  /** A number from its text. */
  literal(text: string): N;
  constant(name: "pi" | "e"): N;
  /** A value as a number; undefined for a list, a record, text or a function. */
  toNumber(value: unknown): N | undefined;
  part(z: N, part: "re" | "im"): N;
  negate(z: N): N;
  operate(operator: Operator, a: N, b: N): N;
  call(target: LibraryFunction, args: unknown[]): unknown;
  /** The callback that a library receives for a function in the expression. */
  callback(node: NodeOf<"function">, scope: Scope): Callable;
}

export function bind(scope: Scope, names: readonly string[], values: readonly unknown[]): Scope {
  const inner = new Map(scope);
  names.forEach((name, index) => inner.set(name, values[index]));
  return inner;
}

export function unknownName(name: string, variables: Iterable<string>, offset?: number): ExpressionError {
  const hint = FUNCTIONS.has(name)
    ? `; call the function as ${name}(…)`
    : suggest(name, [...variables, ...CONSTANTS.filter((constant) => constant.length > 1)]);
  return new ExpressionError(`unknown name "${name}"${hint}`, offset);
}

function valueOfName<N>({ name, offset }: NodeOf<"name">, scope: Scope, arithmetic: Arithmetic<N>): unknown {
  if (scope.has(name)) return scope.get(name);
  if (name === "pi" || name === "e") return arithmetic.constant(name);
  if (name === "true" || name === "false") return name === "true";
  if (CONSTANTS.includes(name)) return arithmetic.literal(name);
  throw unknownName(name, scope.keys(), offset);
}

function member<N>({ key, offset }: NodeOf<"member">, owner: unknown, arithmetic: Arithmetic<N>): unknown {
  const number = arithmetic.toNumber(owner);
  if (number !== undefined && (key === "re" || key === "im")) return arithmetic.part(number, key);
  const keys = number === undefined && typeof owner === "object" && owner !== null ? Object.keys(owner) : [];
  if (keys.includes(String(key))) return (owner as Record<string, unknown>)[key];
  const choices =
    keys[0] === "0" ? `; the last is ${keys.length - 1}` : keys.length > 0 ? `; it has ${keys.join(", ")}` : "";
  throw new ExpressionError(`the value has no member ${key}${choices}`, offset);
}

export function evaluateNumber<N>(node: Node, scope: Scope, arithmetic: Arithmetic<N>): N {
  const number = arithmetic.toNumber(evaluate(node, scope, arithmetic));
  if (number === undefined) throw new ExpressionError("expected a number, not a list, record or text", node.offset);
  return number;
}

export function evaluate<N>(node: Node, scope: Scope, arithmetic: Arithmetic<N>): unknown {
  const value = (item: Node): unknown => evaluate(item, scope, arithmetic);
  switch (node.kind) {
    case "number":
      return arithmetic.literal(node.text);
    case "text":
      return node.text;
    case "name":
      return valueOfName(node, scope, arithmetic);
    case "negation":
      return arithmetic.negate(evaluateNumber(node.items[0], scope, arithmetic));
    case "operation": {
      const left = evaluateNumber(node.items[0], scope, arithmetic);
      return arithmetic.operate(node.operator, left, evaluateNumber(node.items[1], scope, arithmetic));
    }
    case "call":
      return arithmetic.call(lookUp(node), node.items.map(value));
    case "list":
      return node.items.map(value);
    case "record":
      return Object.fromEntries(node.keys.map((key, index) => [key, value(node.items[index])]));
    case "member":
      return member(node, value(node.items[0]), arithmetic);
    case "function":
      return arithmetic.callback(node, scope);
  }
}

/** Applies `convert` to the numbers in a value, through lists and records. */
export function mapNumbers<N>(value: unknown, arithmetic: Arithmetic<N>, convert: (z: N) => unknown): unknown {
  const number = arithmetic.toNumber(value);
  if (number !== undefined) return convert(number);
  if (Array.isArray(value)) return value.map((item) => mapNumbers(item, arithmetic, convert));
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapNumbers(item, arithmetic, convert)]));
}
