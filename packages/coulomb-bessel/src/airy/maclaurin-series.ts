// Ai = Ai(0)·f + Ai′(0)·g and likewise Bi, with f and g the two series in z³ of DLMF 9.4.1–4.
import { estimate, modulus, ROUNDOFF, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";

const AI_AT_ZERO = { value: 0.35502805388781723926, slope: -0.25881940379280679841 };
const BI_AT_ZERO = { value: 0.61492662744600073515, slope: 0.44828835735382635791 };

export function atZero(isBi: boolean): { value: number; slope: number } {
  return isBi ? BI_AT_ZERO : AI_AT_ZERO;
}

/** Ai, Bi or a derivative at z, whose low parts count as an error beside `drift`. */
export function maclaurinSeries(isBi: boolean, isDerivative: boolean, z: ComplexDD, drift: number): Estimate {
  const { re: x, im: y } = z;
  const squareRe = (x - y) * (x + y);
  const squareIm = 2 * x * y;
  const cubeRe = squareRe * x - squareIm * y;
  const cubeIm = squareRe * y + squareIm * x;
  const { value: even, slope: odd } = atZero(isBi);
  // The first terms, and the j of their ratios z³/(3k·(3k + j)).
  let fRe = isDerivative ? 0.5 * even * squareRe : even;
  let fIm = isDerivative ? 0.5 * even * squareIm : 0;
  let gRe = isDerivative ? odd : odd * x;
  let gIm = isDerivative ? 0 : odd * y;
  const fOffset = isDerivative ? 2 : -1;
  let re = fRe + gRe;
  let im = fIm + gIm;
  let absoluteSum = Math.abs(fRe) + Math.abs(fIm) + Math.abs(gRe) + Math.abs(gIm);
  let k = 3;
  for (let size = 1; size > 0.2 * ROUNDOFF * absoluteSum; k += 3) {
    const fScale = 1 / (k * (k + fOffset));
    const gScale = 1 / (k * (k - fOffset));
    const nextFRe = (fRe * cubeRe - fIm * cubeIm) * fScale;
    fIm = (fRe * cubeIm + fIm * cubeRe) * fScale;
    fRe = nextFRe;
    const nextGRe = (gRe * cubeRe - gIm * cubeIm) * gScale;
    gIm = (gRe * cubeIm + gIm * cubeRe) * gScale;
    gRe = nextGRe;
    re += fRe + gRe;
    im += fIm + gIm;
    size = Math.abs(fRe) + Math.abs(fIm) + Math.abs(gRe) + Math.abs(gIm);
    absoluteSum += size;
  }
  const shift = drift + modulus(z.reLo, z.imLo);
  return estimate(re, im, ((1.5 * ROUNDOFF + 2 * shift) * absoluteSum) / modulus(re, im) + 0.4 * ROUNDOFF * k);
}
