// pFq for large |z|: the continuation outside the unit disc (DLMF 16.8.8), and the asymptotic expansions (16.11).
import { Ball, ballExp, ballExpPiI, ballPi, ballPow, Exact, exp2, type Precision } from "@argand/complex-core/kernel";
import { ballCombination } from "../engine/combination.js";
import { exponentialSeries, leadingPower } from "../engine/exponential-series.js";
import type { PfqMethod } from "../engine/power-series.js";
import { ballTruncatedPfq } from "../engine/truncated-series.js";

// Below this many times the precision, in the variable κz^(1/κ), the power series is the cheaper.
const ASYMPTOTIC_REACH = 6;

// The first terms of the expansions grow as the powers of the square of a parameter over that variable.
const GROWTH_LIMIT = 200;

/** The sum over the upper parameters a of (−z)^−a times a series in 1/z, which `method` evaluates. */
export function ballAlgebraicPart(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact,
  method?: PfqMethod<Exact>,
): Ball {
  const inverse = Exact.from((lower.length - upper.length) % 2 === 0 ? -1 : 1).div(z);
  return ballCombination(precision, upper, (_, ...moved) =>
    moved.map((a, index) => {
      const others = moved.filter((_, j) => j !== index);
      const oneMore = (x: Exact): Exact => a.sub(x).add(1);
      return {
        powers: [[z.neg(), a.neg()]],
        gammas: [...lower, ...others.map((x) => x.sub(a))],
        reciprocalGammas: [...others, ...lower.map((b) => b.sub(a))],
        series: { upper: [a, ...lower.map(oneMore)], lower: others.map(oneMore), z: inverse, method },
      };
    }),
  );
}

/** How many terms an expansion in 1/x may take, |x| being 2^log2Radius, or 0 if it is not worth trying. */
export function asymptoticTerms(
  precision: Precision,
  parameters: readonly Exact[],
  order: number,
  log2Radius: number,
): number {
  const growth = exp2(2 * Math.max(...parameters.map((x) => x.log2Abs + Math.log2(order))) - log2Radius);
  const isLarge = exp2(log2Radius) > ASYMPTOTIC_REACH * precision.bits * Math.max(1, order / 2);
  return isLarge && growth < GROWTH_LIMIT ? precision.bits + 8 * growth : 0;
}

/** pFq for p ≤ q by its asymptotic expansion. The ball is unknown where that does not reach the precision. */
export function ballAsymptoticPfq(
  precision: Precision,
  upper: readonly Exact[],
  lower: readonly Exact[],
  z: Exact,
): Ball {
  const order = lower.length + 1 - upper.length;
  const log2Radius = Math.log2(order) + z.log2Abs / order;
  const limit = asymptoticTerms(precision, [...upper, ...lower], order, log2Radius);
  if (limit === 0) return Ball.unknown(precision);
  const equation = {
    left: [Exact.from(0), ...lower.map((b) => b.sub(1).mul(order))],
    right: upper.map((a) => a.mul(order)),
  };
  const series = exponentialSeries(precision, equation, log2Radius, limit);
  if (!series) return Ball.unknown(precision);

  // One exponential for each root x of (x/κ)^κ = z with |ph x| ≤ π.
  const power = leadingPower(equation);
  const wide = precision.raised(log2Radius + 8);
  const principal = ballPow(Ball.from(wide, z), Exact.ratio(1, order)).mul(order);
  let waves = Ball.from(precision, 0);
  for (let k = 0; k < order; k++) {
    const turn = Exact.ratio(2 * z.side * (k % 2 === 0 ? k / 2 : -(k + 1) / 2), order);
    const x = principal.mul(ballExpPiI(wide, turn));
    const wave = Ball.from(precision, ballExp(x)).mul(ballExpPiI(precision, turn.mul(power)));
    waves = waves.add(wave.mul(series(Ball.from(precision, x))));
  }
  const exponential = ballCombination(precision, [], () => [
    {
      factor: waves,
      powers: [
        [z, power.div(order)],
        [order, -0.5],
        [ballPi(precision).scaled(1), (1 - order) / 2],
      ],
      gammas: lower,
      reciprocalGammas: upper,
    },
  ]);
  const algebraic = ballAlgebraicPart(precision, upper, lower, z, ballTruncatedPfq);
  // From κ = 3 on, the algebraic part is hidden by the error of the exponentials and only bounds the result's.
  const sum = order > 2 ? exponential.widened(algebraic) : exponential.add(algebraic);
  return z.isReal && [...upper, ...lower].every((x) => x.isReal) ? sum.real() : sum;
}
