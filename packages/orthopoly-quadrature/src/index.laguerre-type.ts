export * from "./laguerre-type/laguerre-type.js";
export type {
  ExpansionOptions,
  Field,
  LaguerreTypeCoefficients,
  Potential,
  TypePolynomialOptions,
} from "./laguerre-type/types.js";
