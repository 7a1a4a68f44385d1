export { ConvergenceError } from "@argand/complex-core";
export { BigComplex, BigFloat, type BigLike, type BigOptions } from "@argand/complex-core/big";
export * from "./big.hershey.js";
