import * as core from "@argand/complex-core/big";
import { expectDigits, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, entries, main, real } from "./entries.js";
import { bigShare, half, kernelShare, near, onAxis } from "./points.js";

const NAMES = ["ferrersP", "ferrersQ", "legendreP", "legendreQ"] as const;

testFixtures(new URL("fixtures/legendre.jsonl", import.meta.url), entries);

const nearEnds = (r) => r.ring(1e-14, 1, { re: r.sign(), im: 0 });
const anywhere = (r) => r.pick([r.ring(0.05, 30), nearEnds(r), r.ring(1, 1e9), onAxis(r, r.uniform(-3, 3))]);

const regions: Regions = {
  everyday: (r) => [r.uniform(0, 30), r.integer(0, 3), r.uniform(-1, 1)],
  "radio waves": (r) => [
    { re: r.logUniform(1, 400), im: -r.logUniform(0.1, 20) },
    r.integer(0, 1),
    Math.cos(r.uniform(0, Math.PI)),
  ],
  toroidal: (r) => [r.integer(0, 40) - 0.5, r.integer(0, 8), onAxis(r, 1 + r.logUniform(1e-6, 10))],
  conical: (r) => [{ re: -0.5, im: r.logUniform(0.1, 60) }, r.integer(0, 10), onAxis(r, r.uniform(-1, 3))],
  "all complex": (r) => [r.box(-12, 12, 12), r.box(-5, 5, 5), anywhere(r)],
  "near halves": (r) => [near(r, half(r, 8)), near(r, half(r, 6)), anywhere(r)],
  "whole degree and order": (r) => [
    r.integer(-10, 120),
    r.integer(-10, 40),
    r.pick([r.uniform(-1, 1), r.ring(0.1, 3)]),
  ],
  "halves on the real axis": (r) => [half(r, 4), half(r, 4), r.pick([0, r.uniform(-1, 1), r.uniform(-3, 3)])],
  "the edge of the plain formulas": (r) => [
    r.box(0, 300, 55),
    r.box(-3, 3, 3),
    onAxis(r, r.sign() * r.uniform(0.98, 0.995)),
  ],
  "the origin": (r) => [r.integer(0, 12), half(r, 3), r.pick([onAxis(r, 0), r.ring(1e-30, 0.1)])],
  "where the series about 1 gives way": (r) => {
    const nu = r.logUniform(3, 300);
    return [nu, r.integer(0, 2), Math.cos(r.uniform(2, 8) / nu)];
  },
  "large degree": (r) => [
    r.sign() * r.logUniform(100, 2500),
    r.uniform(-10, 10),
    r.pick([r.uniform(-1, 1), r.box(0.5, 1.1, 0.1)]),
  ],
  "huge degree": (r) => [r.sign() * r.logUniform(1e5, 1e12), r.integer(0, 3), r.uniform(-0.99, 0.99)],
};
for (const name of NAMES) testAgainstBig(entries, name, regions, { count: 10 });
testAgainstBig(entries, "ferrersP", {
  "the zeros of P₅": (r) => [
    5,
    0,
    r.pick([0.5384693101056831, -0.906179845938664]) + r.sign() * r.logUniform(1e-17, 1e-3),
  ],
});

describe("the Wronskians of DLMF 14.2.5 and 14.2.10, to 50 digits", () => {
  const options = { digits: 56 };
  const crossProduct = (p, q, nu, z) => {
    const next = core.add(nu, 1, options);
    const product = (first, second) => core.mul(p(first, 0, z, options), q(second, 0, z, options), options);
    return core.mul(core.sub(product(next, nu), product(nu, next), options), next, options);
  };

  test.each([
    ["1/3", "0.2"],
    ["2.5-i", "-0.999"],
    ["1e9", "0.3"],
    ["-1000000.3", "0.3"],
  ])("Ferrers, degree %s at %s", (nu, x) => expectDigits(crossProduct(big.ferrersP, big.ferrersQ, nu, x), 1, 50));

  test.each([
    ["1/3", "1.2"],
    ["-3.3+i", "0.4+2i"],
    ["1e7", "3"],
  ])("Legendre, degree %s at %s", (nu, z) => expectDigits(crossProduct(big.legendreP, big.legendreQ, nu, z), 1, 50));
});

