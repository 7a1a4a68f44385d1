// The circular functions are the hyperbolic ones turned by a right angle, which also gives them C99's edge values.
import { readVariable, type NoOptions } from "../arguments.js";
import { flipSign, type Complex, type ComplexLike } from "../complex.js";
import { sinCosPi } from "../double/circle.js";
import { PI_LOW } from "../double/constants.js";
import { productError } from "../double/rounding-error.js";
import { timesExp } from "./exponential.js";

// Beyond this, e^−|x| is lost in the rounding of e^|x|.
const ONE_SIDED = 20;

function timesCosh(factor: number, x: number): number {
  if (factor === 0) return factor;
  return Math.abs(x) > 700
    ? timesExp(factor, Math.abs(x) / 2) * 0.5 * Math.exp(Math.abs(x) / 2)
    : factor * Math.cosh(x);
}

function timesSinh(factor: number, x: number): number {
  if (x === 0) return flipSign(x, factor);
  return Math.abs(x) < ONE_SIDED ? factor * Math.sinh(x) : flipSign(timesCosh(factor, x), x);
}

function complexSinh(x: number, y: number): Complex {
  if (Math.abs(x) === Infinity && !Number.isFinite(y)) return { re: x, im: NaN };
  return { re: timesSinh(Math.cos(y), x), im: timesCosh(Math.sin(y), x) };
}

function complexCosh(x: number, y: number): Complex {
  if (Math.abs(x) === Infinity && !Number.isFinite(y)) return { re: Infinity, im: NaN };
  return { re: timesCosh(Math.cos(y), x), im: timesSinh(Math.sin(y), x) };
}

/** (sinh x cosh x + i sin y cos y)/(sinh²x + cos²y), whose denominator cannot cancel. */
function complexTanh(x: number, y: number): Complex {
  if (y === 0) return { re: Math.tanh(x), im: y };
  if (!Number.isFinite(y))
    return Math.abs(x) === Infinity ? { re: Math.sign(x), im: 0 } : { re: x === 0 ? x : NaN, im: NaN };
  const sine = Math.sin(y);
  const cosine = Math.cos(y);
  if (Math.abs(x) > ONE_SIDED) return { re: Math.sign(x), im: 4 * sine * cosine * Math.exp(-2 * Math.abs(x)) };
  const hyperbolic = Math.sinh(x);
  const denominator = hyperbolic * hyperbolic + cosine * cosine;
  return { re: (hyperbolic * Math.cosh(x)) / denominator, im: (sine * cosine) / denominator };
}

/** The hyperbolic sine. */
export function sinh(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("sinh", z, options);
  return complexSinh(re, im);
}

/** The hyperbolic cosine. */
export function cosh(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("cosh", z, options);
  return complexCosh(re, im);
}

/** The hyperbolic tangent. */
export function tanh(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("tanh", z, options);
  return complexTanh(re, im);
}

/** The sine. */
export function sin(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("sin", z, options);
  const turned = complexSinh(-im, re);
  return { re: turned.im, im: -turned.re };
}

/** The cosine. */
export function cos(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("cos", z, options);
  return complexCosh(-im, re);
}

/** The tangent. */
export function tan(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("tan", z, options);
  if (im === 0 && Number.isFinite(re)) return { re: Math.tan(re), im };
  const turned = complexTanh(-im, re);
  return { re: turned.im, im: -turned.re };
}

/** a·cosh πy + i·b·sinh πy. The rounding of πy alone would cost up to 8e-14, so it is put back. */
function stretch(a: number, b: number, y: number): Complex {
  const angle = Math.PI * y;
  const isLarge = Math.abs(y) > 1 && Math.abs(y) < 1000;
  const correction = isLarge ? 1 + Math.tanh(angle) * (productError(Math.PI, y, angle) + PI_LOW * y) : 1;
  return { re: timesCosh(a * correction, angle), im: timesSinh(b * correction, angle) };
}

/** sin πz, exactly zero at the integers. */
export function sinPi(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("sinPi", z, options);
  if (!Number.isFinite(re)) return sin({ re, im });
  const circle = sinCosPi(re);
  return stretch(circle.sin === 0 ? flipSign(0, re) : circle.sin, circle.cos + 0, im);
}

/** cos πz, exactly zero at the half-integers. */
export function cosPi(z: ComplexLike, options?: NoOptions): Complex {
  const { re, im } = readVariable("cosPi", z, options);
  if (!Number.isFinite(re)) return cos({ re, im });
  const circle = sinCosPi(re);
  return stretch(circle.cos + 0, circle.sin === 0 ? flipSign(-0, re) : -circle.sin, im);
}
