// Runs the edge calls of the named functions or packages, or of all, under a 512 MB heap and a limit on time.
import { spawnSync } from "node:child_process";
import { writeSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { FUNCTIONS } from "@argand/expression";
import { edgeCalls, edgeFaults, showEdgeCall } from "./edge-calls.js";

const MOST_SECONDS = 3;

// For all the calls together. Past this, one of them is taken to hang.
const PATIENCE_SECONDS = 1800;

const names = process.argv.slice(2).filter((name) => name !== "--here");
const chosen = [...FUNCTIONS.values()].filter(
  (item) => names.length === 0 || names.includes(item.name) || names.includes(item.package),
);

/** Prints each call to descriptor 3 before it is made, so that the parent can name one that never returns. */
async function runHere(): Promise<void> {
  let [attempts, faults] = [0, 0];
  const report = (fault: string): void => void (faults++, writeSync(1, `${fault}\n`));
  for (const call of chosen.flatMap(({ name }) => edgeCalls(name))) {
    const timed = <T>(entry: string, run: () => T): T => {
      const label = `${showEdgeCall(call)} in ${entry || "default"}`;
      writeSync(3, `${label}\n`);
      const before = process.cpuUsage();
      const result = run();
      const seconds = process.cpuUsage(before).user / 1e6;
      if (seconds > MOST_SECONDS) report(`${label}: takes ${seconds.toFixed(1)} s`);
      attempts++;
      return result;
    };
    (await edgeFaults(call, timed)).forEach(report);
  }
  writeSync(1, `${chosen.length} functions, ${attempts} calls, ${faults} faults\n`);
  process.exitCode = faults === 0 && attempts > 0 ? 0 : 1;
}

function runInChild(): void {
  const flags = [...process.execArgv, "--max-old-space-size=512", fileURLToPath(import.meta.url), "--here", ...names];
  const { status, output } = spawnSync(process.execPath, flags, {
    stdio: ["ignore", "inherit", "inherit", "pipe"],
    timeout: 1000 * PATIENCE_SECONDS,
    maxBuffer: 2 ** 28,
  });
  if (status !== 0 && status !== 1) console.log(`${String(output[3]).trimEnd().split("\n").at(-1)}: did not return`);
  process.exitCode = status ?? 1;
}

if (process.argv.includes("--here")) await runHere();
else runInChild();
