import * as mathjs from "mathjs";
import { runPythonFile } from "../peers.js";
import { showRatio, showSeconds, type Report } from "../report.js";
import { bestSeconds } from "../timing.js";
import { BESIDE_ARB, BESIDE_MATHJS, BESIDE_MPMATH, BESIDE_REAL_SCIPY, BESIDE_SCIPY } from "../workloads.js";
import { load, pointsOf, showWorkload, type Callable, type Workload } from "../workloads.js";

const DIGITS = 100;

interface Timing {
  /** For one point. */
  readonly seconds: number;
  /** The value at the first point, which shows that both sides compute the same thing. */
  readonly first: readonly number[];
}

/** Times a loop that is compiled for this function alone, as the loop in a user's program would be. */
function timeLoop(f: Callable, { parameters }: Workload, entry: string, points: Float64Array): Timing {
  const call = `f(${parameters.map((_, k) => `p[${k}], `).join("")}`;
  const each = (body: string): string => `for (let k = 0; k < z.length; k += 2) { ${body} }`;
  const store = "out[k] = w.re; out[k + 1] = w.im;";
  const bodies: Record<string, string> = {
    default: each(`const w = ${call}{ re: z[k], im: z[k + 1] }); ${store}`),
    mathjs: each(`const w = ${call}new Complex(z[k], z[k + 1])); ${store}`),
    real: each(`out[k] = ${call}z[k]);`),
    batch: `${call}z, { out });`,
    big: each(`const w = ${call}{ re: z[k], im: z[k + 1] }, { digits: ${DIGITS} }); if (k === 0) { ${store} }`),
  };
  const loop = new Function("f", "p", "z", "out", "Complex", bodies[entry]);
  const out = new Float64Array(points.length);
  const seconds = bestSeconds(() => loop(f, parameters, points, out, mathjs.complex().constructor));
  return { seconds: seconds / (points.length / 2), first: [out[0], out[1]] };
}

function timePeer(peer: string, workload: Workload, points: Float64Array): Timing | undefined {
  if (peer === "mathjs") return timeLoop(mathjs[workload.peer as "gamma"] as Callable, workload, peer, points);
  return runPythonFile("time_peer", {
    peer,
    name: workload.peer,
    parameters: workload.parameters,
    points: [...points],
    digits: DIGITS,
  });
}

async function race(
  peer: string,
  workloads: Workload[],
  entries: string[],
  count: number,
): Promise<Pick<Report, "columns" | "rows">> {
  const rows: string[][] = [];
  const logRatios = entries.map(() => 0);
  for (const workload of workloads) {
    const points = pointsOf(workload, count);
    const theirs = timePeer(peer, workload, points);
    const row = [...showWorkload(workload), showSeconds(theirs?.seconds)];
    for (const [k, entry] of entries.entries()) {
      const { seconds, first } = timeLoop(await load(workload, entry), workload, entry, points);
      if (
        theirs &&
        !(Math.hypot(first[0] - theirs.first[0], first[1] - theirs.first[1]) <= 1e-6 * Math.hypot(...first))
      ) {
        throw new Error(`${workload.fn} in ${entry} disagrees with ${peer}`);
      }
      row.push(showSeconds(seconds), showRatio(theirs?.seconds, seconds));
      logRatios[k] += Math.log((theirs?.seconds ?? NaN) / seconds) / workloads.length;
    }
    rows.push(row);
  }
  rows.push(["geometric mean", "", "", ...logRatios.flatMap((log) => ["", showRatio(Math.exp(log) || undefined, 1)])]);
  return {
    columns: ["call", "z", "peer", ...entries.flatMap((entry) => [entry === "default" ? entry : `/${entry}`, "ratio"])],
    rows,
  };
}

export default async function speed(): Promise<Report[]> {
  return [
    {
      title: "Complex arguments, beside SciPy",
      method:
        "The best time for one point of 20,000; a ratio is the peer's time over ours. SciPy runs a compiled loop over the array, and the default entry is called once a point. SciPy's time for `airy` is divided by four, since it gives four functions.",
      ...(await race("scipy", BESIDE_SCIPY, ["default", "batch"], 20_000)),
    },
    {
      title: "Real arguments, beside SciPy",
      method: "As above, on real arrays.",
      ...(await race("real", BESIDE_REAL_SCIPY, ["real"], 20_000)),
    },
    {
      title: "Complex parameters, beside Arb",
      method:
        "600 points. Arb's double-precision wrappers make the same promise of accuracy; they are called through ctypes. We keep what depends on the parameters from one call to the next, so a call with new parameters costs more. The Coulomb batches also keep their Taylor cells, which a first call must build.",
      ...(await race("arb", BESIDE_ARB, ["default", "batch"], 600)),
    },
    {
      title: `${DIGITS} digits, beside mpmath`,
      method: "20 points; mpmath uses GMP.",
      ...(await race("mpmath", BESIDE_MPMATH, ["big"], 20)),
    },
    {
      title: "Beside mathjs",
      method: "2,000 points, a call for each.",
      ...(await race("mathjs", BESIDE_MATHJS, ["default"], 2000)),
    },
  ];
}
