// z^a·U(a, b, z) ~ Σ (a)_k (c)_k/(k! (−z)^k) with c = a − b + 1, stopped on Olver's bound (DLMF 13.7.4–10).
import { estimate, modulus, NO_ESTIMATE, ROUNDOFF, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { isPoleParameter } from "../parameters.js";

/** Inside this radius the least term of a series that does not end is seldom under a rounding error. */
export const ASYMPTOTIC_RADIUS = 30;

const MAX_TERMS = 200;

// Olver's χ(n) at the most terms, with his addition for points beside the cut.
const GREATEST_CHI = 18;

export function asymptoticSeries(a: ComplexDD, c: ComplexDD, x: number, y: number): Estimate {
  const radius = modulus(x, y);
  const ends = isPoleParameter(a) || isPoleParameter(c);
  const distance = modulus(a.re + c.re - 1, a.im + c.im);
  const isBesideCut = x < 0 && Math.abs(y) < distance;
  const isBounded = radius > ASYMPTOTIC_RADIUS && distance < 0.45 * radius;
  if (!(isBounded || (ends && radius > 1e-100))) return NO_ESTIMATE;

  // The remainder after n terms is at most the next one times excess·growth^n.
  const slope = distance / radius;
  const growth = isBounded && isBesideCut ? 1 / Math.sqrt(0.5 + 0.5 * Math.sqrt(1 - 4 * slope * slope)) : 1;
  const alpha = 1 / (1 - growth * slope);
  const rho = modulus(a.re, a.im) * modulus(c.re, c.im) + 0.5 * distance + 3;
  const excess = 2 * alpha * (x > distance ? 1 : GREATEST_CHI) * Math.exp((3.2 * alpha * rho * growth ** 3) / radius);
  let limit = isBounded ? (0.5 * ROUNDOFF) / excess : 0;

  const u = -x / radius / radius;
  const v = y / radius / radius;
  const lastDip = Math.max(Math.abs(a.re) + Math.abs(a.im), Math.abs(c.re) + Math.abs(c.im));
  let termRe = 1;
  let termIm = 0;
  let re = 1;
  let im = 0;
  let moduli = 1;
  let previous = 1;
  for (let k = 0; k < MAX_TERMS; k++) {
    const aRe = a.re + k + a.reLo;
    const cRe = c.re + k + c.reLo;
    const aboveRe = (aRe * cRe - a.im * c.im) / (k + 1);
    const aboveIm = (aRe * c.im + a.im * cRe) / (k + 1);
    const ratioRe = aboveRe * u - aboveIm * v;
    const ratioIm = aboveRe * v + aboveIm * u;
    const nextRe = termRe * ratioRe - termIm * ratioIm;
    termIm = termRe * ratioIm + termIm * ratioRe;
    termRe = nextRe;
    const size = Math.abs(termRe) + Math.abs(termIm);
    limit /= growth;
    if (size < limit || (aRe === 0 && a.im === 0) || (cRe === 0 && c.im === 0)) {
      return estimate(re, im, (ROUNDOFF * (1.5 * moduli + 0.5)) / modulus(re, im));
    }
    if (size < 1e-280 || (!ends && k > lastDip && size > 1.5 * previous)) break;
    re += termRe;
    im += termIm;
    // Each term has more roundings behind it than the last, and all share those of 1/z.
    moduli += size * (2 + 1.5 * k);
    previous = size;
  }
  return NO_ESTIMATE;
}