describe("edges", () => {
  test.each([
    ["ferrersP", 2.3, 0, 1, 1],
    ["ferrersP", 3, 0, -1, -1],
    ["ferrersP", -4, 0, -1, -1],
    ["ferrersP", 0.5, 0, -1, -Infinity],
    ["ferrersP", 2.3, 1, 1, 0],
    ["ferrersP", 3, -2, -1, 0],
    ["ferrersP", 1, -2, -1, Infinity],
    ["ferrersP", 2.3, 0.5, 1, Infinity],
    ["ferrersQ", 0, 0, 1, Infinity],
    ["ferrersQ", 0, 0, -1, -Infinity],
    ["ferrersQ", 0.5, 0, -1, -Math.PI / 2],
    ["ferrersQ", 2.3, 0.5, 1, 0],
    ["legendreP", 2.3, 0, 1, 1],
    ["legendreQ", 2, 1, 1, -Infinity],
    ["legendreQ", 0.5, 0.5, -1, -Infinity],
  ])("%s(%d, %d, %d) has the limit %d", (name, nu, mu, x, limit) => expectDigits(real[name](nu, mu, x), limit));

  test("parity and a large order give exact zeros", () => {
    expect(real.ferrersP(5, 2, 0)).toBe(0);
    expect(real.ferrersP(2.25, 0.75, 0)).toBe(0);
    expect(real.ferrersQ(4, 0, 0)).toBe(0);
    expect(big.ferrersQ(-2.5, 0.5, 0).re.isZero()).toBe(true);
    expect(real.legendreP(3, 5, 1.5)).toBe(0);
  });

  test("Q has poles where ν + μ is a negative integer, except where it is elementary", () => {
    expect(real.legendreQ(-3, 1, 2)).toBe(Infinity);
    // DLMF 14.5.13
    const [nu, theta] = [-2.5, 0.9];
    const elementary = -Math.sqrt(Math.PI / (2 * Math.sin(theta))) * Math.sin((nu + 0.5) * theta);
    expectDigits(real.ferrersQ(nu, 0.5, Math.cos(theta)), elementary);
  });

  test("/real has a value wherever the function is real", () => {
    expectDigits(real.legendreP(2, 0, -3), 13);
    expectDigits(real.ferrersP(2, 2, 3), -24);
    expectDigits(real.legendreQ(0, 0, -2), -Math.atanh(0.5));
    expect(real.legendreQ(0, 0, 0.5)).toBeNaN();
    expect(real.ferrersP(2, 1, 3)).toBeNaN();
    expect(real.legendreQ(0.75, 0.375, 1e300)).toBeNaN();
  });

  test("an order past the work limit is refused", () => {
    expect(() => big.ferrersP(0.75, 1e300, 0.625)).toThrow("ferrersP: the promised accuracy is out of reach");
  });

  test.each(NAMES)("%s passes NaN on and refuses misuse", (name) => {
    expect(main[name](NaN, 0, 0.5).re).toBeNaN();
    expect(big[name](1, 0, NaN).re.isNaN()).toBe(true);
    expect(() => main[name](1, null, 0.5)).toThrow(`${name}: mu must be a number or {re, im}, not null`);
    expect(() => main[name](Infinity, 0, 0.5)).toThrow(`${name}: the parameters must be finite`);
  });
});

test.each(NAMES)("%s stays off BigInt for radio waves", (name) => {
  expect(bigShare(name, regions["radio waves"])).toBeLessThan(0.01);
});

test.each(["ferrersP", "ferrersQ"])("the SIMD kernel of %s answers everyday points", (name) => {
  for (const nu of [{ re: 15.64, im: -0.879 }, 2.3, 380.5]) {
    expect(kernelShare(name, [nu, 1], (r) => ({ re: r.uniform(-1, 1), im: 0 }))).toBeGreaterThan(0.9);
  }
});
