// A run of consecutive nodes: by Taylor steps near the ends of the rule, and by blocks in between.
import { dd, productError, sumError, type DoubleDouble } from "@argand/complex-core/kernel";
import type { Job } from "../base/job.js";
import type { Rule } from "../base/types.js";
import { outerPoint, startAt, type Equation } from "./equation.js";
import { blockAt, BULK, type Block } from "./node-series.js";
import { walkToZero, type Walker } from "./taylor-walk.js";
import type { WeightFunction } from "./weight-function.js";

/** A variable t in which to march, with x = origin + sign·t. An error stays small relative to the distance marched. */
export interface Route {
  readonly equation: Equation;
  readonly origin: number;
  readonly sign: 1 | -1;
  /** The way that t goes. */
  readonly direction: 1 | -1;
  /** Without it, only the nodes are written. */
  readonly weight?: WeightFunction;
}

const NODES_PER_REPORT = 65536;

/** A walker just outside the first zero of a route that starts at an end. */
export function walkerAtEnd({ equation, direction }: Route): Walker {
  const t = outerPoint(equation, direction);
  // Next to a turning point the continued fraction converges like exp(−c·k^(3/2)/√n).
  const { value, slope } = startAt(equation, t, Math.min(equation.n, Math.ceil(20 + 14 * Math.cbrt(equation.n))));
  return { t: dd(t), value, slope };
}

function nodeAt({ origin, sign }: Route, hi: number, lo: number): number {
  return origin + sign * hi + sign * lo;
}

/** Writes the `count` nodes that follow the block's start, which is node `index`. It returns the last. */
function writeBlock(
  rule: Rule,
  route: Route,
  block: Block,
  start: DoubleDouble,
  index: number,
  count: number,
): DoubleDouble {
  const { nodes, weights } = rule;
  const { weight, direction } = route;
  const { length, terms, rates, offsets, spacing } = block;
  const way = route.sign * direction;
  let hi = start.hi;
  let lo = start.lo;
  for (let j = 1; j <= count; j++) {
    const s = j / length;
    // Odd and even terms apart, so that four sums run at once.
    const square = s * s;
    let oddRate = 0;
    let evenRate = 0;
    let oddOffset = 0;
    let evenOffset = 0;
    for (let i = terms & ~1; i > 0; i -= 2) {
      evenRate = evenRate * square + rates[i];
      oddRate = oddRate * square + rates[i - 1];
      evenOffset = evenOffset * square + offsets[i];
      oddOffset = oddOffset * square + offsets[i - 1];
    }
    const rate = oddRate + evenRate * s;
    const offset = oddOffset + evenOffset * s;
    const straight = j * spacing.hi;
    const bent = j * s * offset;
    const shift = straight + bent;
    const shiftLo = bent - (shift - straight) + productError(j, spacing.hi, straight) + j * spacing.lo;
    hi = start.hi + shift;
    lo = sumError(start.hi, shift, hi) + (start.lo + shiftLo);
    nodes[index + way * j] = nodeAt(route, hi, lo);
    if (weight) weights[index + way * j] = weight.times(direction * (spacing.hi + rate * s), hi, lo);
  }
  return dd(hi, lo);
}

/** Writes the `count` nodes that the walker meets next, the first of them at `first`. Weights need a run into the bulk. */
export function march(job: Job, rule: Rule, route: Route, walker: Walker, first: number, count: number): void {
  const { equation, direction, weight } = route;
  const way = route.sign * direction;
  let walked: Walker[] = [];
  for (let done = 0, reported = 0; done < count;) {
    const latest = first + way * (done - 1);
    const depth = Math.min(latest, equation.n - 1 - latest);
    if (done === 0 || depth < BULK) {
      walkToZero(equation, walker, direction);
      rule.nodes[latest + way] = nodeAt(route, walker.t.hi, walker.t.lo);
      if (weight) walked.push({ t: walker.t, value: 0, slope: walker.slope });
      done++;
      continue;
    }
    const block = blockAt(equation, walker.t, direction, depth);
    // A weight is proportional to w/u′², and the first block gives the constant.
    walked.forEach(({ t, slope }, k) => {
      const spacing = direction * block.spacing.hi * (walker.slope / slope) ** 2;
      rule.weights[first + way * k] = weight?.times(spacing, t.hi, t.lo) ?? 0;
    });
    walked = [];
    const length = Math.min(block.length, count - done);
    walker.t = writeBlock(rule, route, block, walker.t, latest, length);
    done += length;
    if (done - reported < NODES_PER_REPORT) continue;
    job.progress("nodes", done / count);
    reported = done;
  }
}
