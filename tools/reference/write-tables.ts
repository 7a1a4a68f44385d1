// Rewrites the coefficient tables of the named generators, or of all.
import { writeFileSync } from "node:fs";
import { generate, GENERATORS } from "./generators.js";

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : GENERATORS) {
  for (const { file, text } of await generate(name)) writeFileSync(file, text);
}
