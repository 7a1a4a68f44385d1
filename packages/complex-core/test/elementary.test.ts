import * as main from "@argand/complex-core";
import * as big from "@argand/complex-core/big";
import { expectDigits, testAgainstBig, testFixtures, type Regions } from "@argand/testing";
import { describe, expect, test } from "vitest";

const entries = { main, big };
const { complex } = main;
const { PI } = Math;
const WITH_CUTS = ["log", "log1p", "sqrt", "asin", "acos", "atan", "asinh", "acosh", "atanh"];
const ENTIRE = ["exp", "expm1", "sin", "cos", "tan", "sinh", "cosh", "tanh", "sinPi", "cosPi"];

testFixtures(new URL("fixtures/elementary.jsonl", import.meta.url), entries);

const anyPart = (r) => r.sign() * r.logUniform(5e-324, 1.7e308);
const wholeRange: Regions = {
  "parts of any size": (r) => [{ re: anyPart(r), im: anyPart(r) }],
  "the edges of the range": (r) => [r.pick([r.ring(1e307, 1.7e308), r.ring(1e-322, 1e-305)])],
  "near the branch points": (r) => [r.ring(1e-18, 1, r.pick([complex(1), complex(-1), complex(0, 1), complex(0, -1)]))],
  "near the unit circle": (r) => [r.ring(1, 1 + 1e-15)],
};
for (const name of WITH_CUTS) testAgainstBig(entries, name, wholeRange);

const alongAxes: Regions = {
  everyday: (r) => [r.ring(1e-20, 100)],
  "the edge of overflow": (r) => {
    const [far, near] = [r.sign() * r.pick([r.uniform(705, 715), r.uniform(224, 228)]), r.uniform(-4, 4)];
    return [r.pick([complex(far, near), complex(near, far)])];
  },
};
for (const name of ENTIRE) testAgainstBig(entries, name, alongAxes);

for (const name of ["mul", "div"]) {
  testAgainstBig(entries, name, { "any size": (r) => [r.ring(1e-320, 1e308), r.ring(1e-320, 1e308)] }, { count: 200 });
}
testAgainstBig(entries, "pow", {
  everyday: (r) => [r.ring(1e-3, 1e3), r.ring(0.01, 50)],
  "whole powers": (r) => [r.ring(1e-12, 1e12), r.integer(-40, 40)],
  "negative bases": (r) => [-r.logUniform(1e-3, 1e3), r.integer(-400, 400) / 4],
  "huge powers near the unit circle": (r) => [r.ring(1, 1 + 1e-15), r.logUniform(1e3, 1e17)],
});

describe("the special values of C99 Annex G", () => {
  // prettier-ignore
  const rows: [string, number[], number[]][] = [
    ["exp", [-0, 0], [1, 0]], ["exp", [1, Infinity], [NaN, NaN]], ["exp", [Infinity, 0], [Infinity, 0]],
    ["exp", [-Infinity, 2], [-0, 0]], ["exp", [Infinity, 2], [-Infinity, Infinity]], ["exp", [NaN, 0], [NaN, 0]],
    ["log", [-0, 0], [-Infinity, PI]], ["log", [0, 0], [-Infinity, 0]], ["log", [1, Infinity], [Infinity, PI / 2]],
    ["log", [-Infinity, Infinity], [Infinity, (3 * PI) / 4]], ["log", [NaN, Infinity], [Infinity, NaN]],
    ["sqrt", [-0, 0], [0, 0]], ["sqrt", [NaN, Infinity], [Infinity, Infinity]], ["sqrt", [-Infinity, 1], [0, Infinity]],
    ["sqrt", [Infinity, 1], [Infinity, 0]], ["sqrt", [Infinity, NaN], [Infinity, NaN]], ["sqrt", [-4, 0], [0, 2]],
    ["sinh", [0, 0], [0, 0]], ["sinh", [Infinity, 0], [Infinity, 0]], ["sinh", [NaN, 0], [NaN, 0]],
    ["sinh", [Infinity, 2], [-Infinity, Infinity]], ["cosh", [0, 0], [1, 0]], ["cosh", [Infinity, 0], [Infinity, 0]],
    ["cosh", [Infinity, NaN], [Infinity, NaN]], ["tanh", [0, 0], [0, 0]], ["tanh", [Infinity, 2], [1, -0]],
    ["tanh", [1, Infinity], [NaN, NaN]], ["tanh", [NaN, 0], [NaN, 0]],
    ["acos", [0, 0], [PI / 2, -0]], ["acos", [0, NaN], [PI / 2, NaN]], ["acos", [1, Infinity], [PI / 2, -Infinity]],
    ["acos", [-Infinity, 1], [PI, -Infinity]], ["acos", [NaN, Infinity], [NaN, -Infinity]], ["acos", [1, 0], [0, -0]],
    ["acosh", [0, 0], [0, PI / 2]], ["acosh", [-Infinity, 1], [Infinity, PI]], ["acosh", [Infinity, NaN], [Infinity, NaN]],
    ["asinh", [0, 0], [0, 0]], ["asinh", [1, Infinity], [Infinity, PI / 2]], ["asinh", [NaN, 0], [NaN, 0]],
    ["asinh", [Infinity, Infinity], [Infinity, PI / 4]], ["atanh", [0, 0], [0, 0]], ["atanh", [1, 0], [Infinity, 0]],
    ["atanh", [0, NaN], [0, NaN]], ["atanh", [Infinity, 1], [0, PI / 2]], ["atanh", [Infinity, NaN], [0, NaN]],
  ];

  test.each(rows)("%s at %o, and at its conjugate, in both entries", (name, [x, y], [re, im]) => {
    for (const sign of Number.isNaN(y) ? [1] : [1, -1]) {
      expect(main[name](complex(x, sign * y))).toEqual(complex(re, sign * im));
      expect(big[name](complex(x, sign * y)).toComplex()).toEqual(complex(re, sign * im));
    }
  });

  test("an infinite factor gives an infinite product, and an infinite divisor zero", () => {
    expect(main.abs(main.mul(complex(Infinity, Infinity), complex(0, 1)))).toBe(Infinity);
    expect(main.abs(main.div(complex(1, 1), complex(Infinity, NaN)))).toBe(0);
    expect(main.abs(main.div(complex(1, 1), 0))).toBe(Infinity);
  });
});

test("results that can be exact are", () => {
  expect(main.pow(complex(0, 1), 2)).toEqual(complex(-1, 0));
  expect(main.pow(-8, 3)).toEqual(complex(-512, 0));
  expect(main.pow(-4, 0.5)).toEqual(complex(0, 2));
  expect(main.pow(0, 0)).toEqual(complex(1, 0));
  expect(main.abs(main.sinPi(1e300))).toBe(0);
  expect(main.abs(main.cosPi(2.5))).toBe(0);
});

test("the small part of a result is accurate by itself", () => {
  expectDigits(main.log(complex(1, 1e-100)).re, 5e-201, 15);
  expectDigits(big.log("1+1e-1000i").re, "5e-2001", 29);
  expectDigits(big.asin("0.6+1e-1000i").im, "1.25e-1000", 29);
});

test("misuse names the function, the argument and what it should be", () => {
  expect(() => main.add(1, "2")).toThrow(new TypeError('add: b must be a number or {re, im}, not "2"'));
  expect(() => main.exp(null)).toThrow(TypeError);
  expect(() => main.exp(1, { digits: 50 })).toThrow('exp: unknown option "digits"');
  expect([1, 4].map(main.sqrt)).toEqual([complex(1), complex(2)]);
});
