export { ConvergenceError } from "@argand/complex-core";
export * from "./polynomials/real.js";
export * from "./real.special.js";
export * from "./real.laguerre-type.js";
