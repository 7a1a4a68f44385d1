import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { callBig, callDoubles, realValue, referenceValue, showCall, type Call, type Entries } from "./entries.js";
import { correctDigits, type Value } from "./error.js";
import { Random } from "./random.js";
import { sweepRegion } from "./sweep.js";

/** The contract for double precision. */
export const CONTRACT_DIGITS = 13;

// Fixtures hold 40 digits.
const FIXTURE_DIGITS = 36;

function show(value: Value): string {
  return typeof value === "object" && "re" in value ? `(${String(value.re)}, ${String(value.im)})` : String(value);
}

/** Asserts a relative error of at most 10^−digits. */
export function expectDigits(got: Value, want: Value, digits = CONTRACT_DIGITS, label = "digits"): void {
  const found = correctDigits(got, want);
  expect(found, found >= digits ? label : `${label}: got ${show(got)}, want ${show(want)}`).toBeGreaterThanOrEqual(
    digits,
  );
}

/** Asserts the same of each member of a list. */
export function expectAllDigits(
  got: ArrayLike<Value>,
  want: ArrayLike<Value>,
  digits = CONTRACT_DIGITS,
  label = "item",
): void {
  expect(got.length, label).toBe(want.length);
  for (let k = 0; k < want.length; k++) expectDigits(got[k], want[k], digits, `${label} [${k}]`);
}

/** Asserts the contract for one call, in every double-precision entry that can take it. */
export function expectContract(entries: Entries, call: Call, want: Value): void {
  for (const [entry, got] of Object.entries(callDoubles(entries, call))) {
    expectDigits(
      got,
      entry === "real" ? realValue(call.fn, want) : want,
      CONTRACT_DIGITS,
      `${showCall(call)} in ${entry}`,
    );
  }
}

/** Declares a test for each function in a file from `tools/reference/fixtures`, through all the entries. */
export function testFixtures(file: URL, entries: Entries): void {
  const lines = readFileSync(file, "utf8").trim().split("\n");
  const cases = lines.map((line) => JSON.parse(line) as Call & { want: Value });
  describe("reference values", () => {
    test.each([...new Set(cases.map(({ fn }) => fn))])("%s", (name) => {
      for (const { want, ...call } of cases.filter(({ fn }) => fn === name)) {
        expectContract(entries, call, want);
        const big = callBig(entries, call, FIXTURE_DIGITS + 1);
        if (big) expectDigits(big, want, FIXTURE_DIGITS, `${showCall(call)} in big`);
      }
    });
  });
}

/** A named way to draw a function's arguments. */
export type Regions = Record<string, (random: Random) => readonly unknown[]>;

interface Sampling {
  /** The points of each region in `npm test`. */
  readonly count?: number;
  readonly options?: object;
  /** The fraction of a sweep's points that these regions get. An option changes only the last steps, so it gets a quarter. */
  readonly share?: number;
}

/** Declares a test for each region, in which the fast entries must agree with `/big` at seeded points. */
export function testAgainstBig(
  entries: Entries,
  fn: string,
  regions: Regions,
  { count = 40, options, share = options ? 0.25 : 1 }: Sampling = {},
): void {
  describe(`${fn}${options ? ` ${JSON.stringify(options)}` : ""} agrees with /big`, () => {
    test.each(Object.keys(regions))("%s", (region) => {
      const random = new Random(Number(process.env.ARGAND_SEED ?? 1));
      const draw = (): Call => ({ fn, args: regions[region](random), options });
      const { ARGAND_SWEEP: folder, ARGAND_SWEEP_POINTS: total, ARGAND_POINTS: scale = 1 } = process.env;
      if (folder) {
        const points = Math.ceil((share * Number(total)) / Object.keys(regions).length);
        return sweepRegion(folder, entries, fn, points, draw, CONTRACT_DIGITS);
      }
      for (let k = 0; k < count * Number(scale); k++) {
        const call = draw();
        expectContract(entries, call, referenceValue(entries, call));
      }
    });
  });
}

/** How many sequences of about `members` values to draw from each region: `count` in a test, and in a sweep its share. */
export function sequencesPerRegion(count: number, regions: Regions, members: number): number {
  const { ARGAND_SWEEP: folder, ARGAND_SWEEP_POINTS: total, ARGAND_POINTS: scale = 1 } = process.env;
  return folder ? Math.ceil(Number(total) / Object.keys(regions).length / members) : count * Number(scale);
}
