// Computes a block of rows, on a worker thread or on the main one.
import { format, parse, type ComplexLike } from "@argand/complex-core";
import { BigComplex } from "@argand/complex-core/big";
import { compileColumns, evaluateDouble, evaluateToDigits, parseExpression, type Node } from "@argand/expression";

export interface Block {
  readonly expression: string;
  readonly variables: readonly string[];
  readonly digits?: number;
  /** For each variable, its text in each row. */
  readonly columns: readonly (readonly string[])[];
  readonly count: number;
}

export interface Computed {
  /** The real and imaginary parts of each row in turn. */
  readonly parts: string[];
  /** Why a row has no value, by its index. */
  readonly problems: Map<number, string>;
}

function toPoints(texts: readonly string[]): Float64Array {
  const points = new Float64Array(2 * texts.length);
  texts.forEach((text, row) => {
    const real = Number(text);
    const { re, im } = Number.isNaN(real) ? parse(text) : { re: real, im: 0 };
    points[2 * row] = re;
    points[2 * row + 1] = im;
  });
  return points;
}

function computeRow(node: Node, { variables, columns, digits }: Block, row: number): [string, string] {
  const scope = <T>(read: (text: string) => T): Map<string, T> =>
    new Map(variables.map((name, k) => [name, read(columns[k][row])]));
  const literal = (text: string): Node => ({ kind: "number", text, offset: 0 });
  const value = digits ? evaluateToDigits(node, digits, scope(literal)) : evaluateDouble(node, scope(parse));
  if (value instanceof BigComplex) return [String(value.re), String(value.im)];
  const { re, im } = typeof value === "number" ? { re: value, im: 0 } : (value as Exclude<ComplexLike, number>);
  if (typeof re !== "number") throw new Error("the expression must give one number for each row");
  return [format(re), format(im)];
}

export default function computeBlock(block: Block): Computed {
  const { expression, variables, columns, count, digits } = block;
  const node = parseExpression(expression);
  const values = digits ? undefined : compileColumns(node, variables)(columns.map(toPoints), count);
  const computed: Computed = { parts: [], problems: new Map() };
  for (let row = 0; row < count; row++) {
    if (values && !Number.isNaN(values[2 * row])) {
      computed.parts.push(format(values[2 * row]), format(values[2 * row + 1]));
      continue;
    }
    // Computed alone, a point that failed among the others tells why.
    try {
      computed.parts.push(...computeRow(node, block, row));
    } catch (error) {
      computed.parts.push("NaN", "NaN");
      computed.problems.set(row, (error as Error).message);
    }
  }
  return computed;
}
