// How a `/batch` call evaluates the Ferrers functions in `simd/ferrers.ts`.
import { estimateNeg, estimateScale, ROUNDOFF, simdModule, type BatchPlan } from "@argand/complex-core/kernel";
import bytes from "simd:ferrers";
import { discRings, exponentEntries, packHeader, packingOnce, packTable } from "../tables/pack.js";
import { powerError, weightEntries } from "../tables/pack.js";
import { FirstKind } from "./first-kind.js";
import type { Kind, Legendre } from "./legendre.js";
import { isRealAt } from "./reality.js";
import type { SecondKind } from "./second-kind.js";

const module = /* @__PURE__ */ simdModule(bytes);

const prepare = /* @__PURE__ */ packingOnce((parameters, methods: FirstKind | SecondKind) => {
  const { series, lambda, weight, turns, isPlain } = methods.waves;
  const isFirst = methods instanceof FirstKind;
  const whole = isFirst ? estimateScale(weight, 0, 1 / Math.PI) : estimateScale(weight, 0.5, 0);
  if (!isPlain || !packHeader(parameters, whole, NaN)) return false;
  const error = powerError(lambda) + 3 * ROUNDOFF;
  const rising = isFirst ? estimateNeg(turns[1]) : turns[1];
  parameters.set(
    [...weightEntries(turns[0], error), ...weightEntries(rising, error), ...exponentEntries(lambda, 1)],
    4,
  );
  packTable(parameters, 0, series.gauss.conformal, discRings());
  return true;
});

export function byFerrersKernel(plan: Legendre, kind: Kind): BatchPlan["simd"] {
  if (!kind.isFerrers || !plan.isFinite) return undefined;
  const prepareWaves = prepare(plan.methods(kind));
  return {
    module,
    kernel: "ferrers",
    prepare(parameters) {
      const isServed = prepareWaves(parameters);
      parameters[3] = isRealAt(kind, plan.nu, plan.mu, { re: 0, im: 0 }) ? Infinity : -Infinity;
      return isServed;
    },
  };
}
