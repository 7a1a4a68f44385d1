import * as core from "@argand/complex-core/big";
import { statistics } from "@argand/complex-core/kernel";
import { expectAllDigits, expectDigits, Random } from "@argand/testing";
import { describe, expect, test } from "vitest";
import { big, main, real } from "./entries.js";

const NAMES = ["besselJ", "besselY", "besselI", "besselK", "hankel1", "hankel2"];
const SPHERICAL = ["J", "Y", "I", "K", "H1", "H2"].map((kind) => `spherical${kind}`);
const ROUNDS = 2 * Number(process.env.ARGAND_POINTS ?? 1);

type Draw = (r: Random) => [order: unknown, count: number, z: unknown];

const regions: Record<string, Draw> = {
  everyday: (r) => [r.uniform(0, 5), 40, r.ring(0.05, 60)],
  "orders that pass through zero": (r) => [r.pick([-r.integer(0, 60) / 2, -r.uniform(0, 30)]), 50, r.ring(0.05, 40)],
  "complex orders": (r) => [r.box(-10, 10, 8), 30, r.ring(0.05, 40)],
  "the real axis": (r) => [r.pick([0, r.uniform(0, 3)]), 150, r.uniform(1, 200)],
  "any size of argument": (r) => [r.uniform(0, 3), 12, r.ring(1e-200, 1e12)],
};
const spherical: Record<string, Draw> = {
  "the arguments of Mie scattering": (r) => [0, 200, { re: r.uniform(1, 200), im: r.logUniform(1e-8, 100) }],
  "the real axis": (r) => [r.integer(0, 9), 100, r.sign() * r.uniform(0.1, 120)],
};

describe.each([...NAMES, ...SPHERICAL])("%sSequence agrees with /big", (single) => {
  const name = `${single}Sequence`;
  test.each(Object.entries(NAMES.includes(single) ? regions : spherical))("%s", (_, draw) => {
    const random = new Random(Number(process.env.ARGAND_SEED ?? 1));
    for (let round = 0; round < ROUNDS; round++) {
      const [order, count, z] = draw(random);
      const scaled = round % 2 === 1;
      const want = big[name](order, count, z, { scaled, digits: 20 });
      const label = `${name}(${JSON.stringify([order, count, z, scaled])})`;
      expectAllDigits(main[name](order, count, z, { scaled }), want, 13, label);
      if (name in real && typeof z === "number")
        expectAllDigits(real[name](order, count, z, { scaled }), want, 13, label);
      // The recurrence of /big against its direct formula.
      const middle = count >> 1;
      expectDigits(
        want[middle],
        big[single](core.add(order, middle, { digits: 90 }), z, { scaled, digits: 20 }),
        19,
        label,
      );
    }
  });
});

test("members that underflow are zero and spoil no other", () => {
  const members = real.besselJSequence(0, 400, 1);
  expect(members[399]).toBe(0);
  expectDigits(members[0], "0.76519768655796655145");
  expect(real.besselYSequence(0, 400, 1)[399]).toBe(-Infinity);
});

test("a long sequence needs only a few seeds", () => {
  const before = { ...statistics };
  const members = main.sphericalYSequence(0, 20_000, 19_000);
  expect(statistics.bigCalls).toBe(before.bigCalls);
  expect(statistics.doubleDoubleCalls - before.doubleDoubleCalls).toBeLessThan(10);
  for (const n of [0, 777, 18_990, 19_200]) expectDigits(members[n], main.sphericalY(n, 19_000));
});

test("the origin, no members, and misuse", () => {
  expect(real.sphericalJSequence(0, 3, 0)).toEqual([1, 0, 0]);
  expect(big.besselISequence(0, 2, 0).map(({ re }) => re.toNumber())).toEqual([1, 0]);
  expect(main.besselKSequence(0, 0, 1)).toEqual([]);
  for (const entry of [main, real, big]) {
    expect(() => entry.besselJSequence(0, -1, 1)).toThrow("besselJSequence: count must be an integer from 0");
  }
});
