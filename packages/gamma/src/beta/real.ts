import { checkOptions, readReal, type NoOptions } from "@argand/complex-core/kernel";
import { complexBeta, complexPochhammer } from "./beta.js";

/** The beta function B(a, b) = Γ(a)Γ(b)/Γ(a + b). */
export function beta(a: number, b: number, options?: NoOptions): number {
  checkOptions("beta", options);
  return complexBeta({ re: readReal("beta", "a", a), im: 0 }, { re: readReal("beta", "b", b), im: 0 }).re;
}

/** Pochhammer's symbol (a)ₙ = Γ(a + n)/Γ(a). */
export function pochhammer(a: number, n: number, options?: NoOptions): number {
  checkOptions("pochhammer", options);
  return complexPochhammer({ re: readReal("pochhammer", "a", a), im: 0 }, { re: readReal("pochhammer", "n", n), im: 0 })
    .re;
}
