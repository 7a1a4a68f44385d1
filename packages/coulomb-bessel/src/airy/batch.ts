import { readBatchFlag, runBatch, simdModule, type BatchPlan } from "@argand/complex-core/kernel";
import bytes from "simd:airy";
import * as at from "../../simd/bessel-layout.js";
import type { BatchScaledOptions } from "../bessel/batch-entry.js";
import { fillHankel, fillMiller } from "../bessel/simd-tables.js";
import type { Airy } from "./ball.js";
import { AI, AI_PRIME, airyValue, BI, BI_PRIME } from "./ladder.js";
import { atZero } from "./maclaurin-series.js";

const module = /* @__PURE__ */ simdModule(bytes);

function prepare(parameters: Float64Array, { isBi, isDerivative }: Airy, scaled: boolean): boolean {
  parameters[at.IS_SCALED] = +scaled;
  parameters[at.IS_BI] = +isBi;
  parameters[at.IS_DERIVATIVE] = +isDerivative;
  const block = parameters.subarray(at.FIRST_BLOCK);
  fillHankel(block, isDerivative ? 2 / 3 : 1 / 3, 0);
  fillMiller(block, -1 / 3, 0);
  const { value, slope } = atZero(isBi);
  let [plain, raised] = isDerivative ? [slope, value / 2] : [value, slope];
  const offset = isDerivative ? 2 : 1;
  for (let k = 1; k <= at.TABLE_LENGTH; k++) {
    block[at.SERIES_TABLE + 2 * k - 2] = plain;
    block[at.SERIES_TABLE + 2 * k - 1] = raised;
    plain /= 3 * k * (3 * k - offset);
    raised /= 3 * k * (3 * k + offset);
  }
  return true;
}

function evaluate(f: Airy, z: Float64Array, options?: BatchScaledOptions): Float64Array {
  const scaled = readBatchFlag(f.name, options, "scaled");
  const plan: BatchPlan = {
    scalar: (re, im) => airyValue(f, { re, im }, scaled),
    simd: { module, kernel: "airy", prepare: (parameters) => prepare(parameters, f, scaled) },
  };
  return runBatch(f.name, z, options, plan, ["scaled"]);
}

/** The Airy function Ai(z) at each point. */
export function airyAi(z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluate(AI, z, options);
}

/** The derivative Ai′(z) at each point. */
export function airyAiPrime(z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluate(AI_PRIME, z, options);
}

/** The Airy function of the second kind Bi(z) at each point. */
export function airyBi(z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluate(BI, z, options);
}

/** The derivative Bi′(z) at each point. */
export function airyBiPrime(z: Float64Array, options?: BatchScaledOptions): Float64Array {
  return evaluate(BI_PRIME, z, options);
}
