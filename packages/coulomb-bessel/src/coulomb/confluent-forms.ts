// The first rung for complex arguments, and for the largest and smallest real ρ: the formulas
// of `ball.ts` with Kummer's and Tricomi's functions in doubles.
import { cddAdd, cddExpEstimate, cddMul, cddNeg, cddScale, cddShift } from "@argand/complex-core/kernel";
import { divide, estimate, estimateAdd, estimateMul, estimateScale, isAccurate } from "@argand/complex-core/kernel";
import { isNegative, modulus, NO_ESTIMATE, ROUNDOFF } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { Kummer, powerTimesExp, Tricomi } from "@argand/hypergeom/kernel";
import { HALF_PI_DD, type Constants } from "./constants.js";
import { directionOf, type Direction, type Solution } from "./wave.js";

// Beyond this real ρ, F is cheaper as the imaginary part of H⁺.
const FAR_RADIUS = 20;

/** ρ^power·e^(iωρ)·w(−2iωρ) times a constant. */
interface Form {
  readonly power: ComplexDD;
  value(x: number, y: number): Estimate;
  /** The same with −2iω·w′ for w. */
  inner(x: number, y: number): Estimate;
}

function regularForm(constants: Constants): Form | undefined {
  const { gamow } = constants;
  if (!isAccurate(gamow)) return undefined;
  const [a, b, power] = [constants.a(1), constants.b, cddShift(constants.l, 1)];
  const ratio = divide(a, b);
  const innerGamow = estimateMul(gamow, estimate(2 * ratio.im, -2 * ratio.re, 3 * ROUNDOFF));
  const kummer = new Kummer(a, b);
  let shifted: Kummer | undefined;
  const at = (w: Kummer, factor: Estimate, x: number, y: number): Estimate =>
    estimateMul(estimateMul(w.at(2 * y, -2 * x), factor), powerTimesExp(x, y, power, -y, x));
  return {
    power,
    value: (x, y) => at(kummer, gamow, x, y),
    inner: (x, y) => at((shifted ??= new Kummer(cddShift(a, 1), cddShift(b, 1))), innerGamow, x, y),
  };
}

/** H^ω = e^(iω(σ − lπ/2) + πη/2)·W(−2iωρ) with Whittaker's W, for ω·ph ρ ≥ −π/2. */
function irregularForm(constants: Constants, omega: Direction): Form | undefined {
  const { value, error } = constants.farPhase(omega);
  if (!(error < Infinity)) return undefined;
  const isMirrored = constants.l.re > -0.5;
  const power = isMirrored ? cddNeg(constants.l) : cddShift(constants.l, 1);
  const [a, b] = [isMirrored ? constants.c(omega) : constants.a(omega), cddScale(power, 2)];
  const factor = cddExpEstimate(cddAdd(value, cddMul(HALF_PI_DD, constants.eta)), error);
  const innerFactor = estimateMul(factor, estimate(-2 * omega * a.im, 2 * omega * a.re, ROUNDOFF));
  const whittaker = new Tricomi(a, b, power, -0.5);
  let shifted: Tricomi | undefined;
  // Both zeros of x give the side of the cut that the right half-plane has.
  const at = (w: Tricomi, x: number, y: number): Estimate => w.at(2 * omega * y, -2 * omega * (x + 0));
  return {
    power,
    value: (x, y) => estimateMul(at(whittaker, x, y), factor),
    inner: (x, y) =>
      estimateMul(at((shifted ??= new Tricomi(cddShift(a, 1), cddShift(b, 1), power, -0.5)), x, y), innerFactor),
  };
}

/** A quotient by noise is not even of the right size, so it must not enter a sum as a small term. */
function trusted(value: Estimate): Estimate {
  return value.error < 1e-3 ? value : NO_ESTIMATE;
}

function evaluate(form: Form | undefined, omega: Direction, isDerivative: boolean, x: number, y: number): Estimate {
  const value = trusted(form?.value(x, y) ?? NO_ESTIMATE);
  if (!form || !isDerivative || value === NO_ESTIMATE) return value;
  const { re, im } = divide(form.power, { re: x, im: y });
  const size = modulus(re, im + omega);
  const rate = estimate(re, im + omega, size === 0 ? Infinity : (2 * ROUNDOFF * (1 + modulus(re, im))) / size);
  return estimateAdd(estimateMul(value, rate), trusted(form.inner(x, y)));
}

/** One part of a value, as a real value. */
function part(value: Estimate, size: number): Estimate {
  return estimate(size, 0, (value.error * modulus(value.re, value.im)) / Math.abs(size), value.exponent);
}

export class ConfluentForms {
  private regularForm: Form | undefined = undefined;
  private readonly irregularForms: (Form | undefined)[] = [undefined, undefined];

  constructor(private readonly constants: Constants) {}

  private regular(isDerivative: boolean, x: number, y: number): Estimate {
    return evaluate((this.regularForm ??= regularForm(this.constants)), 1, isDerivative, x, y);
  }

  private irregular(omega: Direction, isDerivative: boolean, x: number, y: number): Estimate {
    const form = (this.irregularForms[+(omega > 0)] ??= irregularForm(this.constants, omega));
    return evaluate(form, omega, isDerivative, x, y);
  }

  /** G from H^ω and the other H, in the right half-plane. */
  private mean(h: Estimate, omega: Direction, isDerivative: boolean, x: number, y: number): Estimate {
    return estimateScale(estimateAdd(h, this.irregular(omega > 0 ? -1 : 1, isDerivative, x, y)), 0.5, 0);
  }

  /** A solution or its derivative at ρ = x + iy, finite and not zero. */
  at(solution: Solution, isDerivative: boolean, x: number, y: number): Estimate {
    const isReal = this.constants.isReal && y === 0 && x > 0;
    if (solution === "F" && !(isReal && x > FAR_RADIUS)) return this.regular(isDerivative, x, y);
    const wanted = directionOf(solution);
    const omega = wanted !== 0 && x >= 0 ? wanted : isNegative(y) && !isReal ? -1 : 1;
    const h = this.irregular(omega, isDerivative, x, y);
    if (omega === wanted || !(h.error < 1)) return h;
    if (isReal) return part(h, solution === "F" ? h.im : h.re);
    // Far out near the real axis, F would itself be the difference of the two H.
    const isMeanFirst = x > FAR_RADIUS && x > 2 * Math.abs(y);
    const mean = isMeanFirst ? this.mean(h, omega, isDerivative, x, y) : NO_ESTIMATE;
    if (isAccurate(mean)) return mean;
    const value = estimateAdd(h, estimateScale(this.regular(isDerivative, x, y), 0, wanted - omega));
    return isAccurate(value) || x < 0 || isMeanFirst ? value : this.mean(h, omega, isDerivative, x, y);
  }
}
