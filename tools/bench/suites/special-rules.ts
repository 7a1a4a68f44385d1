// Each special rule at the size that it must reach, timed once and checked by its defining property.
import * as core from "@argand/complex-core/big";
import { digamma, gamma } from "@argand/gamma/real";
import * as rules from "@argand/orthopoly-quadrature";
import type { LogRule, Recurrence, Rule } from "@argand/orthopoly-quadrature";
import * as big from "@argand/orthopoly-quadrature/big";
import { correctDigits } from "@argand/testing/error";
import { showSeconds, type Report } from "../report.js";

/** Times `build`, and throws unless the relative error that `check` finds in its result is within `bound`. */
function row<T>(call: string, property: string, build: () => T, check: (result: T) => number, bound = 1e-13): string[] {
  const start = performance.now();
  const result = build();
  const seconds = (performance.now() - start) / 1000;
  const error = check(result);
  if (!(error <= bound)) throw new Error(`${call} fails its check (${property}) with an error of ${error}`);
  return [call, showSeconds(seconds), property, error.toExponential(0)];
}

function relative(got: number, want: number): number {
  return Math.abs(got / want - 1);
}

function sumOf({ nodes, weights }: Rule, f: (x: number) => number): number {
  return weights.reduce((sum, w, i) => (w === 0 ? sum : sum + w * f(nodes[i])), 0);
}

function factorial(k: number): bigint {
  return k < 2 ? 1n : BigInt(k) * factorial(k - 1);
}

/** The error of the moment of degree k against a whole number, over k, since rounding a node costs x^k that factor. */
function momentError(rule: Rule, k: number, want: bigint, unit: bigint): number {
  const got = sumOf(rule, (x) => (x / Number(unit)) ** k);
  return relative(got, core.div(want, unit ** BigInt(k)).re.toNumber()) / k;
}

function prudnikovRows(): string[][] {
  const [nu, k] = [0.5, 60];
  const power = (rule: Rule, j: number): number => sumOf(rule, (x) => x ** j);
  const plus = (rule: Rule): number =>
    relative(power(rule, k + 1) + k * (k + nu) * power(rule, k - 1), (2 * k + 2 + nu) * power(rule, k));
  const minus = (rule: Rule): number =>
    relative(
      (k + 1) * (k + 1 + nu) * power(rule, k + 1) + (2 * k + 1 + nu) * power(rule, k) + power(rule, k - 1),
      power(rule, k + 2),
    );
  return [
    row(
      "`gaussPrudnikov`, plain, n = 100",
      "moment 199",
      () => rules.gaussPrudnikov(100, 0),
      (rule) => momentError(rule, 199, factorial(199) ** 2n, 2n ** 13n),
    ),
    row(
      "`gaussPrudnikov`, symmetric, n = 100",
      "moment 198",
      () => rules.gaussPrudnikov(100, 0, { symmetric: true }),
      (rule) => momentError(rule, 198, 2n * factorial(198) ** 2n, 2n ** 13n),
    ),
    row(
      "`gaussPrudnikov`, plus, n = 100",
      "recurrence of the moments",
      () => rules.gaussPrudnikov(100, nu, { kind: "plus" }),
      plus,
    ),
    row(
      "`gaussPrudnikov`, minus, n = 100",
      "recurrence of the moments",
      () => rules.gaussPrudnikov(100, nu, { kind: "minus" }),
      minus,
    ),
  ];
}

