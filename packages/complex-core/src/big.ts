export { abs, add, arg, complex, conj, div, eulerGamma, format, mul, neg, parse, pi, sub } from "./big/arithmetic.js";
export type { RoundingOptions } from "./big/arithmetic.js";
export { BigComplex, type BigLike } from "./big/big-complex.js";
export { BigFloat, type BigFloatJSON, type BigRealLike } from "./big/big-float.js";
export { exp, expm1, log, log1p, pow, sqrt } from "./big/exponential.js";
export { acos, acosh, asin, asinh, atan, atanh } from "./big/inverse-trigonometric.js";
export type { BigOptions } from "./big/request.js";
export { cos, cosh, cosPi, sin, sinh, sinPi, tan, tanh } from "./big/trigonometric.js";
export { ConvergenceError } from "./errors.js";
