// A discretisation is good enough when it integrates the orthonormal polynomials q_k. Three integrands stand for all
// their products: q₀², Σq_k²/n, and (x − α₀)q₍n−1₎²/spread, which has the highest degree that matters.
import { Ball, ballSqrt, dd, ddAdd, ddMul, ddScale, ddSub, timesPowerOfTwo } from "@argand/complex-core/kernel";
import type { DoubleDouble } from "@argand/complex-core/kernel";
import { ddToBall } from "../base/double-double.js";
import type { BallRecurrence, BallRule } from "../base/types.js";
import { STRIDE, type PackedPoints } from "../measures/stieltjes-double-double.js";
import { orthonormalSums, packRows } from "../rules/orthonormal-sums.js";

/** The sums of the three integrands over some points. */
export type Probe = (points: BallRule) => Ball[];

/** A distance that is typical of the last polynomial. */
export function spreadOf({ alpha, beta }: BallRecurrence, { nodes, weights }: BallRule): Ball {
  const size = (x: Ball): Ball => (x.re < 0n ? x.neg() : x);
  const last = alpha.length - 1;
  if (last > 0) return ballSqrt(beta[last]).add(size(alpha[last].sub(alpha[0])));
  const deviations = nodes.map((x, j) => size(x.sub(alpha[0])).mul(weights[j]));
  return deviations.reduce((sum, term) => sum.add(term)).div(beta[0]);
}

function normalised(sums: Ball[], { beta }: BallRecurrence, spread: Ball): Ball[] {
  return [sums[0], sums[1].div(beta.length), sums[2].div(spread)].map((sum) => sum.div(beta[0]));
}

export function ballProbe(recurrence: BallRecurrence, spread: Ball): Probe {
  const { alpha, beta } = recurrence;
  const zero = Ball.from(beta[0].precision, 0);
  const roots = beta.map(ballSqrt);
  const inverses = roots.map((root) => root.inverse());
  return ({ nodes, weights }) => {
    let sums = [zero, zero, zero];
    nodes.forEach((x, j) => {
      let [before, last, squares] = [zero, zero.add(1), zero.add(1)];
      for (let k = 1; k < alpha.length; k++) {
        [before, last] = [
          last,
          x
            .sub(alpha[k - 1])
            .mul(last)
            .sub(roots[k - 1].mul(before))
            .mul(inverses[k]),
        ];
        squares = squares.add(last.square());
      }
      const values = [1, squares, last.square().mul(x.sub(alpha[0]))];
      sums = sums.map((sum, k) => sum.add(weights[j].mul(values[k])));
    });
    return normalised(sums, recurrence, spread);
  };
}

/** {@link ballProbe} in double-doubles, on points that `pack` gives in units of 2^unit. */
export function quickProbe(
  recurrence: BallRecurrence,
  spread: Ball,
  unit: number,
  pack: (points: BallRule) => PackedPoints,
): Probe {
  const { alpha, beta } = recurrence;
  const { precision } = beta[0];
  const rows = packRows(
    alpha.map((centre) => centre.scaled(-unit)),
    beta.map((square, k) => (k === 0 ? square.mul(0) : ballSqrt(square).scaled(-unit))),
  );
  return (points) => {
    const { data } = pack(points);
    precision.spendUnits((points.nodes.length * alpha.length) / 3);
    const values = points.nodes.map((_, j): [DoubleDouble, DoubleDouble, twos: number] => {
      const x = dd(data[STRIDE * j], data[STRIDE * j + 1]);
      const { sum, last, twos } = orthonormalSums(rows, x);
      return [sum, ddMul(ddMul(last, last), ddSub(x, dd(rows[0], rows[1]))), twos];
    });
    const sums = [0, 1, 2].map((k) => {
      const twos = values.map((value, j) => data[STRIDE * j + 4] + (k > 0 ? value[2] : 0));
      const top = values.length > 0 ? Math.max(...twos) : 0;
      let sum = dd(0);
      values.forEach((value, j) => {
        const mass = ddScale(dd(data[STRIDE * j + 2], data[STRIDE * j + 3]), timesPowerOfTwo(1, twos[j] - top));
        sum = ddAdd(sum, k === 0 ? mass : ddMul(mass, k === 1 ? value[0] : value[1]));
      });
      return ddToBall(precision, sum).scaled(k === 2 ? top + unit : top);
    });
    return normalised(sums, recurrence, spread);
  };
}
