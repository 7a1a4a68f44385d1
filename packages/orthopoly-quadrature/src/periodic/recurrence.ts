// On the unit circle, (cosh b − cos τ)^−ν is (2r)^ν/|1 − r·e^(iτ)|^2ν with r = e^−b, whose Szegő polynomial of degree ν
// is (z − r)^ν. Running Szegő's recurrence down from it gives the Verblunsky coefficients, and Geronimus's relations
// turn those into the recurrence on the interval. Nothing cancels for large b, as it does in Christoffel's formula.
import { Ball, ballExp, ballPi, type Precision } from "@argand/complex-core/kernel";
import type { BallRecurrence } from "../base/types.js";
import type { Pole } from "./kernel.js";

function verblunsky(r: Ball, order: number): Ball[] {
  let polynomial = [r.neg().power(order)];
  for (let j = 0; j < order; j++)
    polynomial.push(
      polynomial[j]
        .mul(j - order)
        .div(j + 1)
        .div(r),
    );
  const coefficients: Ball[] = [];
  for (let k = order - 1; k >= 0; k--) {
    const a = (coefficients[k] = polynomial[0].neg());
    const scale = a.square().neg().add(1).inverse();
    const above = polynomial;
    polynomial = above.slice(1).map((x, j) => x.add(a.mul(above[k - j])).mul(scale));
  }
  return coefficients;
}

/** For (cosh b − x)^−order (1 − x²)^−½ on (−1, 1). */
export function szegoBernsteinTerms(start: Precision, n: number, { b, order }: Pole): BallRecurrence {
  // For small b the ν zeros crowd at 1, and the coefficients tell b^2ν from zero.
  const precision = start.raised(2 * order * Math.max(2 - b.log2Abs, 0));
  const r = ballExp(Ball.from(precision, b.neg()));
  const coefficients = verblunsky(r, order);
  const zero = Ball.from(precision, 0);
  const a = (k: number): Ball => (k === -1 ? zero.sub(1) : (coefficients[k] ?? zero));
  const complement = (k: number): Ball => a(k).square().neg().add(1);
  const mass = coefficients.reduce((rest, _, k) => rest.mul(r.scaled(1)).div(complement(k)), ballPi(precision));
  const alpha = (k: number): Ball => {
    const odd = a(2 * k - 1);
    return odd
      .neg()
      .add(1)
      .mul(a(2 * k))
      .sub(odd.add(1).mul(a(2 * k - 2)))
      .scaled(-1);
  };
  const beta = (k: number): Ball =>
    k === 0
      ? mass
      : a(2 * k - 3)
          .neg()
          .add(1)
          .mul(complement(2 * k - 2))
          .mul(a(2 * k - 1).add(1))
          .scaled(-2);
  const list = (term: (k: number) => Ball): Ball[] => Array.from({ length: n }, (_, k) => Ball.from(start, term(k)));
  return { alpha: list(alpha), beta: list(beta) };
}
