// The power series of the lower function (DLMF 8.7.1).
import { cdd, cddShift, estimate, estimateDiv, hypergeometricSeriesDD, modulus } from "@argand/complex-core/kernel";
import { NO_ESTIMATE, roundEstimate, ROUNDOFF, statistics, type Estimate } from "@argand/complex-core/kernel";

const MAX_TERMS = 2000;

// A term this far below the sum of the moduli ends a series whose terms can only fall.
const NEGLIGIBLE = 0.05 * ROUNDOFF;

/** e^z·z^−a·γ(a, z) = Σ z^k/(a)_(k+1), whose terms all have one sign on the positive axis. */
export function risingSeries(aRe: number, aIm: number, x: number, y: number): Estimate {
  // The terms fall for good once every later |a + k| exceeds |z|.
  const reach = 1.05 * (x * x + y * y) - aIm * aIm;
  const lastRise = reach > 0 ? Math.sqrt(reach) - aRe : 0;
  let termRe = 1;
  let termIm = 0;
  let sumRe = 1;
  let sumIm = 0;
  let absoluteSum = 1;
  for (let k = 1; k < MAX_TERMS && lastRise < MAX_TERMS; k++) {
    const b = aRe + k;
    const inverse = 1 / (b * b + aIm * aIm);
    const ratioRe = (x * b + y * aIm) * inverse;
    const ratioIm = (y * b - x * aIm) * inverse;
    const nextRe = termRe * ratioRe - termIm * ratioIm;
    termIm = termRe * ratioIm + termIm * ratioRe;
    termRe = nextRe;
    sumRe += termRe;
    sumIm += termIm;
    const size = Math.abs(termRe) + Math.abs(termIm);
    absoluteSum += size;
    if (size > NEGLIGIBLE * absoluteSum) continue;
    if (k >= lastRise) {
      const roundings = (3 * absoluteSum) / modulus(sumRe, sumIm) + 0.4 * k;
      return estimateDiv(estimate(sumRe, sumIm, ROUNDOFF * roundings), estimate(aRe, aIm, 0));
    }
    // A term that underflows cannot grow again, as the true one may.
    if (!(size > 1e-280)) break;
  }
  return NO_ESTIMATE;
}

/** z^−a·γ(a, z) = Σ (−z)^k/(k!·(a + k)), which does not cancel along the negative axis. Term `skipped` is left out. */
export function alternatingSeries(aRe: number, aIm: number, x: number, y: number, skipped = -1): Estimate {
  const radius = modulus(x, y);
  const nearestPole = Math.max(0, Math.round(-aRe));
  // No later term exceeds its power of z by more than this.
  const gain = nearestPole === skipped ? 2 : 1 / modulus(aRe + nearestPole, aIm);
  let powerRe = 1;
  let powerIm = 0;
  let sumRe = 0;
  let sumIm = 0;
  let absoluteSum = 0;
  for (let k = 0; k < MAX_TERMS && radius < 600; k++) {
    const b = aRe + k;
    const inverse = k === skipped ? 0 : 1 / (b * b + aIm * aIm);
    const termRe = (powerRe * b + powerIm * aIm) * inverse;
    const termIm = (powerIm * b - powerRe * aIm) * inverse;
    sumRe += termRe;
    sumIm += termIm;
    absoluteSum += Math.abs(termRe) + Math.abs(termIm);
    const step = -1 / (k + 1);
    const nextRe = (powerRe * x - powerIm * y) * step;
    powerIm = (powerRe * y + powerIm * x) * step;
    powerRe = nextRe;
    const size = (Math.abs(powerRe) + Math.abs(powerIm)) * (k < nearestPole ? gain : 1 / (b + 1));
    if (size <= NEGLIGIBLE * absoluteSum && k > radius) {
      return estimate(sumRe, sumIm, ROUNDOFF * ((3 * absoluteSum) / modulus(sumRe, sumIm) + 0.4 * k));
    }
  }
  return NO_ESTIMATE;
}

/** {@link risingSeries} in double-double arithmetic, which affords it 17 digits of cancellation. */
export function risingSeriesDD(aRe: number, aIm: number, x: number, y: number): Estimate {
  statistics.doubleDoubleCalls++;
  const sum = hypergeometricSeriesDD([], [cddShift(cdd(aRe, aIm), 1)], cdd(x, y));
  return estimateDiv(roundEstimate(sum), estimate(aRe, aIm, 0));
}
