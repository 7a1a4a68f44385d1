import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expectAllDigits } from "@argand/testing";
import { decode } from "fast-png";
import { afterAll, describe, expect, test } from "vitest";
import { failure, output } from "./run.js";

const json = (...args: string[]) => JSON.parse(output([...args, "--json"]));

describe("eval", () => {
  test("prints only the value", () =>
    expect(output(["eval", "gamma(1+i)"])).toMatch(/^0\.498015668118356\d* - 0\.154949828301810\d*i\n$/));
  test("takes an expression that starts with a minus", () =>
    expect(output(["eval", "-pi", "--digits", "5"])).toBe("-3.1416\n"));
  test("gives JSON one shape for every number", () => {
    expect([json("eval", "1+1"), json("eval", "1/0"), json("eval", "i/3", "--digits", "3")]).toEqual([
      { re: 2, im: 0 },
      { re: "Infinity", im: 0 },
      { re: "0", im: "0.333" },
    ]);
  });
});

test.each([
  [["eval", "digama(1)"], /did you mean digamma\?/],
  [["eval", "1", "--digits", "1e12"], /integer from 1 to 50000/],
  [["eval", "1e999999999999999999", "--digits", "5"], /past the limit/],
  [["eval", "gamma(1, {scaled: true})"], /gamma: unknown option "scaled"/],
  [["evl", "1"], /Did you mean eval\?/],
  [["list", "qqqq"], /no function matches/],
  [["plot", "z", "--out", "a.gif"], /\.png or \.svg/],
  [["plot", "z*w", "--out", "a.png"], /one variable, not z and w/],
  [["plot", "z", "--out", "a.png", "--size", "9000x9000"], /from 16 to 4000/],
  [["plot", "z", "--out", "a.png", "--re", "2,1"], /the smaller first/],
  [["rule", "4", "--weight", "x"], /both --weight and --support/],
  [["rule", "4", "--weight", "x", "--support", "-1,1"], /negative/],
])("%j is an error", (args, message) => expect(failure(args)).toMatch(message));

test("list shows signatures and meanings", () => {
  expect(output(["list", "digamma"])).toMatch(/^ {2}digamma\(z, options\?\) +The digamma function ψ/m);
  expect(json("list").find(({ name }) => name === "pow")).toMatchObject({
    package: "complex-core",
    signature: "pow(z, w, options?)",
  });
});

describe("sum", () => {
  test("gives the value, its error and the method", () =>
    expect(json("sum", "(-1)^n/(2*n-1)", "--from", "1", "--digits", "20")).toMatchObject({
      value: { re: "-0.78539816339744830962", im: "0" },
      method: expect.any(String),
    }));
  test("refuses a divergent series", () => expect(failure(["sum", "1/k", "--from", "1"])).toMatch(/^argand: sum: /));
});

describe("rule", () => {
  test("finds a rule by name, and passes on its parameters", () => {
    expect(output(["rule", "jacobi", "1", "-1/2", "1/2", "--digits", "8"])).toBe("node,weight\n0.50000000,3.1415927\n");
    expect(failure(["rule", "legendr", "3"])).toMatch(/did you mean legendre\?/);
  });
  test("resolves a weight that is singular at both ends", () => {
    const { nodes, weights } = json("rule", "4", "--weight", "1/sqrt(1-x^2)", "--support", "-1,1");
    expectAllDigits(
      nodes,
      [7, 5, 3, 1].map((k) => Math.cos((k * Math.PI) / 8)),
    );
    expectAllDigits(weights, Array(4).fill(Math.PI / 4));
  });
  test("gives digits for a typed weight", () =>
    expect(output(["rule", "1", "--log-weight", "-x/3", "--support", "0,inf", "--digits", "20"])).toBe(
      "node,weight\n3.0000000000000000000,3.0000000000000000000\n",
    ));
});

describe("plot", () => {
  const folder = mkdtempSync(join(tmpdir(), "argand-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  test("colours the plane, inside labelled axes", () => {
    output(["plot", "z", "--size", "100x100", "--re", "-2,2", "--out", join(folder, "z.png")]);
    const { width, height, data } = decode(readFileSync(join(folder, "z.png")));
    const pixel = (x: number, y: number) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
    const brightest = (x: number, y: number) => pixel(x, y).indexOf(Math.max(...pixel(x, y)));
    // Right of the origin is red, above it green and below it blue.
    expect([brightest(170, 108), brightest(134, 70), brightest(134, 146)]).toEqual([0, 1, 2]);
    const underAxis = data.subarray(4 * width * (height - 44));
    expect(underAxis.filter((level) => level < 100).length).toBeGreaterThan(100);
  });

  test("draws curves, and keeps typed text as text", () => {
    const file = join(folder, "curve.svg");
    const { bottom, top } = json("plot", "[exp(i*x), '<script>&'][0]", "--interval", "0,2*pi", "--out", file);
    expectAllDigits([bottom, top], [-1.1, 1.1]);
    const svg = readFileSync(file, "utf8");
    expect(svg.match(/stroke-width="1.6"/g)).toHaveLength(2);
    expect(svg).toContain("'&#60;script&#62;&#38;'");
  });
});
