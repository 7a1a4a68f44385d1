// The exponential solutions at infinity of the hypergeometric equation (DLMF 16.11.3).
import { Ball, Exact, type Precision } from "@argand/complex-core/kernel";

/** Π(θ + left_j) y = x^κ·Π(θ + right_j) y, with θ = x·d/dx and κ more factors on the left than on the right. */
interface Equation {
  readonly left: readonly Exact[];
  readonly right: readonly Exact[];
}

export function exactSum(values: readonly Exact[]): Exact {
  return values.reduce((sum, x) => sum.add(x), Exact.from(0));
}

/** The λ of the solution e^x·x^λ·(1 + c₁/x + c₂/x² + …). */
export function leadingPower({ left, right }: Equation): Exact {
  const order = left.length - right.length;
  const offset = (1 - left.length - right.length) / 2;
  return exactSum(right).sub(exactSum(left)).div(order).add(offset);
}

/** What the product of the θ + shift does to e^x·x^power: the coefficients of the powers of x, from the highest down. */
function image(shifts: readonly Ball[], power: Ball): Ball[] {
  const coefficients = [Ball.from(power.precision, 1)];
  shifts.forEach((shift, j) => {
    const top = power.add(shift);
    coefficients.push(coefficients[j].mul(top));
    for (let i = j; i > 0; i--) coefficients[i] = coefficients[i].add(coefficients[i - 1].mul(top.add(j - i + 1)));
  });
  return coefficients;
}

/**
 * 1 + c₁/x + c₂/x² + … as a function of x on the circle of radius 2^log2Radius, or nothing if `limit` terms do not reach
 * the precision. The coefficients come from the equation, so coinciding parameters need no care.
 */
export function exponentialSeries(
  precision: Precision,
  equation: Equation,
  log2Radius: number,
  limit: number,
): ((x: Ball) => Ball) | undefined {
  const [left, right] = [equation.left, equation.right].map((list) => list.map((x) => Ball.from(precision, x)));
  const lead = Ball.from(precision, leadingPower(equation));
  const coefficients = [Ball.from(precision, 1)];
  // What the coefficients so far leave in the equation, by the index of the coefficient that must cancel it.
  const residuals: Ball[] = [];
  for (let k = 0; k < limit; k++) {
    const fromRight = image(right, lead.sub(k));
    image(left, lead.sub(k)).forEach((entry, i) => {
      if (i < 2) return;
      const residual = (i < fromRight.length ? entry.sub(fromRight[i]) : entry).mul(coefficients[k]);
      residuals[k + i - 1] = residuals[k + i - 1]?.add(residual) ?? residual;
    });
    const pending = residuals.slice(k + 1).map((residual, j) => residual.log2Bound - (k + 1 + j) * log2Radius);
    const remainder = Math.max(...pending) + 4;
    if (remainder < -precision.bits) {
      return (x) => {
        const inverse = x.inverse();
        return coefficients.reduceRight((sum, c) => sum.mul(inverse).add(c)).widened(remainder);
      };
    }
    coefficients.push(residuals[k + 1].div((left.length - right.length) * (k + 1)));
  }
  return undefined;
}
