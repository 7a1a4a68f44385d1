// Ferrers functions as an even and an odd series in x (Jones and Joyce's equation 16; DLMF 14.3.11–12). With
// u = −(ν + μ)/2 and v = (1 + ν − μ)/2, they are (1 − x²)^(−μ/2)·[A·F(u, v; ½; x²) + B·x·F(u + ½, v + ½; 3/2; x²)].
import { cdd, cddAdd, cddMul, cddNeg, cddScale, cddShift, cddSub, estimate } from "@argand/complex-core/kernel";
import { estimateAdd, estimateMul, estimateScale, NO_ESTIMATE, SQRT_PI } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { gammaRatio, wideLogOf, widePower } from "../factors.js";
import { Gauss } from "../gauss/gauss.js";
import { logOfRest, pointOf } from "../gauss/point.js";
import { oneMinus } from "../parameters.js";

const RADIUS = 0.9;

export class Equator {
  private readonly even: Gauss;
  private readonly odd: Gauss;
  private readonly weights: readonly Estimate[];
  private readonly halfOrder: ComplexDD;

  constructor(nu: ComplexDD, mu: ComplexDD, isSecondKind: boolean) {
    const u = cddScale(cddAdd(nu, mu), -0.5);
    const v = cddScale(cddShift(cddSub(nu, mu), 1), 0.5);
    const [uNext, vNext] = [cddShift(u, 0.5), cddShift(v, 0.5)];
    this.even = Gauss.of(u, v, cdd(0.5));
    this.odd = Gauss.of(uNext, vNext, cdd(1.5));
    this.halfOrder = cddScale(mu, 0.5);
    // The sine and the cosine of πu in the weights of Q are written as gamma functions.
    const [even, odd] = isSecondKind
      ? [
          estimateScale(gammaRatio([oneMinus(uNext)], [cddNeg(u), cddShift(u, 1), vNext]), -Math.PI / 2, 0),
          estimateScale(gammaRatio([oneMinus(u)], [oneMinus(uNext), uNext, v]), Math.PI, 0),
        ]
      : [gammaRatio([], [uNext, vNext]), estimateScale(gammaRatio([], [u, v]), -2, 0)];
    const common = estimateScale(widePower(wideLogOf(2, 0, 0, 0), mu, 1), SQRT_PI, 0);
    this.weights = [estimateMul(even, common), estimateMul(odd, common)];
  }

  at(x: number, y: number): Estimate {
    if (!(x * x + y * y < RADIUS * RADIUS)) return NO_ESTIMATE;
    const square = pointOf(cddMul(cdd(x, y), cdd(x, y)));
    const even = estimateMul(this.weights[0], this.even.thorough(square));
    const odd = estimateMul(estimateMul(this.weights[1], estimate(x, y, 0)), this.odd.thorough(square));
    return estimateMul(estimateAdd(even, odd), widePower(logOfRest(square), this.halfOrder, -1));
  }
}
