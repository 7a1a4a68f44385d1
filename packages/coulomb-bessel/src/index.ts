export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
export * from "./index.coulomb.js";
export * from "./airy/airy.js";
export * from "./bessel/bessel.js";
export * from "./kelvin/kelvin.js";
export * from "./spherical/spherical.js";
export type { AiryValues } from "./airy/ladder.js";
export type { ScaledOption } from "./bessel/ladder.js";
