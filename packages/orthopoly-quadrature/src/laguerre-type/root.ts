import type { Ball } from "@argand/complex-core/kernel";

/** A point and a real function's value there. */
export type Sample = readonly [x: Ball, value: Ball];

export function changesSign([, a]: Sample, [, b]: Sample): boolean {
  return a.re < 0n !== b.re < 0n;
}

/** The root between two samples of opposite sign, to `bits` bits: secant steps, and bisection when they stall. */
export function findRoot(f: (x: Ball) => Ball, first: Sample, second: Sample, bits: number): Ball {
  let [previous, latest, opposite] = [first, second, first];
  for (let steps = [Infinity, Infinity]; !latest[1].isZero;) {
    const [x, value] = latest;
    const width = opposite[0].sub(x);
    const secant = value.mul(x.sub(previous[0])).div(previous[1].sub(value));
    const isInside = secant.isKnown && secant.re < 0n === width.re < 0n && secant.log2Abs <= width.log2Abs;
    const step = isInside && secant.log2Abs < steps[0] - 1 ? secant : width.scaled(-1);
    const next = x.add(step);
    if (step.log2Abs < x.log2Abs - bits) return next;
    steps = [steps[1], step.log2Abs];
    [previous, latest] = [latest, [next, f(next)]];
    if (changesSign(previous, latest)) opposite = previous;
  }
  return latest[0];
}
