// Tricomi's function at any precision: the asymptotic series, or the solutions at the origin with guard bits.
import { Ball, ballEulerGamma, ballExpOf, ballLog, ballPartialSeries, ballPowOf } from "@argand/complex-core/kernel";
import { Exact, EXACT_ONE, exp2, modulus, termRatioBound, type Precision } from "@argand/complex-core/kernel";
import { ballDigamma, ballGamma, ballReciprocalGamma } from "@argand/gamma/kernel";
import { ballAsymptoticU } from "../engine/asymptotic-series.js";
import { ballPfqSeries, largestTerm } from "../engine/power-series.js";
import { withGuardBits, type Variable } from "./ball-guard.js";

/** Γ(1 − b)/Γ(a − b + 1)·₁F₁(a; b; z), for b that is not an integer. */
function regularPart(precision: Precision, a: Exact, b: Exact, z: Variable): Ball {
  const sum =
    z.re < 0n
      ? ballPfqSeries(precision, [b.sub(a)], [b], z.neg()).mul(ballExpOf(precision, z))
      : ballPfqSeries(precision, [a], [b], z);
  return sum.mul(ballGamma(precision, EXACT_ONE.sub(b))).div(ballGamma(precision, a.sub(b).add(1)));
}

/** DLMF 13.2.42. */
function byConnection(precision: Precision, a: Exact, b: Exact, z: Variable): Ball {
  const power = EXACT_ONE.sub(b);
  const singular = regularPart(precision, a.add(power), power.add(1), z).mul(ballPowOf(precision, z, power));
  return regularPart(precision, a, b, z).add(singular);
}

/** Σ t_k·(start + h_k), with t_k the terms of ₁F₁(a; n + 1; z) and h_k = Σ_(j<k) 1/(a + j) − 1/(1 + j) − 1/(n + 1 + j). */
function harmonicSeries(precision: Precision, a: Exact, n: number, z: Ball, start: Ball): Ball {
  const upper = [a.toComplex()];
  const lower = [n + 1, 1].map((re) => ({ re, im: 0 }));
  const radius = exp2(z.log2Bound);
  const first = Ball.from(precision, a);
  let term = Ball.from(precision, 1);
  let weighted = start;
  let sum = start;
  let peak = 0;
  for (let k = 0; sum.isKnown; k++) {
    const divisor = Ball.from(precision, BigInt(k + 1) * BigInt(n + k + 1));
    const factor = first.add(k);
    const next = term.mul(factor).mul(z).div(divisor);
    const carried = weighted.mul(factor).add(term).mul(z);
    weighted = carried.sub(next.mul(n + 2 * k + 2)).div(divisor);
    term = next;
    sum = sum.add(weighted);
    const size = Math.max(term.log2Bound, weighted.log2Bound);
    peak = Math.max(peak, size);
    // If each t is at most half the last, each weighted term is at most half the last plus (1 + |z|)·t.
    const tail = size + Math.log2(8 + 4 * radius);
    if (tail < peak - precision.bits && termRatioBound(upper, lower, radius, k + 1) < 0.49) return sum.widened(tail);
  }
  return sum;
}

/** U(a, n + 1, z) by DLMF 13.2.9, where neither a nor a − n is a pole of Γ. */
function byLogarithm(precision: Precision, a: Exact, n: number, z: Variable): Ball {
  const point = Ball.from(precision, z);
  const count = Exact.from(n);
  const psi = ballDigamma(precision, a).sub(n === 0 ? 0 : ballDigamma(precision, count.add(1)));
  const start = ballLog(point)
    .add(psi)
    .add(ballEulerGamma(precision).scaled(n === 0 ? 1 : 0));
  const factorial = ballGamma(precision, count.add(1));
  const series = harmonicSeries(precision, a, n, point, start).mul(ballReciprocalGamma(precision, a.sub(n)));
  const logarithmic = series.div(n % 2 === 0 ? factorial.neg() : factorial);
  if (n === 0) return logarithmic;
  const { sum, next } = ballPartialSeries(precision, [a.sub(n)], [EXACT_ONE.sub(n), EXACT_ONE], z, n - 1);
  const principal = sum.add(next).mul(factorial).mul(ballReciprocalGamma(precision, a));
  return logarithmic.add(principal.div(point.power(n).mul(n)));
}

/** The bits by which the solutions at the origin exceed U: the growth of e^(∫√(1 + 4a/t) dt), and a near pole in b. */
function predictedLoss(a: Exact, b: Exact, z: Variable): number {
  const { re: x, im: y } = z.toComplex();
  const { re, im } = a.sub(b.scaled(-1)).toComplex();
  const rootOfProduct = Math.sqrt(0.5 * Math.max(0, modulus(re, im) * modulus(x, y) + re * x - im * y));
  const nearness = b.isInteger ? 0 : -b.sub(b.round()).log2Abs;
  return 8 + Math.LOG2E * (Math.max(x, 0) + 4 * rootOfProduct) + Math.max(0, nearness);
}

function nearOrigin(precision: Precision, a: Exact, b: Exact, z: Variable): Ball {
  if (!b.isInteger) {
    return withGuardBits(precision, predictedLoss(a, b, z), z, (wide) => byConnection(wide, a, b, z));
  }
  if (b.re <= 0n) {
    const power = EXACT_ONE.sub(b);
    return nearOrigin(precision, a.add(power), power.add(1), z).mul(ballPowOf(precision, z, power));
  }
  const n = Number(b.floor()) - 1;
  precision.spendUnits(n);
  const guard = Math.max(
    predictedLoss(a, b, z),
    largestTerm(precision, [a], [b], z instanceof Ball ? z.toExact() : z) + 8,
  );
  return withGuardBits(precision, guard, z, (wide) => byLogarithm(wide, a, n, z));
}

/** U(a, b, z) for z other than zero, on the side of the cut that z has. */
export function ballHypU(precision: Precision, a: Exact, b: Exact, z: Variable): Ball {
  return ballAsymptoticU(precision, a, b, z)?.mul(ballPowOf(precision, z, a.neg())) ?? nearOrigin(precision, a, b, z);
}

/** z^a·U(a, b, z), which tends to 1 for large z. */
export function ballHypUScaled(precision: Precision, a: Exact, b: Exact, z: Variable): Ball {
  return ballAsymptoticU(precision, a, b, z) ?? nearOrigin(precision, a, b, z).mul(ballPowOf(precision, z, a));
}
