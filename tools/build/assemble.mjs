// Gathers the built packages and the command into the root package's dist, where they import each other by path.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.mjs";

const SIBLING = /((?:from|import|import\(|require\() ?["'])@argand\/([\w-]+)(?:\/(\w+))?(?=["'])/g;

export function assemble() {
  const built = readdirSync(join(ROOT, "packages")).map((name) => [name, join(ROOT, "packages", name, "dist")]);
  rmSync(join(ROOT, "dist"), { recursive: true, force: true });
  for (const [name, folder] of [...built, ["cli", join(ROOT, "tools/cli/dist")]]) {
    mkdirSync(join(ROOT, "dist", name), { recursive: true });
    for (const file of readdirSync(folder)) {
      const extension = /\.c[jt]s$/.test(file) ? "cjs" : "js";
      const text = readFileSync(join(folder, file), "utf8").replace(
        SIBLING,
        (_, keyword, sibling, entry = "index") => `${keyword}../${sibling}/${entry}.${extension}`,
      );
      writeFileSync(join(ROOT, "dist", name, file), text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
    }
  }
}

export function isAssembled() {
  return existsSync(join(ROOT, "dist/cli"));
}
