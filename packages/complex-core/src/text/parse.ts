import type { Complex } from "../complex.js";
import { scanComplex, type Literal } from "./scan.js";

function literalToNumber({ negative, numerator, denominator }: Literal): number {
  const size = Number(numerator) / Number(denominator ?? 1);
  return negative ? -size : size;
}

/**
 * Reads a complex number as people type it and as other systems print it: `3-4i`, `(3-4j)`, `3 + 4*I`, `3+4im`,
 * `(3, -4)`, `1.5D+02`, `-i`, `1/3`.
 *
 * @throws RangeError naming the position, counted from 0, at which the text stops being a number.
 */
export function parse(text: string): Complex {
  const { re, im } = scanComplex("parse", text);
  return { re: literalToNumber(re), im: literalToNumber(im) };
}
