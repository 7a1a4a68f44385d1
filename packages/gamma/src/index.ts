export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
export { digamma } from "./digamma/digamma.js";
export { gamma, reciprocalGamma } from "./gamma/gamma.js";
export { logGamma } from "./gamma/log-gamma.js";
export { gammaLower, gammaP, gammaQ, gammaStar, gammaUpper } from "./incomplete/incomplete-gamma.js";
