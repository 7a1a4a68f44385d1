import * as big from "@argand/complex-core/big";
import { BigComplex, BigFloat } from "@argand/complex-core/big";
import { expectDigits } from "@argand/testing";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";

describe("conversion", () => {
  test("doubles and strings come in exactly", () => {
    expect(BigFloat.from(0.1).toString()).toBe("0.1000000000000000055511151231257827021181583404541015625");
    expect(BigFloat.from("0.1").toString()).toBe("0.1");
    expect(BigFloat.from("1/3").toPrecision(50)).toBe(`0.${"3".repeat(50)}`);
    expect(big.sub(big.parse("0.1"), "1/10").re.isZero()).toBe(true);
    expect(BigFloat.from("1e99999999999999").toString()).toBe("1e+99999999999999");
  });

  test("the way back to doubles is correctly rounded", () => {
    const text = fc.tuple(fc.bigInt({ min: 1n, max: 10n ** 25n }), fc.integer({ min: -350, max: 300 }));
    const rounds = ([digits, tens]) =>
      void expect(BigFloat.from(`${digits}e${tens}`).toNumber()).toBe(Number(`${digits}e${tens}`));
    fc.assert(fc.property(text, rounds), { seed: 1, numRuns: 2000 });
    expect(BigFloat.from("9007199254740993").toNumber()).toBe(9007199254740992);
    expect(BigFloat.from("9007199254740993.000000000000000000001").toNumber()).toBe(9007199254740994);
  });

  test("decimal text is correctly rounded", () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    const rounds = (x) =>
      void expect(BigFloat.from(BigFloat.from(x).toPrecision(40)).equals(x.toExponential(39))).toBe(true);
    fc.assert(fc.property(finite, rounds), { seed: 2, numRuns: 500 });
    expect(BigFloat.from("9.996").toPrecision(3)).toBe("10.0");
    expect(BigFloat.from("-0.125").toFixed(2)).toBe("-0.12");
    expect(big.div(1, 4, { digits: 5 }).toString()).toBe("0.25000");
  });

  test("the console and the operators see the value", () => {
    expect(inspect(big.sqrt(-2, { digits: 5 }))).toBe("BigComplex(1.4142i)");
    expect(BigFloat.from(9) < BigFloat.from(10)).toBe(true);
    expect(() => (BigFloat.from(1).digits = 3)).toThrow(TypeError);
  });
});

describe("JSON", () => {
  const values = () => [
    big.exp("1+i", { digits: 40 }),
    big.exp("-1e13", { digits: 10 }),
    big.parse("1/3-0.1i"),
    big.complex(0.1, -0),
    big.complex(-Infinity, 12345678901234567890123n),
  ];

  test("opens to the identical number, directly or as an argument", () => {
    for (const z of values()) {
      const stored = JSON.parse(JSON.stringify(z));
      expect(BigComplex.from(stored).equals(z)).toBe(true);
      expect(big.neg(stored).toString()).toBe(big.neg(z).toString());
    }
  });

  test("version 1 stays readable", () => {
    const stored = JSON.parse(readFileSync(new URL("fixtures/stored-version-1.json", import.meta.url), "utf8"));
    expect(stored.map((x) => BigFloat.from(x).toString())).toEqual([
      "3.141592654",
      "0.1",
      `0.${"3".repeat(30)}`,
      "-0",
      "0.5",
    ]);
    expect(() => BigFloat.from({ version: 2, value: "1" })).toThrow(/version must be 1/);
  });
});

describe("comparison and rounding", () => {
  test("comparison is exact at any exponent", () => {
    expect(BigFloat.from(0.1).compare("0.1")).toBe(1);
    expect(BigFloat.from("-1/3").compare("-0.33333333333333333333333333333333333333333")).toBe(-1);
    expect(big.pow(2, 1e9).re.compare("4.6129760011e301029995")).toBe(1);
    expect(BigFloat.from("10e999999").equals("1e1000000")).toBe(true);
    expect(BigFloat.from(NaN).compare(1)).toBeNaN();
    expect(BigFloat.from(Infinity).compare(Infinity)).toBe(0);
  });

  test.each([2.5, -2.5, 3.5, -0.25, 7, 1e-300, 1e300])("%d rounds as the double does", (x) => {
    for (const name of ["floor", "ceil", "trunc"]) expect(BigFloat.from(x)[name]().toNumber()).toBe(Math[name](x));
    expect(BigFloat.from(x).isInteger()).toBe(Number.isInteger(x));
  });

  test("ties round to even", () => {
    expect(["2.5", "3.5", "-2.5"].map((x) => BigFloat.from(x).round().toBigInt())).toEqual([2n, 4n, -2n]);
  });
});

describe("many digits", () => {
  const options = { digits: 10_000 };

  test("π and γ end in their known digits", () => {
    expect(big.pi({ digits: 10_005 }).toString().slice(9992, 10_002)).toBe("5256375678");
    expect(big.eulerGamma({ digits: 105 }).toString().slice(92, 102)).toBe("2917467495");
  });

  test("functions undo their inverses", () => {
    const z = "1/3+2/7i";
    const want = BigComplex.from(z, { digits: 10_010 });
    expectDigits(big.exp(big.log(z, options), options), want, 9998);
    expectDigits(big.sin(big.asin(z, options), options), want, 9998);
  });

  test("inexact binary forms of exact text do not show", () => {
    expectDigits(big.sin("3.14159265358979323846264338327950288").re, "4.19716939937510582097494459231e-36", 29);
    expectDigits(big.log(`1.${"0".repeat(99)}1`).re, "1e-100", 29);
    expect(big.pow("-1/8", "1/3", { digits: 5 }).toString()).toBe("0.25000 + 0.43301i");
    expect(big.pow("i", 2, { digits: 2 }).toString()).toBe("-1.0");
  });
});

test("input past the limits is refused", () => {
  expect(() => big.exp("1e999999999999999999")).toThrow(/exp: the decimal exponent .* past the limit/);
  expect(() => big.exp(1, { digits: 1e12 })).toThrow(/exp: digits must be an integer from 1 to 100000/);
  expect(() => big.exp(1e15)).toThrow(/past the limit/);
  expect(() => big.sin("1e99999999")).toThrow(big.ConvergenceError);
  expect(() => BigFloat.from("1e99999999").toBigInt()).toThrow(/more than 1000000 digits/);
  expect(() => big.exp(null)).toThrow(TypeError);
});

test.each(["1/2", "21/42", "10/4", "-7.5"])("cosPi(%s) is exactly zero, however the fraction is written", (x) =>
  expect(big.cosPi(x, { digits: 45 }).re.isZero()).toBe(true),
);
