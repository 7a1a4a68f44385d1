// Legendre's continued fraction for e^z·z^−a·Γ(a, z), in its even form (DLMF 8.9.2).
import { estimate, modulus, NO_ESTIMATE, ROUNDOFF, type Estimate } from "@argand/complex-core/kernel";

const MAX_LEVELS = 600;

// The denominators are scaled by this power of two when their squares pass its inverse square.
const RESCALE = 2 ** -100;

/** Beyond this |z| + |a|, one level could overflow. */
export const FRACTION_LIMIT = 1e20;

/**
 * Whether one solution of the fraction's recurrence dominates at every level. If not, the convergents may settle on a
 * false value first. The two trade dominance where ((z − a)² + 4nz)/(4n(n − a)) lies in [−1, 0], at two levels at most.
 */
export function isFractionSafe(aRe: number, aIm: number, x: number, y: number, radius: number): boolean {
  const mayTradeTwice = aRe > 0 && aIm * y < 0 && radius * radius < aRe * aRe + aIm * aIm;
  // They trade once if Re((z − a)/√z) < 0, and √z points along |z| + z.
  return (radius - aRe) * (radius + x) > aIm * y && !mayTradeTwice;
}

/** Sums the differences of the convergents. Only the denominators recur, so no level waits for a division. */
export function legendreFraction(aRe: number, aIm: number, x: number, y: number): Estimate {
  const offset = x - aRe + 1;
  const bIm = y - aIm;
  let lastRe = 1;
  let lastIm = 0;
  let re = offset;
  let im = bIm;
  let casoratianRe = 1;
  let casoratianIm = 0;
  let sumRe = 0;
  let sumIm = 0;
  // A rounding at one level is carried to a later one in proportion to their differences.
  let inverseSizes = 0;
  let drift = 0;
  let roundings = 0;
  for (let n = 1; n < MAX_LEVELS; n++) {
    const productRe = re * lastRe - im * lastIm;
    const productIm = re * lastIm + im * lastRe;
    const norm = productRe * productRe + productIm * productIm;
    const inverse = 1 / norm;
    const stepRe = (casoratianRe * productRe + casoratianIm * productIm) * inverse;
    const stepIm = (casoratianIm * productRe - casoratianRe * productIm) * inverse;
    sumRe += stepRe;
    sumIm += stepIm;
    const size = Math.abs(stepRe) + Math.abs(stepIm);
    if (!(size > 0.1 * ROUNDOFF * (Math.abs(sumRe) + Math.abs(sumIm)))) {
      return estimate(sumRe, sumIm, ROUNDOFF * (roundings / modulus(sumRe, sumIm) + 3 + 0.3 * n));
    }
    inverseSizes += 1 / size;
    drift += 2 * size * inverseSizes;
    roundings += size * drift;

    if (norm > 1e120) {
      re *= RESCALE;
      im *= RESCALE;
      lastRe *= RESCALE;
      lastIm *= RESCALE;
      casoratianRe *= RESCALE * RESCALE;
      casoratianIm *= RESCALE * RESCALE;
    }
    const factorRe = n * (n - aRe);
    const factorIm = -n * aIm;
    const bRe = offset + 2 * n;
    const nextRe = bRe * re - bIm * im - (factorRe * lastRe - factorIm * lastIm);
    const nextIm = bRe * im + bIm * re - (factorRe * lastIm + factorIm * lastRe);
    lastRe = re;
    lastIm = im;
    re = nextRe;
    im = nextIm;
    const advancedRe = casoratianRe * factorRe - casoratianIm * factorIm;
    casoratianIm = casoratianRe * factorIm + casoratianIm * factorRe;
    casoratianRe = advancedRe;
  }
  return NO_ESTIMATE;
}
