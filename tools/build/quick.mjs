// Rebuilds the ES modules of the named packages (all by default), without declarations, for the edit-and-test loop.
import { spawnSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { BUILD_STAMP, ROOT } from "./workspace.mjs";

const named = process.argv.slice(2);
rmSync(BUILD_STAMP, { force: true });
for (const name of named.length > 0 ? named : readdirSync(join(ROOT, "packages"))) {
  const { status, stdout } = spawnSync(process.execPath, [join(ROOT, "node_modules/tsup/dist/cli-default.js")], {
    cwd: join(ROOT, "packages", name),
    env: { ...process.env, ARGAND_QUICK_BUILD: "1" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) {
    console.error(`${stdout ?? ""}packages/${name} did not build`);
    process.exit(1);
  }
}
