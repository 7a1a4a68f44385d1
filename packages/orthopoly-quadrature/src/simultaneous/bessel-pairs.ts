// The two pairs of Bessel weights whose stepline recurrences are known in closed form.
import { Ball, ballExp, ballPow, Exact, type Precision } from "@argand/complex-core/kernel";
import { plainMoments } from "../prudnikov/moments.js";
import type { BallMultiple } from "./stepline.js";

function tabulate(precision: Precision, n: number, formulas: readonly ((k: number) => Exact)[]): Ball[][] {
  return formulas.map((formula) => Array.from({ length: n }, (_, k) => Ball.from(precision, formula(k))));
}

/** x^α ρ_ν and x^α ρ₍ν+1₎, with ρ_ν(x) = 2x^(ν/2) K_ν(2√x). */
export function besselKPair(precision: Precision, n: number, nu: Exact, alpha: Exact): BallMultiple {
  const cubic = (k: number): Exact => alpha.add(k).mul(alpha.add(nu).add(k)).mul(k);
  const coefficients = tabulate(precision, n, [
    (k) =>
      alpha
        .add(k + 1)
        .mul(alpha.add(nu.scaled(1)).add(3 * k))
        .sub(alpha.add(1).mul(nu.sub(1))),
    (k) =>
      cubic(k).mul(
        alpha
          .scaled(1)
          .add(nu)
          .add(3 * k),
      ),
    (k) => cubic(k).mul(cubic(k - 1)),
  ]);
  const [first] = plainMoments(precision, 1, nu, alpha);
  const second = first.mul(alpha.add(nu).add(1));
  return { coefficients, initial: [[first], [second, second.mul(alpha.add(1))]] };
}

/** x^(ν/2) I_ν(2√x) e^−cx, and the same with ν + 1. */
export function besselIPair(precision: Precision, n: number, nu: Exact, c: Exact): BallMultiple {
  const scale = Exact.from(1).div(c);
  const square = scale.mul(scale);
  const coefficients = tabulate(precision, n, [
    (k) =>
      scale
        .add(nu)
        .add(2 * k + 1)
        .mul(scale),
    (k) => scale.scaled(1).add(nu).add(k).mul(square).mul(k),
    (k) => square.mul(square).mul(k * (k - 1)),
  ]);
  const ball = Ball.from(precision, scale);
  const first = ballExp(ball).mul(ballPow(ball, nu.add(1)));
  return { coefficients, initial: [[first], [first.mul(scale), first.mul(square)]] };
}
