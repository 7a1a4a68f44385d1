import * as core from "@argand/complex-core/big";
import { ballUnitCircleSeries } from "@argand/series-accel/kernel";
import { Exact, Precision } from "@argand/complex-core/kernel";
import { correctDigits, expectDigits } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, main } from "./entries.js";
import { SERIES } from "./families.js";

const { cos, log, sin, PI, LN2 } = Math;
const WIDE = { digits: 80 };
const pi = core.acos(-1, WIDE);
const CATALAN = "0.915965594177219015054603514932384110774149374281672134266498";
const catalan = (k) => `${(-1) ** k}/${(2 * k + 1) ** 2}`;
const GENERAL = ["wynnEpsilon", "aitken", "levin", "weniger", "qTransform"];

describe("fixed approximants", () => {
  test("Algorithm 1 has the weights that its authors print", () => {
    const weights = [0, 1, 2, 3].map((j) => main.sumAlternating((k) => Number(k === j), { terms: 4 }).value.re);
    expect(weights).toEqual([576 / 577, 544 / 577, 384 / 577, 128 / 577]);
  });

  test("2A averages with A₃ = 1 − 20X + 54X² − 36X³", () => {
    const weight = (j) => main.sumAlternating((k) => Number(k === j), { terms: 3, algorithm: "2A" }).value.re;
    expect([0, 1, 2].map(weight)).toEqual([110 / 111, 90 / 111, 36 / 111]);
  });

  test("Q gains the digits of Woźny and Nowak's table 2 and examples 3.2 and 3.3", () => {
    const digits = (as, bs, z, terms, want) =>
      correctDigits(big.qHypergeometric(as, bs, z, { terms, digits: 40 }).value, want);
    expect(digits([1, 0.5, 0.5], [1.5, 1.5], -1, 3, CATALAN)).toBeCloseTo(3.44, 1);
    expect(digits([1, 0.5, 0.5], [1.5, 1.5], -1, 15, CATALAN)).toBeCloseTo(21.19, 1);
    expect(digits([0.25, 0.5], [1.25], 1, 15, "1.31102877714605990523")).toBeCloseTo(13.03, 1);
  });

  test("Q of order 1 is the ε algorithm", () => {
    const annihilator = (k) => [(2 * k + 1) ** 2, (2 * k + 3) ** 2];
    const q = big.qTransform(catalan, { annihilator, terms: 8, digits: 40 });
    expectDigits(q.value, big.wynnEpsilon(catalan, { terms: 15, digits: 40 }).value, 38);
  });

  test("Čížek's transformation holds Levin's and Weniger's", () => {
    const options = { terms: 9, digits: 40, variant: "v", beta: 2 };
    expectDigits(big.cizek(catalan, () => 1, options).value, big.levin(catalan, options).value, 38);
    expectDigits(big.cizek(catalan, (j) => j, options).value, big.weniger(catalan, options).value, 38);
  });

  test.each([...GENERAL, "sumAlternating", "richardson"])(
    "%s reads no term after the last, in both entries",
    (name) => {
      const term = (k) => (k < 13 ? (-1) ** k / (k + 1) : NaN);
      const [double, precise] = [main, big].map((entry) => entry[name](term, { terms: 13 }));
      expect([double.terms, precise.terms]).toEqual([13, 13]);
      expectDigits(double.value, precise.value, 14);
      expect(Math.abs(double.value.re - LN2)).toBeLessThan(10 * double.error);
    },
  );
});

