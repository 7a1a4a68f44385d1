// K_μ and K_(μ+1) for real |μ| ≤ ½ and small w, by Temme's rearrangement of I_−μ − I_μ, which is regular at μ = 0.
import { estimate, logModulus, modulus, ROUNDOFF, sinCos, type Estimate } from "@argand/complex-core/kernel";
import { shifted, type Argument } from "./argument.js";
import type { Order } from "./form.js";
import { raise, type Neighbours } from "./neighbours.js";

export function temmePair(order: Order, w: Argument): Neighbours {
  const mu = order.fraction;
  const { even, odd } = order.gammaParts;
  // L = log(2/w)
  const logRe = Math.LN2 - (w.radius > 1e-290 ? Math.log(w.radius) : logModulus(w.re, w.im));
  const logIm = -Math.atan(w.im / w.re);
  const power = Math.abs(mu * logRe);
  const growth = Math.expm1(power);
  const large = 1 + growth;
  const small = 1 / large;
  const sinh = Math.sign(mu * logRe) * 0.5 * growth * (1 + small);
  const cosh = 0.5 * (large + small);
  const { sin, cos } = sinCos(mu * logIm, 0);
  // sinh(μL)/μ
  const isFlat = Math.abs(mu) < 1e-20;
  const slopeRe = isFlat ? logRe : (sinh * cos) / mu;
  const slopeIm = isFlat ? logIm : (cosh * sin) / mu;

  const gammaPlus = 1 / (even + mu * odd);
  const gammaMinus = 1 / (even - mu * odd);
  let fRe = gammaPlus * gammaMinus * (even * slopeRe - odd * cosh * cos);
  let fIm = gammaPlus * gammaMinus * (even * slopeIm - odd * sinh * sin);
  const pSize = 0.5 * gammaPlus * (sinh > 0 ? large : small);
  const qSize = 0.5 * gammaMinus * (sinh > 0 ? small : large);
  let pRe = pSize * cos;
  let pIm = pSize * sin;
  let qRe = qSize * cos;
  let qIm = -qSize * sin;

  const stepRe = 0.25 * (w.re - w.im) * (w.re + w.im);
  const stepIm = 0.5 * w.re * w.im;
  let powerRe = 1;
  let powerIm = 0;
  let re = fRe;
  let im = fIm;
  let nextRe = pRe;
  let nextIm = pIm;
  let absoluteSum = Math.abs(fRe) + Math.abs(fIm) + 0.5;
  let nextAbsoluteSum = pSize;
  // f, p and q here include the 1/k! of the series.
  const negligible = 0.1 * ROUNDOFF * Math.min(absoluteSum, nextAbsoluteSum);
  for (let k = 1, size = 1; size > negligible; k++) {
    const scale = 1 / (k * (k - mu) * (k + mu));
    fRe = (k * fRe + pRe + qRe) * scale;
    fIm = (k * fIm + pIm + qIm) * scale;
    pRe *= (k + mu) * scale;
    pIm *= (k + mu) * scale;
    qRe *= (k - mu) * scale;
    qIm *= (k - mu) * scale;
    const raisedRe = powerRe * stepRe - powerIm * stepIm;
    powerIm = powerRe * stepIm + powerIm * stepRe;
    powerRe = raisedRe;
    re += powerRe * fRe - powerIm * fIm;
    im += powerRe * fIm + powerIm * fRe;
    nextRe += powerRe * (pRe - k * fRe) - powerIm * (pIm - k * fIm);
    nextIm += powerRe * (pIm - k * fIm) + powerIm * (pRe - k * fRe);
    size = (Math.abs(powerRe) + Math.abs(powerIm)) * (Math.abs(fRe) + Math.abs(fIm) + Math.abs(pRe) + Math.abs(pIm));
    absoluteSum += size;
    nextAbsoluteSum += k * size;
  }
  const loss = Math.max(absoluteSum / modulus(re, im), nextAbsoluteSum / modulus(nextRe, nextIm));
  const scale = 2 / (w.radius * w.radius);
  return {
    re,
    im,
    nextRe: (nextRe * w.re + nextIm * w.im) * scale,
    nextIm: (nextIm * w.re - nextRe * w.im) * scale,
    exponent: 0,
    error: ROUNDOFF * (4 + 2 * loss + 3 * power),
  };
}

/** K_n(w) for real n ≥ 0. Unless n < ½, |w| is at least 1e-100. */
export function temmeK(order: Order, w: Argument): Estimate {
  const steps = Math.round(order.re);
  const { re, im, error, exponent } = raise(temmePair(order, w), order, steps, w);
  return shifted(w, estimate(re, im, error, exponent));
}
