#!/usr/bin/env node
import { Command } from "commander";
import { declareEval } from "./commands/eval.js";
import { declareList } from "./commands/list.js";
import { declarePlot } from "./commands/plot.js";
import { declareRule } from "./commands/rule.js";
import { declareSum } from "./commands/sum.js";
import { declareTable } from "./commands/table.js";
import { examples } from "./options.js";
import { warn } from "./output.js";

// A reader such as `head` may leave early, and that is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") warn(`cannot write the output: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});

const program = new Command("argand")
  .description("Special functions, Gauss rules and series: right to 13 digits, or to as many as you ask, or an error.")
  .version(process.env.ARGAND_VERSION!)
  .configureOutput({ outputError: (message) => warn(message.replace(/^error: /, "").trimEnd()) })
  .addHelpText(
    "after",
    examples(
      'eval "gamma(1+i)"',
      'eval "besselJ(1/3, 3-i)" --digits 100',
      "list bessel",
      'table "erf(x)" --range x=0:1:0.25',
      'plot "zeta(z)" --out zeta.png',
      "rule legendre 5",
      'sum "1/k^2" --from 1',
    ),
  );
for (const declare of [declareEval, declareList, declareTable, declarePlot, declareRule, declareSum]) declare(program);

// A leading space keeps "-pi" and "-1+i" from being taken for options.
const args = process.argv.slice(2).map((arg) => (/^-(?![-hVo]?$|-[a-z])/.test(arg) ? ` ${arg}` : arg));
try {
  await program.parseAsync(args, { from: "user" });
} catch (error) {
  warn(error instanceof Error ? error.message : String(error));
  // Standard input may still be open, and would keep the process waiting.
  process.stdin.destroy();
  process.exitCode = 1;
}
