export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
export type { ScaledOption } from "@argand/complex-core/kernel";
export * from "./airy/airy.js";
export type { AiryValues } from "./airy/ladder.js";
export * from "./bessel/bessel.js";
export * from "./coulomb/coulomb.js";
export type { CoulombWaves, CoulombWavesOptions } from "./coulomb/table.js";
export * from "./kelvin/kelvin.js";
export * from "./spherical/spherical.js";