describe("adaptive calls", () => {
  test.each([...GENERAL, "sumAlternating"])("%s gives Catalan's constant to 50 digits", (name) => {
    expectDigits(big[name](catalan, { digits: 50 }).value, CATALAN, 49.9);
  });

  test.each(["levin", "richardson", "sumPositive"])("%s gives ζ(2) to 50 digits", (name) => {
    const { value } = big[name]((k) => `1/${BigInt(k) ** 2n}`, { from: 1, digits: 50 });
    expectDigits(value, core.div(core.mul(pi, pi, WIDE), 6, WIDE), 49);
  });

  test("sumAlternating gives a thousand digits, with an error that a double could not hold", () => {
    const { value, error, terms } = big.sumAlternating((k) => `${4 * (-1) ** k}/${2 * k + 1}`, { digits: 1000 });
    expectDigits(value, core.acos(-1, { digits: 1010 }), 999);
    expect([error.compare("1e-1002"), error.compare("1e-999")]).toEqual([1, -1]);
    expect(terms).toBeLessThan(1330);
  });

  test("qTransform settles where its operators are not unique", () => {
    expectDigits(big.qTransform((k) => `${(-1) ** k}/${k + 1}`).value, core.log(2, WIDE), 30);
  });

  test("sumAlternating takes more terms where it converges slowly, and refuses terms that are only doubles", () => {
    const want = core.add(
      core.div(pi, core.mul(20, core.sinh(core.mul(pi, 10, WIDE), WIDE), WIDE), WIDE),
      "1/200",
      WIDE,
    );
    expectDigits(big.sumAlternating((k) => `${(-1) ** k}/${k * k + 100}`, { digits: 70 }).value, want, 70);
    expect(() => big.sumAlternating((k) => (-1) ** k / (k + 1))).toThrow(big.ConvergenceError);
  });

  test("a ratio saves terms, and complex terms work", () => {
    const term = (k, precision) => core.div(core.mul(core.pow("-1/3", k, precision), "1+2i", precision), k, precision);
    const [plain, geometric] = [{}, { ratio: "1/3" }].map((options) =>
      big.sumAlternating(term, { from: 1, ...options }),
    );
    for (const { value } of [plain, geometric]) expectDigits(value, core.mul(core.log("3/4", WIDE), "1+2i", WIDE), 29);
    expect(geometric.terms).toBeLessThan(0.75 * plain.terms);
  });

  test("sumPositive extrapolates inner sums that outlast the doubles", () => {
    expectDigits(main.sumPositive((k) => k ** -1.0625, { from: 1 }).value, "16.581747646655", 13);
    expect(() => main.sumPositive((k) => 1 / (k * log(k) ** 2), { from: 2 })).toThrow(/do not fall like powers/);
  });

  test("continuedFraction gives Brouncker's π, and stops at a zero numerator", () => {
    expectDigits(
      big.continuedFraction((k) => (k === 1 ? [4, 1] : [(2 * k - 3) ** 2, 2]), { digits: 60 }).value,
      pi,
      59,
    );
    expectDigits(main.continuedFraction((k) => [k < 3 ? 1 : 0, 2]).value, 0.4);
  });

  test("the hypergeometric forms agree with closed forms", () => {
    expectDigits(big.qHypergeometric([1, 1], [2], "i").value, core.div(core.log("1-i", WIDE), "-i", WIDE), 29);
    expectDigits(main.qHypergeometric([-3, 2], [5], 1).value, 60 / 210);
    expectDigits(main.qHypergeometric([1], [], 0.75).value, 4);
    // The q-binomial theorem: (q²z; q)∞/(z; q)∞.
    expectDigits(big.qBasicHypergeometric(["1/4"], [], "1/2", "0.99").value, core.div(1, "0.00505", WIDE), 29);
  });

  test.each([
    ["chebyshevT", {}, (x, t) => (1 - x * t) / (1 - 2 * x * t + t * t)],
    ["chebyshevU", {}, (x, t) => 1 / (1 - 2 * x * t + t * t)],
    ["legendre", {}, (x, t) => (1 - 2 * x * t + t * t) ** -0.5],
    ["legendre", { variant: "r" }, (x, t) => (1 - 2 * x * t + t * t) ** -0.5],
    ["laguerre", { alpha: 1.5 }, (x, t) => (1 - t) ** -2.5 * Math.exp((x * t) / (t - 1))],
    [
      "jacobi",
      { alpha: 1, beta: 2 },
      (x, t, r = Math.sqrt(1 - 2 * x * t + t * t)) => 8 / (r * (1 - t + r) * (1 + t + r) ** 2),
    ],
  ])("qOrthogonal gives the generating function of %s %j", (family, options, generating) => {
    expectDigits(
      main.qOrthogonal((k) => (-0.875) ** k, 0.25, { family, ...options }).value,
      generating(0.25, -0.875),
      12,
    );
  });

  test("qOrthogonal gives the generating function of Hermite's polynomials", () => {
    const coefficient = (k) => (k === 0 ? 1 : coefficient(k - 1) / k);
    expectDigits(main.qOrthogonal(coefficient, 0.25, { family: "hermite" }).value, Math.exp(-0.5), 12);
  });

  test("Fourier series, also with every second coefficient zero", () => {
    const square = big.qTrigonometric((k) => (k % 2 === 1 ? `4/${k}` : 0), 1, { kind: "sin" });
    expectDigits(square.value, pi, 29);
    const [term, remainder] = [(k) => sin(2 * k + 2) / (k + 1), (n) => 1 / (n + 1)];
    expectDigits(main.homeierH(term, cos(2), remainder).value, PI / 2 - 1, 12);
    expectDigits(main.homeierK(term, () => [1, -2 * cos(2), 1], remainder).value, PI / 2 - 1, 12);
  });

  test.each(["wynnEpsilon", "aitken", "levin", "weniger"])("%s takes a sequence", (name) => {
    expectDigits(main[name]((k) => 3 + (-0.5) ** k / k, { from: 1, sequence: true }).value, 3, 12);
  });

  test.each([...GENERAL, "sumAlternating"])("%s gives Abel's sum of 1 − 2 + 3 − …", (name) => {
    expectDigits(main[name]((k) => (-1) ** k * (k + 1)).value, 0.25, 10);
  });

  test.each([...GENERAL, "sumAlternating"])("%s does without zero terms", (name) => {
    expectDigits(main[name]((k) => sin((k * PI) / 2) / k, { from: 1 }).value, PI / 4);
    expectDigits(main[name]((k) => (k < 6 ? 1 / k : 0), { from: 1 }).value, 137 / 60);
    expectDigits(big[name]((k) => (k < 6 ? `1/${k}` : 0), { from: 1 }).value, core.div(137, 60, WIDE), 29);
  });

  test.each(["aitken", "levin", "weniger"])("%s is right or loud where it can stick at a wrong value", (name) => {
    const traps = SERIES.filter(({ family }) => ["cosineOfLog", "sine", "alternatingLog"].includes(family)).slice(0, 6);
    const ratios = traps.flatMap(({ term, want }) => {
      try {
        const { value, error } = main[name](term, { from: 1 });
        return [Math.abs(value.re - want.re) / error];
      } catch (error) {
        expect(error).toBeInstanceOf(main.ConvergenceError);
        return [];
      }
    });
    expect(ratios.length).toBeGreaterThan(1);
    expect(Math.max(...ratios)).toBeLessThan(10);
  });
});

