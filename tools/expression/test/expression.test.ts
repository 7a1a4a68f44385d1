import { ConvergenceError } from "@argand/complex-core";
import { statistics } from "@argand/complex-core/kernel";
import {
  colourFrame,
  compileColumns,
  evaluateDouble,
  evaluateToDigits,
  ExpressionError,
  FUNCTIONS,
  MAX_LENGTH,
  parseExpression,
  showValue,
} from "@argand/expression";
import { expectDigits } from "@argand/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const inDoubles = (text: string) => showValue(evaluateDouble(parseExpression(text)));
const toDigits = (text: string, digits: number) => showValue(evaluateToDigits(parseExpression(text), digits));

describe("syntax", () => {
  test.each([
    ["1 + 2*3^2", "19"],
    ["-2^2", "-4"],
    ["2^-1 - 2**3^2", "-511.5"],
    ["8/4/2 − 1 - 1", "-1"],
    ["(1+2i)*(3-4j)", "11 + 2i"],
    ["1.5D+02 + .5", "150.5"],
    ["4!/2", "12"],
    ["re(3+4i) + (3+4i).im", "7"],
    ["[1, [2, i]][1][1]", "1i"],
    ["{a: 1, b: 'text'}", "a: 1\nb: text"],
    ["π - pi", "0"],
  ])("%s is %s", (text, value) => expect(inDoubles(text)).toBe(value));

  test.each([
    ["gama(2)", /unknown function "gama"; did you mean gamma\?/],
    ["log_gamma(2)", /did you mean logGamma\?/],
    ["2z", /write products with \* \(at character 2\)/],
    ["(1 + 2", /expected "\)", found the end/],
    ["1 $ 2", /unexpected "\$" \(at character 3\)/],
    ["pow(2)", /pow\(z, w, options\?\) cannot take 1 argument/],
    ["gamma(1, 2)", /options that are not in \{ \}/],
    ["gamma", /call the function as gamma\(…\)/],
    ["[1] + 1", /expected a number/],
    ["5!!", /no double factorial/],
    ["[1].constructor", /no member constructor/],
    ["{a: 1}.__proto__", /no member __proto__; it has a/],
    ["constructor(1)", /unknown function/],
    ["process.exit", /unknown name "process"/],
  ])("%s is refused", (text, message) => expect(() => inDoubles(text)).toThrow(message));

  test("nesting and length are limited", () => {
    expect(() => inDoubles("(".repeat(100) + "1" + ")".repeat(100))).toThrow(/limit of 64 levels/);
    expect(() => inDoubles("-".repeat(100) + "1")).toThrow(/limit of 64 levels/);
    expect(() => inDoubles("1+".repeat(MAX_LENGTH))).toThrow(/limit of 2000 characters/);
  });

  test("the longest chains fit the stack", () => {
    const chain = Array(MAX_LENGTH / 2)
      .fill("1")
      .join("+");
    expect([inDoubles(chain), toDigits(chain, 5)]).toEqual(["1000", "1000"]);
    expect(inDoubles("(1)" + ".re".repeat(600))).toBe("1");
  });

  test("any text gives a value or one of our own errors", () => {
    const pieces = [
      ..."0129.+-*/^!()[]{},:'\" ix\u{1F600}",
      "=>",
      "e9",
      "pi",
      "inf",
      "nan",
      "gamma(",
      "pow(",
      "re",
      "1e400",
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((parts) => parts.join(""));
    const isOurs = (error) =>
      error instanceof ExpressionError ||
      ([RangeError, TypeError, ConvergenceError].includes(error.constructor) && /^[\w#.]+: /.test(error.message));
    const survives = (run: () => string) => {
      try {
        return typeof run() === "string";
      } catch (error) {
        return isOurs(error);
      }
    };
    fc.assert(
      fc.property(texts, (text) => survives(() => inDoubles(text)) && survives(() => toDigits(text, 5))),
      { seed: 1, numRuns: 20000 },
    );
  });
});

describe.each([
  ["in doubles", inDoubles],
  ["with digits", (text: string) => toDigits(text, 10)],
])("cuts %s", (_, value) => {
  test.each(["-4", "0 - 4", "2*-2", "4/-1", "(-2)^1*2", "4*i*i", "-abs(4)"])("%s lies above", (x) =>
    expect(value(`im(sqrt(${x}))`)).toMatch(/^2/),
  );
  test.each(["-4 - 0i", "conj(-4)", "2*(-2 - 0i)", "complex(-4, -0)", "conj(-5) + 1"])("%s lies below", (x) =>
    expect(value(`im(sqrt(${x}))`)).toMatch(/^-2/),
  );
});

describe("digits", () => {
  test.each([
    ["0.1 + 0.2", 20, "0.30000000000000000000"],
    // The next two values are mpmath's.
    ["gamma(1/3)", 40, "2.678938534707747633655692940974677644129"],
    ["exp(pi*sqrt(163)) - 262537412640768744", 8, "-7.4992740e-13"],
    ["exp(i*pi)", 5, "-1.0000"],
    ["exp(1e-100) - 1 + 1e-100", 3, "2.00e-100"],
    ["log(exp(1e-60)) + 1e-60", 3, "2.00e-60"],
    ["gamma(1 - 3*(1/3))", 5, "Infinity"],
    ["1e-5000 * 1e5000", 3, "1.00"],
  ])("%s to %i digits", (text, digits, value) => expect(toDigits(text, digits)).toBe(value));

  test("a value that cannot be told from zero is an error", () =>
    expect(() => toDigits("sin(pi)", 10)).toThrow(/may be exactly zero/));
});

describe("columns", () => {
  const points = Float64Array.of(0.5, 0, -1.5, 0, -1.5, -0, 2, 3, -7.25, 1e-3);

  test.each([
    "gamma(z)",
    "logGamma(-z) / (1 + z^2)",
    "sqrt(2*z) + re(z) - abs(z)",
    "pow(z, z)",
    "hyp1f1(1/3, 2, z, {regularized: true})",
    "[z, 1][0]",
    "3",
  ])("%s is the same at many points as at each", (text) => {
    const node = parseExpression(text);
    const values = compileColumns(node, ["z"])([points], points.length / 2);
    for (let k = 0; k < points.length; k += 2) {
      const alone = evaluateDouble(node, new Map([["z", { re: points[k], im: points[k + 1] }]]));
      expectDigits({ re: values[k], im: values[k + 1] }, alone);
    }
  });

  test("they run in the SIMD kernels", () => {
    const before = statistics.simdPoints;
    compileColumns(parseExpression("1 + gamma(z + i)"), ["z"])([points], 5);
    expect(statistics.simdPoints).toBeGreaterThan(before);
  });

  test("positive values are red, negative ones cyan, and NaN grey", () => {
    const frame = { left: -3, right: 3, bottom: -1, top: 1, width: 3, height: 1 };
    const { pixels, unknown } = colourFrame(compileColumns(parseExpression("z*z/z"), ["z"]), frame);
    expect([pixels[0] < pixels[1] / 2, pixels[1] === pixels[2], pixels[8] > 2 * pixels[9]]).toEqual([true, true, true]);
    expect([unknown, ...pixels.subarray(4, 8)]).toEqual([1, 128, 128, 128, 255]);
  });
});

test("every function has a meaning and a form to call", () => {
  const lacking = [...FUNCTIONS.values()].filter(({ meaning, main, big }) => meaning.length < 8 || !(main ?? big));
  expect(lacking.map(({ name }) => name)).toEqual([]);
});
