// One call, put to each entry of a package that can take it.
import { correctDigits, type Value } from "./error.js";

/** A package's entries, as imported with `import * as`. */
export interface Entries {
  readonly main: object;
  readonly real?: object;
  readonly batch?: object;
  readonly big?: object;
}

export interface Call {
  readonly fn: string;
  /** As the default entry takes them, without options. */
  readonly args: readonly unknown[];
  readonly options?: object;
}

type Callable = (...args: unknown[]) => unknown;

function lookUp(entry: object | undefined, fn: string): Callable | undefined {
  return (entry as Record<string, Callable> | undefined)?.[fn];
}

export function showCall({ fn, args, options }: Call): string {
  const text = JSON.stringify(options ? [...args, options] : args, (_, x) => (Object.is(x, -0) ? "-0" : x));
  return `${fn}(${text.slice(1, -1)})`;
}

export function callBig({ big }: Entries, { fn, args, options }: Call, digits: number): Value | undefined {
  return lookUp(big, fn)?.(...args, { ...options, digits }) as Value | undefined;
}

/** `/real` is asked only where every argument is real. */
function callReal({ real }: Entries, { fn, args, options }: Call): number | undefined {
  const isReal = args.flat(2).every((x) => typeof x === "number");
  return isReal ? (lookUp(real, fn)?.(...args, options) as number | undefined) : undefined;
}

/** The results of the double-precision entries, by entry. */
export function callDoubles(entries: Entries, { fn, args, options }: Call): Record<string, Value> {
  const main = lookUp(entries.main, fn);
  if (!main) throw new Error(`${fn} is not exported`);
  const results: Record<string, Value> = { main: main(...args, options) as Value };

  const real = callReal(entries, { fn, args, options });
  if (real !== undefined) results.real = real;

  const batch = lookUp(entries.batch, fn);
  if (batch) {
    const last = args[args.length - 1] as number | { re: number; im: number };
    const { re, im } = typeof last === "number" ? { re: last, im: 0 } : last;
    // The point stands in both SIMD lanes, next to another.
    const out = batch(...args.slice(0, -1), Float64Array.of(0.6, 0.2, re, im, re, im), options) as Float64Array;
    results["batch, second lane"] = { re: out[2], im: out[3] };
    results["batch, first lane"] = { re: out[4], im: out[5] };
  }
  return results;
}

/** What `/real` should give: the real part, or NaN if the value is not real. Its `logGamma` is log|Γ|. */
export function realValue(fn: string, want: Value): Value {
  if (typeof want !== "object" || !("re" in want)) return want;
  return fn === "logGamma" || correctDigits(String(want.im), "0") === Infinity ? want.re : NaN;
}

/** The value of `/big`. Where only `/real` finds it complex, more digits must show an imaginary part that 20 cannot. */
export function referenceValue(entries: Entries, call: Call): Value {
  const value = callBig(entries, call, 20);
  if (value === undefined) throw new Error(`/big has no ${call.fn}`);
  const isInDoubt = !Number.isNaN(realValue(call.fn, value)) && Number.isNaN(callReal(entries, call));
  return isInDoubt ? callBig(entries, call, 400)! : value;
}