test("the series on the unit circle that hypergeom borrows holds its true value", () => {
  const [upper, lower] = [[1, 1, 1].map(Exact.from), [2, 2].map(Exact.from)];
  const at = (z) => ballUnitCircleSeries(Precision.start("test", 90, 1e7), upper, lower, Exact.from(z));
  expectDigits(at(1).toComplex(), PI ** 2 / 6, 15);
  expectDigits(at({ re: 0, im: 1 }).toComplex(), { re: CATALAN, im: PI ** 2 / 48 }, 15);
  expect(at(1).accurateBits).toBeGreaterThan(75);
});

describe.each([
  ["default", main],
  ["big", big],
])("bad input in the %s entry", (_, entry) => {
  test.each([...GENERAL, "sum", "limit", "sumAlternating", "richardson"])("%s names the k of a bad term", (name) => {
    const spoilt = (value) => () => entry[name]((k) => (k === 7 ? value : 1 / (k + 1)));
    expect(spoilt(NaN)).toThrow(new RegExp(`^${name}: .* not finite at k = 7$`));
    expect(spoilt(undefined)).toThrow(new RegExp(`^${name}: \\w+\\(7\\) must be`));
    expect(spoilt("seven")).toThrow(new RegExp(`^${name}: .*\\(7\\)`));
  });

  test("arguments and options are checked", () => {
    const term = (k) => 1 / (k + 1);
    expect(() => entry.sum(null)).toThrow(/^sum: term must be a function/);
    expect(() => entry.sum(term, { terms: 5 })).toThrow(/unknown option "terms"/);
    expect(() => entry.sum(term, { from: 0.5 })).toThrow(/from must be an integer/);
    expect(() => entry.levin(term, { tolerance: -1 })).toThrow(/tolerance must be/);
    expect(() => entry.levin(term, { variant: "w" })).toThrow(/variant must be/);
    expect(() => entry.sumAlternating(term, { ratio: 2 })).toThrow(/ratio must be/);
    expect(() => entry.qHypergeometric([1, 1], [-200], 1)).toThrow(/pole/);
    expect(() => entry.qHypergeometric([1], [2], 1)).toThrow(/one longer/);
    expect(() => entry.qOrthogonal(term, 0, {})).toThrow(/family is required/);
    expect(() => entry.qTransform(term, { annihilator: (k) => (k < 3 ? [1, 1] : [1, 1, 1]) })).toThrow(/length of/);
    expect(() => entry.wynnEpsilon(term, { terms: 1e5, ...(entry === big && { workFactor: 0.1 }) })).toThrow(
      /work limit/,
    );
  });
});
