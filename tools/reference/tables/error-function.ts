import { add, div, exp, mul, pi, pow, sqrt, type BigComplex } from "@argand/complex-core/big";
import { dawson, erfcx } from "@argand/hershey-integrals/big";
import { fitFactors, fitPairs, FITTED, rightOf } from "../rational.js";
import { array, simdArray, type Table } from "../table.js";
import { factorial, terms, WORKING } from "../taylor.js";

const PACKAGE = "packages/hershey-integrals";

/** e^(−t²)/π at the nodes offset + k/2. The node 0 is its own mirror image, and counts half. */
function weights(offset: number): number[] {
  const weight = (t: number): BigComplex =>
    div(exp(-t * t, WORKING), mul(pi(WORKING), t === 0 ? 2 : 1, WORKING), WORKING);
  return terms(13, (k) => weight(offset + k / 2));
}

/** The Taylor series in z⁴ of C(z)/z for `odd` = 0, and of S(z)/z³ for 1. */
function fresnelSeries(odd: number): number[] {
  return terms(11, (k) => {
    const n = 2 * k + odd;
    return div(pow(div(pi(WORKING), 2, WORKING), n, WORKING), factorial(n) * BigInt((-1) ** k * (2 * n + 1)), WORKING);
  });
}

/** g + if = ½(1 + i)·erfcx(½√π(1 − i)x) (DLMF 7.5.10), over x^power, at x⁴ = t. */
function auxiliary(t: number, power: number): BigComplex {
  const x = pow(t, 0.25, WORKING);
  const value = erfcx(mul(mul(x, "0.5-0.5i", WORKING), sqrt(pi(WORKING), WORKING), WORKING), { digits: 50 });
  return div(mul(value, "0.5+0.5i", WORKING), pow(x, power, WORKING), WORKING);
}

export default function errorFunctionTables(): Table[] {
  const imaginaryAxis = [1, -1].map((im) => ({ ray: { from: 0, direction: { re: 0, im } } }));
  const rootPi = sqrt(pi(WORKING), WORKING);
  const doubleFactorial = (k: number): bigint => factorial(2 * k + 1) / (factorial(k) << BigInt(k));
  const shared = [
    [
      "ERFCX_FACTORS",
      "erfcx in the right half-plane.",
      fitFactors(
        (z) => erfcx(z, FITTED),
        imaginaryAxis,
        1e-15,
        ({ re }) => re < 0,
      ),
    ],
    ["TRAPEZOID_WEIGHTS", "e^(−t²)/π at t = 0, ½, 1, …, the first of them halved.", weights(0)],
    ["MIDPOINT_WEIGHTS", "e^(−t²)/π at t = ¼, ¾, ….", weights(0.25)],
    [
      "ERF_SERIES",
      "The Taylor series of erf(z)/z in z², for |z| ≤ ½.",
      terms(12, (k) => div(2 * (-1) ** k, mul(rootPi, factorial(k) * BigInt(2 * k + 1), WORKING), WORKING)),
    ],
    [
      "DAWSON_SERIES",
      "The Taylor series of F(z)/z in z², for |z| ≤ ½.",
      terms(12, (k) => div((-2) ** k, doubleFactorial(k), WORKING)),
    ],
  ] as const;
  const fresnel = [
    ["C_SERIES", "The Taylor series of C(z)/z in z⁴, for |z| ≤ 1.", fresnelSeries(0)],
    ["S_SERIES", "The Taylor series of S(z)/z³ in z⁴, for |z| ≤ 1.", fresnelSeries(1)],
  ] as const;
  const overRoot = (t: number): BigComplex => div(dawson(sqrt(t, WORKING), FITTED), sqrt(t, WORKING), FITTED);
  return [
    {
      path: `${PACKAGE}/src/error-function/coefficients.generated.ts`,
      declarations: [
        ...shared.map(([name, meaning, values]) => array(name, meaning, values)),
        array(
          "REAL_ERFCX_FACTORS",
          "erfcx x for x ≥ 0.",
          fitFactors((x) => erfcx(x, FITTED), rightOf(0), 1e-15),
        ),
        array(
          "REAL_DAWSON_FACTORS",
          "F(x)/x in x², for x ≥ ½.",
          fitFactors(({ re }) => overRoot(re), rightOf(0.25), 1e-15),
        ),
      ],
    },
    {
      path: `${PACKAGE}/src/fresnel/coefficients.generated.ts`,
      declarations: [
        ...fresnel.map(([name, meaning, values]) => array(name, meaning, values)),
        array(
          "F_POLES",
          "f(x)/x³ in x⁴, for x ≥ 1.",
          fitPairs(({ re }) => add(auxiliary(re, 3).im, 0, FITTED), rightOf(1), 1e-15),
        ),
        array(
          "G_POLES",
          "g(x)/x in x⁴, for x ≥ 1.",
          fitPairs(({ re }) => add(auxiliary(re, 1).re, 0, FITTED), rightOf(1), 1e-15),
        ),
      ],
    },
    {
      path: `${PACKAGE}/simd/error-function-coefficients.generated.ts`,
      declarations: shared.map(([name, meaning, values]) => simdArray(name, meaning, values)),
    },
    {
      path: `${PACKAGE}/simd/fresnel-coefficients.generated.ts`,
      declarations: fresnel.map(([name, meaning, values]) => simdArray(name, meaning, values)),
    },
  ];
}
