export { ConvergenceError } from "@argand/complex-core";
export type { BatchOptions } from "@argand/complex-core/kernel";
export * from "./batch.hershey.js";
