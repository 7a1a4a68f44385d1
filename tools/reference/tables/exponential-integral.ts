import type { Complex } from "@argand/complex-core";
import { div, mul, pi, sqrt, type BigComplex } from "@argand/complex-core/big";
import { evenBernoulli } from "@argand/gamma/kernel";
import type { ContourPiece } from "@argand/hershey-integrals";
import { expIntegralE1, expIntegralEi } from "@argand/hershey-integrals/big";
import { fitFactors, fitPairs, FITTED, rightOf } from "../rational.js";
import { array, constant, simdArray, type Table } from "../table.js";
import { factorial, terms, WORKING } from "../taylor.js";

const PACKAGE = "packages/hershey-integrals";

const PARABOLA = 3;
const SERIES_RADIUS = 48;
const TRIGONOMETRIC_RADIUS = 2;

type Constant = readonly [name: string, meaning: string, value: number];
type List = readonly [name: string, meaning: string, values: readonly number[]];

/** A family's tables, for its scalar code and for its kernel. */
function family(name: string, constants: Constant[], shared: List[], scalarOnly: List[] = []): Table[] {
  const numbers = constants.map((entry) => constant(...entry));
  return [
    {
      path: `${PACKAGE}/src/${name}/coefficients.generated.ts`,
      declarations: [...numbers, ...[...shared, ...scalarOnly].map((entry) => array(...entry))],
    },
    {
      path: `${PACKAGE}/simd/${name}-coefficients.generated.ts`,
      declarations: [
        ...numbers.map((text) => text.replace(" = ", ": f64 = ")),
        ...shared.map((entry) => simdArray(...entry)),
      ],
    },
  ];
}

/** The upper half of a polygon just inside the series' region: along the parabola, across the cut, and on to infinity. */
function seriesBorder(): ContourPiece[] {
  const onParabola = (t: number): Complex => ({ re: PARABOLA / 2 - t * t, im: Math.sqrt(2 * PARABOLA) * t });
  const corners = Array.from({ length: 13 }, (_, k) => onParabola((k / 12) * Math.sqrt(SERIES_RADIUS - PARABOLA / 2)));
  corners.push({ re: -SERIES_RADIUS, im: 0 });
  const sides = corners.slice(1).map((to, k): ContourPiece => ({ line: [corners[k], to] }));
  return [...sides, ...rightOf(SERIES_RADIUS)];
}

function isInSeriesRegion({ re, im }: Complex): boolean {
  return Math.hypot(re, im) < SERIES_RADIUS - 1 && Math.hypot(re, im) + re < PARABOLA - 1;
}

/** 1/(n·n!) for n = first, first + step, … */
function reciprocals(count: number, first: number, step: number): number[] {
  return terms(count, (k) => div(1, BigInt(first + step * k) * factorial(first + step * k), WORKING));
}

/** e^(ix)·E₁(ix) = g − if (DLMF 6.5.7), at x² = t. */
function auxiliary(t: number): BigComplex {
  return expIntegralE1({ re: 0, im: sqrt(t, WORKING).re }, { digits: 50, scaled: true });
}

export default function exponentialIntegralTables(): Table[] {
  const scaled = { ...FITTED, scaled: true };
  const scaledE1 = (z: Complex): BigComplex => expIntegralE1(z, scaled);
  const beyondSeries = rightOf(TRIGONOMETRIC_RADIUS ** 2);
  const f = fitPairs(({ re }) => div(auxiliary(re).im.neg(), sqrt(re, WORKING), FITTED), beyondSeries, 4e-16);
  const g = fitPairs(({ re }) => div(auxiliary(re).re, 1, FITTED), beyondSeries, 4e-16);
  const bernoulli = (k: number): number =>
    k === 0
      ? 1
      : evenBernoulli(k)
          .div(factorial(2 * k + 1))
          .toComplex().re;
  return [
    ...family(
      "exponential-integral",
      [
        ["PARABOLA", "Where |z| + Re z is under this, the series magnifies rounding at most e^that times.", PARABOLA],
        ["SERIES_RADIUS", "From here on, the jump across the cut is below a rounding error.", SERIES_RADIUS],
      ],
      [
        ["EI_SERIES", "1/(n·n!) for n from 1.", reciprocals(120, 1, 1)],
        [
          "SCALED_E1_POLES",
          "e^z·E₁(z) beyond the series' region.",
          fitPairs(scaledE1, seriesBorder(), 8e-16, isInSeriesRegion),
        ],
      ],
      [
        ["SHORT_EI_SERIES", "As much of that series as |x| ≤ 2 needs.", reciprocals(22, 1, 1)],
        ["REAL_E1_POLES", "e^x·E₁(x) for x ≥ 1.", fitPairs(scaledE1, rightOf(1), 1e-15)],
        ["REAL_EI_FACTORS", "e^−x·Ei(x) for x ≥ 2.", fitFactors((x) => expIntegralEi(x, scaled), rightOf(2), 1e-15)],
      ],
    ),
    ...family(
      "trigonometric-integral",
      [["SERIES_RADIUS", "Inside this radius the Taylor series are used.", TRIGONOMETRIC_RADIUS]],
      [
        ["SHI_SERIES", "The Taylor series of Shi(z)/z in z².", reciprocals(11, 1, 2)],
        ["CHI_SERIES", "The Taylor series of (Chi z − γ − log z)/z² in z².", reciprocals(11, 2, 2)],
      ],
      [
        ["F_POLES", "f(x)/x in x², beyond the series.", f],
        ["G_POLES", "g(x) in x², beyond the series.", g],
      ],
    ),
    ...family(
      "dilog",
      [["ZETA_TWO", "π²/6.", div(mul(pi(WORKING), pi(WORKING), WORKING), 6, WORKING).re.toNumber()]],
      [["BERNOULLI_SERIES", "B₂ₖ/(2k + 1)!, for |u| ≤ π/3.", Array.from({ length: 11 }, (_, k) => bernoulli(k))]],
    ),
  ];
}
