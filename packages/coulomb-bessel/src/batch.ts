export { ConvergenceError } from "@argand/complex-core";
export type { BatchOptions } from "@argand/complex-core/kernel";
export * from "./batch.coulomb.js";
export * from "./airy/batch.js";
export * from "./bessel/batch.js";
export * from "./kelvin/batch.js";
export * from "./spherical/batch.js";
export type { BatchScaledOptions } from "./bessel/batch-entry.js";
