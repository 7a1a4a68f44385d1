import { runBatch, simdModule, type BatchOptions } from "@argand/complex-core/kernel";
import bytes from "simd:poles";
import { readPoleSum, sumPoles, type PoleSum, type PoleSumLike } from "./evaluate.js";

const module = /* @__PURE__ */ simdModule(bytes);

/** Whether the kernel's products of this with a distance stay in range. */
function isModerate(x: number): boolean {
  return Math.abs(x) < 1e70;
}

/** The number of poles and the constant, then each pole with its residue. */
function writeParameters({ poles, residues, constant }: PoleSum, parameters: Float64Array): boolean {
  const terms = poles.flatMap((pole, k) => [pole.re, pole.im, residues[k].re, residues[k].im]);
  if (3 + terms.length > parameters.length || !terms.every(isModerate)) return false;
  parameters.set([poles.length, constant.re, constant.im, ...terms]);
  return true;
}

/** The value of a sum of poles, constant + Σ residue/(z − pole), at each point. */
export function evaluatePoles(fit: PoleSumLike, z: Float64Array, options?: BatchOptions): Float64Array {
  const sum = readPoleSum(fit);
  return runBatch("evaluatePoles", z, options, {
    scalar: (x, y) => sumPoles(sum, x, y),
    simd: { module, kernel: "evaluatePoles", prepare: (parameters) => writeParameters(sum, parameters) },
  });
}
