// Carries a solution of Kummer's equation, zw″ + (b − z)w′ = aw, along a broken line by Taylor series.
import { complexMul, divide, estimate, modulus, NO_ESTIMATE, ROUNDOFF } from "@argand/complex-core/kernel";
import type { Complex, Estimate } from "@argand/complex-core/kernel";
import { combine } from "../parameters.js";

// A step spans at most this share of the distance to the singular origin, and this many radians of the solutions.
const RELATIVE_STEP = 0.4;
const PHASE_STEP = 2.5;

const MAX_STEPS = 80;
const MAX_TERMS = 120;

/** A solution at the end of a step h: w and hw′, and the sums of the moduli of their terms. */
interface Column {
  readonly value: Complex;
  readonly slope: Complex;
  readonly valueModuli: number;
  readonly slopeModuli: number;
}

/** The solution with w = start and hw′ = 1 − start at z, where t = h/z. */
function column(a: Complex, b: Complex, z: Complex, h: Complex, t: Complex, start: number): Column {
  const { re: uRe, im: uIm } = complexMul(t, h);
  const driftIm = z.im - b.im;
  let olderRe = start;
  let olderIm = 0;
  let re = 1 - start;
  let im = 0;
  const value = { re: 1, im: 0 };
  const slope = { re, im: 0 };
  let valueModuli = 1;
  let slopeModuli = re;
  let lastSize = 1;
  for (let k = 0; k < MAX_TERMS; k++) {
    // The terms obey (k + 2)d_(k+2) = th(a + k)d_k/(k + 1) + t(z − b − k)d_(k+1).
    const share = 1 / (k + 2);
    const weight = share / (k + 1);
    const pRe = (uRe * (a.re + k) - uIm * a.im) * weight;
    const pIm = (uRe * a.im + uIm * (a.re + k)) * weight;
    const driftRe = z.re - b.re - k;
    const qRe = (t.re * driftRe - t.im * driftIm) * share;
    const qIm = (t.re * driftIm + t.im * driftRe) * share;
    const nextRe = pRe * olderRe - pIm * olderIm + (qRe * re - qIm * im);
    const nextIm = pRe * olderIm + pIm * olderRe + (qRe * im + qIm * re);
    olderRe = re;
    olderIm = im;
    re = nextRe;
    im = nextIm;
    value.re += re;
    value.im += im;
    slope.re += (k + 2) * re;
    slope.im += (k + 2) * im;
    const size = Math.abs(re) + Math.abs(im);
    valueModuli += size;
    slopeModuli += (k + 2) * size;
    if ((k + 2) * (size + lastSize) < 0.3 * ROUNDOFF * slopeModuli) return { value, slope, valueModuli, slopeModuli };
    lastSize = size;
  }
  return { value, slope, valueModuli: Infinity, slopeModuli: Infinity };
}

/**
 * w at the end of the path over w at its start, given the slope −zw′/w there. The error of each step is carried to the end by the transposed
 * steps, so a path on which the solution is recessive shows in the estimate.
 */
export function byTaylorSteps(a: Complex, b: Complex, path: readonly Complex[], slope: Estimate): Estimate {
  if (slope.exponent !== 0) return NO_ESTIMATE;
  // The state is w and zw′. Each step records its matrix, and the errors that it adds to the two.
  const steps: { matrix: Complex[]; valueError: number; slopeError: number }[] = [];
  let value: Complex = { re: 1, im: 0 };
  let derivative: Complex = { re: -slope.re, im: -slope.im };
  for (let z = path[0], leg = 1; leg < path.length;) {
    const to = path[leg];
    if (steps.length === MAX_STEPS) return NO_ESTIMATE;
    const radius = modulus(z.re, z.im);
    const frequency = modulus(z.re - b.re, z.im - b.im) / radius + Math.sqrt(modulus(a.re, a.im) / radius);
    const share = Math.min(RELATIVE_STEP * radius, PHASE_STEP / frequency) / modulus(to.re - z.re, to.im - z.im);
    const next = share >= 1 ? to : { re: z.re + share * (to.re - z.re), im: z.im + share * (to.im - z.im) };
    const h = { re: next.re - z.re, im: next.im - z.im };
    const t = divide(h, z);
    const stretch = divide(next, h);
    const [first, second] = [column(a, b, z, h, t, 1), column(a, b, z, h, t, 0)];
    const matrix = [
      first.value,
      complexMul(second.value, t),
      complexMul(first.slope, stretch),
      complexMul(second.slope, { re: 1 + t.re, im: t.im }),
    ];
    const size = modulus(value.re, value.im);
    const change = modulus(derivative.re, derivative.im) * modulus(t.re, t.im);
    const valueError = size * first.valueModuli + change * second.valueModuli;
    const slopeError = (size * first.slopeModuli + change * second.slopeModuli) * modulus(stretch.re, stretch.im);
    steps.push({ matrix, valueError, slopeError });
    [value, derivative] = [
      combine(matrix[0], value, matrix[1], derivative),
      combine(matrix[2], value, matrix[3], derivative),
    ];
    z = next;
    if (next === to) leg++;
  }

  const size = modulus(value.re, value.im);
  let byValue: Complex = { re: 1 / size, im: 0 };
  let bySlope: Complex = { re: 0, im: 0 };
  let variance = 0;
  for (const { matrix, valueError, slopeError } of steps.reverse()) {
    variance +=
      (modulus(byValue.re, byValue.im) * valueError) ** 2 + (modulus(bySlope.re, bySlope.im) * slopeError) ** 2;
    [byValue, bySlope] = [
      combine(matrix[0], byValue, matrix[2], bySlope),
      combine(matrix[1], byValue, matrix[3], bySlope),
    ];
  }
  const inherited = modulus(bySlope.re, bySlope.im) * modulus(slope.re, slope.im) * slope.error;
  return estimate(value.re, value.im, 3 * ROUNDOFF * Math.sqrt(variance) + inherited);
}
