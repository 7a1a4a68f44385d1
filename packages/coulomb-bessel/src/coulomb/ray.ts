// F and F′ in doubles for any l, η and moderate ρ: the power series near the origin, then Taylor steps along the ray to ρ.
// Outward F is seldom recessive, and where it is the covariance of the errors shows it.
import { cddShift, divide, estimate, estimateMul, isAccurate } from "@argand/complex-core/kernel";
import { modulus, ROUNDOFF, type Complex, type Estimate } from "@argand/complex-core/kernel";
import { powerTimesExp } from "@argand/hypergeom/kernel";
import type { Constants } from "./constants.js";
import type { Pair } from "./wave.js";

// A step spans at most this share of the distance to the singular origin, and this many radians of the solutions.
const RELATIVE_STEP = 0.3;
const PHASE_STEP = 2.6;

const MAX_STEPS = 60;
const MAX_TERMS = 120;

// The error of a sum is a roundoff times the moduli of its terms. The estimate is this many such errors.
const MARGIN = 1.5;

function norm(re: number, im: number): number {
  return re * re + im * im;
}

/** A solution u and w = ρu′, with the covariance of their errors in squared roundoffs. */
class State {
  uRe = NaN;
  uIm = NaN;
  wRe = NaN;
  wIm = NaN;
  uVariance = NaN;
  wVariance = NaN;
  /** The mean of δu times the conjugate of δw. */
  crossRe = NaN;
  crossIm = NaN;
}

/** F and ρF′ over Cρ^(l+1), where k(k + 2l + 1)·t_k = 2ηρ·t_(k−1) − ρ²·t_(k−2) (DLMF 33.6.1). */
function bySeries(l: Complex, eta: Complex, x: number, y: number): State {
  const state = new State();
  const linearRe = 2 * (eta.re * x - eta.im * y);
  const linearIm = 2 * (eta.re * y + eta.im * x);
  const squareRe = (x - y) * (x + y);
  const squareIm = 2 * x * y;
  const linearSize = modulus(linearRe, linearIm);
  const squareSize = norm(x, y);
  let olderRe = 0;
  let olderIm = 0;
  let re = 1;
  let im = 0;
  let sumRe = 1;
  let sumIm = 0;
  let weightedRe = 0;
  let weightedIm = 0;
  // The same recurrence on moduli bounds the terms, and whatever their roundings grow to.
  let olderBound = 0;
  let bound = 1;
  let roundings = 1;
  let weightedRoundings = 0;
  for (let k = 1; k < MAX_TERMS && bound < 1e30; k++) {
    const belowRe = 2 * l.re + (k + 1);
    const belowIm = 2 * l.im;
    const belowNorm = norm(belowRe, belowIm);
    const inverse = 1 / (k * belowNorm);
    const aboveRe = linearRe * re - linearIm * im - (squareRe * olderRe - squareIm * olderIm);
    const aboveIm = linearRe * im + linearIm * re - (squareRe * olderIm + squareIm * olderRe);
    olderRe = re;
    olderIm = im;
    re = (aboveRe * belowRe + aboveIm * belowIm) * inverse;
    im = (aboveIm * belowRe - aboveRe * belowIm) * inverse;
    sumRe += re;
    sumIm += im;
    weightedRe += k * re;
    weightedIm += k * im;
    const shrink = Math.sqrt(belowNorm) * inverse;
    const nextBound = (linearSize * bound + squareSize * olderBound) * shrink;
    olderBound = bound;
    bound = nextBound;
    roundings += (1.5 + 0.5 * k) * bound;
    weightedRoundings += (1.5 + 0.5 * k) * k * bound;
    const isFalling = belowRe > 0 && (linearSize + squareSize) * shrink < 0.5;
    if (!(isFalling && k * (bound + olderBound) <= 0.01 * ROUNDOFF * weightedRoundings)) continue;
    state.uRe = sumRe;
    state.uIm = sumIm;
    state.wRe = (l.re + 1) * sumRe - l.im * sumIm + weightedRe;
    state.wIm = (l.re + 1) * sumIm + l.im * sumRe + weightedIm;
    state.uVariance = roundings * roundings;
    state.wVariance = (modulus(l.re + 1, l.im) * (roundings + 1) + weightedRoundings) ** 2;
    state.crossRe = state.crossIm = 0;
    break;
  }
  return state;
}

/**
 * Carries the covariance from ρ to (1 + r)ρ. Two digits suffice, so Q = ρ² − 2ηρ − l(l + 1) is held at its middle value,
 * and the solutions are √ρ times the cosine and sine of √(Q − ¼)·log ρ.
 */
