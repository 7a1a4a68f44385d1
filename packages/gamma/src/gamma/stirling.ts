// Stirling's series for log Γ (DLMF 5.11.1), with the large terms kept beyond double precision.
import { coarse, complexPolynomial, polynomial, wideLog, wideLogReal } from "@argand/complex-core/kernel";
import { STIRLING } from "./coefficients.generated.js";

/** From this modulus on, the ten terms of `STIRLING` leave an error under 1e-17. */
export const STIRLING_RADIUS = 8;

// From here on the fifth term is under 2e-17.
const FOUR_TERM_RADIUS = 33;

/** log Γ as heads, which are exact while |z| < 10⁴, and tails. */
interface WideLogGamma {
  readonly re: number;
  readonly reTail: number;
  readonly im: number;
  readonly imTail: number;
}

// ½ log 2π, split like the results of `wideLog`.
const CONSTANT_HEAD = 0.9189386367797852;
const CONSTANT_TAIL = -1.0357511241446967e-7;

// Reused by every call, so that hot paths allocate nothing.
const result = { re: 0.5, reTail: 0.5, im: 0.5, imTail: 0.5 };

/** The series at x + xLow + iy, where xLow is the rounding error of x. The next call overwrites the result. */
export function stirling(x: number, xLow: number, y: number): WideLogGamma {
  const inverseNorm = 1 / (x * x + y * y);
  const u = x * inverseNorm;
  const v = -y * inverseNorm;
  const series = complexPolynomial(STIRLING, u * u - v * v, 2 * u * v);
  const log = wideLog(x, y);
  const xHead = coarse(x);
  const yHead = coarse(y);
  const xTail = x - xHead;
  const yTail = y - yHead;
  const smallRe = (xTail + xLow) * log.re - yTail * log.im - xTail + CONSTANT_TAIL + (u * series.re - v * series.im);
  const smallIm = (xTail + xLow) * log.im + yTail * log.re - yTail + (u * series.im + v * series.re);
  result.re = (xHead - 0.5) * log.re - yHead * log.im - xHead + CONSTANT_HEAD;
  result.im = (xHead - 0.5) * log.im + yHead * log.re - yHead;
  result.reTail = (x - 0.5) * log.reTail - y * log.imTail + smallRe;
  result.imTail = (x - 0.5) * log.imTail + y * log.reTail + smallIm;
  return result;
}

/** log Γ(x) − (x − ½) log x + x − ½ log 2π for x ≥ {@link STIRLING_RADIUS}. */
export function stirlingRemainder(x: number): number {
  const inverse = 1 / x;
  const square = inverse * inverse;
  if (x < FOUR_TERM_RADIUS) return inverse * polynomial(STIRLING, square);
  return inverse * (STIRLING[0] + square * (STIRLING[1] + square * (STIRLING[2] + square * STIRLING[3])));
}

/** The series at a real x, in `re` and `reTail`. The next call overwrites the result. */
export function realStirling(x: number): Pick<WideLogGamma, "re" | "reTail"> {
  const remainder = stirlingRemainder(x);
  const log = wideLogReal(x);
  const xHead = coarse(x);
  result.re = (xHead - 0.5) * log.re - xHead + CONSTANT_HEAD;
  result.reTail = (x - 0.5) * log.reTail + ((x - xHead) * (log.re - 1) + CONSTANT_TAIL + remainder);
  return result;
}
