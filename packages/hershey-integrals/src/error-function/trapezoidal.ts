// w(z) = (i/π)∫e^(−t²)/(z − t) dt by the trapezoidal rule with step ½, plus the residue of the pole at t = z
// (Al Azah and Chandler-Wilde). Near the real axis the real part is a sum of positive terms, and so accurate by itself.
import { ROUNDER, sinCosPi, TWO_PI, type Complex } from "@argand/complex-core/kernel";
import { MIDPOINT_WEIGHTS, TRAPEZOID_WEIGHTS } from "./coefficients.generated.js";
import { EXPONENT_LIMIT, gaussian } from "./gaussian.js";

/** w(x + iy) for x and y from 0 to 1e8. */
export function trapezoidalFaddeeva(x: number, y: number): Complex {
  // The nodes are the multiples of ½ or the points between them, whichever are further from x.
  const quarters = 4 * x + ROUNDER - ROUNDER;
  const isMidpoint = (quarters & 1) === 0;
  const weights = isMidpoint ? MIDPOINT_WEIGHTS : TRAPEZOID_WEIGHTS;
  const squareRe = (x - y) * (x + y);
  const squareIm = 2 * x * y;
  let plain = 0;
  let moment = 0;
  for (let k = weights.length - 1; k >= 0; k--) {
    const node = 0.5 * k + (isMidpoint ? 0.25 : 0);
    const gap = squareRe - node * node;
    const term = weights[k] / (gap * gap + squareIm * squareIm);
    plain += term;
    moment += term * node * node;
  }
  plain *= x * x + y * y;
  const value = { re: y * (plain + moment), im: x * (plain - moment) };
  // From the height 2π on, the residue is smaller than the rule's own error.
  if (y >= TWO_PI || squareRe > EXPONENT_LIMIT / 2) return value;

  // The residue is e^(−z²)·2q/(1 + q), with q = e^(4πi(z − quarters/4)).
  const decay = Math.exp(-2 * TWO_PI * y);
  const { sin, cos } = sinCosPi(4 * x - quarters);
  const { exponent, re, im } = gaussian(x, y);
  const size = (2 * decay * Math.exp(exponent)) / (1 + decay * (2 * cos + decay));
  value.re += size * ((cos + decay) * re - sin * im);
  value.im += size * ((cos + decay) * im + sin * re);
  return value;
}
