import { readVariable, type NoOptions } from "../arguments.js";
import type { ComplexLike } from "../complex.js";

/** Writes re + im·i from the text of its parts. Only a positive zero is left out, so the signs of zeros survive. */
export function joinParts(re: string, im: string): string {
  if (im === "0") return re;
  if (re === "0") return `${im}i`;
  return im.startsWith("-") ? `${re} - ${im.slice(1)}i` : `${re} + ${im}i`;
}

export function numberToText(x: number): string {
  return Object.is(x, -0) ? "-0" : String(x);
}

/** The shortest text, such as `3 - 4i`, that `parse` reads back to the same number, signed zeros included. */
export function format(z: ComplexLike, options?: NoOptions): string {
  const { re, im } = readVariable("format", z, options);
  return joinParts(numberToText(re), numberToText(im));
}
