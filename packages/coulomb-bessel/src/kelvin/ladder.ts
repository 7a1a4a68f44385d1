// One value of a Kelvin function in double precision.
import { climb, isAccurate, isFiniteComplex, type Complex } from "@argand/complex-core/kernel";
import { finish } from "../bessel/ladder.js";
import { kelvinFormula, type Kelvin } from "./ball.js";
import { kelvinEstimate } from "./estimate.js";

export const BER: Kelvin = { name: "kelvinBer", isSecondKind: false, isImaginary: false };
export const BEI: Kelvin = { name: "kelvinBei", isSecondKind: false, isImaginary: true };
export const KER: Kelvin = { name: "kelvinKer", isSecondKind: true, isImaginary: false };
export const KEI: Kelvin = { name: "kelvinKei", isSecondKind: true, isImaginary: true };

export function isRealKelvin({ isSecondKind }: Kelvin, nu: Complex, z: Complex): boolean {
  return nu.im === 0 && z.im === 0 && (z.re >= 0 || (!isSecondKind && Number.isInteger(nu.re)));
}

/** f at arguments that have been read. */
export function kelvinValue(f: Kelvin, nu: Complex, z: Complex): Complex {
  if (!isFiniteComplex(nu) || !isFiniteComplex(z)) {
    // Elsewhere at infinity they oscillate as they grow.
    const [far, near] = f.isSecondKind ? [z, nu] : [nu, z];
    const vanishes = far.re === Infinity && far.im === 0 && isFiniteComplex(near);
    return vanishes ? { re: 0, im: 0 } : { re: NaN, im: NaN };
  }
  const value = kelvinEstimate(f, nu, z);
  return isAccurate(value) ? finish(value, isRealKelvin(f, nu, z), z) : climb(f.name, kelvinFormula(f), nu, z);
}
