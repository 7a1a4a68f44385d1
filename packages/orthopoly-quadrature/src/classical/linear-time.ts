// The classical rules in O(n). Each half is marched from its end, so that the distance to that end stays relatively
// accurate. The nodes next to zero are then marched again from there, for the same reason.
import { Ball, dd, ddDiv, ddScale, ddSub, Exact, settle } from "@argand/complex-core/kernel";
import type { DoubleDouble } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import type { Rule } from "../base/types.js";
import { hermiteEquation, jacobiEquation, laguerreEquation, startAt, type Equation, type Start } from "./equation.js";
import { march, walkerAtEnd, type Route } from "./march.js";
import { hermiteLogMass, jacobiLogMass, laguerreLogMass } from "./masses.js";
import { BULK } from "./node-series.js";
import { firstZeros, ruleOnZeros } from "./small-rule.js";
import { WeightFunction } from "./weight-function.js";

interface Family {
  /** The routes from the lower end, which a symmetric rule lacks, and from the upper. */
  readonly rising?: Route;
  readonly falling: Route;
  /** The equation in x, if zero is inside the support. */
  readonly central?: Equation;
  readonly logMass: () => DoubleDouble;
  /** The weights are multiplied by e^(linear·x + square·x²). */
  readonly scaling: readonly [linear: number, square: number];
}

// Nodes within this part of the span from zero are marched from there.
const CENTRAL_PART = 1 / 64;

/** y(0)/y′(0) for Jacobi's equation, where it is too near zero for double-doubles: {@link startAt} on balls. */
function exactRatio(caller: string, { n, tau, tauSlope }: Equation): number {
  const [drag, sum] = [tau, tauSlope].map(({ hi, lo }) => Exact.from(hi).add(lo));
  return settle(caller, (precision) => {
    let [value, slope] = [Ball.from(precision, 1), Ball.from(precision, 0)];
    for (let k = n - 1; k >= 0; k--) {
      [value, slope] = [value.mul(drag).add(slope).neg(), value.mul(sum.sub(n + k - 1).mul(k - n))];
    }
    return value.div(slope);
  }).re;
}

function centralStart(job: Job, equation: Equation, gap: number): Start {
  const { n, tau } = equation;
  if (tau.hi === 0) return { value: 1 - (n % 2), slope: n % 2, above: n >> 1 };
  const start = startAt(equation, 0, n);
  if (Math.abs(start.value) > 1e-14 * gap * Math.abs(start.slope)) return start;
  const value = exactRatio(job.caller, equation);
  const others = start.above - (start.value * start.slope < 0 ? 1 : 0);
  return { value, slope: 1, above: others + (value < 0 ? 1 : 0) };
}

function remarchCentre(job: Job, rule: Rule, equation: Equation, isSymmetric: boolean): void {
  const { nodes } = rule;
  const { n } = equation;
  const span = nodes[n - 1] - nodes[0];
  // Outside the nodes, zero matters only if it is closer to one than its neighbour is.
  if (nodes[0] > nodes[1] - nodes[0] || nodes[n - 1] < nodes[n - 2] - nodes[n - 1]) return;
  const { value, slope, above } = centralStart(job, equation, span / n);
  if (value === 0) nodes[n - above - 1] = 0;
  for (const direction of isSymmetric ? ([1] as const) : ([1, -1] as const)) {
    const first = direction > 0 ? n - above : n - above - (value === 0 ? 2 : 1);
    let count = 0;
    while (Math.abs(nodes[first + direction * count]) < span * CENTRAL_PART) count++;
    march(job, rule, { equation, origin: 0, sign: 1, direction }, { t: dd(0), value, slope }, first, count);
  }
}

function smallRule({ rising, falling, logMass, scaling }: Family): Rule {
  const { n, tau, tauSlope } = falling.equation;
  if (n === 1) {
    const x = ddSub(dd(falling.origin), ddScale(ddDiv(tau, tauSlope), falling.sign));
    return ruleOnZeros([{ x, sigma: 1 }], logMass(), ...scaling);
  }
  const upper = firstZeros(falling, n - (n >> 1));
  const mirrored = upper.slice(0, n >> 1).map(({ x, sigma }) => ({ x: ddScale(x, -1), sigma }));
  return ruleOnZeros([...(rising ? firstZeros(rising, n >> 1) : mirrored), ...upper.reverse()], logMass(), ...scaling);
}

function largeRule(job: Job, { rising, falling }: Family): Rule {
  const { n } = falling.equation;
  const rule = { nodes: new Float64Array(n), weights: new Float64Array(n) };
  march(job, rule, falling, walkerAtEnd(falling), n - 1, n - (n >> 1));
  if (rising) march(job, rule, rising, walkerAtEnd(rising), 0, n >> 1);
  else rule.nodes[0] = -rule.nodes[n - 1];
  return rule;
}

function classicalRule(job: Job, family: Family): Rule {
  const { rising, falling, central } = family;
  const { n } = falling.equation;
  const rule = n >> 1 > BULK + 1 ? largeRule(job, family) : smallRule(family);
  const { nodes, weights } = rule;
  if (central && n > 1) remarchCentre(job, rule, central, !rising);
  else if (central) nodes[0] = -central.tau.hi / central.tauSlope.hi + 0;
  for (let k = 0; !rising && k < n >> 1; k++) {
    nodes[k] = -nodes[n - 1 - k];
    weights[k] = weights[n - 1 - k];
  }
  return rule;
}

export function jacobiRule(job: Job, n: number, alpha: DoubleDouble, beta: DoubleDouble): Rule {
  const fromEnd = (sign: 1 | -1, near: DoubleDouble, far: DoubleDouble): Route => {
    const equation = jacobiEquation(n, near, far, 0);
    return { equation, origin: -sign, sign, direction: 1, weight: new WeightFunction(equation, 0, 0) };
  };
  const central = jacobiEquation(n, beta, alpha, -1);
  return classicalRule(job, {
    rising: central.tau.hi === 0 ? undefined : fromEnd(1, beta, alpha),
    falling: fromEnd(-1, alpha, beta),
    central,
    logMass: () => jacobiLogMass(alpha, beta),
    scaling: [0, 0],
  });
}

export function laguerreRule(job: Job, n: number, alpha: number, scaled: boolean): Rule {
  const equation = laguerreEquation(n, alpha);
  const weight = new WeightFunction(equation, scaled ? 0 : 1, 0);
  return classicalRule(job, {
    rising: { equation, origin: 0, sign: 1, direction: 1, weight },
    falling: { equation, origin: 0, sign: 1, direction: -1, weight },
    logMass: () => laguerreLogMass(alpha),
    scaling: [scaled ? 1 : 0, 0],
  });
}

export function hermiteRule(job: Job, n: number, scaled: boolean): Rule {
  const equation = hermiteEquation(n);
  return classicalRule(job, {
    falling: { equation, origin: 0, sign: 1, direction: -1, weight: new WeightFunction(equation, 0, scaled ? 0 : 1) },
    central: equation,
    logMass: hermiteLogMass,
    scaling: [0, scaled ? 1 : 0],
  });
}
