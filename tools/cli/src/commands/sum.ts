import type { BigComplex } from "@argand/complex-core/big";
import { soleVariable, type Node } from "@argand/expression";
import type { Command } from "commander";
import {
  digitsOption,
  examples,
  integerFrom,
  jsonOption,
  readExpression,
  valueOf,
  type CommonOptions,
} from "../options.js";
import { printValue } from "../output.js";

function sum(
  text: string,
  { from, tolerance, digits, json }: CommonOptions & { from: number; tolerance?: string },
): Promise<void> {
  const body = readExpression(text);
  const term: Node = { kind: "function", parameters: [soleVariable(body, "k")], items: [body], offset: 0 };
  const options = readExpression(
    `{from: ${from}${tolerance === undefined ? "" : `, tolerance: ${Number(tolerance)}`}}`,
  );
  const result = valueOf({ kind: "call", name: "sum", items: [term, options], offset: 0 }, digits) as {
    error: number | BigComplex;
  };
  // An estimate deserves two digits, however many the value has.
  const error = (typeof result.error === "number" ? result.error : result.error.re).toPrecision(2);
  return printValue({ ...result, error: digits ? error : Number(error) }, json);
}

export function declareSum(program: Command): void {
  program
    .command("sum")
    .description("sum a series to infinity, or say that it diverges")
    .argument("<term>", "an expression in one variable, such as k")
    .option("--from <k>", "the first index", integerFrom(-1e15, 1e15), 0)
    .option("--tolerance <relative>", "the error to accept (default: 1e-10, or what --digits asks)")
    .addOption(digitsOption())
    .addOption(jsonOption())
    .addHelpText("after", examples('sum "1/k^2" --from 1', 'sum "(-1)^k/(2*k+1)^2" --digits 100'))
    .action(sum);
}
