import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate, GENERATORS } from "../generators.js";

test.each(GENERATORS)("the %s generator still produces its committed tables", async (name) => {
  const tables = await generate(name);
  expect(tables.length).toBeGreaterThan(0);
  for (const { file, text } of tables) expect(readFileSync(file, "utf8")).toBe(text);
});