function simultaneousRows(): string[][] {
  const part = ({ nodes, weights }: rules.SimultaneousRule, j: number): Rule => ({ nodes, weights: weights[j] });
  const powers = [0, 1, 2].map((j) => ({ moment: (k: number) => `3/${3 * k + j + 3}` }));
  const index = [20, 17, 13];
  const topMoments = (rule: rules.SimultaneousRule): number =>
    Math.max(
      ...index.map((count, j) =>
        relative(
          sumOf(part(rule, j), (x) => x ** (49 + count)),
          1 / (50 + count + j / 3),
        ),
      ),
    );
  return [
    row(
      "`simultaneousGaussBesselK`, n = 50",
      "moment 74",
      () => rules.simultaneousGaussBesselK(50, 0, 1),
      (rule) => momentError(part(rule, 1), 74, factorial(75) * factorial(76), 2n ** 10n),
    ),
    row(
      "`simultaneousGaussBesselI`, n = 50",
      "∫e^(−x/4) dμ",
      () => rules.simultaneousGaussBesselI(50, 0, 1),
      (rule) =>
        relative(
          sumOf(part(rule, 0), (x) => Math.exp(-x / 4)),
          0.8 * Math.exp(0.8),
        ),
    ),
    row(
      "`simultaneousGauss`, three measures off the stepline, n = 50",
      "highest moments",
      () => rules.simultaneousGauss(50, powers, { index }),
      topMoments,
    ),
  ];
}

function logarithmicRows(): string[][] {
  const apply = (rule: LogRule, f: (x: number) => number, slope: (x: number) => number): number =>
    sumOf(rule, f) + (rule.derivativeWeights ? sumOf({ ...rule, weights: rule.derivativeWeights }, slope) : 0);
  // Functions that 1024 nodes resolve and a few dozen do not.
  const laguerre = (rule: LogRule): number =>
    relative(
      apply(
        rule,
        (x) => Math.exp(-29 * x),
        (x) => -29 * Math.exp(-29 * x),
      ),
      (gamma(1.5) * (digamma(1.5) - Math.log(30))) / 30 ** 1.5,
    );
  const k = 2047;
  const jacobi = (rule: LogRule): number =>
    relative(
      apply(
        rule,
        (x) => ((1 + x) / 2) ** k,
        (x) => (k / 2) * ((1 + x) / 2) ** (k - 1),
      ),
      (2 / (k + 1)) * (Math.LN2 - 1 / (k + 1)),
    ) / k;
  return [false, true].flatMap((derivative) => {
    const suffix = `${derivative ? ", with derivatives" : ""}, n = 1024`;
    return [
      row(
        `\`gaussLogLaguerre\`${suffix}`,
        "∫e^(−29x) dμ",
        () => rules.gaussLogLaguerre(1024, 0.5, { derivative }),
        laguerre,
      ),
      row(`\`gaussLogJacobi\`${suffix}`, "moment 2047", () => rules.gaussLogJacobi(1024, 0, 0, { derivative }), jacobi),
    ];
  });
}

function christoffelRows(): string[][] {
  const laguerre = (n: number, a: number): Recurrence => ({
    alpha: Float64Array.from({ length: n }, (_, k) => 2 * k + a + 1),
    beta: Float64Array.from({ length: n }, (_, k) => (k === 0 ? gamma(a + 1) : k * (k + a))),
  });
  return [1e4, 1e5, 1e6].map((n) => {
    const [given, want] = [laguerre(n + 1, 0.5), laguerre(n, 1.5)];
    const worst = ({ alpha, beta }: Recurrence): number =>
      alpha.reduce((most, a, k) => Math.max(most, relative(a, want.alpha[k]), relative(beta[k], want.beta[k])), 0);
    return row(`\`christoffel\`, n = ${n}`, "raises Laguerre's exponent", () => rules.christoffel(given, 0), worst);
  });
}

function rationalRows(): string[][] {
  const poles = Array.from({ length: 40 }, (_, k) => (k % 2 === 0 ? 1.1 : -1.1) * (1 + (k >> 1)));
  const transform: rules.StieltjesMeasure = {
    stieltjes: (z, o) => [core.atanh(core.div(1, z, o), o), core.div(1, core.sub(1, core.mul(z, z, o), o), o)],
  };
  const fine = rules.gaussLegendre(200);
  const norm = (rational: rules.RationalRecurrence): number =>
    relative(
      sumOf(fine, (x) => rules.rationalFunction(rational, 40, x).re ** 2),
      2,
    );
  const weight = { weight: () => 1, support: [-1, 1] };
  const fractions = (rule: Rule): number =>
    Math.max(
      ...poles.map((a) =>
        relative(
          sumOf(rule, (x) => 1 / (a - x)),
          2 * Math.atanh(1 / a),
        ),
      ),
    );
  return [
    row("`rationalRecurrence`, a weight, 40 poles", "‖φ₄₀‖ = 1", () => rules.rationalRecurrence(poles, weight), norm),
    row(
      "`rationalRecurrence`, a transform, 40 poles",
      "‖φ₄₀‖ = 1",
      () => rules.rationalRecurrence(poles, transform),
      norm,
    ),
    row("`gaussRational`, 40 poles", "∫dx/(a − x) at each pole", () => rules.gaussRational(poles, weight), fractions),
  ];
}

