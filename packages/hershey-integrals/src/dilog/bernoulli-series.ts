// Li₂(1 − e^−u) = u − u²/4 + Σ B₂ₖ u^(2k+1)/(2k + 1)! ('t Hooft and Veltman). Reflection and inversion keep |u| ≤ π/3.
import { complexLog1p, complexPolynomial, divide, logModulus, polynomial } from "@argand/complex-core/kernel";
import type { Complex } from "@argand/complex-core/kernel";
import { BERNOULLI_SERIES, ZETA_TWO } from "./coefficients.generated.js";

/** Li₂(−t), given log(1 + t) = −u. */
function realSeries(log: number): number {
  return -log * (polynomial(BERNOULLI_SERIES, log * log) + 0.25 * log);
}

function complexSeries({ re: x, im: y }: Complex): Complex {
  const sum = complexPolynomial(BERNOULLI_SERIES, (x - y) * (x + y), 2 * x * y);
  const re = sum.re + 0.25 * x;
  const im = sum.im + 0.25 * y;
  return { re: y * im - x * re, im: -x * im - y * re };
}

/** Li₂(x) for x ≤ 1, and NaN on the cut. */
export function realDilog(x: number): number {
  if (x < -1) return -realSeries(Math.log1p(-1 / x)) - ZETA_TWO - 0.5 * Math.log(-x) ** 2;
  if (x <= 0.5) return realSeries(Math.log1p(-x));
  if (x === 1) return ZETA_TWO;
  const log = Math.log(x);
  return ZETA_TWO - log * Math.log(1 - x) - realSeries(log);
}

/** Li₂(x + iy) for a finite point other than 1. Its only zero is the origin, and nothing here cancels much. */
export function finiteDilog(x: number, y: number): Complex {
  const norm = x * x + y * y;
  if (x <= 0.5 && norm <= 1) return complexSeries(complexLog1p(-x, -y));
  if (x > 0.5 && 0.5 * norm <= x) {
    const log = complexLog1p(x - 1, y);
    const size = logModulus(1 - x, y);
    const phase = Math.atan2(-y, 1 - x);
    const { re, im } = complexSeries(log);
    return { re: ZETA_TWO - (log.re * size - log.im * phase) - re, im: -(log.re * phase + log.im * size) - im };
  }
  const inverse = divide({ re: -1, im: 0 }, { re: x, im: y });
  const { re, im } = complexSeries(complexLog1p(inverse.re, inverse.im));
  const size = logModulus(x, y);
  const phase = Math.atan2(-y, -x);
  return { re: -re - ZETA_TWO - 0.5 * (size - phase) * (size + phase), im: -im - size * phase };
}
