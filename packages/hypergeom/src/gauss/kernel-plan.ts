// How a `/batch` call evaluates ₂F₁ in `simd/gauss.ts`.
import { cdd, estimate, estimateMul, ONE_ESTIMATE, ROUNDOFF, simdModule } from "@argand/complex-core/kernel";
import type { BatchPlan, ComplexDD } from "@argand/complex-core/kernel";
import bytes from "simd:gauss";
import { bySeriesKernel } from "../generalized/kernel-plan.js";
import { Pfq } from "../generalized/pfq.js";
import { discRings, exponentEntries, packHeader, packingOnce, packTable } from "../tables/pack.js";
import { powerError, weightEntries } from "../tables/pack.js";
import type { Connection } from "./connection.js";
import { CONFORMAL_RADIUS, CONNECTION_REACH } from "./gauss.js";
import type { Hyp2f1 } from "./hyp2f1.js";

const module = /* @__PURE__ */ simdModule(bytes);

/** The formula in 1 − z (method 1) or 1/z (method 2), whose base is raised to ±`outer` and, within, to ±s. */
function packConnection(parameters: Float64Array, method: number, connection: Connection, outer: ComplexDD): void {
  const { weight, weights, s, epsilon, inverseEpsilon } = connection;
  const sign = method === 1 ? 1 : -1;
  const [first, second] = weights ?? [ONE_ESTIMATE, estimate(-inverseEpsilon.re, -inverseEpsilon.im, 0)];
  const common = { ...weight, error: 0 };
  const block = [
    ...weightEntries(estimateMul(first, common)),
    ...weightEntries(estimateMul(second, common), weights ? powerError(s) : 3 * ROUNDOFF),
    ...(weights ? exponentEntries(s, sign) : [sign * epsilon.re, sign * epsilon.im, 0, 0]),
    ...exponentEntries(outer, sign),
    weights ? 0 : 1,
    weight.error + powerError(outer),
  ];
  parameters.set(block, 24 * method - 16);
  packTable(parameters, 2 * method - 1, connection.first, discRings());
  packTable(parameters, 2 * method, connection.second, discRings());
}

const prepare = /* @__PURE__ */ packingOnce((parameters, { gauss, regularization, realBelow }: Hyp2f1) => {
  if (!gauss || !packHeader(parameters, regularization?.weight ?? ONE_ESTIMATE, realBelow)) return false;
  parameters.set(
    [CONFORMAL_RADIUS, CONNECTION_REACH / gauss.sizeOfC, gauss.prefersEuler ? powerError(gauss.excess) : 0],
    4,
  );
  packTable(parameters, 0, (gauss.prefersEuler ? gauss.euler : gauss).conformal, discRings());
  const isMirrored = gauss.excess.re < 0;
  packConnection(
    parameters,
    1,
    (isMirrored ? gauss.euler : gauss).aroundOne(false),
    isMirrored ? gauss.excess : cdd(0),
  );
  packConnection(parameters, 2, gauss.aroundInfinity(true), gauss.a);
  return true;
});

export function byGaussKernel(plan: Hyp2f1): BatchPlan["simd"] {
  const { gauss, regularization, realBelow } = plan;
  if (!gauss || regularization?.skipped) return undefined;
  if (gauss.degree === Infinity) return { module, kernel: "hyp2f1", prepare: prepare(plan) };
  return bySeriesKernel({
    series: Pfq.of([gauss.a, gauss.b], [gauss.c]),
    weight: regularization?.weight ?? ONE_ESTIMATE,
    realBelow,
  });
}
