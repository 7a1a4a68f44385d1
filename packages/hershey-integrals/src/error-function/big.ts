import type { BigComplex, BigLike, BigOptions } from "@argand/complex-core/big";
import { evaluateBig, readRequest } from "@argand/complex-core/kernel";
import { ballDawson, ballErf, ballErfc, ballErfcx, ballErfi, ballFaddeeva } from "./ball.js";
import * as double from "./error-function.js";

/** Faddeeva's function w(z) = e^(−z²)·erfc(−iz). */
export function faddeeva(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("faddeeva", options), { z }, ballFaddeeva, double.faddeeva);
}

/** The error function erf z. */
export function erf(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("erf", options), { z }, ballErf, double.erf);
}

/** The complementary error function erfc z = 1 − erf z. */
export function erfc(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("erfc", options), { z }, ballErfc, double.erfc);
}

/** The scaled complementary error function e^(z²)·erfc z. */
export function erfcx(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("erfcx", options), { z }, ballErfcx, double.erfcx);
}

/** The imaginary error function erfi z = −i·erf(iz). */
export function erfi(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("erfi", options), { z }, ballErfi, double.erfi);
}

/** Dawson's integral F(z). */
export function dawson(z: BigLike, options?: BigOptions): BigComplex {
  return evaluateBig(readRequest("dawson", options), { z }, ballDawson, double.dawson);
}
