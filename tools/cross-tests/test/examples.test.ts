import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { runExample } from "./support/examples.js";
import { codeBlocks, ENTRIES, filesUnder, PACKAGES, PAGES, ROOT } from "./support/workspace.js";

/** The `@example`s of a source file, with the entry whose exports they use. */
function sourceExamples(folder: string, path: string) {
  const text = readFileSync(join(ROOT, path), "utf8");
  const kind = /\b(real|batch|big)(\.ts$|\/)|\/(big)-[\w-]+\.ts$/.exec(path);
  const file = /Big(Like|Options|Float|Complex)/.test(text) && !kind ? undefined : (kind?.[1] ?? kind?.[3] ?? "index");
  return [
    ...text.matchAll(/@example\n([^]*?)(?=\* @|\*\/)[^]*?export (?:function|class|const|interface|type) (\w+)(.*)/g),
  ].map(([, lines, name, rest]) => ({
    place: `${path} ${name}`,
    code: lines.replace(/^ *\* ?/gm, "").replace(/^```.*/gm, ""),
    entry: ENTRIES.find(
      (entry) => entry.folder === folder && entry.file === (file ?? (/Big/.test(rest) ? "big" : "index")),
    ),
  }));
}

describe("the examples of the docs", () => {
  test.each(PAGES.flatMap((page) => codeBlocks(page, "js")).map(({ place, code }) => [place, code]))("%s", (_, code) =>
    runExample(code),
  );
});

describe("the examples of the sources", () => {
  const examples = PACKAGES.flatMap((folder) =>
    filesUnder(`packages/${folder}/src`, ".ts").flatMap((path) => sourceExamples(folder, path)),
  );
  test.each(examples.map((example) => [example.place, example]))("%s", async (_, { code, entry }) => {
    const used = Object.keys(await import(entry.specifier)).filter(
      (name) => !new RegExp(`(const|import .*) ${name}\\b`).test(code),
    );
    await runExample(`import { ${used.join(", ")} } from "${entry.specifier}";\n${code}`);
  });
});

test.each([
  ["a wrong last digit", "Math.PI; // ≈ 3.1418"],
  ["a missing imaginary part", "({ re: 1, im: 0.5 }); // ≈ 1.000"],
  ["other text", "1 + 1; // => 3"],
  ["a claim about nothing", "// ≈ 3"],
])("an example with %s fails", (_, code) => expect(runExample(code)).rejects.toThrow());

test.each(PAGES)("the links of %s lead to files", (page) => {
  const links = [...readFileSync(join(ROOT, page), "utf8").matchAll(/\]\(([\w./-]+\.\w+)(#[\w-]*)?\)/g)];
  expect(links.map(([, path]) => path).filter((path) => !existsSync(join(ROOT, dirname(page), path)))).toEqual([]);
});
