export { ConvergenceError } from "@argand/complex-core";
export type { BatchOptions } from "@argand/complex-core/kernel";
export * from "./polynomials/batch.js";
export * from "./series/batch.js";
