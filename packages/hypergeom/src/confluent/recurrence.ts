// U(a + n, b, z) is the minimal solution of its recurrence in n off the cut (Temme). With c = a − b + 1, the slope
// d_n = −zU′/U at a + n obeys d_n = (a + n)(z + d_(n+1))/(z + d_(n+1) + c + n), which does not cancel, and
// Σ (a)_n (c)_n/n!·U(a + n, b, z) = z^−a gives the scale.
import { better, complexMul, complexSqrt, divide, estimate, modulus, NO_ESTIMATE } from "@argand/complex-core/kernel";
import { ROUNDOFF, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { asymptoticSeries } from "./asymptotic-series.js";

export interface Descent {
  /** z^a·U(a, b, z), if the sum was asked for. */
  readonly value: Estimate;
  /** −zU′/U */
  readonly slope: Estimate;
}

const NO_DESCENT: Descent = { value: NO_ESTIMATE, slope: NO_ESTIMATE };

// The start must be forgotten by this many factors of e.
const FORGETTING = 37;

// Roundings are followed as variances, in units of the squared roundoff. The estimate is this many deviations.
const DEVIATIONS = 2.5;

// While |a| + |c| is under this, the solutions trade places only briefly and near level 0, where a run can see it.
const SMALL_PARAMETERS = 8;

// Growth by more factors of e than this could carry a run onto the other solution unseen.
const MAX_HIDDEN_GROWTH = 25;

/**
 * The factors of e that a run from `start` cannot measure (Gautschi's anomalous convergence): those gained at levels
 * where U is locally the dominant solution, and by terms of the sum that still grow above the start. With
 * m = n + (a + c)/2, the local ratios of the two solutions are h ± √(h² − (a + n)(c + n)), where h = m + z/2.
 */
function hiddenGrowth(a: ComplexDD, c: ComplexDD, x: number, y: number, start: number, withSum: boolean): number {
  const size = modulus(a.re, a.im) + modulus(c.re, c.im);
  if (size < SMALL_PARAMETERS) return 0;
  const half = { re: 0.5 * (a.re - c.re), im: 0.5 * (a.im - c.im) };
  const centre = { re: 0.5 * (a.re + c.re), im: 0.5 * (a.im + c.im) };
  // The root is √z·√(m + z/4 + half²/z), which follows one solution all the way down from n = ∞.
  const offset = divide(complexMul(half, half), { re: x, im: y });
  const direction = complexSqrt(x, y);
  const end = Math.min(1e9, 20 * (size + modulus(x, y) + modulus(offset.re, offset.im)));
  let growth = 0;
  for (let low = 0, width = 1; low < end; low += width, width = 1 + 0.3 * low) {
    const n = low + 0.5 * width;
    const root = complexMul(
      direction,
      complexSqrt(n + centre.re + 0.25 * x + offset.re, centre.im + 0.25 * y + offset.im),
    );
    const hRe = n + centre.re + 0.5 * x;
    const hIm = centre.im + 0.5 * y;
    const own = modulus(hRe - root.re, hIm - root.im);
    const other = modulus(hRe + root.re, hIm + root.im);
    if (own > other) growth += width * Math.log(own / other);
    if (withSum && n > start && own > n + 1) growth += width * Math.log(own / (n + 1));
  }
  return growth;
}

/** One run down from level `start`, and by how many factors of e the start still shows. */
function descend(
  a: ComplexDD,
  c: ComplexDD,
  x: number,
  y: number,
  start: number,
  withSum: boolean,
  hidden: number,
): [Descent, number] {
  // The fixed point of the recurrence at the start: d² + (z + c − a)d = (a + n)z.
  const halfRe = 0.5 * (x + c.re - a.re);
  const halfIm = 0.5 * (y + c.im - a.im);
  const root = complexSqrt(
    halfRe * halfRe - halfIm * halfIm + (a.re + start) * x - a.im * y,
    2 * halfRe * halfIm + (a.re + start) * y + a.im * x,
  );
  const direction = complexSqrt(x, y);
  const sign = root.re * direction.re + root.im * direction.im < 0 ? -1 : 1;
  let dRe = sign * root.re - halfRe;
  let dIm = sign * root.im - halfIm;
  let sumRe = 1;
  let sumIm = 0;
  let slopeVariance = 0;
  let sumVariance = 0;
  // The squared errors that the start leaves.
  let slopeMemory = dRe * dRe + dIm * dIm + 1;
  let sumMemory = 4 + start / direction.re ** 2;
  for (let n = start - 1; n >= 0; n--) {
    const aRe = a.re + n + a.reLo;
    const cRe = c.re + n + c.reLo;
    const vRe = x + dRe;
    const vIm = y + dIm;
    const belowRe = vRe + cRe;
    const belowIm = vIm + c.im;
    const inverse = 1 / (belowRe * belowRe + belowIm * belowIm);
    const qRe = aRe * belowRe + a.im * belowIm;
    const qIm = a.im * belowRe - aRe * belowIm;
    dRe = (qRe * vRe - qIm * vIm) * inverse;
    dIm = (qRe * vIm + qIm * vRe) * inverse;
    const cNorm = cRe * cRe + c.im * c.im;
    const gain = (aRe * aRe + a.im * a.im) * cNorm * inverse;
    // The relative variance of the denominator.
    const drift = (slopeVariance + 0.3 * (vRe * vRe + vIm * vIm)) * inverse;
    const local = 1.5 + 0.3 * cNorm * inverse;
    slopeVariance = gain * drift + local * (dRe * dRe + dIm * dIm);
    slopeMemory *= gain * inverse;
    if (!withSum) continue;
    const share = 1 / (n + 1);
    const ratioRe = (qRe * cRe - qIm * c.im) * inverse * share;
    const ratioIm = (qRe * c.im + qIm * cRe) * inverse * share;
    const weight = gain * share * share;
    sumVariance = weight * (sumVariance + (sumRe * sumRe + sumIm * sumIm) * (2 * drift + local + 1));
    sumMemory *= weight;
    const nextRe = 1 + (ratioRe * sumRe - ratioIm * sumIm);
    sumIm = ratioRe * sumIm + ratioIm * sumRe;
    sumRe = nextRe;
  }
  const slopeNorm = dRe * dRe + dIm * dIm;
  const sumNorm = sumRe * sumRe + sumIm * sumIm;
  const unseen = Math.exp(hidden);
  const slopeRest = unseen * Math.sqrt(slopeMemory / slopeNorm);
  const rest = withSum ? Math.max(slopeRest, unseen * Math.sqrt(sumMemory / sumNorm)) : slopeRest;
  const slope = estimate(dRe, dIm, DEVIATIONS * ROUNDOFF * Math.sqrt(slopeVariance / slopeNorm) + slopeRest);
  const error = DEVIATIONS * ROUNDOFF * Math.sqrt(1 + sumVariance / sumNorm) + rest;
  const value = withSum ? estimate(sumRe / sumNorm, -sumIm / sumNorm, error) : NO_ESTIMATE;
  return [{ value, slope }, Math.log(rest / (8 * ROUNDOFF))];
}

/** The recurrence, within `maxLevels`. The slope converges like e^(−4√(nz)), and the sum like e^(−2√(nz)). */
export function byRecurrence(
  a: ComplexDD,
  c: ComplexDD,
  x: number,
  y: number,
  withSum: boolean,
  maxLevels: number,
): Descent {
  const rate = (withSum ? 2 : 4) * Math.sqrt(0.5 * (modulus(x, y) + x));
  const centre = 0.5 * (a.re + c.re);
  const spread = modulus(a.re - c.re, a.im - c.im) + Math.abs(a.im + c.im);
  let reach =
    (FORGETTING + (withSum ? 4 + 3 * Math.max(centre, 0) + spread : 0)) / rate + Math.sqrt(Math.max(centre, 0));
  for (let attempt = 0; attempt < 3; attempt++) {
    const start = Math.ceil(reach * reach - centre + 0.5 * spread) + 8;
    if (!(start <= maxLevels)) break;
    const hidden = hiddenGrowth(a, c, x, y, start, withSum);
    if (!(hidden < MAX_HIDDEN_GROWTH)) break;
    const [descent, missing] = descend(a, c, x, y, start | 0, withSum, hidden);
    if (!(missing > 0)) return descent;
    reach += (1.5 * missing + 3) / rate + 0.3;
  }
  return NO_DESCENT;
}

/** z^a·U(a, b, z) away from the origin, by the asymptotic series or else by the recurrence. */
export function scaledTricomi(a: ComplexDD, c: ComplexDD, x: number, y: number, maxLevels: number): Estimate {
  const series = asymptoticSeries(a, c, x, y);
  if (series.error < 40 * ROUNDOFF) return series;
  return better(series, byRecurrence(a, c, x, y, true, maxLevels).value);
}
