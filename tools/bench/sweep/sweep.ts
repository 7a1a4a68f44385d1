// Runs every seeded comparison of the tests on many more points, and compares /big with Arb where that is installed.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { Tally } from "@argand/testing/sweep";
import { runPythonFile } from "../peers.js";
import { toMarkdown } from "../report.js";

const CALLS_SHOWN = 5;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    points: { type: "string", default: "20000" },
    seed: { type: "string", default: "2" },
    fn: { type: "string", default: "\\w+" },
  },
});

const folder = mkdtempSync(join(tmpdir(), "argand-sweep-"));
const pattern = `(^| )(${values.fn.replaceAll(",", "|")}) (\\S+ )?agrees with /big`;
const files = positionals.length > 0 ? positionals : ["packages", "anywhere"];
const { status } = spawnSync(
  process.execPath,
  [
    "node_modules/vitest/vitest.mjs",
    "run",
    ...files,
    "--testNamePattern",
    pattern,
    "--testTimeout=0",
    "--reporter=dot",
  ],
  {
    stdio: ["ignore", 2, 2],
    env: { ...process.env, ARGAND_SWEEP: folder, ARGAND_SWEEP_POINTS: values.points, ARGAND_SEED: values.seed },
  },
);

const findings: string[] = [];
const refused: string[] = [];
const rows = readdirSync(folder).map((file) => {
  const tallies = readFileSync(join(folder, file), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as Tally);
  const [{ fn }] = tallies;
  const points = tallies.reduce((sum, tally) => sum + tally.points, 0);
  const refusals = tallies.flatMap((tally) => tally.refusals);
  refused.push(...refusals.slice(0, CALLS_SHOWN));
  const samples = tallies.flatMap((tally) => tally.samples);
  const arb = runPythonFile<{ compared: number; misses: string[] }>("compare_with_arb", { fn, samples });
  const misses = [...tallies.flatMap((tally) => tally.misses), ...(arb?.misses ?? [])];
  findings.push(...misses.slice(0, CALLS_SHOWN));
  const worst = Math.min(...tallies.map((tally) => tally.worst));
  return [fn, points, refusals.length, worst.toFixed(1), arb?.compared ?? "–", misses.length].map(String);
});
rmSync(folder, { recursive: true });

const columns = ["function", "points", "refused", "fewest digits", "checked by Arb", "misses"];
console.log(toMarkdown({ title: "Sweep", method: `Seed ${values.seed}.`, columns, rows }));
console.log([...refused.map((call) => `refused: ${call}`), ...findings.map((call) => `wrong: ${call}`)].join("\n"));
process.exit(status === 0 && rows.length > 0 && findings.length === 0 ? 0 : 1);
