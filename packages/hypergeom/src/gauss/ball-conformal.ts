// The series of `conformal.ts` in fixed point.
//
// Divided by 1 − w², the recurrence bounds (n + c − 1)·g_n by a multiple of the sum of all earlier coefficients. So
// |f_n| ≤ 2(K)_n/n! for the K of `majorantPower`, which bounds both the tail and the growth of rounding errors.
import { Ball, ballSqrt, complexSqrt, log2Modulus, modulus } from "@argand/complex-core/kernel";
import type { Exact, Precision } from "@argand/complex-core/kernel";

export type Parameters = readonly [a: Exact, b: Exact, c: Exact];

/** The K of the majorant. It is infinite unless Re c ≥ 0. */
export function majorantPower(parameters: Parameters): number {
  const [a, b, c] = parameters.map((x) => x.toComplex());
  // The greatest n/|n + c − 1|.
  const slack = c.re >= 1 ? 1 : c.re >= 0 ? modulus(1, 1 / modulus(c.re, c.im)) : Infinity;
  const odd = modulus(4 * (a.re + b.re) - 2 * (c.re - 1), 4 * (a.im + b.im) - 2 * c.im);
  const coupling = 4 * modulus(a.re, a.im) * modulus(b.re, b.im);
  return 2.01 + slack * (Math.max(odd, 2 * modulus(c.re - 1, c.im)) + coupling + 0.01);
}

/** A bound on |w| that is good to nine digits. */
export function conformalRadius(z: Exact): number {
  const { re, im } = z.toComplex();
  const root = complexSqrt(1 - re, -im);
  return (modulus(re, im) / modulus(1 + root.re, root.im) ** 2) * (1 + 1e-9);
}

/** The real and imaginary parts of f_n·2^bits, for n < count. */
function coefficients([a, b, c]: Parameters, count: number, bits: number, isReal: boolean): bigint[][] {
  const factors = [a.mul(b).scaled(2), a.add(b).scaled(1).sub(c).add(1).scaled(1), c];
  const twos = Math.min(0, ...factors.map((x) => x.twos));
  const denominator = factors.reduce((product, x) => product * x.denominator, 1n);
  const unit = denominator << BigInt(-twos);
  const [[pRe, pIm], [qRe, qIm], [cRe, cIm]] = factors.map((x) =>
    [x.re, x.im].map((part) => (part * (denominator / x.denominator)) << BigInt(x.twos - twos)),
  );
  let [fRe, gRe, beforeRe, fIm, gIm, beforeIm] = [1n << BigInt(bits), 0n, 0n, 0n, 0n, 0n];
  let [lag, divisor] = [-cRe, cRe];
  const [res, ims] = [[fRe], [fIm]];
  for (let n = 1n; res.length < count; n++, lag += unit, divisor += unit) {
    let re = pRe * fRe + qRe * gRe + lag * beforeRe;
    if (isReal) {
      re /= divisor;
    } else {
      const topRe = re - pIm * fIm - qIm * gIm + cIm * beforeIm;
      const topIm = pRe * fIm + pIm * fRe + qRe * gIm + qIm * gRe + lag * beforeIm - cIm * beforeRe;
      const norm = divisor * divisor + cIm * cIm;
      re = (topRe * divisor + topIm * cIm) / norm;
      beforeIm = gIm;
      gIm = (topIm * divisor - topRe * cIm) / norm;
      ims.push((fIm = (gIm - beforeIm + fIm) / n - fIm));
    }
    beforeRe = gRe;
    gRe = re;
    res.push((fRe = (gRe - beforeRe + fRe) / n - fRe));
  }
  return [res, ims];
}

let kept: { parameters: Parameters; bits: number; lists: bigint[][] } | undefined;

/** At least `count` coefficients. Those of the last parameters are kept, since calls in a loop usually repeat them. */
function keptCoefficients(parameters: Parameters, count: number, bits: number, isReal: boolean): bigint[][] {
  if (!(
    kept?.bits === bits &&
    kept.lists[0].length >= count &&
    kept.parameters.every((x, j) => x.equals(parameters[j]))
  )) {
    kept = { parameters, bits, lists: coefficients(parameters, count, bits, isReal) };
  }
  return kept.lists;
}

/** A real polynomial at x + iy, all in fixed point, by division by the real quadratic with that root. */
function fixedPolynomial(list: readonly bigint[], x: bigint, y: bigint, shift: bigint): [re: bigint, im: bigint] {
  const trace = x + x;
  const norm = (x * x + y * y) >> shift;
  let [latest, previous] = [0n, 0n];
  for (let n = list.length - 1; n > 0; n--) {
    const next = list[n] + ((trace * latest - norm * previous) >> shift);
    previous = latest;
    latest = next;
  }
  return [list[0] + ((x * latest - norm * previous) >> shift), (y * latest) >> shift];
}

/** ₂F₁ for z off the cut, where `conformalRadius` is under 1. `rest` is 1 − z. */
export function ballConformal(precision: Precision, parameters: Parameters, z: Exact, rest: Exact): Ball {
  const power = majorantPower(parameters);
  const radius = conformalRadius(z);
  let count = 0;
  let log2Tail = Infinity;
  for (let log2Term = 1; !(log2Tail < -precision.bits); count++) {
    precision.spendUnits(2);
    const ratio = (radius * (power + count)) / (count + 1);
    log2Term += Math.log2(ratio);
    if (ratio < 1 && log2Term < -precision.bits) log2Tail = log2Term - Math.log2(1 - ratio);
  }
  const log2Rounding = 6 + 2 * Math.log2(power + 2) - (power + 4) * Math.log2(1 - radius);
  // Whole words of guard bits let most points share their coefficients.
  const wide = precision.raised(64 * Math.ceil(log2Rounding / 64) + 12);
  const bits = wide.bits - 12;
  const isReal = parameters.every((x) => x.isReal);
  const length = parameters.reduce((sum, x) => sum + Math.abs(x.twos) + log2Modulus(x.denominator, 0n), 0);
  wide.spend(count * (isReal ? 2 : 4));
  wide.spendUnits(count * (isReal ? 1 : 4) * (10 + ((bits + length) * (100 + length)) / 2e5));

  const w = Ball.from(wide, z).div(ballSqrt(Ball.from(wide, rest)).add(1).square());
  if (!(w.log2Radius < -bits)) return Ball.unknown(precision);
  const [x, y] = [w.re, w.im].map((part) => part << (w.twos + BigInt(bits)));
  const [ofRe, ofIm] = keptCoefficients(parameters, count, bits, isReal).map((list) =>
    fixedPolynomial(list.slice(0, count), x, y, BigInt(bits)),
  );
  const sum = Ball.fromFixed(precision, ofRe[0] - ofIm[1], ofRe[1] + ofIm[0], -bits, 0, isReal && w.isReal);
  return sum.widened(Math.max(log2Tail, log2Rounding - bits) + 1);
}
