// Temme's expansion for large a and z near a (DLMF 8.12.3–4): Q = ½ erfc w + e^(−w²)·S(η)/√(2πa), where
// w² = aη²/2 = z − a − a log(z/a). S is summed as one power series in η.
import { cdd, cddAdd, cddDiv, cddMul, cddScale, cddSub, complexSqrt, DD_ROUNDOFF } from "@argand/complex-core/kernel";
import { divide, estimate, estimateAdd, estimateExp, estimateMul, estimateScale } from "@argand/complex-core/kernel";
import { modulus, ROUNDOFF, SQRT_PI, type Complex, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { TEMME } from "./coefficients.generated.js";

// From here on the coefficients in `TEMME` suffice.
const LEAST_ORDER = 30;

// Further than this from a, relatively, the series or the fraction gains half a bit a term.
const TRANSITION_WIDTH = 0.3;

export function isTransition(aRe: number, aIm: number, x: number, y: number): boolean {
  const size = modulus(aRe, aIm);
  return size >= LEAST_ORDER && aRe > -0.3 * size && modulus(x - aRe, y - aIm) < TRANSITION_WIDTH * size;
}

/** w² = (z − a)u − 2a(u³/3 + u⁵/5 + …) with u = (z − a)/(z + a). It is an exponent, so doubles would not do. */
function exponent(a: ComplexDD, z: ComplexDD): ComplexDD {
  const gap = cddSub(z, a);
  // The division needs a divisor of moderate size.
  const scale = Math.abs(a.re) + Math.abs(a.im) > 1e130 ? 2 ** -600 : 1;
  const u = cddDiv(cddScale(gap, scale), cddAdd(cddScale(z, scale), cddScale(a, scale)));
  const square = cddMul(u, u);
  const sum = cddMul(gap, u);
  // 2au = (z − a)(1 − u)
  const power = cddMul(cddSub(gap, sum), square);
  for (let k = 3; Math.abs(power.re) + Math.abs(power.im) > 1e-18 * Math.min(1, modulus(sum.re, sum.im)); k += 2) {
    cddSub(sum, cddDiv(power, cdd(k)), sum);
    cddMul(power, square, power);
  }
  return sum;
}

/** S(η) = Σ β_n ηⁿ/(1 + β₁/a), with β_n = d_(n+1) + (n + 2)β_(n+2)/a. */
function correction(inverse: Complex, eta: Complex): Complex {
  let sum = { re: 0, im: 0 };
  let last = sum;
  let beforeLast = sum;
  for (let n = TEMME.length - 1; n >= 0; n--) {
    const re = TEMME[n] + (n + 2) * (beforeLast.re * inverse.re - beforeLast.im * inverse.im);
    const im = (n + 2) * (beforeLast.re * inverse.im + beforeLast.im * inverse.re);
    beforeLast = last;
    last = { re, im };
    sum = { re: re + sum.re * eta.re - sum.im * eta.im, im: im + sum.re * eta.im + sum.im * eta.re };
  }
  const { re, im } = beforeLast;
  return divide(sum, { re: 1 + re * inverse.re - im * inverse.im, im: re * inverse.im + im * inverse.re });
}

/**
 * Whichever of P and Q is the tail, where {@link isTransition}. `halfOrder` is e^v·v^−½·Γ(½, v), from which
 * erfc comes.
 */
export function uniformExpansion(
  a: Readonly<Complex>,
  z: Readonly<Complex>,
  halfOrder: (x: number, y: number) => Estimate,
): { value: Estimate; isUpper: boolean } {
  const square = exponent(cdd(a.re, a.im), cdd(z.re, z.im));
  const root = complexSqrt(square.re, square.im);
  const halfRoot = complexSqrt(0.5 * a.re, 0.5 * a.im);
  // η is close to (z − a)/a, which tells whether w is the principal root or its negative.
  const slope = divide(root, halfRoot);
  const gap = divide({ re: z.re - a.re, im: z.im - a.im }, a);
  const sign = slope.re * gap.re + slope.im * gap.im >= 0 ? 1 : -1;
  const series = correction(divide({ re: 1, im: 0 }, a), { re: sign * slope.re, im: sign * slope.im });
  const rest = divide(series, { re: sign * 2 * SQRT_PI * halfRoot.re, im: sign * 2 * SQRT_PI * halfRoot.im });
  const size = modulus(square.re, square.im);
  const erfc =
    size < 1e-36
      ? estimate(0.5, 0, ROUNDOFF)
      : estimateScale(halfOrder(square.re, square.im), root.re / (2 * SQRT_PI), root.im / (2 * SQRT_PI));
  const decay = estimateExp(-square.re, -square.reLo, -square.im, -square.imLo, 20 * DD_ROUNDOFF * size + 4 * ROUNDOFF);
  return { value: estimateMul(decay, estimateAdd(erfc, estimate(rest.re, rest.im, 8 * ROUNDOFF))), isUpper: sign > 0 };
}
