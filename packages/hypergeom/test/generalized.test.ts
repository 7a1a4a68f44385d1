import * as core from "@argand/complex-core/big";
import { expectDigits, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { batch, big, entries, main, real } from "./entries.js";
import { half, kernelShare, list, near, onAxis } from "./points.js";

testFixtures(new URL("fixtures/generalized.jsonl", import.meta.url), entries);

const lists = (p, q, draw) => [list(p, draw), list(q, draw)];
const entire = (r, draw) => {
  const q = r.integer(0, 4);
  return lists(r.integer(0, q), q, draw);
};
const withCut = (r, draw) => {
  const q = r.integer(0, 3);
  return lists(q + 1, q, draw);
};

const regions: Regions = {
  entire: (r) => [...entire(r, () => r.box(-8, 8, 8)), r.ring(0.01, 300)],
  "real, near halves": (r) => [...entire(r, () => near(r, half(r, 8))), r.sign() * r.logUniform(1e-5, 300)],
  "heavy cancellation": (r) => [...lists(2, 2, () => r.box(-60, 60, 60)), r.ring(10, 200)],
  "inside and outside the unit disc": (r) => [
    ...withCut(r, () => r.box(-4, 4, 4)),
    r.pick([r.ring(0.01, 0.9), r.ring(1.1, 1e4)]),
  ],
  "the cut": (r) => [...withCut(r, () => r.uniform(-4, 4)), onAxis(r, r.logUniform(1.2, 100))],
  polynomials: (r) => {
    const [upper, lower] = lists(r.integer(0, 4), r.integer(0, 3), () => r.uniform(-20, 20));
    return [[-r.integer(0, 60), ...upper], lower, r.pick([1, r.ring(0.01, 100)])];
  },
  "small z": (r) => [...entire(r, () => r.box(-3, 3, 3)), r.ring(1e-200, 0.1)],
};
testAgainstBig(entries, "hypPfq", regions, { count: 20 });
testAgainstBig(
  entries,
  "hypPfq",
  { "real, near halves": regions["real, near halves"] },
  { options: { regularized: true } },
);
testAgainstBig(entries, "logHypPfq", regions, { count: 10 });

const meijerLists = (r, draw) => [
  lists(r.integer(0, 2), r.integer(0, 1), draw),
  lists(r.integer(0, 3), r.integer(0, 1), draw),
];
testAgainstBig(
  entries,
  "meijerG",
  {
    complex: (r) => [...meijerLists(r, () => r.box(-3, 3, 2)), r.pick([r.ring(0.01, 0.9), r.ring(1.1, 100)])],
    "the real axis": (r) => [
      ...meijerLists(r, () => r.uniform(-3, 3)),
      onAxis(r, r.sign() * r.pick([0.1, 0.7, 1.5, 9])),
    ],
    "poles that nearly coincide": (r) => [
      [[], [r.uniform(0, 3)]],
      [[0, near(r, r.integer(0, 2))], []],
      r.ring(0.01, 10),
    ],
  },
  { count: 20 },
);

describe("closed forms to 60 digits", () => {
  const options = { digits: 65 };
  const piSquared = core.pow(core.pi(options), 2, options);

  test.each([
    [1, 6],
    [-1, 12],
  ])("₃F₂(1, 1, 1; 2, 2; %d) = π²/%d", (z, divisor) => {
    expectDigits(big.hypPfq([1, 1, 1], [2, 2], z, options), core.div(piSquared, divisor, options), 60);
  });

  test.each(["0.6+0.8i", "0.999", "1.01+0.001i", "-9"])("Clausen's square of a ₂F₁ at %s", (z) => {
    const root = big.hyp2f1("1/3", "1/5", "31/30", z, options);
    expectDigits(big.hypPfq(["2/3", "2/5", "8/15"], ["16/15", "31/30"], z, options), core.mul(root, root, options), 60);
  });

  test.each(["-1e12", "1e8+3e8i"])("₀F₁(; 3/2; z/4)² = ₁F₂(1; 3/2, 2; z) at %s", (z) => {
    const root = big.hyp0f1("3/2", core.div(z, 4, options), options);
    expectDigits(big.hypPfq([1], ["3/2", 2], z, options), core.mul(root, root, options), 60);
  });

  test.each(["0.5", "1", "3-i"])("G gives log(1 + z) at %s", (z) => {
    expectDigits(big.meijerG([[1, 1], []], [[1], [0]], z, options), core.log1p(z, options), 60);
  });

  test("G gives log z/(z − 1), also at z = 1 where its series diverge", () => {
    const g = (z) => big.meijerG([[0, 0], []], [[0, 0], []], z, options);
    expectDigits(g(2), core.log(2, options), 60);
    expectDigits(g(1), 1, 60);
  });
});

describe("edges", () => {
  test("a series that ends is exact, even before a pole", () => {
    expect(real.hypPfq([-1, 2, 3], [-4, 3], -2)).toBe(0);
    expectDigits(real.hypPfq([-2, 1, 1], [], 1), 3);
    expect(real.hypPfq([-5, 2, 3], [-4, 3], 1)).toBe(Infinity);
  });

  test("a divergent series is an error, except at 0", () => {
    expect(() => main.hypPfq([1, 1], [], 0.1)).toThrow("hypPfq: 2F0 diverges");
    expect(() => batch.hypPfq([1, 1], [], Float64Array.of(0, 0, 1, 0))).toThrow("at index 1");
    expect(real.hypPfq([1, 1], [], 0)).toBe(1);
    expect(real.hypPfq([1, 1, 1], [1.5, 1.5], 1)).toBe(Infinity);
  });

  test("the logarithm is 0 at 1, and not real for a negative value", () => {
    expect(real.logHypPfq([1, 2], [3, 4], 0)).toBe(0);
    expect(real.logHypPfq([-1], [], 3)).toBeNaN();
    expectDigits(main.logHypPfq([-1], [], 3), { re: Math.LN2, im: Math.PI });
  });

  test("G is exactly zero where all its residues are", () => {
    expect(real.meijerG([[], [1.5]], [[0.5], []], 2)).toBe(0);
    expect(big.meijerG([[], [0]], [[-2], [1]], 0.5).re.isZero()).toBe(true);
  });

  test("G refuses parameters for which no path parts the poles", () => {
    expect(() => main.meijerG([[2], []], [[1], []], 0.5)).toThrow("meijerG: no member of a1 may exceed");
  });

  test("misuse names the argument", () => {
    expect(() => main.hypPfq(1, [2], 3)).toThrow("hypPfq: as must be an array");
    expect(() => big.hypPfq([1], [2, null], 3)).toThrow("hypPfq: bs[1] must be");
    expect(() =>
      main.hypPfq(
        list(65, () => 1),
        [],
        0,
      ),
    ).toThrow("hypPfq: the length of as must be at most 64");
    expect(() => main.meijerG([[1]], [[], []], 3)).toThrow("meijerG: a must be a pair of arrays");
    expect(main.meijerG([[NaN], []], [[1], []], 3).re).toBeNaN();
  });
});

test("the SIMD kernel answers everyday points, also where the series cancels", () => {
  const parameters = [
    [{ re: 1.5, im: 1 }, 0.3],
    [2.2, { re: 1.7, im: -1 }],
  ];
  expect(kernelShare("hypPfq", parameters, (r) => r.ring(0.01, 25))).toBeGreaterThan(0.98);
});
