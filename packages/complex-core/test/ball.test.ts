import * as kernel from "@argand/complex-core/kernel";
import { Ball, Exact, Precision } from "@argand/complex-core/kernel";
import { Random } from "@argand/testing";
import { describe, expect, test } from "vitest";

const at = (bits: number) => Precision.start("test", bits, Infinity);

const OPERATIONS: Record<string, (a: Ball, b: Ball) => Ball> = {
  add: (a, b) => a.add(b),
  mul: (a, b) => a.mul(b),
  div: (a, b) => a.div(b),
  cancel: (a, b) => a.add(b).sub(a),
  sqrt: kernel.ballSqrt,
  abs: kernel.ballAbs,
  exp: kernel.ballExp,
  expm1: kernel.ballExpm1,
  log: kernel.ballLog,
  log1p: kernel.ballLog1p,
  pow: kernel.ballPow,
  sin: (a) => kernel.ballSinCos(a)[0],
  cosh: (a) => kernel.ballSinhCosh(a)[1],
  sinPi: (a) => kernel.ballSinCosPi(a.precision, a)[0],
  series: (a) =>
    kernel.ballSeries(a.precision, [Exact.ratio(-37, 3)], [Exact.from({ re: -20.5, im: 0.25 }), Exact.from(1)], a),
};

describe("a ball holds the value found at a much higher precision", () => {
  test.each(Object.keys(OPERATIONS))("%s", (name) => {
    const random = new Random(5);
    let informative = 0;
    for (let k = 0; k < 200; k++) {
      const draw = () => Exact.from(k % 3 ? random.ring(1e-8, 100) : random.uniform(-9, 9)).div(random.pick([1, 7]));
      const [a, b, blur] = [draw(), draw(), random.pick([0, 0, 1e6, 1e12])];
      const bits = random.pick([60, 90, 700]);
      // Adding and taking away a large number leaves operands that are wide as well as rounded.
      const [rough, fine] = [at(bits), at(2 * bits + 200)].map((p) =>
        OPERATIONS[name](Ball.from(p, a).add(blur).sub(blur), Ball.from(p, b)),
      );
      if (rough.isKnown && !rough.isZero)
        expect(Ball.from(fine.precision, rough.midpoint()).sub(fine.midpoint()).log2Abs).toBeLessThanOrEqual(
          rough.log2Radius,
        );
      if (rough.accurateBits > bits - 40) informative++;
    }
    expect(informative).toBeGreaterThan(80);
  });
});

test("a ball across the cut has no logarithm unless its side is known", () => {
  const straddling = Ball.from(at(60), { re: -1, im: -1e-40 });
  expect(kernel.ballLog(straddling).toComplex().im).toBe(-Math.PI);
  expect(kernel.ballLog(straddling.withSide(0)).isKnown).toBe(false);
});

test("a series is followed through terms that dip and grow again", () => {
  // mpmath: hyp1f1(1, -200.5, 100), whose terms fall to 1e-17 before they rise.
  const args = [[Exact.from(1)], [Exact.from(-200.5), Exact.from(1)], Exact.from(100)] as const;
  const want = -7.5575578050145196e70;
  expect(kernel.settle("test", (p) => kernel.ballSeries(p, ...args)).re / want).toBeCloseTo(1, 14);
});

test("a formula that never narrows ends in an error that names the caller", () => {
  expect(() => kernel.settle("f", (p) => Ball.unknown(p))).toThrow(/^f: .* work limit/);
});

test("an exact zero that balls cannot certify is zero in doubles", () => {
  expect(kernel.settle("f", (p) => kernel.ballSinCos(kernel.ballPi(p))[0])).toEqual({ re: 0, im: 0 });
});
