// One expression at many points, through `/batch` wherever only the last argument of a call varies.
import { ConvergenceError, type ComplexLike } from "@argand/complex-core";
import { fromParts, imaginaryPart, negate, OPERATORS, realPart } from "./double-operators.js";
import { DOUBLES, evaluateDouble } from "./double.js";
import { evaluateNumber, mapNumbers } from "./evaluate.js";
import { lookUp } from "./library.js";
import { freeNames, type Node, type NodeOf } from "./tree.js";
import { checkExpression } from "./variables.js";

/** Takes an interleaved column for each variable, and gives the values. A point that cannot be computed gives NaN. */
export type ColumnFunction = (columns: readonly Float64Array[], count: number) => Float64Array;

function at(column: Float64Array, index: number): ComplexLike {
  return fromParts(column[2 * index], column[2 * index + 1]);
}

function fill(count: number, value: (index: number) => ComplexLike): Float64Array {
  const column = new Float64Array(2 * count);
  for (let index = 0; index < count; index++) {
    const z = value(index);
    column[2 * index] = realPart(z);
    column[2 * index + 1] = imaginaryPart(z);
  }
  return column;
}

function orNaN(compute: () => ComplexLike): ComplexLike {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ConvergenceError || error instanceof RangeError) return { re: NaN, im: NaN };
    throw error;
  }
}

function varies(node: Node, variables: readonly string[]): boolean {
  return freeNames(node).some((name) => variables.includes(name));
}

function pointByPoint(node: Node, variables: readonly string[]): ColumnFunction {
  return (columns, count) => {
    const scope = new Map<string, unknown>();
    return fill(count, (index) => {
      variables.forEach((name, k) => scope.set(name, at(columns[k], index)));
      return orNaN(() => evaluateNumber(node, scope, DOUBLES));
    });
  };
}

function compileCall(node: NodeOf<"call">, variables: readonly string[]): ColumnFunction {
  const { main, batch, parameters } = lookUp(node);
  const last = parameters.length - 2;
  const varying = node.items.filter((item) => varies(item, variables));
  if (
    !main ||
    varying.length > 1 ||
    varying[0] !== node.items[last] ||
    ["list", "record", "function"].includes(varying[0].kind)
  ) {
    return pointByPoint(node, variables);
  }
  const points = compile(varying[0], variables);
  const fixed = (item: Node): unknown => mapNumbers(evaluateDouble(item), DOUBLES, (z) => z);
  const leading = node.items.slice(0, last).map(fixed);
  const options = node.items[last + 1] && (fixed(node.items[last + 1]) as object);
  if (batch) return (...input) => batch(...leading, points(...input), { ...options, onError: "nan" }) as Float64Array;
  const oneByOne = pointByPoint(node, variables);
  return (columns, count) => {
    const z = points(columns, count);
    let isNumber = true;
    const values = fill(count, (index) =>
      orNaN(() => DOUBLES.toNumber(main(...leading, at(z, index), options)) ?? ((isNumber = false), NaN)),
    );
    return isNumber ? values : oneByOne(columns, count);
  };
}

function compile(node: Node, variables: readonly string[]): ColumnFunction {
  if (!varies(node, variables)) {
    const value = evaluateNumber(node, new Map(), DOUBLES);
    return (_, count) => fill(count, () => value);
  }
  if (node.kind === "name") return (columns) => columns[variables.indexOf(node.name)];
  if (node.kind === "call") return compileCall(node, variables);
  const isPart = node.kind === "member" && (node.key === "re" || node.key === "im");
  if (node.kind !== "operation" && node.kind !== "negation" && !isPart) return pointByPoint(node, variables);
  const operands = node.items.map((item) => compile(item, variables));
  const apply: (a: ComplexLike, b: ComplexLike) => ComplexLike =
    node.kind === "operation"
      ? OPERATORS[node.operator]
      : node.kind === "negation"
        ? negate
        : node.key === "re"
          ? realPart
          : imaginaryPart;
  return (columns, count) => {
    const [a, b = a] = operands.map((operand) => operand(columns, count));
    return fill(count, (index) => orNaN(() => apply(at(a, index), at(b, index))));
  };
}

export function compileColumns(node: Node, variables: readonly string[]): ColumnFunction {
  checkExpression(node, variables);
  return compile(node, variables);
}
