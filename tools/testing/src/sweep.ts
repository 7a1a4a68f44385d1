// What `testAgainstBig` does under `npm run sweep`: many more points, with every outcome recorded and no stop at a miss.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { callDoubles, realValue, referenceValue, showCall, type Call, type Entries } from "./entries.js";
import { correctDigits, type Value } from "./error.js";

/** The outcome of one region. */
export interface Tally {
  readonly fn: string;
  readonly points: number;
  /** Calls where `/big` or a double-precision entry threw its `ConvergenceError` or `RangeError`. */
  readonly refusals: string[];
  /** The fewest correct digits of any entry at any point. */
  worst: number;
  readonly misses: string[];
  /** Calls without options, with the value of `/big`, for the comparison with Arb. Numbers are text, to keep −0. */
  readonly samples: [args: unknown, re: string, im: string][];
}

// Every call is compared with /big, and one in so many with Arb.
const ARB_STRIDE = 4;

function asText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asText);
  const { re, im } = typeof value === "number" ? { re: value, im: 0 } : (value as { re: number; im: number });
  return { re: String(re), im: Object.is(im, -0) ? "-0" : String(im) };
}

export function sweepRegion(
  folder: string,
  entries: Entries,
  fn: string,
  points: number,
  draw: () => Call,
  required: number,
): void {
  const tally: Tally = { fn, points, refusals: [], worst: 17, misses: [], samples: [] };
  for (let k = 0; k < points; k++) {
    const call = draw();
    try {
      const want = referenceValue(entries, call) as Value & { re?: unknown; im?: unknown };
      if (!call.options && k % ARB_STRIDE === 0)
        tally.samples.push([asText(call.args), String(want.re ?? want), String(want.im ?? 0)]);
      for (const [entry, got] of Object.entries(callDoubles(entries, call))) {
        const digits = correctDigits(got, entry === "real" ? realValue(fn, want) : want);
        tally.worst = Math.min(tally.worst, Math.max(digits, -99));
        if (!(digits >= required)) tally.misses.push(`${showCall(call)} in ${entry}: ${digits.toFixed(1)} digits`);
      }
    } catch (error) {
      const { name, message } = error as Error;
      if (/^(Convergence|Range)Error$/.test(name) && message.startsWith(`${fn}: `))
        tally.refusals.push(`${showCall(call)}: ${message.slice(fn.length + 2)}`);
      else tally.misses.push(`${showCall(call)}: ${String(error)}`);
    }
  }
  appendFileSync(join(folder, `${fn}.jsonl`), `${JSON.stringify(tally)}\n`);
}
