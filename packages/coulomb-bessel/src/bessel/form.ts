// What depends only on the function, the order and the quadrant of z. A few are remembered, as callers repeat them.
import { DD_PI, ddScale, estimate, estimateAdd, estimateDiv, estimateExp } from "@argand/complex-core/kernel";
import { estimateMul, estimatePow, estimateScale, estimateToComplex, ONE_ESTIMATE } from "@argand/complex-core/kernel";
import { ROUNDOFF, sinCosPi, type Estimate } from "@argand/complex-core/kernel";
import { RECIPROCAL_GAMMA_AT_ONE, reciprocalGammaEstimate } from "@argand/gamma/kernel";
import { connect, isModified, type Coefficient, type Connection, type Kind } from "./connection.js";

interface GammaParts {
  readonly even: number;
  readonly odd: number;
}

/** An order n, with the factors of its series. */
export class Order {
  private knownLeading: Estimate | undefined = undefined;
  private knownParts: GammaParts | undefined = undefined;
  private knownOpposite: Order | undefined = undefined;
  private knownSine: Estimate | undefined = undefined;

  /** Re n less the nearest integer. */
  readonly fraction: number;

  constructor(
    readonly re: number,
    readonly im: number,
  ) {
    this.fraction = re - Math.round(re);
  }

  /** 2^−n/Γ(1 + n). */
  get leading(): Estimate {
    return (this.knownLeading ??= leadingFactor(this.re, this.im));
  }

  /** The even and odd parts of 1/Γ(1 + μ) = even + μ·odd, where μ is a real n less the nearest integer. */
  get gammaParts(): GammaParts {
    return (this.knownParts ??= gammaParts(this.fraction));
  }

  get opposite(): Order {
    return (this.knownOpposite ??= new Order(-this.re, -this.im));
  }

  /** sin πn. */
  get sine(): Estimate {
    return (this.knownSine ??= circular("sin", this.re, this.im));
  }
}

function gammaParts(mu: number): GammaParts {
  const square = mu * mu;
  let even = 0;
  let odd = 0;
  for (let k = (RECIPROCAL_GAMMA_AT_ONE.length - 2) & ~1; k >= 0; k -= 2) {
    even = even * square + RECIPROCAL_GAMMA_AT_ONE[k];
    odd = odd * square + RECIPROCAL_GAMMA_AT_ONE[k + 1];
  }
  return { even, odd };
}

function leadingFactor(re: number, im: number): Estimate {
  if (re === 0 && im === 0) return ONE_ESTIMATE;
  // n·Γ(n), as 1 + n would be rounded.
  const reciprocal = estimateDiv(reciprocalGammaEstimate(re, im), estimate(re, im, 0));
  return flattened(estimateMul(reciprocal, estimatePow(2, 0, -re, -im)));
}

/** Without an exponent where it needs none, which saves every later product from carrying one. */
function flattened(value: Estimate): Estimate {
  if (Math.abs(value.exponent) > 200) return value;
  const { re, im } = estimateToComplex(value);
  return estimate(re, im, value.error);
}

/** e^(iπν·turns/2). */
export function orderTurns(turns: number, re: number, im: number): Estimate {
  // 3ν would be rounded.
  if (Math.abs(turns) === 3) return estimateMul(orderTurns(turns / 3, re, im), orderTurns((2 * turns) / 3, re, im));
  const { sin, cos } = sinCosPi(0.5 * turns * re);
  if (im === 0 || turns === 0) return estimate(cos, sin, sin * cos === 0 ? 0 : ROUNDOFF);
  const { hi, lo } = ddScale(DD_PI, -0.5 * turns * im);
  return estimateScale(estimateExp(hi, lo, 0, 0, 0), cos, sin);
}

