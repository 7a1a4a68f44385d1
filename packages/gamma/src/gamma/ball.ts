// Γ and log Γ at any precision: reflection, a shift to the right, and Stirling's series.
import { absolute, Ball, ballAbs, ballExp, ballExpm1, ballLog, ballPi } from "@argand/complex-core/kernel";
import { ballSinCosPi, constantBall, Exact, log2Modulus, POLE, Precision } from "@argand/complex-core/kernel";
import { remembered, type Outcome } from "@argand/complex-core/kernel";
import { bernoulliSum, stirlingShift } from "./ball-stirling.js";

// Factorials up to here are cheaper as products than by the series.
const FACTORIAL_LIMIT = 500;

const fixedHalfLogTwoPi = /* @__PURE__ */ remembered((bits) => {
  const log = ballLog(ballPi(Precision.start("gamma", bits + 32, Infinity)).scaled(1));
  return log.re << (log.twos + BigInt(bits - 1));
});

/** z(z + 1)⋯(z + count − 1). Blocks of factors are multiplied exactly while they are shorter than the precision. */
export function ballRising(precision: Precision, z: Exact, count: number): Ball {
  precision.spendLinear(6 * count);
  const twos = Math.min(z.twos, 0);
  const step = z.denominator << BigInt(-twos);
  const im = z.im << BigInt(z.twos - twos);
  let re = z.re << BigInt(z.twos - twos);
  const block = Math.ceil((precision.bits + 600) / log2Modulus(absolute(re) + BigInt(count + 2) * step, im));
  const wide = precision.raised(Math.log2(count + 1));
  let product = Ball.from(wide, 1);
  for (let first = 0; first < count; first += block) {
    let blockRe = 1n;
    let blockIm = 0n;
    for (let k = Math.min(block, count - first); k > 0; k--, re += step) {
      const nextRe = im === 0n ? blockRe * re : blockRe * re - blockIm * im;
      if (im !== 0n) blockIm = blockRe * im + blockIm * re;
      blockRe = nextRe;
    }
    product = product.mul(Ball.fromFixed(wide, blockRe, blockIm, 0, 0, im === 0n));
  }
  const scaled = product.scaled(twos * count);
  return Ball.from(precision, z.denominator === 1n ? scaled : scaled.div(Ball.from(wide, z.denominator).power(count)));
}

/** Stirling's series at a point that needs no shift, with an absolute error of 2^−bits. */
function byStirling(precision: Precision, point: Exact): Ball {
  const size = point.log2Abs;
  const wide = precision.raised(size + Math.log2(size));
  const w = Ball.from(wide, point);
  const main = ballLog(w).mul(w.sub(0.5)).sub(w).add(constantBall(wide, fixedHalfLogTwoPi));
  return main.add(bernoulliSum(Ball.from(precision, w), false).div(w));
}

/** Γ(z) away from its poles. */
export function ballGamma(precision: Precision, z: Exact): Ball {
  if (z.re < 0n) {
    const [sin] = ballSinCosPi(precision.raised(z.imaginary().log2Abs), z);
    return Ball.from(precision, ballPi(precision).div(sin.mul(ballGamma(precision, z.neg().add(1)))));
  }
  if (z.isInteger && z.log2Abs < Math.log2(FACTORIAL_LIMIT + precision.bits)) {
    return ballRising(precision, Exact.from(1), Number(z.floor()) - 1);
  }
  const shift = stirlingShift(precision, z);
  const shifted = Ball.from(precision, ballExp(byStirling(precision, z.add(shift))));
  return shift === 0 ? shifted : shifted.div(ballRising(precision, z, shift));
}

/** 1/Γ(z), exactly zero at the poles of Γ. */
export function ballReciprocalGamma(precision: Precision, z: Exact): Ball {
  return z.isNonPositiveInteger ? Ball.from(precision, 0) : ballGamma(precision, z).inverse();
}

/** log Γ(z) away from its poles, on the side of the cut that z has. */
export function ballLogGamma(precision: Precision, z: Exact): Ball {
  if (z.side < 0) return ballLogGamma(precision, z.conj()).conj();
  if (z.equals(1) || z.equals(2)) return Ball.from(precision, 0);
  const pi = ballPi(precision);
  if (z.re < 0n) {
    // log Γ(z) + log Γ(1 − z) = log 2π + iπ(z − ½) − log(1 − e^(2πiz)) in the upper half-plane.
    const factor = ballExpm1(pi.mul(z.sub(z.round()).timesI().scaled(1))).neg();
    const elementary = constantBall(precision, fixedHalfLogTwoPi)
      .scaled(1)
      .add(pi.mul(z.sub(0.5).timesI()));
    return elementary.sub(ballLog(factor)).sub(ballLogGamma(precision, z.neg().add(1)));
  }
  const shift = stirlingShift(precision, z);
  const shifted = byStirling(precision, z.add(shift));
  if (shift === 0) return shifted;

  // The sum of the factors' phases, in doubles, tells which branch of the product's logarithm is meant.
  const { re, im } = z.toComplex();
  let phase = 0;
  for (let k = 0; k < shift; k++) phase += Math.atan2(im, re + k);
  const halfTurns = Math.round(phase / Math.PI);
  const product = ballRising(precision, z, shift);
  return shifted.sub(ballLog(halfTurns & 1 ? product.neg() : product)).sub(pi.mul(halfTurns).timesI());
}

export function gammaFormula(precision: Precision, z: Exact): Outcome {
  if (z.isZero) return { re: z.realSide * Infinity, im: 0 };
  return z.isNonPositiveInteger ? POLE : ballGamma(precision, z);
}

export function logGammaFormula(precision: Precision, z: Exact): Outcome {
  return z.isNonPositiveInteger ? POLE : ballLogGamma(precision, z);
}

/** log|Γ(x)| away from the poles. */
export function realLogGammaFormula(precision: Precision, x: Exact): Outcome {
  return ballLog(ballAbs(ballGamma(precision, x)));
}
