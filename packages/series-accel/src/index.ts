export { ConvergenceError, type Complex, type ComplexLike } from "@argand/complex-core";
