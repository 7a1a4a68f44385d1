// E_ν(z) = z^(ν−1)·Γ(1 − ν, z) (DLMF 8.19.1).
import { Ball, EXACT_ONE, POLE, UNDEFINED, type Formula } from "@argand/complex-core/kernel";
import { ballIncompleteGamma, REDUCED_UPPER, SCALED_UPPER } from "@argand/gamma/kernel";

export function generalOrderFormula(isScaled: boolean): Formula {
  return (precision, nu, z) => {
    const a = EXACT_ONE.sub(nu);
    if (!z.isZero) return ballIncompleteGamma(precision, a, z, isScaled ? SCALED_UPPER : REDUCED_UPPER);
    // At the origin, z^(ν−1) vanishes, grows, or circles without a limit.
    if (a.re < 0n) return Ball.from(precision, -1).div(a);
    return a.re === 0n && !a.isZero ? UNDEFINED : POLE;
  };
}
