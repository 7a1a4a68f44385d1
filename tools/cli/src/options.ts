// The options and arguments that several commands share.
import {
  checkExpression,
  evaluateDouble,
  evaluateToDigits,
  MAX_EXPRESSION_DIGITS,
  parseExpression,
  type Node,
} from "@argand/expression";
import { InvalidArgumentError, Option } from "commander";

export interface CommonOptions {
  digits?: number;
  json?: boolean;
}

export function integerFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? NaN : Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be an integer from ${least} to ${most}.`);
  };
}

export function digitsOption(): Option {
  const description = `significant digits, at most ${MAX_EXPRESSION_DIGITS}; decimals and fractions are then read exactly`;
  return new Option("--digits <n>", description).argParser(integerFrom(1, MAX_EXPRESSION_DIGITS));
}

export function jsonOption(): Option {
  return new Option("--json", "print JSON");
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  argand ${line}`).join("\n")}`;
}

export function readExpression(text: string): Node {
  return parseExpression(text.trim());
}

export function valueOf(node: Node, digits: number | undefined): unknown {
  checkExpression(node, []);
  return digits === undefined ? evaluateDouble(node) : evaluateToDigits(node, digits);
}

/** The expressions of an option such as `--support 0,inf`. */
export function readItems(option: string, text: string): readonly Node[] {
  try {
    const list = parseExpression(`[${text.trim().replace(/^\[(.*)\]$/, "$1")}]`);
    return list.kind === "list" ? list.items : [list];
  } catch (error) {
    throw new Error(`${option} takes numbers separated by commas, not ${JSON.stringify(text.trim())}`, {
      cause: error,
    });
  }
}
