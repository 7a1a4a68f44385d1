// Puts each edge value into each argument of a function, in every entry, and judges the outcomes.
import { inspect } from "node:util";
import { FUNCTIONS } from "@argand/expression";
import { correctDigits, type Value } from "@argand/testing/error";
import { ordinaryArgument } from "./ordinary-arguments.js";

const NUMBERS = [NaN, Infinity, -Infinity, 0, -0, 5e-324, -1e15, 1e300, { re: 1e9, im: -1e9 }];
const NOT_NUMBERS = ["seven", null];
const ENTRIES = ["", "/real", "/batch", "/big"];

type Callable = (...args: unknown[]) => unknown;
type Outcome = { value: unknown } | { error: Error };

export interface EdgeCall {
  readonly fn: string;
  readonly args: readonly unknown[];
  /** The value that was put in; undefined in the ordinary call. */
  readonly edge: unknown;
}

/** The ordinary call, then one for each edge value in each argument and in the first item of each list. */
export function edgeCalls(fn: string): EdgeCall[] {
  const { parameters } = FUNCTIONS.get(fn)!;
  const args = parameters.map(({ name }) => ordinaryArgument(fn, name));
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  const placed = (old: unknown, edge: unknown): unknown[] =>
    Array.isArray(old) ? [edge, ...placed(old[0], edge).map((item) => old.with(0, item))] : [edge];
  const changed = args.flatMap((old, index) =>
    [...NUMBERS, ...NOT_NUMBERS].flatMap((edge) =>
      placed(old, edge).map((item) => ({ fn, args: args.with(index, item), edge })),
    ),
  );
  return [{ fn, args, edge: undefined }, ...changed];
}

export function showEdgeCall({ fn, args }: EdgeCall): string {
  return `${fn}(${args.map((arg) => inspect(arg, { breakLength: Infinity, depth: 0 })).join(", ")})`;
}

function isNumber(value: unknown): value is Value {
  return typeof value === "number" || (typeof value === "object" && value !== null && "re" in value);
}

function attempt(f: Callable, entry: string, { args }: EdgeCall): Outcome {
  const last = args.at(-1);
  try {
    if (entry !== "/batch" || !isNumber(last)) return { value: f(...args) };
    const { re, im } = typeof last === "number" ? { re: last, im: 0 } : (last as { re: number; im: number });
    const out = f(...args.slice(0, -1), Float64Array.of(re, im)) as Float64Array;
    return { value: { re: out[0], im: out[1] } };
  } catch (error) {
    return { error: error as Error };
  }
}

function judge({ fn, edge }: EdgeCall, entry: string, outcome: Outcome, want: unknown): string | undefined {
  if ("error" in outcome) {
    const { name, message } = outcome.error;
    // A constant callback in doubles cannot give `/big` its digits, nor every method its tolerance.
    if (edge === undefined && name !== "ConvergenceError") return `refuses ordinary arguments: ${message}`;
    return /^(Convergence|Range|Type)Error$/.test(name) && message.startsWith(`${fn}: `)
      ? undefined
      : `${name}: ${message}`;
  }
  if (NOT_NUMBERS.includes(edge as null)) return "accepts what is not a number";
  if (entry === "/big" || !isNumber(want) || !isNumber(outcome.value) || typeof want === "number") return undefined;
  const { re, im } = want as { re: Value; im: Value };
  const isReal = correctDigits(String(im), "0") === Infinity;
  // A function that is complex all the way to its limit has no real one.
  if (entry === "/real" && edge === -Infinity && Number.isNaN(outcome.value)) return undefined;
  const expected = entry !== "/real" ? want : isReal || fn === "logGamma" ? re : NaN;
  if (correctDigits(outcome.value, expected) >= 13) return undefined;
  return `gives ${inspect(outcome.value)}, but /big gives ${String(want)}`;
}

/** What is wrong with a call in each entry that has the function. `timed` runs each attempt. */
export async function edgeFaults(call: EdgeCall, timed = <T>(_: string, run: () => T): T => run()): Promise<string[]> {
  const folder = FUNCTIONS.get(call.fn)!.package;
  const outcomes = new Map<string, Outcome>();
  for (const entry of ENTRIES) {
    const hasEntry = entry === "" || entry === "/big" || !["complex-core", "series-accel"].includes(folder);
    const f = hasEntry && (await import(`@argand/${folder}${entry}`))[call.fn];
    if (f)
      outcomes.set(
        entry,
        timed(entry, () => attempt(f, entry, call)),
      );
  }
  const big = outcomes.get("/big");
  const want = big && "value" in big ? big.value : undefined;
  return [...outcomes].flatMap(([entry, outcome]) => {
    const fault = judge(call, entry, outcome, want);
    return fault ? [`${showEdgeCall(call)} in ${entry || "default"}: ${fault}`] : [];
  });
}
