import { showSeconds, type Report } from "../report.js";
import { bestSeconds } from "../timing.js";
import { BESIDE_SCIPY, load, pointsOf, showWorkload } from "../workloads.js";

const COUNTS = [300_000, 3_000_000];

export default async function scaling(): Promise<Report[]> {
  const rows: string[][] = [];
  const names = ["gamma", "faddeeva", "besselK", "hyp2f1"];
  for (const workload of BESIDE_SCIPY.filter(({ fn }) => names.includes(fn))) {
    const batch = await load(workload, "batch");
    let growth = 0;
    const [small, large] = COUNTS.map((count) => {
      const points = pointsOf(workload, count);
      // Filled, so that its pages are resident before the measurement.
      const out = new Float64Array(points.length).fill(1);
      const before = process.memoryUsage.rss();
      const seconds = bestSeconds(() => batch(...workload.parameters, points, { out }));
      growth = Math.max(0, process.memoryUsage.rss() - before);
      return seconds;
    });
    rows.push([
      showWorkload(workload)[0],
      showSeconds(small),
      showSeconds(large),
      `${(large / small).toFixed(1)}×`,
      `${(growth / 1e6).toFixed(1)} MB`,
    ]);
  }
  return [
    {
      title: "Batch calls at ten times the points",
      method: "The last column is the growth of the process during the larger call, whose output takes 48 MB.",
      columns: ["call", "300,000 points", "3,000,000 points", "ratio", "extra memory"],
      rows,
    },
  ];
}
