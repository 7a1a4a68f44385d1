/** A kernel reads `count` points from the input area, and returns how many of its results it left as NaN. */
type SimdKernel = (count: number) => number;

/** An instantiated module, with views of the areas that `simd/chunk.ts` lays out. */
export interface SimdInstance {
  readonly kernels: Readonly<Record<string, SimdKernel>>;
  readonly input: Float64Array;
  readonly output: Float64Array;
  /** What depends on the parameters alone: written once per call, read by the kernel. */
  readonly parameters: Float64Array;
}

/** Gives the instance, or undefined where WebAssembly or its SIMD is absent or forbidden. */
export type SimdModule = () => SimdInstance | undefined;

function instantiate(base64: string): SimdInstance {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  const { buffer } = exports.memory as WebAssembly.Memory;
  const constant = (name: string): number => (exports[name] as WebAssembly.Global).value;
  return {
    kernels: exports as Record<string, SimdKernel>,
    input: new Float64Array(buffer, constant("INPUT"), 2 * constant("CHUNK")),
    output: new Float64Array(buffer, constant("OUTPUT"), 2 * constant("CHUNK")),
    parameters: new Float64Array(buffer, constant("PARAMETERS"), constant("PARAMETER_COUNT")),
  };
}

/** A module that is instantiated, synchronously, on first use. */
export function simdModule(base64: string): SimdModule {
  let tried = false;
  let instance: SimdInstance | undefined;
  return () => {
    if (!tried) {
      tried = true;
      try {
        instance = instantiate(base64);
      } catch {
        // The scalar kernels give the same answers.
      }
    }
    return instance;
  };
}
