import { readdirSync } from "node:fs";
import { tableText, type TableGenerator } from "./table.js";

export const GENERATORS = readdirSync(new URL("tables", import.meta.url))
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length));

/** The files that a module in `tables/` generates. */
export async function generate(name: string): Promise<{ file: URL; text: string }[]> {
  const generator: TableGenerator = (await import(`./tables/${name}.ts`)).default;
  return generator().map((table) => ({
    file: new URL(`../../${table.path}`, import.meta.url),
    text: tableText(name, table),
  }));
}
