// The Fresnel integrals at any precision: their Taylor series with guard bits, or two asymptotic series of erfc.
import { Ball, ballExpPiI, ballPi, exp2, type Exact } from "@argand/complex-core/kernel";
import type { Precision } from "@argand/complex-core/kernel";
import { farErfcx, rootPi } from "../error-function/ball.js";
import { BlockSeries } from "../block-series.js";

const SINE = /* @__PURE__ */ new BlockSeries([0.75], [1.5, 1.75, 1]);
const COSINE = /* @__PURE__ */ new BlockSeries([0.25], [0.5, 1.25, 1]);

/** ½(1 + i) − C(z) − iS(z) = ½(1 + i)·erfc(½√π(1 − i)z), for |ph z| ≤ π/4 (DLMF 7.5.8). */
function farRemainder(precision: Precision, z: Exact): Ball | undefined {
  const point = rootPi(precision).mul(z.mul({ re: 0.5, im: -0.5 }));
  const turns = z.mul(z).scaled(-1);
  return farErfcx(precision, point, point.square())
    ?.mul(ballExpPiI(precision.raised(turns.log2Abs), turns))
    .mul({ re: 0.5, im: 0.5 });
}

/** DLMF 7.6.4 and 7.6.6. The terms reach e^(π|z|²/2), and the sum e^(π|xy|). */
function series(precision: Precision, z: Exact, isSine: boolean): Ball {
  const square = z.mul(z);
  const wide = precision.raised(
    ((Math.LOG2E * Math.PI) / 2) * (exp2(square.log2Abs) - Math.abs(square.toComplex().im)),
  );
  const quarter = ballPi(wide).mul(square).scaled(-2);
  const sum = (isSine ? SINE : COSINE).sum(wide, quarter.square().neg()).mul(z);
  return Ball.from(precision, isSine ? sum.mul(quarter).scaled(1).div(3) : sum);
}

function fresnel(precision: Precision, z: Exact, isSine: boolean): Ball {
  if (z.re < 0n) return fresnel(precision, z.neg(), isSine).neg();
  if (z.im < 0n) return fresnel(precision, z.conj(), isSine).conj();
  if (z.im > z.re) {
    const turned = fresnel(precision, z.conj().timesI(), isSine).conj().timesI();
    return isSine ? turned.neg() : turned;
  }
  const plus = z.isZero ? undefined : farRemainder(precision, z);
  const minus = plus && (z.isReal ? plus : farRemainder(precision, z.conj()))?.conj();
  if (!plus || !minus) return series(precision, z, isSine);
  const value = (isSine ? plus.sub(minus).timesI() : plus.add(minus).neg()).add(1).scaled(-1);
  return z.isReal ? value.real() : value;
}

export function ballFresnelS(precision: Precision, z: Exact): Ball {
  return fresnel(precision, z, true);
}

export function ballFresnelC(precision: Precision, z: Exact): Ball {
  return fresnel(precision, z, false);
}
