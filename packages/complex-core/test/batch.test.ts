import { ConvergenceError } from "@argand/complex-core";
import { runBatch } from "@argand/complex-core/kernel";
import { expect, test } from "vitest";

const plan = {
  scalar(re: number, im: number) {
    if (re < 0) throw new ConvergenceError("swap: out of reach");
    return { re: im, im: re };
  },
};

test("a batch fills and returns out, which may be or overlap the input", () => {
  const points = Float64Array.of(1, 2, 3, 4, 5, 6);
  expect(runBatch("swap", points, { out: points }, plan)).toBe(points);
  expect([...points]).toEqual([2, 1, 4, 3, 6, 5]);
  runBatch("swap", points.subarray(0, 4), { out: points.subarray(2) }, plan);
  expect([...points]).toEqual([2, 1, 1, 2, 3, 4]);
});

test("a batch takes shared memory and no points at all", () => {
  expect([...runBatch("swap", new Float64Array(new SharedArrayBuffer(16)), undefined, plan)]).toEqual([0, 0]);
  expect(runBatch("swap", new Float64Array(0), undefined, plan)).toHaveLength(0);
});

test("a failing point is named, or becomes NaN on request", () => {
  const points = Float64Array.of(1, 2, -1, 0, 3, 4);
  expect(() => runBatch("swap", points, undefined, plan)).toThrow(
    new ConvergenceError("swap: out of reach, at index 1"),
  );
  expect([...runBatch("swap", points, { onError: "nan" }, plan)]).toEqual([2, 1, NaN, NaN, 4, 3]);
});

test.each([
  [[1, 2], undefined, /z must be a Float64Array/],
  [new Float64Array(3), undefined, /length of z must be even/],
  [new Float64Array(2), { out: new Float64Array(4) }, /length of out/],
  [new Float64Array(2), { onError: "skip" }, /onError must be "throw" or "nan"/],
  [new Float64Array(2), { output: 1 }, /unknown option "output"/],
])("misuse %# is refused", (points, options, message) => {
  expect(() => runBatch("swap", points, options, plan)).toThrow(message);
});
