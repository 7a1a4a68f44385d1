export { ConvergenceError } from "@argand/complex-core";
export { digamma } from "./digamma/real.js";
export { gamma, logGamma, reciprocalGamma } from "./gamma/real.js";
export { gammaLower, gammaP, gammaQ, gammaStar, gammaUpper } from "./incomplete/real.js";
