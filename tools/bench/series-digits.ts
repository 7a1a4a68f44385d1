// Fixed approximants of each method against closed forms.
import * as core from "@argand/complex-core/big";
import * as series from "@argand/series-accel/big";
import { correctDigits } from "@argand/testing";
import type { Report } from "./report.js";

const COUNTS = [10, 20, 40];
const WIDE = { digits: 90 };

type Term = series.Callback;
type Method = (term: Term, options: { terms: number; digits: number }) => series.SeriesResult;

export function catalanTerm(k: number): string {
  return `${k % 2 === 0 ? 1 : -1}/${(2 * k + 1) ** 2}`;
}

const GENERAL: Record<string, Method> = {
  "`wynnEpsilon`": series.wynnEpsilon,
  "`aitken`": series.aitken,
  "`levin`": series.levin,
  "`weniger`": series.weniger,
  "`qTransform`": series.qTransform,
};

function table(title: string, term: Term, want: core.BigComplex, special: Record<string, Method>): Report {
  const digits = (method: Method, terms: number): string =>
    Math.min(correctDigits(method(term, { terms, ...WIDE }).value, want), WIDE.digits).toFixed(1);
  return {
    title,
    method: `Correct digits of the approximant from so many terms, computed to ${WIDE.digits} digits.`,
    columns: ["method", ...COUNTS.map((count) => `${count} terms`)],
    rows: Object.entries({ ...special, ...GENERAL }).map(([name, method]) => [
      name,
      ...COUNTS.map((n) => digits(method, n)),
    ]),
  };
}

export function digitsAgainstTerms(): Report[] {
  const pi = core.acos(-1, WIDE);
  const averages = (["1", "2A", "2B"] as const).map((algorithm): [string, Method] => [
    `\`sumAlternating\`, ${algorithm}`,
    (term, options) => series.sumAlternating(term, { ...options, algorithm }),
  ]);
  const sine: Term = (k, precision) => core.div(core.sin(k + 1, precision), k + 1, precision);
  return [
    table(
      "Alternating: Σ (−1)^k/(k + 1)",
      (k) => `${(-1) ** k}/${k + 1}`,
      core.log(2, WIDE),
      Object.fromEntries(averages),
    ),
    table("Logarithmic: Σ 1/(k + 1)²", (k) => `1/${BigInt(k + 1) ** 2n}`, core.div(core.mul(pi, pi, WIDE), 6, WIDE), {
      "`richardson`": series.richardson,
      "`sumPositive` (a term is a sum)": series.sumPositive,
      "`qHypergeometric`": (_, options) => series.qHypergeometric([1, 1, 1], [2, 2], 1, options),
    }),
    table(
      "Nearly logarithmic: Σ 0.99^(k+1)/(k + 1)",
      (k) => `${99n ** BigInt(k + 1)}/${100n ** BigInt(k + 1) * BigInt(k + 1)}`,
      core.log(100, WIDE),
      {},
    ),
    table("Trigonometric: Σ sin(k + 1)/(k + 1)", sine, core.div(core.sub(pi, 1, WIDE), 2, WIDE), {
      "`homeierH`": (term, options) =>
        series.homeierH(term, core.cos(1, { digits: 150 }), (n) => `1/${n + 1}`, options),
      "`qTrigonometric`": (_, options) =>
        series.qTrigonometric((k) => (k > 0 ? `1/${k}` : 0), 1, { ...options, kind: "sin" }),
    }),
  ];
}
