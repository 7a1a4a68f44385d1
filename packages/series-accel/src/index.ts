export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
export type { MethodName } from "./automatic/problem.js";
export * from "./double/automatic.js";
export type { Callback, SeriesResult, SumResult } from "./double/entry.js";
export * from "./double/methods.js";
export type * from "./options.js";