function spread(state: State, r: number, qRe: number, qIm: number): void {
  const span = (r * (6 + r)) / (6 + 4 * r);
  const zRe = (0.25 - qRe) * span * span;
  const zIm = -qIm * span * span;
  let cosRe = 1;
  let cosIm = 0;
  let sinRe = 1;
  let sinIm = 0;
  for (let k = 10; k > 0; k -= 2) {
    const share = 1 / (k * (k * k - 1));
    const nextCos = 1 + (zRe * cosRe - zIm * cosIm) * share * (k + 1);
    const nextSin = 1 + (zRe * sinRe - zIm * sinIm) * share * (k - 1);
    cosIm = (zRe * cosIm + zIm * cosRe) * share * (k + 1);
    sinIm = (zRe * sinIm + zIm * sinRe) * share * (k - 1);
    cosRe = nextCos;
    sinRe = nextSin;
  }
  // The matrix over √(1 + r), with rows (a, b) and (c, d).
  const bRe = span * sinRe;
  const bIm = span * sinIm;
  const aRe = cosRe - 0.5 * bRe;
  const aIm = cosIm - 0.5 * bIm;
  const cRe = qIm * bIm - qRe * bRe;
  const cIm = -qRe * bIm - qIm * bRe;
  const dRe = aRe + bRe;
  const dIm = aIm + bIm;
  const { uVariance, wVariance, crossRe, crossIm } = state;
  // The covariance times the conjugate of the second row.
  const upperRe = uVariance * cRe + crossRe * dRe + crossIm * dIm;
  const upperIm = crossIm * dRe - crossRe * dIm - uVariance * cIm;
  const lowerRe = wVariance * dRe + crossRe * cRe - crossIm * cIm;
  const lowerIm = -wVariance * dIm - crossRe * cIm - crossIm * cRe;
  const mixed = crossRe * (aRe * bRe + aIm * bIm) - crossIm * (aIm * bRe - aRe * bIm);
  state.uVariance = (1 + r) * (uVariance * norm(aRe, aIm) + wVariance * norm(bRe, bIm) + 2 * mixed);
  state.wVariance = (1 + r) * (cRe * upperRe - cIm * upperIm + (dRe * lowerRe - dIm * lowerIm));
  state.crossRe = (1 + r) * (aRe * upperRe - aIm * upperIm + (bRe * lowerRe - bIm * lowerIm));
  state.crossIm = (1 + r) * (aRe * upperIm + aIm * upperRe + (bRe * lowerIm + bIm * lowerRe));
}

/** The equation in t, where ρ grows by the factor 1 + rt: (1 + rt)²u″ + (a + bt + ct²)u = 0. */
class Step {
  r = NaN;
  aRe = NaN;
  aIm = NaN;
  bRe = NaN;
  bIm = NaN;
  cRe = NaN;
  cIm = NaN;
  /** The sum of the moduli of the terms of a. */
  aModuli = NaN;
}

/** Carries the solution to t = 1, and adds the errors of doing so. */
function advance(state: State, { r, aRe, aIm, bRe, bIm, cRe, cIm, aModuli }: Step): void {
  // The last four terms, the newest first.
  let re0 = r * state.wRe;
  let im0 = r * state.wIm;
  let re1 = state.uRe;
  let im1 = state.uIm;
  let re2 = 0;
  let im2 = 0;
  let re3 = 0;
  let im3 = 0;
  let uRe = re0;
  let uIm = im0;
  let wRe = re0;
  let wIm = im0;
  let wModuli = Math.abs(re0) + Math.abs(im0);
  let uModuli = Math.abs(re1) + Math.abs(im1) + wModuli;
  let recent = uModuli;
  const blur = aModuli * (uModuli - 0.5 * wModuli);
  for (let k = 0; k < MAX_TERMS; k++) {
    const share = -1 / ((k + 1) * (k + 2));
    const drag = 2 * r * k * (k + 1);
    const weight = aRe + r * r * k * (k - 1);
    const farRe = bRe * re2 - bIm * im2 + (cRe * re3 - cIm * im3);
    const farIm = bRe * im2 + bIm * re2 + (cRe * im3 + cIm * re3);
    const re = (farRe + (weight * re1 - aIm * im1) + drag * re0) * share;
    const im = (farIm + (weight * im1 + aIm * re1) + drag * im0) * share;
    re3 = re2;
    im3 = im2;
    re2 = re1;
    im2 = im1;
    re1 = re0;
    im1 = im0;
    re0 = re;
    im0 = im;
    uRe += re;
    uIm += im;
    wRe += (k + 2) * re;
    wIm += (k + 2) * im;
    const size = Math.abs(re) + Math.abs(im);
    uModuli += size;
    wModuli += (k + 2) * size;
    // Several terms in a row may nearly vanish, so the test remembers older ones.
    recent = size + 0.1 * recent;
    if (k > 6 && k * recent < ROUNDOFF * wModuli) break;
  }
  const stretch = (1 + r) / r;
  state.uRe += uRe;
  state.uIm += uIm;
  state.wRe = wRe * stretch;
  state.wIm = wIm * stretch;
  state.uVariance += norm(uModuli, 0.5 * blur);
  state.wVariance += norm(wModuli, blur) * stretch * stretch;
}

