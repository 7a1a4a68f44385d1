// The phase shift σ and the Gamow factor C at any precision, from g± = log Γ(1 + l ± iη).
import { Ball, ballExp, ballLn2, ballLog, ballPi, POLE } from "@argand/complex-core/kernel";
import type { Exact, Outcome, Precision } from "@argand/complex-core/kernel";
import { ballGamma, ballLogGamma, ballReciprocalGamma } from "@argand/gamma/kernel";
import type { Direction } from "./wave.js";

/** 1 + l + iωη. A sum has no negative zero, so on the cut of log Γ it lies above. */
export function kummerParameter(l: Exact, eta: Exact, omega: Direction): Exact {
  return l.add(1).add(eta.timesI().mul(omega));
}

export function isPole(l: Exact, eta: Exact, omega: Direction): boolean {
  return kummerParameter(l, eta, omega).isNonPositiveInteger;
}

/** A precision at which exponents of the size of l log l and η log η keep their absolute accuracy. */
export function forExponents(precision: Precision, l: Exact, eta: Exact): Precision {
  const size = Math.max(l.log2Abs, eta.log2Abs, 1);
  return precision.raised(size + Math.log2(size) + 2);
}

/** g₊ and g₋. Where both are at poles, the same infinite term is left out of each. */
function logGammas(precision: Precision, l: Exact, eta: Exact): Ball[] {
  const finitePart = (a: Exact): Ball => {
    if (!a.isNonPositiveInteger) return ballLogGamma(precision, a);
    return ballPi(precision)
      .mul(a)
      .timesI()
      .sub(ballLog(ballGamma(precision, a.neg().add(1))));
  };
  const plus = finitePart(kummerParameter(l, eta, 1));
  return [plus, l.isReal && eta.isReal && !eta.isZero ? plus.conj() : finitePart(kummerParameter(l, eta, -1))];
}

/** σ, unless just one of g± is at a pole. */
export function ballPhase(precision: Precision, l: Exact, eta: Exact): Ball {
  if (eta.isZero) return Ball.from(precision, 0);
  const [plus, minus] = logGammas(precision, l, eta);
  const phase = minus.sub(plus).timesI().scaled(-1);
  return l.isReal && eta.isReal ? phase.real() : phase;
}

/** C·Γ(2l + 2) */
export function ballRegularFactor(precision: Precision, l: Exact, eta: Exact): Ball {
  const wide = forExponents(precision, l, eta);
  const [plus, minus] = logGammas(wide, l, eta);
  const factor = ballExp(plus.add(minus).sub(ballPi(wide).mul(eta)).scaled(-1).add(ballLn2(wide).mul(l)));
  return Ball.from(precision, l.isReal && eta.isReal ? factor.real() : factor);
}

export function phaseFormula(precision: Precision, l: Exact, eta: Exact): Outcome {
  return isPole(l, eta, 1) === isPole(l, eta, -1) ? ballPhase(precision, l, eta) : POLE;
}

export function gamowFormula(precision: Precision, l: Exact, eta: Exact): Outcome {
  const b = l.add(1).scaled(1);
  const poles = +isPole(l, eta, 1) + +isPole(l, eta, -1);
  if (poles === 1) return b.isNonPositiveInteger ? Ball.from(precision, 0) : POLE;
  if (poles === 0) return ballRegularFactor(precision, l, eta).mul(ballReciprocalGamma(precision, b));
  // At l + ε the pole of Γ(2l + 2 + 2ε) cancels the 1/ε that `logGammas` leaves out.
  const inverseResidue = ballGamma(precision, b.neg().add(1)).mul(b.floor() & 1n ? -2 : 2);
  return ballRegularFactor(precision, l, eta).mul(inverseResidue);
}
