export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
export * from "./index.special.js";
export * from "./index.laguerre-type.js";
