import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { shell } from "./support/packed.js";
import { PACKAGES, readManifest, ROOT } from "./support/workspace.js";

test("a changeset bumps only the package that it names", () => {
  const copy = mkdtempSync(join(tmpdir(), "argand-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const manifests = [...PACKAGES.map((name) => `packages/${name}`), "tools/build", "tools/testing", "."].map(
    (folder) => `${folder}/package.json`,
  );
  for (const file of [...manifests, "pnpm-workspace.yaml", ".changeset/config.json"])
    cpSync(join(ROOT, file), join(copy, file));
  writeFileSync(join(copy, ".changeset/fix.md"), '---\n"@argand/gamma": patch\n---\n\nCorrect a value.\n');

  shell(copy, "git", "init", "--quiet");
  shell(copy, join(ROOT, "node_modules/.bin/changeset"), "version");
  const version = (name: string) =>
    JSON.parse(readFileSync(join(copy, "packages", name, "package.json"), "utf8")).version;
  expect(PACKAGES.filter((name) => version(name) !== readManifest(`packages/${name}`).version)).toEqual(["gamma"]);
});
