// The limits at z = 0 along the positive axis, from the leading power of z (DLMF 10.7, 10.30, 10.52).
import { Ball, Exact, POLE, UNDEFINED, type Outcome, type Precision } from "@argand/complex-core/kernel";
import { isFirstKind, Kind, type Cylinder } from "./connection.js";

function parity(n: bigint): number {
  return n & 1n ? -1 : 1;
}

/** The function behaves as a positive multiple of sign·z^power, unless it is a logarithm. */
function leadingTerm(kind: Kind, nu: Exact): { power: Exact; sign: number } {
  const isNegative = nu.re < 0n;
  const size = isNegative ? nu.neg() : nu;
  if (isFirstKind(kind)) {
    if (nu.isInteger) return { power: size, sign: isNegative && kind === Kind.J ? parity(nu.floor()) : 1 };
    return { power: nu, sign: isNegative ? parity(size.floor()) : 1 };
  }
  if (kind !== Kind.Y) return { power: size.neg(), sign: 1 };
  if (!isNegative) return { power: size.neg(), sign: -1 };
  const shifted = size.add(0.5);
  return { power: shifted.isInteger ? size : size.neg(), sign: -parity(shifted.floor()) };
}

export function valueAtOrigin(precision: Precision, f: Cylinder, nu: Exact): Outcome {
  const leading = leadingTerm(f.kind, nu);
  const power = leading.power.sub(f.isSpherical ? 0.5 : 0);
  const isLogarithm = power.isZero && !isFirstKind(f.kind);
  if (power.isZero && !isLogarithm) return Ball.from(precision, f.isDerivative ? 0 : 1);

  const left = power.sub(f.isDerivative ? 1 : 0);
  if (left.re > 0n) return Ball.from(precision, 0);
  if (left.re === 0n && !isLogarithm) {
    return left.isZero ? Ball.from(precision, Exact.ratio(leading.sign, f.isSpherical ? 3 : 2)) : UNDEFINED;
  }
  if (!nu.isReal || f.kind === Kind.H1 || f.kind === Kind.H2) return POLE;
  return { re: (f.isDerivative && power.re <= 0n ? -leading.sign : leading.sign) * Infinity, im: 0 };
}
