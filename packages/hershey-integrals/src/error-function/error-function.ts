import type { Complex, ComplexLike } from "@argand/complex-core";
import { climb, flipSign, readVariable, SQRT_PI, type NoOptions } from "@argand/complex-core/kernel";
import { transposed, unfoldConjugate, unfoldOdd } from "../parity.js";
import { ballDawson, ballErf, ballErfc, ballFaddeeva } from "./ball.js";
import { timesRealGaussian } from "./gaussian.js";
import { offsetErfc, oppositeFaddeeva, quadrantDawson, quadrantErf, upperFaddeeva } from "./quadrant.js";
import { realDawson, realErf, realErfc, realErfcx, realErfi } from "./real-kernels.js";

export function complexFaddeeva(x: number, y: number, caller = "faddeeva"): Complex {
  const width = Math.abs(x);
  const height = Math.abs(y);
  if (Number.isNaN(width + height)) return { re: NaN, im: NaN };
  if (x === 0) return { re: realErfcx(y), im: x };
  if (y === 0) return { re: timesRealGaussian(1, x, -1), im: (2 / SQRT_PI) * realDawson(x) };
  if (y > 0) return unfoldConjugate(upperFaddeeva(width, y), x);
  const value =
    oppositeFaddeeva(width, height, false) ??
    oppositeFaddeeva(width, height, true) ??
    climb(caller, ballFaddeeva, { re: -width, im: y });
  return unfoldConjugate(value, -x);
}

export function complexErfcx(x: number, y: number): Complex {
  return complexFaddeeva(-y, x, "erfcx");
}

export function complexErf(x: number, y: number, caller = "erf"): Complex {
  const width = Math.abs(x);
  const height = Math.abs(y);
  if (Number.isNaN(width + height)) return { re: NaN, im: NaN };
  if (y === 0) return { re: realErf(x), im: y };
  if (x === 0) return { re: x, im: realErfi(y) };
  const value =
    quadrantErf(width, height, false) ??
    quadrantErf(width, height, true) ??
    climb(caller, ballErf, { re: width, im: height });
  return unfoldOdd(value, x, y);
}

export function complexErfi(x: number, y: number): Complex {
  return transposed(complexErf(y, x, "erfi"));
}

export function complexErfc(x: number, y: number): Complex {
  const width = Math.abs(x);
  const height = Math.abs(y);
  if (Number.isNaN(width + height)) return { re: NaN, im: NaN };
  if (y === 0) return { re: realErfc(x), im: -y };
  if (x === 0) return { re: 1, im: -realErfi(y) };
  // On the left, erfc(−z) = 2 − erfc z.
  const sign = Math.sign(x);
  const value =
    offsetErfc(1 - sign, sign, width, height, false) ??
    offsetErfc(1 - sign, sign, width, height, true) ??
    climb("erfc", ballErfc, { re: x, im: sign * height });
  return unfoldConjugate(value, sign * y);
}

export function complexDawson(x: number, y: number): Complex {
  const width = Math.abs(x);
  const height = Math.abs(y);
  if (Number.isNaN(width + height)) return { re: NaN, im: NaN };
  if (y === 0) return { re: realDawson(x), im: y };
  if (x === 0) return { re: x, im: flipSign(timesRealGaussian((SQRT_PI / 2) * realErf(height), y, 1), y) };
  const value =
    quadrantDawson(width, height, false) ??
    quadrantDawson(width, height, true) ??
    climb("dawson", ballDawson, { re: width, im: height });
  return unfoldOdd(value, x, y);
}

/**
 * Faddeeva's function w(z) = e^(−z²)·erfc(−iz) ({@link https://dlmf.nist.gov/7.2.E3 | DLMF 7.2.3}).
 *
 * Its real part is the Voigt profile. For 0 ≤ Im z ≤ 1 that part is right to 1e-12 by itself, however small it is.
 *
 * @example
 * faddeeva({ re: 1, im: 1 }); // ≈ 0.3047442052569 + 0.2082189382028i
 */
export function faddeeva(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("faddeeva", z, options);
  return complexFaddeeva(re, im);
}

/**
 * The error function erf z = (2/√π)∫e^(−t²) dt from 0 to z ({@link https://dlmf.nist.gov/7.2.E1 | DLMF 7.2.1}).
 *
 * @example
 * erf({ re: 1, im: 1 }); // ≈ 1.316151281698 + 0.190453469238i
 */
export function erf(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("erf", z, options);
  return complexErf(re, im);
}

/**
 * The complementary error function erfc z = 1 − erf z.
 *
 * @example
 * erfc(10); // ≈ 2.08848758376e-45
 */
export function erfc(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("erfc", z, options);
  return complexErfc(re, im);
}

/**
 * The scaled complementary error function e^(z²)·erfc z, which stays in range in the right half-plane.
 *
 * @example
 * erfcx(100); // ≈ 0.00564161378299
 */
export function erfcx(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("erfcx", z, options);
  return complexErfcx(re, im);
}

/**
 * The imaginary error function erfi z = −i·erf(iz).
 *
 * @example
 * erfi(1); // ≈ 1.650425758798
 */
export function erfi(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("erfi", z, options);
  return complexErfi(re, im);
}

/**
 * Dawson's integral e^(−z²)∫e^(t²) dt from 0 to z ({@link https://dlmf.nist.gov/7.2.E5 | DLMF 7.2.5}).
 *
 * @example
 * dawson(1); // ≈ 0.538079506913
 */
export function dawson(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("dawson", z, options);
  return complexDawson(re, im);
}