/** Carries the state from share·ρ to ρ, unless that takes too many steps. */
function walk(state: State, l: Complex, eta: Complex, x: number, y: number, share: number): boolean {
  const barrierRe = l.re * (l.re + 1) - l.im * l.im;
  const barrierIm = l.im * (2 * l.re + 1);
  const barrierSize = Math.sqrt(norm(l.re, l.im) * norm(l.re + 1, l.im));
  const strength = 2 * Math.sqrt(norm(eta.re, eta.im));
  const radius = Math.sqrt(norm(x, y));
  const step = new Step();
  for (let steps = 0; share < 1; steps++) {
    if (steps === MAX_STEPS) return false;
    const qModuli = share * radius * (share * radius + strength) + barrierSize;
    const next = Math.min(1, share + share * Math.min(RELATIVE_STEP, PHASE_STEP / Math.sqrt(qModuli)));
    const r = (next - share) / share;
    const re = share * x;
    const im = share * y;
    const squareRe = (re - im) * (re + im);
    const squareIm = 2 * re * im;
    const chargeRe = eta.re * re - eta.im * im;
    const chargeIm = eta.re * im + eta.im * re;
    const r2 = r * r;
    step.r = r;
    step.aRe = r2 * (squareRe - 2 * chargeRe - barrierRe);
    step.aIm = r2 * (squareIm - 2 * chargeIm - barrierIm);
    step.bRe = 2 * r * r2 * (squareRe - chargeRe);
    step.bIm = 2 * r * r2 * (squareIm - chargeIm);
    step.cRe = r2 * r2 * squareRe;
    step.cIm = r2 * r2 * squareIm;
    step.aModuli = r2 * qModuli;
    spread(
      state,
      r,
      (1 + r) * squareRe - (2 + r) * chargeRe - barrierRe,
      (1 + r) * squareIm - (2 + r) * chargeIm - barrierIm,
    );
    advance(state, step);
    share = next;
  }
  return true;
}

/** F and F′ at ρ = x + iy. */
export function regularAlongRay(constants: Constants, x: number, y: number): Pair<Estimate> | undefined {
  const { l, eta, gamow } = constants;
  if (!isAccurate(gamow)) return undefined;
  // The series cancels by about e^((ρ²/2 + 2|ηρ|)/(2l + 2)).
  const strength = 2 * modulus(eta.re, eta.im);
  const reach = Math.sqrt(strength * strength + 3 + 3 * Math.max(0, l.re + 1)) - strength;
  const share = Math.min(1, reach / modulus(x, y));
  const state = bySeries(l, eta, share * x, share * y);
  if (!(state.uVariance < Infinity && walk(state, l, eta, x, y, share))) return undefined;
  const factor = estimateMul(gamow, powerTimesExp(share * x, share * y, cddShift(l, 1)));
  // The power sees the start rounded, all steps share one rounding of l(l + 1), and their truncations may add up.
  const bias = 2 + (share < 1 ? (1 + modulus(l.re, l.im)) * (1 - 0.5 * Math.log(share)) + 0.7 * modulus(x, y) : 0);
  const uError = ROUNDOFF * (bias + MARGIN * Math.sqrt(state.uVariance / norm(state.uRe, state.uIm)));
  const wError = ROUNDOFF * (bias + MARGIN * Math.sqrt(state.wVariance / norm(state.wRe, state.wIm)));
  if (!(uError < 1e-3 && wError < 1e-3)) return undefined;
  const slope = divide({ re: state.wRe, im: state.wIm }, { re: x, im: y });
  return [
    estimateMul(factor, estimate(state.uRe, state.uIm, uError)),
    estimateMul(factor, estimate(slope.re, slope.im, wError + 2 * ROUNDOFF)),
  ];
}
