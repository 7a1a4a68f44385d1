import { flipSign, type Complex } from "@argand/complex-core/kernel";

/** An odd function that is real on the real axis, at x + iy, from its value at |x| + i|y|. */
export function unfoldOdd({ re, im }: Readonly<Complex>, x: number, y: number): Complex {
  return { re: flipSign(re, x), im: flipSign(im, y) };
}

/** A function that is real on the positive axis, at x + iy, from its value at x + i|y|. */
export function unfoldConjugate({ re, im }: Readonly<Complex>, y: number): Complex {
  return { re, im: flipSign(im, y) };
}

/** i times the conjugate: it turns erf into erfi, and Shi into Si, when applied to both argument and value. */
export function transposed({ re, im }: Readonly<Complex>): Complex {
  return { re: im, im: re };
}
