import { Ball, ballExpOf, Exact, exp2, type Formula, type Precision } from "@argand/complex-core/kernel";
import { ballIncompleteGamma } from "../incomplete/ball.js";
import { REDUCED_LOWER } from "../incomplete/form.js";

/** F_m(z) = ½·z^−a·γ(a, z) with a = m + ½. */
function ballBoys(precision: Precision, m: number, z: Exact): Ball {
  if (z.isZero) return Ball.from(precision, 2 * m + 1).inverse();
  return ballIncompleteGamma(precision, Exact.from(m + 0.5), z, REDUCED_LOWER).scaled(-1);
}

export function boysFormula(m: number): Formula {
  return (precision, z) => ballBoys(precision, m, z);
}

/** F_0, …, F_mMax, by the recurrences of `sequence.ts`. */
export function ballBoysSequence(precision: Precision, mMax: number, z: Exact): Ball[] {
  const wide = precision.raised(Math.log2(mMax + 1));
  const decay = ballExpOf(wide, z.neg());
  const twice = Ball.from(wide, z.scaled(1));
  const rising = Math.min(mMax + 1, Math.floor(exp2(z.log2Abs)));
  const values = new Array<Ball>(mMax + 1);
  for (let m = 0; m < rising; m++) {
    values[m] =
      m === 0
        ? ballBoys(wide, 0, z)
        : values[m - 1]
            .mul(2 * m - 1)
            .sub(decay)
            .div(twice);
  }
  for (let m = mMax; m >= rising; m--) {
    values[m] =
      m === mMax
        ? ballBoys(wide, m, z)
        : values[m + 1]
            .mul(twice)
            .add(decay)
            .div(2 * m + 1);
  }
  return values;
}
