export { ConvergenceError } from "@argand/complex-core";
export type { BatchOptions } from "@argand/complex-core/kernel";
export * from "./airy/batch.js";
export type { BatchScaledOptions } from "./bessel/batch-entry.js";
export * from "./bessel/batch.js";
export * from "./coulomb/batch.js";
export * from "./kelvin/batch.js";
export * from "./spherical/batch.js";
