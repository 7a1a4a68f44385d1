// A slice of `npm run sweep:edges`: what is refused or answered at once, for every function.
import { FUNCTIONS } from "@argand/expression";
import { expect, test } from "vitest";
import { edgeCalls, edgeFaults } from "../sweep/edge-calls.js";

const QUICK = [undefined, NaN, Infinity, 0, "seven", null];

test.each([...FUNCTIONS.keys()])("%s answers rightly or names itself at NaN, ∞, 0, text and null", async (fn) => {
  const calls = edgeCalls(fn).filter(({ edge }) => QUICK.includes(edge));
  expect((await Promise.all(calls.map((call) => edgeFaults(call)))).flat()).toEqual([]);
});
