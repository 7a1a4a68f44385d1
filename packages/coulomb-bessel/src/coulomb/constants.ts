// What depends on l and η alone, in double-double arithmetic.
import { cdd, cddAdd, cddConj, cddExpEstimate, cddFromParts, cddMul, cddScale } from "@argand/complex-core/kernel";
import { cddShift, cddSub, DD_LN2, DD_PI } from "@argand/complex-core/kernel";
import type { Complex, ComplexDD, Estimate } from "@argand/complex-core/kernel";
import { logGammaDD } from "@argand/gamma/kernel";
import type { Direction } from "./wave.js";

/** An exponent or a phase, with its absolute error. */
export interface Exponent {
  readonly value: ComplexDD;
  readonly error: number;
}

export const HALF_PI_DD: ComplexDD = { re: DD_PI.hi / 2, reLo: DD_PI.lo / 2, im: 0, imLo: 0 };

/** i·factor·z, for a factor that is a power of two or its negative. */
export function timesI(z: ComplexDD, factor: number): ComplexDD {
  return { re: -factor * z.im, reLo: -factor * z.imLo, im: factor * z.re, imLo: factor * z.reLo };
}

export class Constants {
  readonly eta: ComplexDD;
  readonly isReal: boolean;
  private logGammas: readonly [plus: Exponent, minus: Exponent] | undefined = undefined;
  private knownLogGamow: Exponent | undefined = undefined;
  private knownGamow: Estimate | undefined = undefined;
  private knownMirror: Constants | undefined = undefined;

  constructor(
    readonly l: ComplexDD,
    eta: Complex,
  ) {
    this.eta = cdd(eta.re, eta.im);
    this.isReal = l.im === 0 && eta.im === 0;
  }

  /** 1 + l + iωη */
  a(omega: Direction): ComplexDD {
    return cddShift(cddAdd(this.l, timesI(this.eta, omega)), 1);
  }

  /** −l + iωη, which is a − b + 1. */
  c(omega: Direction): ComplexDD {
    return cddSub(timesI(this.eta, omega), this.l);
  }

  /** 2l + 2 */
  get b(): ComplexDD {
    return cddShift(cddScale(this.l, 2), 2);
  }

  /** Those of the order −l − 1, which has the same equation. */
  get mirror(): Constants {
    return (this.knownMirror ??= new Constants(cddShift(cddScale(this.l, -1), -1), this.eta));
  }

  private get gammas(): readonly [plus: Exponent, minus: Exponent] {
    if (this.logGammas) return this.logGammas;
    const plus = logGammaDD(this.a(1));
    if (!this.isReal || this.eta.re === 0) return (this.logGammas = [plus, logGammaDD(this.a(-1))]);
    return (this.logGammas = [plus, { ...plus, value: cddConj(plus.value) }]);
  }

  /** σ */
  get phase(): Exponent {
    const [plus, minus] = this.gammas;
    return { value: timesI(cddSub(minus.value, plus.value), 0.5), error: plus.error + minus.error };
  }

  /** log C */
  get logGamow(): Exponent {
    if (this.knownLogGamow) return this.knownLogGamow;
    const [plus, minus] = this.gammas;
    const divisor = logGammaDD(this.b);
    const twos = cddMul(this.l, cddFromParts(DD_LN2, { hi: 0, lo: 0 }));
    const half = cddSub(cddScale(cddAdd(plus.value, minus.value), 0.5), cddMul(HALF_PI_DD, this.eta));
    const error = plus.error + minus.error + divisor.error;
    return (this.knownLogGamow = { value: cddSub(cddAdd(twos, half), divisor.value), error });
  }

  /** C */
  get gamow(): Estimate {
    return (this.knownGamow ??= cddExpEstimate(this.logGamow.value, this.logGamow.error));
  }

  /** iω(σ − lπ/2) */
  farPhase(omega: Direction): Exponent {
    const { value, error } = this.phase;
    return { value: timesI(cddSub(value, cddMul(HALF_PI_DD, this.l)), omega), error };
  }
}
