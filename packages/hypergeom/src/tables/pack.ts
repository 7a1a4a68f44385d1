// Lays out the parameters of the kernels that build on `simd/table.ts`.
import { coarse, estimateToComplex, isAccurate, modulus, ROUNDOFF, sizeOf } from "@argand/complex-core/kernel";
import { WIDE_LOG_ERROR, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { STRIDE, type CoefficientTable } from "./coefficient-table.js";

const HEADER = 64;
const RINGS = 64;
const MAX_TERMS = 400;

// The kernels' products of an exponent with a logarithm are exact while the exponent is under this.
const MAX_EXPONENT = 2000;

/** The outer radii of the rings of `simd/conformal.ts`. */
export function discRings(): number[] {
  return Array.from({ length: 17 }, (_, ring) => (ring + 1) / 20);
}

/** The place of a table in the parameter area. */
export function tableArea(parameters: Float64Array, index: number): Float64Array {
  const length = RINGS + STRIDE * MAX_TERMS;
  return parameters.subarray(HEADER + index * length, HEADER + (index + 1) * length);
}

/** Writes how many terms each ring needs, which is 0 from the first that the table cannot serve. */
export function packCounts(
  area: Float64Array,
  table: CoefficientTable,
  radii: readonly number[],
  isCompensated: boolean,
): void {
  area.fill(0, 0, RINGS);
  for (let ring = 0; ring < radii.length; ring++) {
    const count = table.termsWithin(radii[ring], isCompensated);
    if (count === 0 || count > MAX_TERMS) break;
    area[ring] = count;
  }
}

export function packCoefficients(area: Float64Array, numbers: readonly number[]): void {
  area.set(numbers.slice(0, STRIDE * MAX_TERMS), RINGS);
}

export function packTable(
  parameters: Float64Array,
  index: number,
  table: CoefficientTable,
  radii: readonly number[],
): void {
  packCounts(tableArea(parameters, index), table, radii, false);
  packCoefficients(tableArea(parameters, index), table.highs);
}

/** The two parts, the modulus and the relative error of a weight. They are NaN if it could spoil a kernel's range. */
export function weightEntries(weight: Estimate, addedError = 0): number[] {
  const { re, im } = estimateToComplex(weight);
  const isInRange = Math.abs(Math.log10(modulus(re, im))) < 50 || (weight.re === 0 && weight.im === 0);
  return isInRange ? [re, im, modulus(re, im), weight.error + addedError] : [NaN, NaN, NaN, NaN];
}

/** The heads and the tails of sign·exponent. They are NaN if it is too large for a kernel. */
export function exponentEntries(exponent: ComplexDD, sign: number): number[] {
  const { re, reLo, im, imLo } = exponent;
  const factor = sizeOf(exponent) < MAX_EXPONENT ? sign : NaN;
  return [coarse(re), coarse(im), re - coarse(re) + reLo, im - coarse(im) + imLo].map((part) => factor * part);
}

/** The relative error of a kernel's power, and of the product with it. The tail of a logarithm is under 2⁻⁶. */
export function powerError(exponent: ComplexDD): number {
  return 5 * ROUNDOFF + (Math.abs(exponent.re) + Math.abs(exponent.im)) * (WIDE_LOG_ERROR + ROUNDOFF / 128);
}

/** Writes what `simd/table-results.ts` reads; false if the kernel cannot serve this weight. */
export function packHeader(parameters: Float64Array, weight: Estimate, realBelow: number): boolean {
  const { re, im } = estimateToComplex(weight);
  parameters.set([re, im, weight.error + 2 * ROUNDOFF, realBelow]);
  return isAccurate(weight) && Math.abs(Math.log10(modulus(re, im))) < 150;
}

/** A kernel's `prepare`, which leaves the parameter area alone if it still holds what `pack` wrote for the same plan. */
export function packingOnce<Plan>(
  pack: (parameters: Float64Array, plan: Plan) => boolean,
): (plan: Plan) => (parameters: Float64Array) => boolean {
  let packed: { plan: Plan; isServed: boolean } | undefined;
  return (plan) => (parameters) => {
    if (packed?.plan !== plan) packed = { plan, isServed: pack(parameters, plan) };
    return packed.isServed;
  };
}
