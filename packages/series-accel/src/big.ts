export { ConvergenceError } from "@argand/complex-core";
export { BigComplex, BigFloat, type BigLike, type BigOptions } from "@argand/complex-core/big";
export type { MethodName } from "./automatic/problem.js";
export * from "./big/automatic.js";
export type { Callback, SeriesResult, SumResult } from "./big/entry.js";
export * from "./big/methods.js";
export type * from "./options.js";
