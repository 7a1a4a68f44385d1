// Installs and builds when the sources have changed, then runs a task. It has no dependencies, so a clone needs only Node.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assemble, isAssembled } from "./assemble.mjs";
import { BUILD_STAMP, ROOT } from "./workspace.mjs";

const TSX = "node_modules/tsx/dist/cli.mjs";
const VITEST = "node_modules/vitest/vitest.mjs";
const NOT_SOURCES = new Set(["node_modules", "test", "browser", ".turbo", "__pycache__"]);

/**
 * Names, sizes and times of everything that a build reads or writes.
 * @param {string} path
 * @returns {string}
 */
function describe(path) {
  const status = statSync(path);
  if (!status.isDirectory()) return `${path} ${status.size} ${status.mtimeMs}\n`;
  const names = readdirSync(path).filter((name) => !NOT_SOURCES.has(name));
  return names.map((name) => describe(join(path, name))).join("");
}

function fingerprint() {
  const inputs = ["package.json", "pnpm-lock.yaml", "packages", "tools"].map((name) => describe(join(ROOT, name)));
  return createHash("sha256").update(inputs.join("")).digest("hex");
}

/** @param {string[]} args */
function pnpm(...args) {
  const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const { status, stdout, stderr, error } = spawnSync("npx", ["--yes", packageManager, ...args], {
    cwd: ROOT,
    env: { ...process.env, CI: "true", TURBO_TELEMETRY_DISABLED: "1", npm_config_loglevel: "error" },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    shell: process.platform === "win32",
  });
  if (status === 0) return;
  console.error(`${stdout ?? ""}${stderr ?? ""}${error?.message ?? ""}\npnpm ${args.join(" ")} failed`);
  process.exit(status ?? 1);
}

function build() {
  if (isAssembled() && existsSync(BUILD_STAMP) && readFileSync(BUILD_STAMP, "utf8") === fingerprint()) return;
  console.error("Installing and building Argand…");
  pnpm("install", "--frozen-lockfile", "--ignore-scripts");
  pnpm("exec", "turbo", "run", "build", "--filter=!argand", "--output-logs=errors-only");
  assemble();
  writeFileSync(BUILD_STAMP, fingerprint());
}

/** @type {Record<string, string[]>} The script that each task runs after the build, with its first arguments. */
const TASKS = {
  bench: [TSX, "tools/bench/bench.ts"],
  build: [],
  docs: [TSX, "docs/.vitepress/site.ts"],
  start: ["dist/cli/argand.js"],
  sweep: [TSX, "tools/bench/sweep/sweep.ts"],
  "sweep:edges": [TSX, "tools/bench/sweep/edges.ts"],
  test: [VITEST, "run"],
  "test:browser": [VITEST, "run", "--config", "tools/cross-tests/browser/vitest.config.js"],
};

const [task, ...args] = process.argv.slice(2);
build();
const [script, ...leading] = TASKS[task];
if (script) {
  // npm runs scripts in the root, but the paths that a user gives to the command are relative to where they typed it.
  const cwd = task === "start" ? (process.env.INIT_CWD ?? ROOT) : ROOT;
  const { status } = spawnSync(process.execPath, [join(ROOT, script), ...leading, ...args], { cwd, stdio: "inherit" });
  process.exit(status ?? 1);
}
