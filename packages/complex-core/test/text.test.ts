import { complex, format, parse } from "@argand/complex-core";
import * as big from "@argand/complex-core/big";
import fc from "fast-check";
import { expect, test } from "vitest";

test.each([
  ["3-4i", 3, -4],
  ["3 - 4j", 3, -4],
  ["(3-4j)", 3, -4],
  ["1e-3i", 0, 0.001],
  ["-i", 0, -1],
  ["1.5D+02", 150, 0],
  ["(3, -4)", 3, -4],
  ["3 + 4*I", 3, 4],
  ["3+4im", 3, 4],
  ["−3 − 4e−1i", -3, -0.4],
  ["1.5*^3 + .5 I", 1500, 0.5],
  ["4i+3", 3, 4],
  ["1/4-i/2", 0.25, -0.5],
  ["3+-4i", 3, -4],
  ["(inf+nanj)", Infinity, NaN],
  ["\t-0 - 0i\n", -0, -0],
])("parse reads %j", (text, re, im) => {
  expect(parse(text)).toEqual(complex(re, im));
  expect(big.parse(text).toComplex()).toEqual(complex(re, im));
});

test.each([
  ["", 0],
  ["3+", 2],
  ["3+4", 3],
  ["3,4", 1],
  ["1e", 1],
  ["(1+i", 4],
  ["2i3", 2],
  ["0x10", 1],
])("parse refuses %j at position %d", (text, position) => {
  expect(() => parse(text)).toThrow(new RegExp(`^parse: expected .* at position ${position} `));
});

test("format round-trips every pair of doubles", () => {
  const part = fc.oneof(fc.double(), fc.constantFrom(0, -0, NaN, Infinity, -Infinity));
  fc.assert(
    fc.property(part, part, (re, im) => void expect(parse(format({ re, im }))).toEqual({ re, im })),
    { seed: 1, numRuns: 2000 },
  );
});

test("any text gives a number or our own error", () => {
  const piece = fc.constantFrom(..."0159.+-−eEdDijI*/(), ^x", "im", "inf", "nan", "99999999999999999999");
  const readsOrRefuses = (pieces: string[]) => {
    for (const read of [parse, big.parse]) {
      try {
        expect(read(pieces.join(""))).toHaveProperty("im");
      } catch (error) {
        expect(String(error)).toMatch(/^RangeError: parse: /);
      }
    }
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 9 }), readsOrRefuses), { seed: 2, numRuns: 5000 });
});

test("long text is read or refused, whatever it repeats", () => {
  expect(parse(`0.${"3".repeat(900_000)}`).re).toBe(1 / 3);
  for (const unit of ["(", "-", "1 ", "1e", "i"]) expect(() => parse(unit.repeat(400_000))).toThrow(/position/);
  expect(() => parse("1".repeat(1_000_001))).toThrow(/at most 1000000 characters/);
});
