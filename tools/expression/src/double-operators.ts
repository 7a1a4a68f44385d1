// A real number has no imaginary zero, as in C99: −1 lies above the cut, and 2·(−1 − 0i) stays below it.
import { div, mul, pow, type Complex, type ComplexLike } from "@argand/complex-core";
import type { Operator } from "./tree.js";

/** The number with these parts: a real one if the imaginary part is +0. */
export function fromParts(re: number, im: number): ComplexLike {
  return Object.is(im, 0) ? re : { re, im };
}

export function realPart(z: ComplexLike): number {
  return typeof z === "number" ? z : z.re;
}

export function imaginaryPart(z: ComplexLike): number {
  return typeof z === "number" ? 0 : z.im;
}

function simplest({ re, im }: Complex): ComplexLike {
  return fromParts(re, im);
}

export function negate(z: ComplexLike): ComplexLike {
  return typeof z === "number" ? -z : fromParts(-z.re, -z.im);
}

function add(a: ComplexLike, b: ComplexLike): ComplexLike {
  if (typeof a === "number") return typeof b === "number" ? a + b : { re: a + b.re, im: b.im };
  return typeof b === "number" ? add(b, a) : fromParts(a.re + b.re, a.im + b.im);
}

function multiply(a: ComplexLike, b: ComplexLike): ComplexLike {
  if (typeof a !== "number") return typeof b === "number" ? multiply(b, a) : simplest(mul(a, b));
  if (typeof b === "number") return a * b;
  return Number.isFinite(a) ? fromParts(a * b.re, a * b.im) : simplest(mul(a, b));
}

export const OPERATORS: Record<Operator, (a: ComplexLike, b: ComplexLike) => ComplexLike> = {
  "+": add,
  "-": (a, b) => add(a, negate(b)),
  "*": multiply,
  "/": (a, b) => (typeof a === "number" && typeof b === "number" ? a / b : simplest(div(a, b))),
  "^": (a, b) => {
    const power = pow(a, b);
    return typeof a === "number" && typeof b === "number" && power.im === 0 ? power.re : simplest(power);
  },
};
