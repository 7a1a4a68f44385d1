// The Kelvin functions at any precision. With P± = e^(±iπν/2)·I_ν(z·e^(±iπ/4)), ber ± i·bei = P±, and likewise
// ker ± i·kei = e^(∓iπν/2)·K_ν(z·e^(±iπ/4)) (DLMF 10.61.1–2). That continues them to complex ν and z.
import { Ball, ballExpPiI, ballPi, ballPowOf, ballSinCosPi, ballSqrt, POLE } from "@argand/complex-core/kernel";
import { UNDEFINED, type Exact, type Formula, type Outcome, type Precision } from "@argand/complex-core/kernel";
import { ballHyp0f1 } from "@argand/hypergeom/kernel";
import { firstKind, secondKind } from "../bessel/ball.js";

/** One of the four functions. */
export interface Kelvin {
  readonly name: string;
  /** ker or kei. */
  readonly isSecondKind: boolean;
  /** bei or kei. */
  readonly isImaginary: boolean;
}

/** ber + i·sign·bei. */
function firstPair(precision: Precision, nu: Exact, z: Exact, sign: number): Ball {
  if (nu.isInteger && nu.re < 0n) return firstPair(precision, nu.neg(), z, sign).mul(nu.floor() & 1n ? -1 : 1);
  const half = z.scaled(-1);
  const sum = ballHyp0f1(precision, nu.add(1), half.mul(half).timesI().mul(sign), true);
  const power = ballPowOf(precision, half, nu);
  return sum.mul(power).mul(ballExpPiI(precision, nu.mul(0.75 * sign)));
}

/** ker + i·sign·kei. Where the turned argument comes near the cut, K is continued from its opposite (DLMF 10.34.2). */
function secondPair(precision: Precision, nu: Exact, z: Exact, sign: number): Ball {
  const wide = precision.raised(precision.bits + Math.max(0, z.log2Abs));
  const w = ballSqrt(Ball.from(wide, 0.5)).mul(z.mul({ re: 1, im: sign }));
  const phase = ballExpPiI(precision, nu.mul(-0.5 * sign));
  if (z.re >= 0n || z.side !== sign) return secondKind(precision, nu, w).mul(phase);
  const jump = firstKind(precision, nu, w.neg(), 1).mul(ballPi(precision)).timesI().mul(sign);
  return secondKind(precision, nu, w.neg())
    .mul(ballExpPiI(precision, nu.mul(-sign)))
    .sub(jump)
    .mul(phase);
}

/** The limit along the positive axis. The pair begins c·z^p·e^(iπθ)·(1 + iz²/(4(1 + p))) (DLMF 10.65.1, 10.65.3). */
function valueAtOrigin(precision: Precision, { isSecondKind, isImaginary }: Kelvin, nu: Exact): Outcome {
  if (nu.isZero && isSecondKind) return isImaginary ? ballPi(precision).scaled(-2).neg() : POLE;
  if (nu.isZero) return Ball.from(precision, isImaginary ? 0 : 1);
  if (!isSecondKind && (nu.re > 0n || nu.isInteger)) return Ball.from(precision, 0);
  if (!nu.isReal) return nu.re === 0n ? UNDEFINED : POLE;
  const power = nu.re > 0n ? nu.neg() : nu;
  const phase = power.scaled(-2).add(nu.mul(isSecondKind ? -0.5 : 0.5));
  const sign = !isSecondKind && power.neg().floor() & 1n ? -1 : 1;
  const [first, second] = [phase, phase.add(0.5)].map((turn) => ballSinCosPi(precision, turn)[isImaginary ? 0 : 1]);
  if (!first.isZero) return { re: (first.re < 0n ? -sign : sign) * Infinity, im: 0 };
  const next = power.add(2);
  if (next.re >= 0n) return next.isZero ? second.scaled(-1).neg() : Ball.from(precision, 0);
  return { re: (second.re < 0n ? sign : -sign) * Infinity, im: 0 };
}

export function kelvinFormula(f: Kelvin): Formula {
  const pair = f.isSecondKind ? secondPair : firstPair;
  return (precision, nu, z) => {
    if (z.isZero) return valueAtOrigin(precision, f, nu);
    const plus = pair(precision, nu, z, 1);
    if (nu.isReal && z.isReal && (z.re > 0n || (nu.isInteger && !f.isSecondKind))) {
      return f.isImaginary ? plus.imaginary() : plus.real();
    }
    const minus = pair(precision, nu, z, -1);
    return (f.isImaginary ? minus.sub(plus).timesI() : plus.add(minus)).scaled(-1);
  };
}
