import { exp, mul } from "@argand/complex-core";
import { statistics } from "@argand/complex-core/kernel";
import { correctDigits, expectAllDigits, expectDigits, Random, sequencesPerRegion } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { waves } from "./coulomb-regions.js";
import { big, main, real } from "./entries.js";

const COLUMNS = ["f", "fPrime", "g", "gPrime", "hPlus", "hPlusPrime", "hMinus", "hMinusPrime", "phase"];
const imaginary = (im) => ({ re: 0, im });

/** One member of a column, from the function of that name. */
function single(entry, column, l, eta, rho) {
  const f = entry[`coulomb${column[0].toUpperCase()}${column.slice(1)}`];
  return column === "phase" ? f(l, eta) : f(l, eta, rho);
}

describe("coulombWaves agrees with /big, within its own estimate", () => {
  test.each(Object.keys(waves))("%s", (region) => {
    const random = new Random(Number(process.env.ARGAND_SEED ?? 1));
    for (let k = 0; k < sequencesPerRegion(2, waves, 135); k++) {
      const args = waves[region](random);
      const options = { count: random.integer(1, 30), scaled: k % 2 === 1 };
      const [got, want] = [main.coulombWaves(...args, options), big.coulombWaves(...args, { ...options, digits: 20 })];
      expect(got.error).toBeLessThan(1e-13);
      for (const column of COLUMNS) {
        expectAllDigits(
          got[column],
          want[column],
          -Math.log10(2 * got.error),
          `${column} at ${JSON.stringify([args, options])}`,
        );
      }
    }
  });
});

describe("the members are the single functions", () => {
  test.each([
    ["complex arguments", { re: 0.75, im: 1 }, { re: 3, im: -2 }, { re: -4, im: -6 }, 12],
    ["negative orders", -6, 0.8, 5, 12],
    ["negative orders without charge", -4, 0, 2.5, 8],
    ["a Wronskian that cancels", { re: -24.125, im: 1 }, { re: 1.2, im: 4.1 }, { re: 0.14, im: 0.58 }, 1],
    ["a false plateau of CF2", { re: -24.375, im: -27.2 }, { re: -28.2, im: 34.9 }, { re: -4.16, im: 1.26 }, 1],
    ["the origin", 0, 1, 0, 3],
    ["Bell and Scott's unstable recurrence", 0, imaginary(6.67), imaginary(37.5), 16],
    ["COULCC's unstable F", 0.5, imaginary(75), imaginary(200), 91],
    ["bound states and beyond", 0, imaginary(50), imaginary(100), 60],
    ["overflow and underflow", 0, 1, 0.01, 150],
  ])("%s", (_, l, eta, rho, count) => {
    const tables = [main.coulombWaves(l, eta, rho, { count }), big.coulombWaves(l, eta, rho, { count, digits: 20 })];
    for (const k of [0, count >> 1, count - 1]) {
      const order = typeof l === "number" ? l + k : { re: l.re + k, im: l.im };
      for (const column of COLUMNS) {
        const want = single(big, column, order, eta, rho);
        for (const table of tables) expectDigits(table[column][k], want, 13, `${column}[${k}]`);
      }
    }
  });
});

describe("coulombWaves", () => {
  test("a long real ladder needs no BigInt arithmetic", () => {
    const before = statistics.bigCalls;
    const { f, fPrime, g, gPrime } = real.coulombWaves(0, 12.5, 900, { count: 1000 });
    expect(statistics.bigCalls).toBe(before);
    expect(Math.min(...f.map((_, k) => correctDigits(fPrime[k] * g[k] - f[k] * gPrime[k], 1)))).toBeGreaterThan(14);
  });

  test("scaled removes the exponentials", () => {
    const rho = { re: 3, im: -4 };
    const [plain, scaled] = [false, true].map((scaled) => main.coulombWaves(1, 2, rho, { scaled }));
    expectDigits(scaled.gPrime[0], mul(plain.gPrime[0], Math.exp(-4)));
    expectDigits(scaled.hPlus[0], mul(plain.hPlus[0], exp({ re: -4, im: -3 })));
    expectDigits(main.coulombWaves(0, 0, imaginary(5000), { scaled: true }).hMinus[0], 1);
  });

  test("takes an empty ladder and NaN, and refuses misuse", () => {
    expect(main.coulombWaves(0, 1, 2, { count: 0 }).f).toEqual([]);
    expect([...real.coulombWaves(0, NaN, 2, { count: 2 }).g]).toEqual([NaN, NaN]);
    expect(() => main.coulombWaves(0, 1, 2, { count: -1 })).toThrow(
      "coulombWaves: count must be an integer from 0 to 10000",
    );
    expect(() => big.coulombWaves(0, 1, 2, { scaled: 1 })).toThrow("coulombWaves: scaled must be true or false");
  });
});
