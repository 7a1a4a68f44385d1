// The cylinder functions at any precision, from ₀F₁ and Hankel's expansion.
import { Ball, ballExpOf, ballExpPiI, ballPi, ballPowOf, ballSinCosPi, ballSqrt } from "@argand/complex-core/kernel";
import type { Exact, Formula, Precision } from "@argand/complex-core/kernel";
import { ballAsymptoticU, ballHyp0f1, type Variable } from "@argand/hypergeom/kernel";
import { ballIntegerK } from "./ball-integer-order.js";
import { connect, isFirstKind, isRealValued, Kind, raisingSign } from "./connection.js";
import type { Coefficient, Cylinder } from "./connection.js";
import { valueAtOrigin } from "./origin.js";

/** (z/2)^ν·₀F₁(; ν + 1; ±z²/4)/Γ(ν + 1): I for the upper sign and J for the lower (DLMF 10.16.9, 10.39.9). */
export function firstKind(precision: Precision, nu: Exact, z: Variable, sign: number): Ball {
  if (nu.isInteger && nu.re < 0n) {
    const mirrored = firstKind(precision, nu.neg(), z, sign);
    return sign < 0 && nu.floor() & 1n ? mirrored.neg() : mirrored;
  }
  const half = z.scaled(-1);
  const square = half instanceof Ball ? half.square() : half.mul(half);
  const sum = ballHyp0f1(precision, nu.add(1), square.mul(sign), true);
  return nu.isZero ? sum : sum.mul(ballPowOf(precision, half, nu));
}

function rootFactor(precision: Precision, z: Variable): Ball {
  return ballSqrt(ballPi(precision).scaled(-1)).div(ballSqrt(Ball.from(precision, z)));
}

/** K_ν(z) on the principal sheet: Hankel's expansion, DLMF 10.27.4, or its limit at an integer. */
export function secondKind(precision: Precision, nu: Exact, z: Variable): Ball {
  const a = (nu.re < 0n ? nu.neg() : nu).add(0.5);
  const tricomi = ballAsymptoticU(precision, a, a.scaled(1), z.scaled(1));
  if (tricomi) return tricomi.mul(rootFactor(precision, z)).mul(ballExpOf(precision, z.neg()));

  // I_±ν exceed K by e^(2 Re z) unless the order is the larger, and beside an integer they nearly agree.
  const growth = 2 * Math.LOG2E * Math.max(0, z.toComplex().re - 0.4 * Math.abs(nu.toComplex().re));
  if (nu.isInteger)
    return Ball.from(precision, ballIntegerK(precision.raised(growth), Math.abs(Number(nu.floor())), z));
  const wide = precision.raised(growth + Math.max(0, -nu.sub(nu.round()).log2Abs));
  const difference = firstKind(wide, nu.neg(), z, 1).sub(firstKind(wide, nu, z, 1));
  const [sin] = ballSinCosPi(precision, nu);
  return Ball.from(precision, difference).mul(ballPi(precision).scaled(-1)).div(sin);
}

function coefficient(precision: Precision, { re, im, pi, turns, circular }: Coefficient, nu: Exact): Ball {
  let value = Ball.from(precision, { re, im });
  if (pi !== 0) value = value.mul(ballPi(precision).power(pi));
  if (turns !== 0) value = value.mul(ballExpPiI(precision, nu.mul(turns / 2)));
  return circular ? value.mul(ballSinCosPi(precision, nu)[circular === "sin" ? 0 : 1]) : value;
}

/** z·i^quarters, with the signs of its zeros. */
function rotated(z: Exact, quarters: number): Exact {
  const turned = quarters & 1 ? z.timesI() : z;
  return quarters & 2 ? turned.neg() : turned;
}

/** A cylinder function at z other than zero. */
export function ballCylinder(precision: Precision, kind: Kind, nu: Exact, z: Exact, scaled: boolean): Ball {
  const isReflected = kind === Kind.Y && nu.re < 0n;
  const { rotation, growing, decaying, isOpposite, scale } = connect(kind, z.side, z.realSide < 0, isReflected);
  const w = rotated(z, rotation);
  let value = Ball.from(precision, 0);
  if (isFirstKind(kind)) {
    value = firstKind(precision, nu, z, kind === Kind.I ? 1 : -1);
  } else if (growing && isOpposite) {
    const factor = coefficient(precision, growing, nu).div(ballPi(precision).timesI().mul(w.side));
    value = secondKind(precision, nu, w.neg()).mul(factor);
  } else {
    if (growing)
      value = firstKind(precision, isReflected ? nu.neg() : nu, w, 1).mul(coefficient(precision, growing, nu));
    if (decaying) value = value.add(secondKind(precision, nu, w).mul(coefficient(precision, decaying, nu)));
  }
  return scaled ? value.mul(ballExpOf(precision, scale === 0 ? w.real().neg() : w.mul(scale))) : value;
}

/** Gives a value of {@link ballCylinder} its spherical factor, and drops an imaginary part that is only noise. */
export function finishBall(f: Cylinder, nu: Exact, z: Exact, value: Ball): Ball {
  const whole = f.isSpherical ? value.mul(rootFactor(value.precision, z)) : value;
  const axis = {
    isPositive: z.re > 0n,
    isRealOrder: nu.isReal,
    isImaginaryOrder: nu.re === 0n,
    isIntegerOrder: nu.isInteger,
  };
  return z.isReal && isRealValued(f, axis) ? whole.real() : whole;
}

/** The general implementation of f, as a formula of ν and z. */
export function cylinderFormula(f: Cylinder, scaled: boolean): Formula {
  return (precision, nu, z) => {
    if (z.isZero) return valueAtOrigin(precision, f, nu);
    if (!f.isDerivative) return finishBall(f, nu, z, ballCylinder(precision, f.kind, nu, z, scaled));
    const slope = nu.sub(f.isSpherical ? 0.5 : 0).div(z);
    const next = ballCylinder(precision, f.kind, nu.add(1), z, scaled).mul(raisingSign(f.kind));
    const value = slope.isZero ? next : next.add(ballCylinder(precision, f.kind, nu, z, scaled).mul(slope));
    return finishBall(f, nu, z, value);
  };
}
