import { checkOptions, readChoice, readFlag } from "../arguments.js";
import type { Complex } from "../complex.js";
import { ConvergenceError, misuse } from "../errors.js";
import { statistics } from "../statistics.js";
import type { SimdInstance, SimdModule } from "./simd-module.js";

/** The options of every `/batch` function. */
export interface BatchOptions {
  /** Receives the results, and is returned. It has the length of the input, and may be the input itself. */
  out?: Float64Array;
  /** What a point that cannot be computed does: throw an error that names its index (the default), or give NaN. */
  onError?: "throw" | "nan";
}

/** How one batch call is computed. */
export interface BatchPlan {
  /** The whole ladder at one point. It takes the points that the kernel leaves, and all of them without WebAssembly. */
  readonly scalar: (re: number, im: number) => Readonly<Complex>;
  readonly simd?: {
    readonly module: SimdModule;
    /** The name under which the module exports the kernel. */
    readonly kernel: string;
    /** Fills the kernel's parameter area; false if the kernel cannot serve these parameters. `count` is the number of points. */
    readonly prepare?: (parameters: Float64Array, count: number) => boolean;
  };
}

const BATCH_OPTIONS = ["out", "onError"];

/** Checks the options of a `/batch` call before the function reads its own, which `others` names. */
export function checkBatchOptions(caller: string, options: unknown, others: readonly string[] = []): void {
  checkOptions(caller, options, [...BATCH_OPTIONS, ...others]);
}

/** Checks the options, and gives the function's only one of its own, a boolean such as `scaled`. */
export function readBatchFlag(caller: string, options: BatchOptions | undefined, flag: string): boolean {
  checkBatchOptions(caller, options, [flag]);
  return readFlag(caller, flag, (options as Record<string, unknown> | undefined)?.[flag]);
}

function readPoints(caller: string, argument: string, points: unknown): Float64Array {
  // The tag, unlike `instanceof`, also knows arrays from another realm.
  if (!ArrayBuffer.isView(points) || (points as Float64Array)[Symbol.toStringTag] !== "Float64Array") {
    throw new TypeError(misuse(caller, argument, "a Float64Array of interleaved real and imaginary parts", points));
  }
  const { length } = points as Float64Array;
  if (length % 2 !== 0) throw new RangeError(misuse(caller, `the length of ${argument}`, "even", length));
  return points as Float64Array;
}

/** Writes the scalar value at `source[offset]` to `target[offset]`; `first` is the index of the first point of `source`. */
type PointWriter = (source: Float64Array, target: Float64Array, offset: number, first: number) => void;

function pointWriter(scalar: BatchPlan["scalar"], onError: "throw" | "nan"): PointWriter {
  return (source, target, offset, first) => {
    try {
      const { re, im } = scalar(source[offset], source[offset + 1]);
      target[offset] = re;
      target[offset + 1] = im;
    } catch (error) {
      if (!(error instanceof ConvergenceError || error instanceof RangeError)) throw error;
      if (onError === "throw") {
        const Kind = error instanceof ConvergenceError ? ConvergenceError : RangeError;
        throw new Kind(`${error.message}, at index ${first + offset / 2}`, { cause: error });
      }
      target[offset] = target[offset + 1] = NaN;
    }
  };
}

function runChunks(
  instance: SimdInstance,
  kernel: string,
  points: Float64Array,
  out: Float64Array,
  write: PointWriter,
): void {
  const { input, output } = instance;
  const run = instance.kernels[kernel];
  for (let start = 0; start < points.length; start += input.length) {
    const length = Math.min(input.length, points.length - start);
    input.set(points.subarray(start, start + length));
    let left = run(length / 2);
    statistics.simdPoints += length / 2 - left;
    for (let offset = 0; left > 0; offset += 2) {
      if (!Number.isNaN(output[offset])) continue;
      write(input, output, offset, start / 2);
      left--;
    }
    out.set(output.subarray(0, length), start);
  }
}

/** A `/batch` function. `others` names the function's own options. */
export function runBatch(
  caller: string,
  z: Float64Array,
  options: BatchOptions | undefined,
  plan: BatchPlan,
  others?: readonly string[],
): Float64Array {
  checkBatchOptions(caller, options, others);
  let points = readPoints(caller, "z", z);
  const out = options?.out === undefined ? new Float64Array(points.length) : readPoints(caller, "out", options.out);
  if (out.length !== points.length) {
    throw new RangeError(misuse(caller, "the length of out", `that of z, ${points.length}`, out.length));
  }
  const write = pointWriter(plan.scalar, readChoice(caller, "onError", options?.onError, ["throw", "nan"]));
  // An output that starts inside the input would overwrite points before they are read.
  const lead = out.buffer === points.buffer ? out.byteOffset - points.byteOffset : 0;
  if (lead > 0 && lead < points.byteLength) points = points.slice();

  const { simd } = plan;
  const instance = simd?.module();
  if (simd && instance && (simd.prepare?.(instance.parameters, points.length / 2) ?? true)) {
    runChunks(instance, simd.kernel, points, out, write);
  } else {
    for (let offset = 0; offset < points.length; offset += 2) write(points, out, offset, 0);
  }
  return out;
}
