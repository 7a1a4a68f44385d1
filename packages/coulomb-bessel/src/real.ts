export { ConvergenceError } from "@argand/complex-core";
export type { ScaledOption } from "@argand/complex-core/kernel";
export type { AiryValues } from "./airy/ladder.js";
export * from "./airy/real.js";
export * from "./bessel/real.js";
export * from "./coulomb/real.js";
export type { CoulombWavesOptions } from "./coulomb/table.js";
export * from "./kelvin/real.js";
export * from "./spherical/real.js";
