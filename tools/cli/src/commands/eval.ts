import type { Command } from "commander";
import { digitsOption, examples, jsonOption, readExpression, valueOf, type CommonOptions } from "../options.js";
import { printValue } from "../output.js";

function evaluate(text: string, { digits, json }: CommonOptions): Promise<void> {
  const value = valueOf(readExpression(text), digits);
  // A script gets one shape for a number, whether or not it turns out to be real.
  const isPlain = json && typeof value === "number";
  return printValue(isPlain ? (digits ? { re: String(value), im: "0" } : { re: value, im: 0 }) : value, json);
}

export function declareEval(program: Command): void {
  program
    .command("eval")
    .description("evaluate an expression")
    .argument(
      "<expression>",
      "numbers, i, pi, e, inf, + - * / ^ !, [lists], {options}, k => functions, and any call that `list` shows",
    )
    .addOption(digitsOption())
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        'eval "gamma(1+i)"',
        'eval "hypPfq([1, 1/2], [3/2, 2], -0.1)" --digits 50',
        'eval "besselK(0, 1000, {scaled: true})"',
        'eval "integrate(gaussLegendre(20), x => exp(x))"',
      ),
    )
    .action(evaluate);
}
