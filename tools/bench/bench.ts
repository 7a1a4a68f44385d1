// Runs the named suites, or all. With --write, it also rewrites their pages under docs/measured.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { toMarkdown, type Suite } from "./report.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { write: { type: "boolean" } } });
const suites = readdirSync(new URL("suites", import.meta.url)).map((file) => file.slice(0, -".ts".length));
const unknown = positionals.find((name) => !suites.includes(name));
if (unknown) throw new RangeError(`There is no suite "${unknown}". The suites are ${suites.join(", ")}.`);

for (const name of positionals.length > 0 ? positionals : suites) {
  const suite: Suite = (await import(`./suites/${name}.ts`)).default;
  const tables = (await suite()).map(toMarkdown).join("\n");
  console.log(tables);
  if (!values.write) continue;
  const origin = `Written by \`npm run bench -- ${name} --write\` on one thread of an ${cpus()[0].model} processor, with Node ${process.versions.node}.`;
  const page = new URL(`../../docs/measured/${name}.md`, import.meta.url);
  mkdirSync(new URL(".", page), { recursive: true });
  const text = `# Measured: ${name.replaceAll("-", " ")}\n\n${origin}\n\n${tables}`;
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), parser: "markdown" }));
}
