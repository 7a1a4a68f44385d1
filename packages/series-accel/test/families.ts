// Families of series from k = 1, whose sums mpmath has put in fixtures/families.jsonl.
import { readFileSync } from "node:fs";

const { cos, log, sin } = Math;
const sign = (k) => 1 - 2 * (k % 2);
const polar = (size, phase) => ({ re: size * cos(phase), im: size * sin(phase) });

const TERMS = {
  alternating: (s, a) => (k) => sign(k) / (k + a) ** s,
  alternatingLog: (s) => (k) => (sign(k) * log(k)) / k ** s,
  power: (s, a) => (k) => (k + a) ** -s,
  complexPower: (s, t) => (k) => polar(k ** -s, -t * log(k)),
  cosineOfLog: (s, t) => (k) => cos(t * log(k)) / k ** s,
  twoPowers: (s, t, c) => (k) => k ** -s + c * k ** -t,
  logPower: (s, p) => (k) => log(k) ** p / k ** s,
  oddOnly: (s) => (k) => (k % 2) / k ** s,
  geometric: (r) => (k) => r ** k,
  nearOne: (s, r) => (k) => r ** k / k ** s,
  complexSeries: (s, r, theta) => (k) => polar(r ** k / k ** s, k * theta),
  sine: (s, theta) => (k) => sin(k * theta) / k ** s,
  cosineSquared: (s, theta) => (k) => cos(k * theta) ** 2 / k ** s,
  exponential: (x) => (k) => {
    let term = 1;
    for (let j = 1; j <= k && term !== 0; j++) term *= x / j;
    return term;
  },
  hiddenTail: (c, s) => (k) => 2 ** -k + c / k ** s,
  hiddenDrift: (c, s) => (k) => sign(k) / k + c / k ** s,
  peak: (c, w) => (k) => 1 / ((k - c) ** 2 + w * w),
  alternatingPeak: (c, w) => (k) => sign(k) * (1 / k + 1 / ((k - c) ** 2 + w * w)),
};

export const FAMILIES = Object.keys(TERMS);

export const SERIES = readFileSync(new URL("fixtures/families.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .map(({ fn, args, want }) => ({ family: fn, args, label: `${fn}(${args})`, term: TERMS[fn](...args), want }));
