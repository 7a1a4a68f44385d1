export { ConvergenceError } from "@argand/complex-core";
export { BigComplex, BigFloat, type BigLike, type BigOptions } from "@argand/complex-core/big";
export type { BigConstructionOptions, BigMeasure, BigRecurrence, BigRule, BigWeight } from "./base/types.js";
export * from "./measures/big.js";
export * from "./big.special.js";
export * from "./big.laguerre-type.js";
