// The moments of the three weights, with ρ_ν(x) = 2x^(ν/2) K_ν(2√x).
import { Ball, Exact, type Precision } from "@argand/complex-core/kernel";
import { ballGamma } from "@argand/gamma/kernel";
import { ballCombination, ballHypU } from "@argand/hypergeom/kernel";

/** Of x^α ρ_ν: Γ(k + α + ν + 1) Γ(k + α + 1). */
export function plainMoments(precision: Precision, count: number, nu: Exact, alpha: Exact): Ball[] {
  const moments = [ballGamma(precision, alpha.add(nu).add(1)).mul(ballGamma(precision, alpha.add(1)))];
  for (let k = 1; k < count; k++) moments.push(moments[k - 1].mul(alpha.add(nu).add(k).mul(alpha.add(k))));
  return moments;
}

/** Of e^−x ρ_ν: k! Γ(k + ν + 1) U(k + ν + 1, ν + 1, 1). */
export function plusMoments(start: Precision, count: number, nu: Exact): Ball[] {
  // They are the minimal solution of their recurrence, by a factor of e^(4√k), or of ν a step while k < ν.
  const precision = start.raised(6 * Math.sqrt(count) + count * Math.log2(2 + nu.toComplex().re / count));
  const moments = [1, 2].map((k) =>
    ballGamma(precision, nu.add(k)).mul(ballHypU(precision, nu.add(k), nu.add(1), Exact.from(1))),
  );
  for (let k = 1; k + 1 < count; k++) {
    moments.push(moments[k].mul(nu.add(2 * k + 2)).sub(moments[k - 1].mul(nu.add(k).mul(k))));
  }
  return moments.slice(0, count).map((moment) => Ball.from(start, moment));
}

/** Meijer's G³⁰₀₃(1 | 0, b, c), as the sum over its three rows of poles (DLMF 16.17.2). */
function meijerAtOne(start: Precision, b: Exact, c: Exact): Ball {
  // Rows that nearly meet cancel.
  const closeness = [b, c, b.sub(c)].map((x) => (x.isInteger ? 0 : -x.sub(x.round()).log2Abs));
  return ballCombination(start.raised(2 * Math.max(...closeness) + 16), [b, c], (_, ...moved) => {
    const rows = [Exact.from(0), ...moved];
    return rows.map((row, h) => {
      const gaps = rows.filter((_, j) => j !== h).map((other) => other.sub(row));
      return { gammas: gaps, series: { upper: [], lower: gaps.map((gap) => gap.neg().add(1)), z: Exact.from(-1) } };
    });
  });
}

/** Of e^(−1/x) ρ_ν/x: G³⁰₀₃(1 | 0, k, k + ν). */
export function minusMoments(start: Precision, count: number, order: Exact): Ball[] {
  // They are smooth in ν, and the limit at an integer is cheaper than the cancellation next to one.
  const nu = order.sub(order.round()).log2Abs < -start.bits ? Exact.from(order.round()) : order;
  // They fall until k = −ν, and their recurrence is run outward from there. Downward it loses a bit a step at most.
  const turn = Math.max(-Number(nu.round()), 0);
  const precision = start.raised(turn);
  const moments = new Array<Ball>(turn).fill(Ball.from(precision, 0));
  for (let k = turn; k < turn + 3; k++) moments.push(meijerAtOne(precision, Exact.from(k), nu.add(k)));
  // μ₍k+2₎ − μ₍k−1₎
  const stride = (k: number): Ball =>
    moments[k + 1].mul(nu.add(k + 1).mul(k + 1)).add(moments[k].mul(nu.add(2 * k + 1)));
  for (let k = turn; k > 0; k--) moments[k - 1] = moments[k + 2].sub(stride(k));
  for (let k = turn + 1; k + 2 < count; k++) moments.push(moments[k - 1].add(stride(k)));
  return moments.slice(0, count).map((moment) => Ball.from(start, moment));
}
