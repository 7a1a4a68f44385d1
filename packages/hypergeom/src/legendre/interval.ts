// The waves of `large-degree.ts` for −1 < x < 1, where θ is real and ξ∓ = ½ ± (i/2)·cot θ, in plain doubles.
import { coarse, estimate, estimateToComplex, modulus, NO_ESTIMATE, ROUNDOFF } from "@argand/complex-core/kernel";
import { sinCos, squareError, sumError, wideLog } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate } from "@argand/complex-core/kernel";
import type { CoefficientTable } from "../tables/coefficient-table.js";
import { powerError } from "../tables/pack.js";

/** With a larger imaginary part of the degree or the order, a wave could leave the range of doubles. */
export const MAX_DAMPING = 50;

// Nearer to the ends, where |w| is larger, the other methods of ₂F₁ are quicker than its conformal series.
const LEAST_SINE = 0.13;

export class IntervalWaves {
  private readonly falling: Complex;
  private readonly rising: Complex;
  /** The relative error of a wave, but for that of its series. */
  private readonly error: number;

  constructor(
    private readonly table: CoefficientTable,
    private readonly lambda: ComplexDD,
    turns: readonly Estimate[],
    private readonly weight: Estimate,
  ) {
    [this.falling, this.rising] = turns.map(estimateToComplex);
    this.error = powerError(lambda) + turns[0].error + 3 * ROUNDOFF;
  }

  /** W₋ + sign·W₊ */
  sum(x: number, sign: number): Estimate {
    const { table, lambda, falling, rising, weight } = this;
    const sine = Math.sqrt((1 - x) * (1 + x));
    if (!(sine > LEAST_SINE)) return NO_ESTIMATE;
    const half = 0.5 / sine;
    const height = x * half;
    // What the rounded sine lacks turns the angle by cos θ times as much.
    const rest = 1 - x * x;
    const lost =
      rest - sine * sine + (sumError(1, -x * x, rest) - squareError(x, x * x) - squareError(sine, sine * sine));
    const { im: head, imTail } = wideLog(x, sine);
    const tail = imTail + height * lost;
    const reHead = coarse(lambda.re);
    const imHead = coarse(lambda.im);
    const growth =
      Math.exp(imHead * head) * Math.exp(imHead * tail + (lambda.im - imHead + lambda.imLo) * (head + tail));
    const { sin, cos } = sinCos(reHead * head, reHead * tail + (lambda.re - reHead + lambda.reLo) * (head + tail));

    // w = ξ/(2 − ξ + 2√(1 − ξ))
    const root = Math.sqrt(2 * half + 1);
    const belowRe = 1.5 + root;
    const belowIm = height + (2 * height) / root;
    const norm = belowRe * belowRe + belowIm * belowIm;
    const wRe = (0.5 * belowRe - height * belowIm) / norm;
    const wIm = (0.5 * belowIm + height * belowRe) / norm;
    const { re: uRe, im: uIm, error: uError } = table.sum(wRe, wIm);
    const { re: vRe, im: vIm, error: vError } = table.sum(wRe, -wIm);

    const pRe = growth * (falling.re * cos + falling.im * sin);
    const pIm = growth * (falling.im * cos - falling.re * sin);
    const qRe = (sign * (rising.re * cos - rising.im * sin)) / growth;
    const qIm = (sign * (rising.im * cos + rising.re * sin)) / growth;
    const re = pRe * uRe - pIm * uIm + (qRe * vRe - qIm * vIm);
    const im = pRe * uIm + pIm * uRe + (qRe * vIm + qIm * vRe);
    const error =
      modulus(pRe, pIm) * (uError + this.error * modulus(uRe, uIm)) +
      modulus(qRe, qIm) * (vError + this.error * modulus(vRe, vIm));
    const amplitude = Math.sqrt(2 * half);
    return estimate(
      amplitude * (re * weight.re - im * weight.im),
      amplitude * (re * weight.im + im * weight.re),
      error / modulus(re, im) + weight.error + 4 * ROUNDOFF,
      weight.exponent,
    );
  }
}
