export { ConvergenceError } from "@argand/complex-core";
export { BigComplex, BigFloat, type BigLike, type BigOptions } from "@argand/complex-core/big";
export * from "./big.coulomb.js";
export * from "./airy/big.js";
export * from "./bessel/big.js";
export * from "./kelvin/big.js";
export * from "./spherical/big.js";
export type { AiryValues } from "./airy/ladder.js";
export type { BigScaledOptions } from "./bessel/big-entry.js";
