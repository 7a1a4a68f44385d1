// From an estimate to what the user gets.
import { climb, estimateToComplex, flipSign } from "@argand/complex-core/kernel";
import type { Complex, Estimate, Formula } from "@argand/complex-core/kernel";
import { isSettled } from "./parameters.js";

/** An accurate estimate as a result. A real value keeps the zero imaginary part of z. */
export function toResult(value: Estimate, z: Complex): Complex {
  const result = estimateToComplex(value);
  if (value.im === 0) result.im = flipSign(0, z.im);
  return result;
}

/** The estimate if it settles the value, else the formula. */
export function acceptOrClimb(
  caller: string,
  value: Estimate,
  formula: Formula,
  a: Complex,
  b: Complex,
  z: Complex,
): Complex {
  return isSettled(value) ? toResult(value, z) : climb(caller, formula, a, b, z);
}
