import * as core from "@argand/complex-core/big";
import { expectDigits, Random, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { batch, big, entries, main, real } from "./entries.js";
import { aroundZeros, COMMON, scatter, testEntries } from "./regions.js";

testFixtures(new URL("fixtures/error-function.jsonl", import.meta.url), entries);

/** A point with y² − x² = exponent. */
function level(r: Random, x: number, exponent: number) {
  return [scatter(r, x, Math.sqrt(x * x + exponent))];
}

const regions: Regions = {
  ...COMMON,
  "the radius of the series": (r) => [r.ring(0.45, 0.55)],
  "the diagonals": (r) => level(r, r.logUniform(1, 1e9), r.uniform(0, 40)),
  "exact diagonals": (r) => level(r, r.logUniform(1, 1e153), 0),
  "the edges of overflow and underflow": (r) => level(r, r.logUniform(0.01, 1000), r.uniform(695, 750)),
  "the real edges of range": (r) => [r.sign() * r.pick([r.uniform(26, 27.5), r.uniform(7.9, 8.1)])],
};
const ZEROS: Record<string, [number, number][]> = {
  faddeeva: [
    [1.9915, -1.3548],
    [-3.2353, -2.7844],
  ],
  erf: [
    [1.4506, 1.8809],
    [-2.8397, 3.1756],
  ],
  erfc: [
    [-1.3548, 1.9915],
    [-2.177, -2.6911],
  ],
  erfcx: [
    [-1.3548, 1.9915],
    [-2.177, -2.6911],
  ],
  erfi: [
    [1.8809, 1.4506],
    [3.1756, -2.8397],
  ],
  dawson: [
    [1.8809, 1.4506],
    [3.1756, -2.8397],
  ],
};
for (const name of Object.keys(ZEROS)) {
  testAgainstBig(entries, name, { ...regions, ...aroundZeros(name, ZEROS[name]) }, { count: 20 });
}
testAgainstBig(
  entries,
  "faddeeva",
  { "far above the axis": (r) => [{ re: r.sign() * r.logUniform(1e7, 1e300), im: r.logUniform(1, 1e7) }] },
  { count: 5 },
);

const fresnel: Regions = {
  ...COMMON,
  "the radius of the series": (r) => [r.ring(0.9, 1.1)],
  "far along the axes": (r) => {
    const x = r.logUniform(1, r.pick([1e4, 1e20, 1e300]));
    return [scatter(r, x, r.pick([0, r.logUniform(1e-3, 200), r.uniform(215, 260)]) / x)];
  },
  "the diagonals": (r) => level(r, r.logUniform(0.5, 16), r.pick([0, r.logUniform(1e-10, 1)])),
};
testAgainstBig(
  entries,
  "fresnelS",
  {
    ...fresnel,
    ...aroundZeros("fresnelS", [
      [2.0093, 0.2885],
      [0.2443, -2.8335],
    ]),
  },
  { count: 20 },
);
testAgainstBig(
  entries,
  "fresnelC",
  {
    ...fresnel,
    ...aroundZeros("fresnelC", [
      [1.7437, 0.3057],
      [0.2529, -2.6515],
    ]),
  },
  { count: 20 },
);

testEntries([...Object.keys(ZEROS), "fresnelS", "fresnelC"]);

test("the real part of w is accurate by itself just above the real axis", () => {
  const random = new Random(Number(process.env.ARGAND_SEED ?? 1));
  for (let k = 0; k < 150 * Number(process.env.ARGAND_POINTS ?? 1); k++) {
    const x = random.pick([
      random.uniform(0, 8),
      random.uniform(8, 26),
      random.logUniform(1e-3, 1e12),
      random.integer(0, 60) / 8,
    ]);
    const border = Math.min(1, x * random.uniform(0.029, 0.035));
    const y = random.pick([
      random.uniform(),
      random.logUniform(1e-20, 1),
      random.logUniform(1e-250, 1),
      border,
      x < 26 ? 0 : 1,
    ]);
    const z = { re: random.sign() * x, im: y };
    const digits = 25 + Math.ceil(Math.min(x * x * Math.LOG10E, Math.log10((1 + x) / y)));
    const want = big.faddeeva(z, { digits }).re;
    expectDigits(main.faddeeva(z).re, want, 12, `Re w(${z.re} + ${y}i)`);
    expectDigits(batch.faddeeva(Float64Array.of(z.re, y))[0], want, 12, `Re w(${z.re} + ${y}i) in batch`);
  }
});

describe("identities", () => {
  test.each([300, 1200])("C + iS = ½(1 + i)·erf(½√π(1 − i)z) to %d digits", (digits) => {
    const options = { digits: digits + 5 };
    const z = "7/3+1/5i";
    const left = core.add(big.fresnelC(z, options), core.mul("i", big.fresnelS(z, options), options), options);
    const point = core.mul(core.mul(z, "0.5-0.5i", options), core.sqrt(core.pi(options), options), options);
    expectDigits(left, core.mul("0.5+0.5i", big.erf(point, options), options), digits);
  });

  test("on the imaginary axis one part is exact", () => {
    const z = { re: 0, im: 2 };
    expect(main.erf(z)).toEqual({ re: 0, im: real.erfi(2) });
    expect(main.erfc(z)).toEqual({ re: 1, im: -real.erfi(2) });
    expect(main.faddeeva(z)).toEqual({ re: real.erfcx(2), im: 0 });
    expect(Math.abs(main.fresnelS(z).re)).toBe(0);
  });
});

describe("edges", () => {
  test.each([
    ["erf", 1, -1],
    ["erfc", 0, 2],
    ["erfcx", 0, Infinity],
    ["erfi", Infinity, -Infinity],
    ["dawson", 0, -0],
    ["fresnelS", 0.5, -0.5],
    ["fresnelC", 0.5, -0.5],
  ])("%s has the limits %d and %d", (name, right, left) => {
    expect([real[name](Infinity), real[name](-Infinity)]).toEqual([right, left]);
    expect([main[name](Infinity).re, main[name](-Infinity).re]).toEqual([right, left]);
  });

  test("values at zero are exact, and odd functions keep its sign", () => {
    for (const name of ["erf", "erfi", "dawson", "fresnelS", "fresnelC"]) expect(real[name](-0)).toBe(-0);
    for (const name of ["faddeeva", "erfc", "erfcx"]) {
      expect([main[name](0).re, batch[name](new Float64Array(2))[0]]).toEqual([1, 1]);
    }
  });

  test("/big reaches far beyond the range of doubles", () => {
    expectDigits(big.erf("1e1000"), "1", 30);
    expectDigits(big.erfcx("1e1000"), "5.641895835477562869480794515607725858e-1001", 29);
  });
});
