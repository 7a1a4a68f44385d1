// A rule too short to have a bulk. Its weights are proportional to 1/(σp′²), which the nodes alone give.
import { dd, ddAdd, ddMul, ddScale, type DoubleDouble } from "@argand/complex-core/kernel";
import type { Rule } from "../base/types.js";
import { localAt } from "./equation.js";
import { walkerAtEnd, type Route } from "./march.js";
import { walkToZero } from "./taylor-walk.js";
import { timesWideExp } from "./weight-function.js";

/** A node, and σ there. */
interface Zero {
  readonly x: DoubleDouble;
  readonly sigma: number;
}

/** The first zeros from an end. */
export function firstZeros(route: Route, count: number): Zero[] {
  const walker = walkerAtEnd(route);
  return Array.from({ length: count }, () => {
    walkToZero(route.equation, walker, route.direction);
    return {
      x: ddAdd(dd(route.origin), ddScale(walker.t, route.sign)),
      sigma: localAt(route.equation, walker.t).sigma.hi,
    };
  });
}

/** The rule on ascending zeros. Each weight is multiplied by e^(linear·x + square·x²). */
export function ruleOnZeros(zeros: readonly Zero[], logMass: DoubleDouble, linear: number, square: number): Rule {
  const n = zeros.length;
  const nodes = Float64Array.from(zeros, ({ x }) => x.hi);
  const lows = Float64Array.from(zeros, ({ x }) => x.lo);
  const scale = 2 / (nodes[n - 1] - nodes[0]);
  const shares = nodes.map((x, k) => {
    let slope = 1;
    for (let j = 0; j < n; j++) if (j !== k) slope *= (x - nodes[j] + (lows[k] - lows[j])) * scale;
    return 1 / (zeros[k].sigma * slope * slope);
  });
  const total = shares.reduce((sum, share) => sum + share);
  const weights = shares.map((share, k) => {
    const { x } = zeros[k];
    return timesWideExp(share / total, ddAdd(logMass, ddMul(x, ddAdd(dd(linear), ddScale(x, square)))));
  });
  return { nodes, weights };
}
