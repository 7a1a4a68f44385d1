export { ConvergenceError } from "@argand/complex-core";
export * from "./polynomials/real.js";
export * from "./series/real.js";
