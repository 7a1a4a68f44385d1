export * from "./laguerre-type/big.js";
export type {
  BigField,
  BigPotential,
  ExpansionOptions,
  LaguerreTypeCoefficients,
  TypePolynomialOptions,
} from "./laguerre-type/types.js";
