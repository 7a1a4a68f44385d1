import { FUNCTIONS, showValue, suggest, type Node } from "@argand/expression";
import { Option, type Command } from "commander";
import { digitsOption, examples, jsonOption, readExpression, valueOf, type CommonOptions } from "../options.js";
import { printValue, write } from "../output.js";
import { withProgress } from "../progress.js";
import { weightRule, type WeightOptions } from "../weight-rule.js";

const ROWS_PER_WRITE = 4096;

/** The rules by their names on the command line: `gaussLogJacobi` is log-jacobi. */
const RULES = new Map(
  [...FUNCTIONS.values()]
    .filter(({ name, parameters }) => /^gauss(?!From|Kronrod)/.test(name) && parameters[0].name === "n")
    .map(({ name }) => [
      name
        .slice("gauss".length)
        .replace(/\B[A-Z]/g, "-$&")
        .toLowerCase(),
      name,
    ]),
);

function namedRule([typed, ...args]: string[], digits: number | undefined): object {
  const name = RULES.get(typed.toLowerCase().replace(/^gauss-?/, ""));
  if (!name) {
    const hint = suggest(typed, RULES.keys()) || `; give --weight, or one of ${[...RULES.keys()].join(", ")}`;
    throw new Error(`unknown rule ${JSON.stringify(typed)}${hint}`);
  }
  const call: Node = { kind: "call", name, items: args.map(readExpression), offset: 0 };
  return valueOf(call, digits) as object;
}

async function printColumns(rule: object): Promise<void> {
  const columns = Object.entries(rule) as [string, ArrayLike<unknown>][];
  await write(`${columns.map(([name]) => name.replace(/s$/, "")).join(",")}\n`);
  const { length } = columns[0][1];
  for (let first = 0; first < length; first += ROWS_PER_WRITE) {
    const line = (_: unknown, k: number): string =>
      `${columns.map(([, items]) => showValue(items[first + k])).join(",")}\n`;
    await write(Array.from({ length: Math.min(ROWS_PER_WRITE, length - first) }, line).join(""));
  }
}

async function rule(args: string[], options: CommonOptions & WeightOptions): Promise<void> {
  const hasWeight = [options.weight, options.logWeight, options.support, options.breakpoints].some(Boolean);
  if (hasWeight && args.length > 1) throw new Error("with --weight, give only the number of nodes");
  const result = hasWeight
    ? await withProgress((report) => weightRule(Number(args[0]), options, report))
    : namedRule(args, options.digits);
  return options.json ? printValue(result, true) : printColumns(result);
}

export function declareRule(program: Command): void {
  program
    .command("rule")
    .description("print the nodes and weights of a Gauss rule, as CSV")
    .usage(
      "<name> <n> [parameters...] [options]\n       argand rule <n> --weight <expression> --support <a,b> [options]",
    )
    .argument(
      "<arguments...>",
      `the name, the number of nodes and the parameters. Names: ${[...RULES.keys()].join(", ")}`,
    )
    .option("--weight <expression>", "a weight function of one variable")
    .addOption(new Option("--log-weight <expression>", "or its logarithm").conflicts("weight"))
    .option("--support <a,b>", "the interval of the weight; an end may be inf or -inf")
    .option("--breakpoints <x,…>", "kinks and singularities inside it")
    .addOption(digitsOption())
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples("rule legendre 5", "rule jacobi 10 1/2 -1/3 --digits 40", 'rule 8 --weight "exp(-x^3)" --support 0,inf'),
    )
    .action(rule);
}
