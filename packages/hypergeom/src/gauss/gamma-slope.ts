// Ratios that tend to 1 with a small ε, held so that their distance from 1 keeps its digits.
import { add, div, log, log1p, expm1, mul, type Complex } from "@argand/complex-core";
import type { ComplexDD } from "@argand/complex-core/kernel";
import { STIRLING, STIRLING_RADIUS } from "@argand/gamma/kernel";
import { size } from "../tables/parameters.js";

/** A value 1 + ε·slope. The slope is good to a few roundings of `reach`. */
export interface NearOne {
  readonly value: Complex;
  readonly slope: Complex;
  readonly reach: number;
}

/** Below this, ε is as good as zero. */
export const NEGLIGIBLE_STEP = 1e-22;

// Further left than this, the shift to Stirling's series takes too long.
const LEFTMOST = -2000;

export function nearOneProduct(first: NearOne, second: NearOne): NearOne {
  return {
    value: mul(first.value, second.value),
    slope: add(first.slope, mul(first.value, second.slope)),
    reach: first.reach + size(first.value) * second.reach,
  };
}

export function nearOneInverse({ value, slope, reach }: NearOne): NearOne {
  const inverse = div(1, value);
  return { value: inverse, slope: mul(mul(slope, -1), inverse), reach: reach * size(inverse) };
}

/** Γ(x)/Γ(x + ε) in the reach of Stirling's series, from the divided differences of its terms. */
function byStirling(x: Complex, epsilon: Complex): NearOne {
  const isTiny = size(epsilon) < NEGLIGIBLE_STEP;
  const moved = add(x, epsilon);
  const [u, v] = [div(1, x), div(1, moved)];
  const logSlope = isTiny ? u : div(log1p(mul(epsilon, u)), epsilon);
  let slope = add(add(mul(add(x, -0.5), logSlope), -1), log(moved));
  // (vᵏ − uᵏ)/ε for odd k, and uᵏ times the same for k = 2.
  let difference = mul(mul(u, v), -1);
  let carried = mul(mul(difference, add(u, v)), u);
  const [uSquare, vSquare] = [mul(u, u), mul(v, v)];
  for (const coefficient of STIRLING) {
    slope = add(slope, mul(difference, coefficient));
    difference = add(mul(difference, vSquare), carried);
    carried = mul(carried, uSquare);
  }
  const change = expm1(mul(mul(slope, epsilon), -1));
  const value = add(change, 1);
  return { value, slope: isTiny ? mul(slope, -1) : div(change, epsilon), reach: size(slope) * (1 + size(value)) * 0.5 };
}

/** Γ(x)/Γ(x + ε). `moved` is x + ε, given apart since either may be very near a pole. */
export function gammaStep(x: ComplexDD, moved: ComplexDD, epsilon: Complex): NearOne {
  if (x.re < LEFTMOST) return { value: { re: NaN, im: NaN }, slope: { re: NaN, im: NaN }, reach: NaN };
  const shift = Math.max(0, Math.ceil((Math.abs(x.im) > 2 * STIRLING_RADIUS ? 0 : STIRLING_RADIUS + 1) - x.re));
  let product = byStirling({ re: x.re + shift, im: x.im }, epsilon);
  for (let k = shift - 1; k >= 0; k--) {
    const slope = div(1, { re: x.re + k + x.reLo, im: x.im });
    const value = mul({ re: moved.re + k + moved.reLo, im: moved.im }, slope);
    product = nearOneProduct(product, { value, slope, reach: size(slope) });
  }
  return product;
}
