import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";

export const COMMAND = fileURLToPath(new URL("../dist/argand.js", import.meta.url));

export function run(args: string[], input?: string | Buffer, nodeFlags: string[] = []) {
  return spawnSync(process.execPath, [...nodeFlags, COMMAND, ...args], { input, encoding: "utf8", maxBuffer: 2 ** 28 });
}

export function output(args: string[], input?: string | Buffer) {
  const { status, stdout, stderr } = run(args, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

export function failure(args: string[], input?: string | Buffer) {
  const { status, stderr } = run(args, input);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^argand: /);
  expect(stderr).not.toMatch(/\n\s+at /);
  return stderr;
}
