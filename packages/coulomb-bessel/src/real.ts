export { ConvergenceError } from "@argand/complex-core";
export * from "./real.coulomb.js";
export * from "./airy/real.js";
export * from "./bessel/real.js";
export * from "./kelvin/real.js";
export * from "./spherical/real.js";
export type { AiryValues } from "./airy/ladder.js";
export type { ScaledOption } from "./bessel/ladder.js";
