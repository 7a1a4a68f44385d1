// The plate-contact series R_p and S_p of Gautschi's section 8.
import { log, type Complex, type ComplexLike } from "@argand/complex-core";
import { Ball, checkOptions, complexPolynomial, flipSign, hasNaN, modulus } from "@argand/complex-core/kernel";
import { readComplex, readInteger, settleAll, type NoOptions } from "@argand/complex-core/kernel";
import { lambdaAtNegativeOdd, lambdaDownFrom, POWER_SERIES_RADIUS } from "./chi-ball.js";

const MAX_ORDER = 1e6;

// Points of the unit circle are rounded to either side of it.
const RIM = 1 + 2 ** -48;

// From here on the power series needs at most 18 terms, even on the unit circle.
const STEEP_ORDER = 12;

// (1.72/π)^64 is under a rounding error.
const LOG_TERMS = 32;

/** Of u^j for j < p − 1, and of u^(p+1), u^(p+3), …; `singular` is that of u^(p−1)·(constant − log(−u)). */
interface LogSeries {
  readonly head: number[];
  readonly tail: number[];
  readonly singular: number;
  readonly constant: number;
}

const logSeriesByOrder: LogSeries[] = [];

function logSeriesOf(p: number): LogSeries {
  const coefficients = settleAll("legendreChi", (precision) => {
    const factorials = [Ball.from(precision, 1)];
    for (let j = 1; j < p + 2 * LOG_TERMS; j++) factorials.push(factorials[j - 1].mul(j));
    return [
      ...lambdaDownFrom(precision, p).map((lambda, j) => lambda.div(factorials[j])),
      factorials[p - 1].inverse().scaled(-1),
      ...Array.from({ length: LOG_TERMS }, (_, m) =>
        lambdaAtNegativeOdd(precision, m + 1).div(factorials[p + 2 * m + 1]),
      ),
    ];
  }).map(({ re }) => re);
  let constant = Math.LN2;
  for (let j = p - 1; j > 0; j--) constant += 1 / j;
  return { head: coefficients.slice(0, p - 1), singular: coefficients[p - 1], tail: coefficients.slice(p), constant };
}

/** For x ≥ 0. Its terms sum to at most a dozen times the value. */
function logSeries(p: number, x: number, y: number): Complex {
  const { head, tail, singular, constant } = (logSeriesByOrder[p] ??= logSeriesOf(p));
  const u = log({ re: x, im: y });
  if (u.re === 0 && u.im === 0) return { re: head[0], im: 0 };
  const logarithm = log({ re: -u.re, im: -u.im });
  const [squareRe, squareIm] = [u.re * u.re - u.im * u.im, 2 * u.re * u.im];
  const rest = complexPolynomial(tail, squareRe, squareIm);
  let re = singular * (constant - logarithm.re) + rest.re * squareRe - rest.im * squareIm;
  let im = -singular * logarithm.im + rest.re * squareIm + rest.im * squareRe;
  for (let j = p - 2; j >= 0; j--) [re, im] = [head[j] + re * u.re - im * u.im, re * u.im + im * u.re];
  return { re, im };
}

function powerSeries(p: number, x: number, y: number): Complex {
  const [squareRe, squareIm] = [x * x - y * y, 2 * x * y];
  let [re, im, powerRe, powerIm] = [0, 0, squareRe, squareIm];
  for (let odd = 3, size = 1; size > 1e-17; odd += 2) {
    const scale = odd ** -p;
    re += scale * powerRe;
    im += scale * powerIm;
    size = scale * (Math.abs(powerRe) + Math.abs(powerIm));
    [powerRe, powerIm] = [powerRe * squareRe - powerIm * squareIm, powerRe * squareIm + powerIm * squareRe];
  }
  return { re: x + (x * re - y * im), im: y + (x * im + y * re) };
}

export function readChiOrder(caller: string, p: unknown): number {
  return readInteger(caller, "p", p, 2, MAX_ORDER);
}

export function checkDisc(caller: string, isInSquare: boolean, radius: number): void {
  if (isInSquare && radius <= RIM) return;
  throw new RangeError(`${caller}: z must lie in the unit disc, where the series converges`);
}

export function complexChi(caller: string, p: number, x: number, y: number): Complex {
  if (hasNaN({ re: x, im: y })) return { re: NaN, im: NaN };
  const radius = modulus(x, y);
  checkDisc(caller, Math.abs(x) <= 1 && Math.abs(y) <= 1, radius);
  const method = radius <= POWER_SERIES_RADIUS || p >= STEEP_ORDER ? powerSeries : logSeries;
  // Each part of the value has the sign of that part of z.
  const { re, im } = method(p, Math.abs(x), Math.abs(y));
  return { re: flipSign(x === 0 ? 0 : re, x), im: flipSign(y === 0 ? 0 : im, y) };
}

/** Ti_p(z) = i·χ_p(−iz), which swaps the parts. */
export function complexTangentIntegral(p: number, x: number, y: number): Complex {
  const { re, im } = complexChi("inverseTangentIntegral", p, y, x);
  return { re: im, im: re };
}

/**
 * Legendre's chi function χ_p(z) = Σ z^(2k+1)/(2k + 1)^p, for |z| ≤ 1 and p = 2, 3, ….
 *
 * @example
 * legendreChi(2, 1).re / Math.PI ** 2; // ≈ 0.12500000000000
 */
export function legendreChi(p: number, z: ComplexLike, options?: NoOptions): Complex {
  checkOptions("legendreChi", options);
  const { re, im } = readComplex("legendreChi", "z", z);
  return complexChi("legendreChi", readChiOrder("legendreChi", p), re, im);
}

/**
 * The inverse tangent integral Ti_p(z) = Σ (−1)^k z^(2k+1)/(2k + 1)^p, for |z| ≤ 1 and p = 2, 3, ….
 *
 * @example
 * inverseTangentIntegral(2, 1); // ≈ 0.91596559417722
 */
export function inverseTangentIntegral(p: number, z: ComplexLike, options?: NoOptions): Complex {
  checkOptions("inverseTangentIntegral", options);
  const { re, im } = readComplex("inverseTangentIntegral", "z", z);
  return complexTangentIntegral(readChiOrder("inverseTangentIntegral", p), re, im);
}
