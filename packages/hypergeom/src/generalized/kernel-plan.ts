// How a `/batch` call sums the series of pFq in `simd/pfq.ts`.
import { simdModule, type BatchPlan, type Estimate } from "@argand/complex-core/kernel";
import bytes from "simd:pfq";
import { packCoefficients, packCounts, packHeader, packingOnce, packTable, tableArea } from "../tables/pack.js";
import type { Pfq } from "./pfq.js";

/** weight·series, which is real on the real axis below `realBelow`. */
interface WeightedSeries {
  readonly series: Pfq | undefined;
  readonly weight: Estimate;
  readonly realBelow: number;
}

const module = /* @__PURE__ */ simdModule(bytes);

const prepare = /* @__PURE__ */ packingOnce((parameters, { series, weight, realBelow }: WeightedSeries) => {
  if (!series || !packHeader(parameters, weight, realBelow)) return false;
  const radii = Array.from({ length: 63 }, (_, ring) => Math.sqrt(2 ** ((ring >> 1) - 11) * (ring & 1 ? 2 : 1.5)));
  packCounts(tableArea(parameters, 1), series.precise, radii, true);
  packTable(parameters, 0, series.precise, radii);
  packCoefficients(tableArea(parameters, 1), series.precise.lows);
  return true;
});

export function bySeriesKernel(plan: WeightedSeries): BatchPlan["simd"] {
  return { module, kernel: "hypPfq", prepare: prepare(plan) };
}
