// Ratios that tend to 1 with a small ε, held so that their distance from 1 keeps its digits.
import { expm1, log } from "@argand/complex-core";
import { complexAdd, complexLog1p, complexMul, complexScale, divide, modulus } from "@argand/complex-core/kernel";
import { sizeOf, type Complex, type ComplexDD } from "@argand/complex-core/kernel";
import { STIRLING, STIRLING_RADIUS } from "@argand/gamma/kernel";

/** A value 1 + ε·slope. The slope is good to a few roundings of `reach`. */
export interface NearOne {
  readonly value: Complex;
  readonly slope: Complex;
  readonly reach: number;
}

/** Below this, ε is as good as zero. */
export const NEGLIGIBLE_STEP = 1e-22;

// Further left than this, the shift to Stirling's series takes too long.
const LEFTMOST = -2000;

const ONE: Complex = { re: 1, im: 0 };

export function nearOneProduct(first: NearOne, second: NearOne): NearOne {
  return {
    value: complexMul(first.value, second.value),
    slope: complexAdd(first.slope, complexMul(first.value, second.slope)),
    reach: first.reach + sizeOf(first.value) * second.reach,
  };
}

export function nearOneInverse({ value, slope, reach }: NearOne): NearOne {
  const inverse = divide(ONE, value);
  return { value: inverse, slope: complexScale(complexMul(slope, inverse), -1), reach: reach * sizeOf(inverse) };
}

/** Γ(x)/Γ(x + ε) in the reach of Stirling's series, from the divided differences of its terms. */
function byStirling(x: Complex, epsilon: Complex): NearOne {
  const isTiny = sizeOf(epsilon) < NEGLIGIBLE_STEP;
  const moved = complexAdd(x, epsilon);
  const u = divide(ONE, x);
  const v = divide(ONE, moved);
  const share = complexMul(epsilon, u);
  const logSlope = isTiny ? u : divide(complexLog1p(share.re, share.im), epsilon);
  const main = complexAdd(complexMul({ re: x.re - 0.5, im: x.im }, logSlope), log(moved));
  // The series is u·S(u²). Horner's rule at u² gives S, and at v² on those partial sums, its divided difference.
  const uSquare = complexMul(u, u);
  const vSquare = complexMul(v, v);
  let re = 0;
  let im = 0;
  let differenceRe = 0;
  let differenceIm = 0;
  for (let k = STIRLING.length - 1; k >= 0; k--) {
    const nextDifference = differenceRe * vSquare.re - differenceIm * vSquare.im + re;
    differenceIm = differenceRe * vSquare.im + differenceIm * vSquare.re + im;
    differenceRe = nextDifference;
    const next = re * uSquare.re - im * uSquare.im + STIRLING[k];
    im = re * uSquare.im + im * uSquare.re;
    re = next;
  }
  const series = complexAdd(
    { re, im },
    complexMul({ re: differenceRe, im: differenceIm }, complexMul(v, complexAdd(u, v))),
  );
  const correction = complexMul(series, complexMul(u, v));
  const slope = { re: 1 - main.re + correction.re, im: correction.im - main.im };
  const change = expm1(complexMul(slope, epsilon));
  const value = complexAdd(change, ONE);
  return { value, slope: isTiny ? slope : divide(change, epsilon), reach: 0.5 * sizeOf(slope) * (1 + sizeOf(value)) };
}

/** Γ(x)/Γ(x + ε). `moved` is x + ε, given apart since either may be very near a pole. */
export function gammaStep(x: ComplexDD, moved: ComplexDD, epsilon: Complex): NearOne {
  if (x.re < LEFTMOST) return { value: { re: NaN, im: NaN }, slope: { re: NaN, im: NaN }, reach: NaN };
  const shift = Math.max(0, Math.ceil((Math.abs(x.im) > 2 * STIRLING_RADIUS ? 0 : STIRLING_RADIUS + 1) - x.re));
  const start = byStirling({ re: x.re + shift, im: x.im }, epsilon);
  let { re, im } = start.value;
  let { re: slopeRe, im: slopeIm } = start.slope;
  let { reach } = start;
  // Each step down multiplies by 1 + ε/(x + k).
  for (let k = shift - 1; k >= 0; k--) {
    const below = x.re + k + x.reLo;
    const norm = below * below + x.im * x.im;
    const inverseNorm = norm > 1e-290 ? 1 / norm : NaN;
    const partRe = (re * below + im * x.im) * inverseNorm;
    const partIm = (im * below - re * x.im) * inverseNorm;
    const above = moved.re + k + moved.reLo;
    re = partRe * above - partIm * moved.im;
    im = partRe * moved.im + partIm * above;
    slopeRe += partRe;
    slopeIm += partIm;
    reach += modulus(partRe, partIm);
  }
  return { value: { re, im }, slope: { re: slopeRe, im: slopeIm }, reach };
}
