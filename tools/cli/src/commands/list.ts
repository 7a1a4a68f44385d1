import { FUNCTIONS, signature, suggest } from "@argand/expression";
import type { Command } from "commander";
import { examples, jsonOption, type CommonOptions } from "../options.js";
import { printValue, write } from "../output.js";

// Longer signatures push their own meaning aside, not everyone's.
const SIGNATURE_WIDTH = 44;

function list(word: string, { json }: CommonOptions): Promise<void> {
  const rows = [...FUNCTIONS.values()]
    .map((item) => ({ name: item.name, package: item.package, signature: signature(item), meaning: item.meaning }))
    .filter((row) => `${row.name} ${row.package} ${row.meaning}`.toLowerCase().includes(word.toLowerCase()));
  if (rows.length === 0)
    throw new Error(`no function matches ${JSON.stringify(word)}${suggest(word, FUNCTIONS.keys())}`);
  if (json) return printValue(rows, true);
  const lines = rows.map((row, index) => {
    const heading = row.package === rows[index - 1]?.package ? "" : `${index > 0 ? "\n" : ""}@argand/${row.package}\n`;
    return `${heading}  ${row.signature.padEnd(SIGNATURE_WIDTH)}  ${row.meaning}\n`;
  });
  return write(lines.join(""));
}

export function declareList(program: Command): void {
  program
    .command("list")
    .description("show the functions, with their arguments and meanings")
    .argument("[word]", "only those with this word in their name, package or meaning", "")
    .addOption(jsonOption())
    .addHelpText("after", examples("list", "list airy"))
    .action(list);
}
