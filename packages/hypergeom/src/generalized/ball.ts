// pFq at any precision, for any p and q.
import { Ball, ballExpOf, ballLog, ballLog1p, ballPowOf, Exact, NEGATIVE_POLE } from "@argand/complex-core/kernel";
import { POLE, UNDEFINED, type Formula, type Precision } from "@argand/complex-core/kernel";
import { ballUnitCircleSeries } from "@argand/series-accel/kernel";
import { ballHyp0f1 } from "../confluent/ball-0f1.js";
import { ballHyp1f1 } from "../confluent/ball-1f1.js";
import { ballContinuedPfq } from "../engine/continuation.js";
import { ballLargeLower } from "../engine/large-lower.js";
import { cancel, pfqOutcome } from "../engine/outcome.js";
import { ballPfqSeries } from "../engine/power-series.js";
import { lastTerm } from "../engine/terminating.js";
import { ballGauss, complement } from "../gauss/ball.js";
import { ballAlgebraicPart, ballAsymptoticPfq } from "./ball-far.js";

type List = readonly Exact[];

// Within this of 0, log₂|z| is too near the unit circle for the series in z or 1/z.
const CIRCLE_WIDTH = 0.04;

function nearCircle(precision: Precision, upper: List, lower: List, z: Exact): Ball {
  // Acceleration needs more terms the nearer z is to 1, and the larger the parameters are.
  const isTame = z.sub(1).log2Abs > -1 && [...upper, ...lower].every((x) => x.log2Abs < 4);
  return (z.equals(1) || isTame ? ballUnitCircleSeries : ballContinuedPfq)(precision, upper, lower, z);
}

/** pFq whose series meets no pole, and converges at z or has a continuation to it. */
export function ballPfq(precision: Precision, allUpper: List, allLower: List, z: Exact): Ball {
  if (z.isZero || lastTerm(allUpper) < Infinity) return ballPfqSeries(precision, allUpper, allLower, z);
  const [upper, lower] = cancel(allUpper, allLower);
  const [p, q] = [upper.length, lower.length];
  if (q === 0) return p === 0 ? ballExpOf(precision, z) : ballPowOf(precision, complement(z), upper[0].neg());
  if (q === 1 && p === 0) return ballHyp0f1(precision, lower[0], z);
  if (q === 1 && p === 1) return ballHyp1f1(precision, upper[0], lower[0], z);
  if (q === 1) return ballGauss(precision, upper, lower, z);
  if (p <= q) {
    const far = ballAsymptoticPfq(precision, upper, lower, z);
    return far.isKnown ? far : ballPfqSeries(precision, upper, lower, z);
  }
  if (z.log2Abs < -CIRCLE_WIDTH) return ballPfqSeries(precision, upper, lower, z);
  const expansion = z.equals(1) ? undefined : ballLargeLower(precision, upper, lower, z);
  if (expansion?.isKnown) return expansion;
  return (z.log2Abs > CIRCLE_WIDTH ? ballAlgebraicPart : nearCircle)(precision, upper, lower, z);
}

/** The formula of pFq, whose arguments are the p upper parameters, the lower ones and z. */
export function hypPfqFormula(p: number, regularized: boolean): Formula {
  return (precision, ...args) => pfqOutcome(precision, args, p, regularized, ballPfq);
}

/** The formula of its logarithm. */
export function logHypPfqFormula(p: number, regularized: boolean): Formula {
  return (precision, ...args) => {
    const [upper, lower, z] = [args.slice(0, p), args.slice(p, -1), args[args.length - 1]];
    const isPlain = !regularized || lower.every((b) => b.equals(1) || b.equals(2));
    const value = pfqOutcome(precision, args, p, !isPlain, ballPfq);
    if (!(value instanceof Ball)) return value === UNDEFINED ? value : POLE;
    if (value.isZero) return NEGATIVE_POLE;
    if (!isPlain || !(value.sub(1).log2Bound < -16)) return ballLog(value.withSide(value.isReal ? z.side : 0));
    // Near 1, the series without its first term keeps the digits of the logarithm, and finds its zeros.
    const above = upper.reduce((product, a) => product.mul(a), z);
    if (above.isZero) return Ball.from(precision, 0);
    const [raisedUpper, raisedLower] = [upper, lower].map((list) => list.map((x) => x.add(1)));
    const rest = ballPfq(precision, [...raisedUpper, Exact.from(1)], [...raisedLower, Exact.from(2)], z);
    return ballLog1p(rest.mul(lower.reduce((quotient, b) => quotient.div(b), above)));
  };
}