/** sin πν or cos πν. */
function circular(name: "sin" | "cos", re: number, im: number): Estimate {
  const { sin, cos } = sinCosPi(re);
  const [even, odd] = name === "sin" ? [sin, cos] : [cos, -sin];
  if (im === 0) return estimate(even, 0, Math.abs(re) < 1e-290 ? 1e-323 / Math.abs(re || 1) : ROUNDOFF);
  const { hi, lo } = ddScale(DD_PI, Math.abs(im));
  const sinhShare = -0.5 * Math.expm1(-2 * hi);
  const shares = estimate(
    even * (1 - sinhShare),
    odd * sinhShare * Math.sign(im),
    2 * ROUNDOFF + 1e-323 / Math.abs(im),
  );
  return estimateMul(estimateExp(hi, lo, 0, 0, 0), shares);
}

function evaluate(term: Coefficient | undefined, re: number, im: number): Estimate | undefined {
  if (!term) return undefined;
  const size = term.pi === 0 ? 1 : term.pi > 0 ? Math.PI : 1 / Math.PI;
  const value = flattened(estimateScale(orderTurns(term.turns, re, im), size * term.re, size * term.im));
  if (!term.circular) return value;
  const factor = circular(term.circular, re, im);
  return factor.re === 0 && factor.im === 0 ? undefined : estimateMul(value, factor);
}

/** A function as growing·I_n(w) + decaying·K_n(w). A coefficient that is zero is absent. */
export interface Mixture {
  readonly order: Order;
  readonly growing: Estimate | undefined;
  readonly decaying: Estimate | undefined;
}

/** The connection formulas of one function, at one order and in one quadrant. */
export class Form {
  readonly connection: Connection;
  /** With n = ν. */
  readonly direct: Mixture;
  /** With n = ±ν in the right half-plane, where I_n is the smaller solution at the origin. */
  readonly folded: Mixture;
  /** The sign of Im w. */
  readonly tilt: number;
  /** The coefficient of K(w) once I is written as (K(−w) − e^(±iπν)·K(w))/(±iπ), with the sign of `tilt`. */
  readonly wave: Estimate | undefined;

  constructor(kind: Kind, re: number, im: number, side: number, isLeft: boolean) {
    const order = new Order(re, im);
    this.connection = connect(kind, side, isLeft, false);
    const growing = evaluate(this.connection.growing, re, im);
    const decaying = evaluate(this.connection.decaying, re, im);
    this.direct = this.folded = { order, growing, decaying };
    if (re < 0) {
      const reflected = evaluate(connect(kind, side, isLeft, true).decaying, re, im);
      this.folded = { order: order.opposite, growing, decaying: reflected };
    }
    this.tilt = isLeft === isModified(kind) ? -side : side;
    this.wave = this.connection.isOpposite ? undefined : waveCoefficient(this.direct, this.tilt);
  }
}

function waveCoefficient({ order, growing, decaying }: Mixture, tilt: number): Estimate | undefined {
  if (!growing) return decaying;
  const share = estimateScale(estimateMul(growing, orderTurns(2 * tilt, order.re, order.im)), 0, tilt / Math.PI);
  const sum = flattened(decaying ? estimateAdd(share, decaying) : share);
  // A sum that vanishes has no relative error, so a value as small as its rounding errors stands for it.
  return sum.error < 1
    ? sum
    : estimate(ROUNDOFF * share.re, ROUNDOFF * share.im, share.error / ROUNDOFF, share.exponent);
}

const keptForms: (Form | undefined)[] = [];

/** The form at a finite order. Neighbouring orders, which derivatives need, do not displace each other. */
export function formOf(kind: Kind, re: number, im: number, side: number, isLeft: boolean): Form {
  if (keptForms.length === 0) for (let slot = 0; slot < 48; slot++) keptForms.push(undefined);
  const slot = 8 * kind + 4 * (Math.floor(re) & 1) + (side + 1) + +isLeft;
  const known = keptForms[slot];
  if (known !== undefined && known.direct.order.re === re && known.direct.order.im === im) return known;
  return (keptForms[slot] = new Form(kind, re, im, side, isLeft));
}
