// The packages as a user gets them: packed, then installed outside the checkout.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { readManifest, ROOT } from "./workspace.js";

/** Runs a command that must succeed, and returns what it printed. */
export function shell(cwd: string, command: string, ...args: string[]) {
  const env = { ...process.env, NODE_PATH: "", npm_config_local_prefix: undefined, npm_config_loglevel: "error" };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Packs the seven libraries into a new folder. */
export function packLibraries() {
  const folder = mkdtempSync(join(tmpdir(), "argand-"));
  shell(
    ROOT,
    "npx",
    "--yes",
    readManifest(".").packageManager,
    "--filter=./packages/*",
    "pack",
    "--pack-destination",
    folder,
  );
  return folder;
}

export function tarball(folder: string, name: string) {
  return join(folder, `argand-${name}-${readManifest(`packages/${name}`).version}.tgz`);
}

/** A library with all that it depends on. */
export function withDependencies(name: string): string[] {
  const direct = Object.keys(readManifest(`packages/${name}`).dependencies ?? {}).map((full) =>
    full.replace("@argand/", ""),
  );
  return [...new Set([name, ...direct.flatMap(withDependencies)])];
}

/** A new project in `folder`, with just these tarballs installed. */
export function install(folder: string, name: string, tarballs: string[], ...flags: string[]) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), "{}");
  shell(project, "npm", "install", "--no-audit", "--no-fund", ...flags, ...tarballs);
  return project;
}
