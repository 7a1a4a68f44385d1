// A family's recursion on balls. Step by step the radii would grow exponentially, so the steps are multiplied as
// matrices, in a balanced tree. All are made whole numbers, which a high enough precision keeps exact: zeros are found.
import { Ball, Exact, type Formula, type Precision } from "@argand/complex-core/kernel";
import type { Family, Ring } from "./families.js";

type Matrix = readonly [Ball, Ball, Ball, Ball];

const EXACT: Ring<Exact> = {
  of: (x) => Exact.from(x),
  add: (x, y) => x.add(y),
  mul: (x, y) => x.mul(y),
  scale: (x, factor) => x.mul(factor),
};

// So few steps are taken one by one.
const LEAF = 24;

/** Where the steps from `from` to `to` take (Y, Y₋₁) = (1, 0) and (0, 1). */
function transfer(
  precision: Precision,
  step: (m: number) => [Ball, Ball],
  from: number,
  to: number,
  before?: Ball,
): Matrix {
  if (to - from >= LEAF) {
    const middle = (from + to) >> 1;
    const [a, b, c, d] = transfer(precision, step, middle + 1, to);
    const [e, f, g, h] = transfer(precision, step, from, middle, before);
    return [a.mul(e).add(b.mul(g)), a.mul(f).add(b.mul(h)), c.mul(e).add(d.mul(g)), c.mul(f).add(d.mul(h))];
  }
  const [zero, one] = [Ball.from(precision, 0), Ball.from(precision, 1)];
  // The first leaf needs only the column of the true start.
  let matrix: Matrix = before ? [one, zero, before, zero] : [one, zero, zero, one];
  for (let m = from; m <= to; m++) {
    const [p, q] = step(m);
    const [a, b, c, d] = matrix;
    matrix = [p.mul(a).add(q.mul(c)), before ? zero : p.mul(b).add(q.mul(d)), a, b];
  }
  return matrix;
}

export function polynomialFormula({ coefficients, factorial, descending }: Family, n: number): Formula {
  return (precision, ...args) => {
    const { a, b, c, d, before } = coefficients(EXACT, n, args[args.length - 1], args);
    const scale = args.reduce((product, { denominator }) => product * denominator, 1n);
    // The recursion is for scaleᵐ·Y_m, times m! in a factorial family. Y₋₁ is folded into the first step.
    const [p0, p1] = [a, b].map((x) => Ball.from(precision, x.mul(scale)));
    const [q0, q1] = [c, d].map((x) => Ball.from(precision, x.mul(scale * scale)));
    const step = (m: number): [Ball, Ball] => {
      const p = p1.mul(descending ? n - m : m - 1).add(p0);
      if (m === 1) return [p, Ball.from(precision, c.mul(before).mul(scale))];
      const q = q1.mul(descending ? n - m : m - 2).add(q0);
      return [p, factorial ? q.mul(m - 1) : q];
    };
    let divisor = Ball.from(precision, scale).power(n);
    for (let m = 2; factorial && m <= n; m += 2) divisor = divisor.mul(m < n ? m * (m + 1) : m);
    return transfer(precision, step, 1, n, Ball.from(precision, 1))[0].div(divisor);
  };
}
