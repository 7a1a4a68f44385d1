import { readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import { realDawson, realErf, realErfc, realErfcx, realErfi } from "./real-kernels.js";

/** The error function erf x. */
export function erf(x: number, options?: NoOptions): number {
  return realErf(readRealVariable("erf", x, options));
}

/** The complementary error function erfc x = 1 − erf x. */
export function erfc(x: number, options?: NoOptions): number {
  return realErfc(readRealVariable("erfc", x, options));
}

/** The scaled complementary error function e^(x²)·erfc x. */
export function erfcx(x: number, options?: NoOptions): number {
  return realErfcx(readRealVariable("erfcx", x, options));
}

/** The imaginary error function erfi x = −i·erf(ix). */
export function erfi(x: number, options?: NoOptions): number {
  return realErfi(readRealVariable("erfi", x, options));
}

/** Dawson's integral F(x). */
export function dawson(x: number, options?: NoOptions): number {
  return realDawson(readRealVariable("dawson", x, options));
}
