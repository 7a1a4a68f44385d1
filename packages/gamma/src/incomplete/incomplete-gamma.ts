import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, climb, estimateToComplex, flipSign, hasNaN, isAccurate } from "@argand/complex-core/kernel";
import { isFiniteComplex, readComplex, type NoOptions } from "@argand/complex-core/kernel";
import { isGammaPole } from "../gamma/estimate.js";
import { complexGamma } from "../gamma/gamma.js";
import { incompleteFormula } from "./ball.js";
import { incompleteGammaEstimate } from "./estimate.js";
import { isRealIncomplete, LOWER, P, Q, STAR, UPPER, type IncompleteForm } from "./form.js";
import { everydayIncomplete, isEverydayReal } from "./real-methods.js";

/** The limits as z goes right, as a goes to +∞, and as z goes left along the axis; NaN for the rest. */
function atInfinity(a: Complex, z: Complex, form: IncompleteForm): Complex {
  const real = (re: number): Complex => ({ re, im: 0 });
  if (hasNaN(a) || hasNaN(z)) return { re: NaN, im: NaN };
  if (z.re === Infinity && isFiniteComplex(a)) {
    if (form.isUpper) return real(0);
    if (!form.isReduced) return form.isRegularized ? real(1) : complexGamma(a.re, a.im);
    if (a.re !== 0 || a.im === 0) return real(a.re > 0 ? 0 : a.re < 0 ? Infinity : 1);
  }
  if (z.re === -Infinity && z.im === 0 && a.im === 0 && a.re > 0 && isRealIncomplete(a.re, z.re, form)) {
    // e^−z·z^(a−1) takes over.
    return real(form.isReduced || form.isUpper === (a.re % 2 === 1) ? Infinity : -Infinity);
  }
  if (a.re === Infinity && a.im === 0 && isFiniteComplex(z)) {
    if (form.isRegularized) return real(+form.isUpper);
    if (z.im === 0 && z.re >= 0) return real(form.isUpper || z.re > 1 ? Infinity : 0);
  }
  return { re: NaN, im: NaN };
}

export function complexIncomplete(aRe: number, aIm: number, x: number, y: number, form: IncompleteForm): Complex {
  const areReal = aIm === 0 && y === 0;
  if (areReal && isEverydayReal(aRe, x)) return { re: everydayIncomplete(aRe, x, form), im: y };
  if (!(Number.isFinite(aRe) && Number.isFinite(aIm) && Number.isFinite(x) && Number.isFinite(y))) {
    return atInfinity({ re: aRe, im: aIm }, { re: x, im: y }, form);
  }
  const isSpecial = (x === 0 && y === 0) || (!form.isUpper && !form.isRegularized && isGammaPole(aRe, aIm));
  const fast = isSpecial ? undefined : incompleteGammaEstimate(aRe, aIm, x, y, form);
  if (!fast || !isAccurate(fast))
    return climb(form.name, incompleteFormula(form), { re: aRe, im: aIm }, { re: x, im: y });
  const value = estimateToComplex(fast);
  if (areReal && isRealIncomplete(aRe, x, form)) value.im = flipSign(0, y);
  return value;
}

function evaluate(form: IncompleteForm, a: unknown, z: unknown, options: unknown): Complex {
  if (options !== undefined) checkOptions(form.name, options);
  const order = readComplex(form.name, "a", a);
  const point = readComplex(form.name, "z", z);
  return complexIncomplete(order.re, order.im, point.re, point.im, form);
}

/**
 * The lower incomplete gamma function γ(a, z), the integral of t^(a−1)·e^−t from 0 to z, continued in a
 * ({@link https://dlmf.nist.gov/8.2.E1 | DLMF 8.2.1}). It has poles at a = 0, −1, −2, …
 *
 * Cut: the negative real z axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * gammaLower(2.5, { re: 1, im: 1 }); // ≈ 0.125666302032 + 0.447379475585i
 */
export function gammaLower(a: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  return evaluate(LOWER, a, z, options);
}

/**
 * The upper incomplete gamma function Γ(a, z), the integral of t^(a−1)·e^−t from z to ∞
 * ({@link https://dlmf.nist.gov/8.2.E2 | DLMF 8.2.2}).
 *
 * Cut: the negative real z axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * gammaUpper({ re: 2, im: 1 }, 3); // ≈ 0.0306251108592 + 0.190804042354i
 */
export function gammaUpper(a: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  return evaluate(UPPER, a, z, options);
}

/**
 * The regularised lower incomplete gamma function P(a, z) = γ(a, z)/Γ(a).
 *
 * Cut: the negative real z axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * gammaP(1e4, 1e4 + 1); // ≈ 0.505318931962
 */
export function gammaP(a: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  return evaluate(P, a, z, options);
}

/**
 * The regularised upper incomplete gamma function Q(a, z) = Γ(a, z)/Γ(a).
 *
 * Cut: the negative real z axis. The sign of a zero imaginary part picks the side; a plain number lies above.
 *
 * @example
 * gammaQ(3, 2); // ≈ 0.676676416183
 */
export function gammaQ(a: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  return evaluate(Q, a, z, options);
}

/**
 * Tricomi's incomplete gamma function γ*(a, z) = z^−a·P(a, z), which is entire in both arguments.
 *
 * @example
 * gammaStar(0.5, -2); // ≈ 2.6680005142
 */
export function gammaStar(a: ComplexLike, z: ComplexLike, options?: NoOptions): Complex {
  return evaluate(STAR, a, z, options);
}
