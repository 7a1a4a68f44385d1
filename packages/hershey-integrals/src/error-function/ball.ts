// The error functions at any precision: Kummer's series with guard bits, or the asymptotic series of erfc.
import { Ball, ballExpOf, constantBall, Exact, exp2, fixedPi, integerSqrt } from "@argand/complex-core/kernel";
import { remembered, type Precision } from "@argand/complex-core/kernel";
import { ballAsymptoticU, type Variable } from "@argand/hypergeom/kernel";
import { BlockSeries } from "../block-series.js";

const HALF = /* @__PURE__ */ new Exact(1n, 0n, 1n, -1);
const ALTERNATING = /* @__PURE__ */ new BlockSeries([0.5], [1.5, 1]);
const RISING = /* @__PURE__ */ new BlockSeries([], [1.5]);

const fixedRootPi = /* @__PURE__ */ remembered(
  (bits) => integerSqrt(fixedPi(bits + 4) << BigInt(bits + 4), 2 * bits + 10) >> 4n,
);

export function rootPi(precision: Precision): Ball {
  return constantBall(precision, fixedRootPi);
}

/** erfcx z for Re z ≥ 0 (DLMF 7.12.1), or undefined if z is too small for the precision. */
export function farErfcx(precision: Precision, z: Variable, square: Variable): Ball | undefined {
  if (exp2(square.log2Abs) < Math.LN2 * precision.bits) return undefined;
  return ballAsymptoticU(precision, HALF, HALF, square)?.div(rootPi(precision).mul(z));
}

/** DLMF 7.6.1 or, where the cancellation that it spares is worth an exponential, 7.6.2. */
function erfSeries(precision: Precision, z: Exact, square: Exact): Ball {
  const { re } = square.toComplex();
  const isRising = 8 * re > precision.bits;
  const wide = precision.raised(Math.LOG2E * (exp2(square.log2Abs) - (isRising ? re : Math.max(-re, 0))));
  const sum = isRising
    ? RISING.sum(wide, square).mul(ballExpOf(precision, square.neg()))
    : ALTERNATING.sum(wide, square.neg());
  return Ball.from(precision, sum).mul(z.scaled(1)).div(rootPi(precision));
}

export function ballErf(precision: Precision, z: Exact): Ball {
  if (z.re < 0n) return ballErf(precision, z.neg()).neg();
  const square = z.mul(z);
  const far = farErfcx(precision, z, square);
  if (far) return far.mul(ballExpOf(precision, square.neg())).neg().add(1);
  // Where erf is near 1 its imaginary part is about e^(−z²), and `/big` wants all the digits of that too.
  return erfSeries(z.isReal ? precision : precision.raised(Math.LOG2E * square.toComplex().re), z, square);
}

/** erfc z, or e^(z²)·erfc z. */
function complement(precision: Precision, z: Exact, isScaled: boolean): Ball {
  const square = z.mul(z);
  const unit = (): Ball => (isScaled ? ballExpOf(precision, square) : Ball.from(precision, 1));
  if (z.re < 0n)
    return unit()
      .scaled(1)
      .sub(complement(precision, z.neg(), isScaled));
  const far = farErfcx(precision, z, square);
  if (far) return isScaled ? far : far.mul(ballExpOf(precision, square.neg()));
  const wide = precision.raised(Math.LOG2E * square.toComplex().re);
  return Ball.from(precision, erfSeries(wide, z, square).neg().add(1)).mul(unit());
}

export function ballErfc(precision: Precision, z: Exact): Ball {
  return complement(precision, z, false);
}

export function ballErfcx(precision: Precision, z: Exact): Ball {
  return complement(precision, z, true);
}

export function ballFaddeeva(precision: Precision, z: Exact): Ball {
  return complement(precision, z.timesI().neg(), true);
}

export function ballErfi(precision: Precision, z: Exact): Ball {
  const value = ballErf(precision, z.timesI()).timesI().neg();
  return z.isReal ? value.real() : value;
}

export function ballDawson(precision: Precision, z: Exact): Ball {
  return ballErfi(precision, z)
    .mul(ballExpOf(precision, z.mul(z).neg()))
    .mul(rootPi(precision))
    .scaled(-1);
}
