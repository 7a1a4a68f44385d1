import { statistics } from "@argand/complex-core/kernel";
import { correctDigits, type Value } from "@argand/testing/error";
import type { Report } from "../report.js";
import { BESIDE_ARB, BESIDE_SCIPY, load, pointsOf, showWorkload, type Workload } from "../workloads.js";

const POINTS = 2000;

function showErrors(digits: number[]): string[] {
  const sorted = Float64Array.from(digits).sort();
  return [sorted[sorted.length >> 1], sorted[0]].map((count) => (10 ** -count).toExponential(1));
}

const climbs = (): number => statistics.doubleDoubleCalls + statistics.bigCalls;

async function measure(workload: Workload): Promise<string[]> {
  const [main, batch, big] = await Promise.all(["default", "batch", "big"].map((entry) => load(workload, entry)));
  const { parameters } = workload;
  const points = pointsOf(workload, POINTS);
  const inKernel = statistics.simdPoints;
  const out = batch(...parameters, points) as Float64Array;
  const leftKernel = POINTS - (statistics.simdPoints - inKernel);
  const [single, batched]: number[][] = [[], []];
  let climbed = 0;
  for (let k = 0; k < points.length; k += 2) {
    const z = { re: points[k], im: points[k + 1] };
    const want = big(...parameters, z, { digits: 22 }) as Value;
    const before = climbs();
    single.push(correctDigits(main(...parameters, z) as Value, want));
    if (climbs() > before) climbed++;
    batched.push(correctDigits({ re: out[k], im: out[k + 1] }, want));
  }
  const share = (count: number): string => `${((100 * count) / POINTS).toFixed(2)}%`;
  return [...showWorkload(workload), ...showErrors(single), share(climbed), ...showErrors(batched), share(leftKernel)];
}

export default async function accuracy(): Promise<Report[]> {
  const rows: string[][] = [];
  for (const workload of [...BESIDE_SCIPY, ...BESIDE_ARB]) rows.push(await measure(workload));
  return [
    {
      title: "Relative error on everyday calls",
      method: `${POINTS} points a row, against \`/big\`. "Climbed" is the share of calls that left the first rung of the ladder (a compensated series counts), and "scalar" the share of a batch that the SIMD kernel handed to it.`,
      columns: ["call", "z", "median", "worst", "climbed", "/batch median", "/batch worst", "scalar"],
      rows,
    },
  ];
}
