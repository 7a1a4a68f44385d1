import { Option, type Command } from "commander";
import { digitsOption, examples, integerFrom, jsonOption } from "../options.js";
import type { TableOptions } from "../table/table.js";

const MAX_THREADS = 64;

export function declareTable(program: Command): void {
  program
    .command("table")
    .description("evaluate an expression over a range, a grid or the rows of a file, as CSV")
    .argument("<expression>")
    .argument("[file]", "CSV or TSV whose header names the variables (default: standard input)")
    .option(
      "--range <x=start:stop:step>",
      "the values of a variable; repeat it for a grid",
      (range, others?: string[]) => [...(others ?? []), range],
    )
    .addOption(digitsOption())
    .option("--threads <n>", "worker threads to compute on", integerFrom(1, MAX_THREADS), 1)
    .addOption(
      new Option("--on-error <action>", "for a row that has no value").choices(["stop", "nan"]).default("stop"),
    )
    .option("--encoding <name>", "of the file, such as windows-1251 or macintosh (default: detected)")
    .option("--delimiter <character>", "between its columns, or `tab` or `space` (default: detected)")
    .addOption(new Option("--decimal <mark>", "in its numbers (default: detected)").choices([".", ","]))
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        'table "erf(x)" --range x=0:1:0.25',
        'table "zeta(x + i*y)" --range x=0:1:0.01 --range y=0:50:0.01 --threads 4',
        'table "besselJ(nu, z)" points.csv --digits 30',
      ),
    )
    .action(async (text: string, file: string | undefined, options: TableOptions) => {
      // Loaded on demand, so that the other commands start quickly.
      const { printTable } = await import("../table/table.js");
      await printTable(text, file, options);
    });
}
