// e^(−z²) with z² formed exactly: along the diagonals its parts cancel, and its phase is large.
import { coarse, dd, ddMul, productError, sinCos, timesExp, type Complex } from "@argand/complex-core/kernel";

/** e^exponent·(re + i·im), where the second factor has a modulus of nearly 1. */
interface Gaussian extends Complex {
  exponent: number;
}

// Up to here the squares of coarse heads are exact, and the tails are small.
const COARSE_LIMIT = 700;

/** Beyond this the squares could overflow. */
export const GAUSSIAN_LIMIT = 1e150;

/** e^x is zero below minus this, and above it no factor that arises can keep it finite. */
export const EXPONENT_LIMIT = 1500;

// Reused by every call, so that hot paths allocate nothing.
const result: Gaussian = { exponent: 0.5, re: 0.5, im: 0.5 };

function assemble(head: number, tail: number, phase: number, phaseTail: number): Gaussian {
  const exponent = head + tail;
  const size = Math.abs(exponent) < EXPONENT_LIMIT ? 1 + (head - exponent + tail) : 1;
  const { sin, cos } = sinCos(phase, phaseTail);
  result.exponent = exponent;
  result.re = size * cos;
  result.im = -size * sin;
  return result;
}

function farGaussian(x: number, y: number): Gaussian {
  const { hi, lo } = ddMul(dd(y, -x), dd(y, x));
  const product = x * y;
  return assemble(hi, lo, 2 * product, 2 * productError(x, y, product));
}

/** e^(−z²) for x and y from 0 to {@link GAUSSIAN_LIMIT}. The next call overwrites the result. */
export function gaussian(x: number, y: number): Readonly<Gaussian> {
  if (x + y > COARSE_LIMIT) return farGaussian(x, y);
  const xHead = coarse(x);
  const yHead = coarse(y);
  const xTail = x - xHead;
  const yTail = y - yHead;
  const tail = yTail * (y + yHead) - xTail * (x + xHead);
  return assemble(yHead * yHead - xHead * xHead, tail, 2 * xHead * yHead, 2 * (xTail * y + xHead * yTail));
}

/** factor·e^(±x²) for real x, where `sign` is ±1. */
export function timesRealGaussian(factor: number, x: number, sign: number): number {
  const square = x * x;
  if (square > EXPONENT_LIMIT) return sign > 0 ? factor * Infinity : factor * 0;
  const head = coarse(x);
  return timesExp(factor + factor * sign * (head * head - square + (x - head) * (x + head)), sign * square);
}
