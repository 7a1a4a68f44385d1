export { ConvergenceError } from "@argand/complex-core";
export { BigComplex, BigFloat, type BigLike, type BigOptions } from "@argand/complex-core/big";
export { digamma } from "./digamma/big.js";
export { gamma, logGamma, reciprocalGamma } from "./gamma/big.js";
export { gammaLower, gammaP, gammaQ, gammaStar, gammaUpper } from "./incomplete/big.js";
export { beta, pochhammer } from "./beta/big.js";
export { boys, boysSequence } from "./boys/big.js";
export { hurwitzZeta, polygamma, zeta } from "./zeta/big.js";