function markovRows(): string[][] {
  /** In Legendre's basis, q_j′ = Σ √((2i + 1)(2j + 1)) q_i over i = j − 1, j − 3, …. */
  const derivative = (c: Float64Array): Float64Array =>
    c.map((_, i) =>
      c.reduce((sum, x, j) => (j > i && (j - i) % 2 === 1 ? sum + x * Math.sqrt((2 * i + 1) * (2 * j + 1)) : sum), 0),
    );
  const attained =
    (k: number) =>
    ({ constant, coefficients }: rules.MarkovResult) => {
      let c = coefficients;
      for (let j = 0; j < k; j++) c = derivative(c);
      return relative(Math.hypot(...c), constant);
    };
  return [
    row(
      "`markovLaguerre`, n = 500",
      "Turán's formula",
      () => rules.markovLaguerre(500, 1),
      ({ constant }) => relative(2 * constant, 1 / Math.sin(Math.PI / 2002)),
    ),
    ...[1, 20].map((k) =>
      row(
        `\`markovJacobi\`, n = 500, k = ${k}`,
        "its polynomial attains it",
        () => rules.markovJacobi(500, k),
        attained(k),
      ),
    ),
  ];
}

function seriesRows(): string[][] {
  const examples = [
    [0.5, 15, 1, 20],
    [1, 25, 1, 20],
    [2, 35, 1, 20],
    [4, 40, 1, 12],
    [8, 40, 1, 7],
    [8, 35, 8, 20],
  ];
  const f = (t: number): number => ((2 * Math.sin(2 * t) - 1) / (3 + 2 * Math.cos(3 * t))) * Math.exp(-Math.cos(2 * t));
  const published = [-25.8658821624182308, -115618.382114048696];
  return [
    ...examples.map(([a, nodes, layers, digits]) =>
      row(
        `\`sumAlgebraic\` in \`/big\`, a = ${a}, ${nodes} nodes, ${layers === 1 ? "one layer" : `${layers} layers`}`,
        `the paper's ${digits} digits`,
        () => big.sumAlgebraic(0.5, a, 1, { nodes, layers }),
        ({ value }) => 10 ** -correctDigits(value, big.sumAlgebraic(0.5, a, 1, { layers: 11 }).value),
        10 ** -digits,
      ),
    ),
    ...published.map((want, j) =>
      row(
        `\`integratePeriodic\`, b = 0.01, ν = ${j + 1}`,
        "the paper's value",
        () => rules.integratePeriodic(f, Array(j + 1).fill(0.01)),
        ({ value }) => relative(value.re, want),
      ),
    ),
    row(
      "`gaussSzegoBernstein`, b = 0.01, ν = 2, n = 1000",
      "mass",
      () => rules.gaussSzegoBernstein(1000, 2, 0.01),
      (rule) =>
        relative(
          sumOf(rule, () => 1),
          (Math.PI * Math.cosh(0.01)) / Math.sinh(0.01) ** 3,
        ),
    ),
  ];
}

export default function specialRules(): Report[] {
  const groups = [
    prudnikovRows,
    simultaneousRows,
    logarithmicRows,
    christoffelRows,
    rationalRows,
    markovRows,
    seriesRows,
  ];
  return [
    {
      title: "Special rules at full size",
      method:
        "One call each, in the default entry unless stated. The run fails if a check's relative error is above 1e-13, or above the paper's. The error of a numbered moment is divided by its degree, by which it magnifies the rounding of a node.",
      columns: ["call", "time", "check", "error"],
      rows: groups.flatMap((rows) => rows()),
    },
  ];
}
