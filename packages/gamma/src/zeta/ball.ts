// Hurwitz's zeta function at any precision by the Euler–Maclaurin formula, and what follows from it.
import { Ball, ballExp, ballLog, ballPi, ballPow, ballSinCosPi, constantBall } from "@argand/complex-core/kernel";
import { Exact, modulus, POLE, Precision, remembered, UNDEFINED } from "@argand/complex-core/kernel";
import type { FixedConstant, Formula, Outcome } from "@argand/complex-core/kernel";
import { evenBernoulli, MAX_BERNOULLI_INDEX } from "../bernoulli.js";
import { digammaFormula } from "../digamma/ball.js";
import { ballGamma } from "../gamma/ball.js";
import { planSummation, type Plan } from "./plan.js";
import { sievePowers } from "./sieve.js";

// No work limit reaches further, and the sieve of powers stays within a few hundred megabytes.
const MAX_TERMS = 1e6;

// The logarithms of the primes below this are kept.
const KEPT_PRIMES = 1000;

const primeLogs = /* @__PURE__ */ new Map<number, FixedConstant>();

// B₂ⱼ/(2j)! for j = 1, 2, …, each with `coefficientBits` bits.
let coefficients: Ball[] = [];
let coefficientBits = 0;
let factorial = 1n;

function bernoulliCoefficients(count: number, bits: number): Ball[] {
  if (bits > coefficientBits) [coefficients, coefficientBits, factorial] = [[], Math.ceil(1.25 * bits), 1n];
  for (let j = coefficients.length + 1; j <= count; j++) {
    factorial *= BigInt(2 * j * (2 * j - 1));
    coefficients.push(Ball.from(Precision.start("zeta", coefficientBits, Infinity), evenBernoulli(j).div(factorial)));
  }
  return coefficients;
}

function primeLog(precision: Precision, prime: number): Ball {
  if (prime >= KEPT_PRIMES) return ballLog(Ball.from(precision, prime));
  const constant =
    primeLogs.get(prime) ??
    remembered((bits) => {
      const log = ballLog(Ball.from(Precision.start("zeta", bits + 32, Infinity), prime));
      return log.re << (log.twos + BigInt(bits));
    });
  primeLogs.set(prime, constant);
  return constantBall(precision, constant);
}

/** Σ k^−s for 1 ≤ k ≤ count. */
function riemannSum(precision: Precision, s: Exact, count: number): Ball {
  const exponent = Ball.from(precision, s.neg());
  let sum = Ball.from(precision, Math.min(count, 1));
  sievePowers(
    count,
    (prime) => ballExp(primeLog(precision, prime).mul(exponent)),
    (a, b) => a.mul(b),
    (power) => (sum = sum.add(power)),
  );
  return sum;
}

function hurwitzSum(precision: Precision, s: Exact, a: Exact, count: number): Ball {
  let sum = Ball.from(precision, 0);
  for (let k = 0; k < count; k++) {
    const base = a.add(k).withSide(a.side);
    if (!base.isZero) sum = sum.add(ballPow(Ball.from(precision, base), s.neg()));
  }
  return sum;
}

/** Σ (w + k)^−s over w^−s, by Horner's rule on the corrections. */
function scaledTail(precision: Precision, s: Exact, w: Exact, count: number): Ball {
  if (count === 0) return Ball.from(precision, 0);
  const table = bernoulliCoefficients(count, precision.bits);
  const inverse = Ball.from(precision, w).inverse();
  const inverseSquare = inverse.square();
  let sum = Ball.from(precision, table[count - 1]);
  let factor = Ball.from(precision, s.add(2 * count - 3));
  const [one, two] = [Ball.from(precision, 1), Ball.from(precision, -2)];
  for (let j = count - 1; j >= 1; j--) {
    const step = sum.mul(inverseSquare).mul(factor.mul(factor.add(one)));
    sum = step.add(Ball.from(precision, table[j - 1]));
    factor = factor.add(two);
  }
  return sum
    .mul(inverse)
    .mul(s)
    .add(0.5)
    .add(Ball.from(precision, w).div(s.sub(1)));
}

function plan(precision: Precision, s: Exact, a: Exact): Plan {
  const { bits } = precision;
  const { re, im } = s.toComplex();
  if (s.isNonPositiveInteger && -re < MAX_BERNOULLI_INDEX && !a.isZero) {
    // The corrections end, and make a Bernoulli polynomial (DLMF 25.11.14).
    return { terms: 0, corrections: Math.floor(-re / 2) + 1, log2Remainder: -Infinity };
  }
  // Beyond the doubles, a nearer a in the same direction has the larger remainder.
  const near = a.scaled(-Math.max(0, Math.ceil(a.log2Abs - 1000))).toComplex();
  const isRiemann = a.equals(1);
  const usual = bits * (isRiemann ? 0.13 : 0.3) + Math.min(modulus(re, im) / 8, bits) + Math.max(0, -re / 2) + 4;
  const most = Math.min(usual, Math.max(bits / 8, 1500), MAX_BERNOULLI_INDEX / 2);
  const found = planSummation({ re, im }, near, bits, most, MAX_TERMS);
  return found ?? precision.giveUp("the sum would need more terms than the limit");
}

/** ζ(s, a) away from its poles. A term with a + k = 0 counts as zero. */
function ballHurwitzZeta(precision: Precision, s: Exact, a: Exact): Ball {
  const order = s.toComplex();
  const start = a.toComplex();
  // Left of Re s = 1 the terms grow, and cancel against the tail.
  const growth = Math.max(0, 1 - order.re);
  const reach = 0.2 * (precision.bits + modulus(order.re, order.im));
  const loss = s.isNonPositiveInteger
    ? 2 * growth
    : growth * Math.log2(1 + reach / (1 + growth / 17 + modulus(start.re, start.im)));
  const target = precision.raised(loss);
  const { terms, corrections, log2Remainder } = plan(target, s, a);
  const wide = target.raised(Math.log2(terms + 2) + Math.max(0, s.log2Abs) + 4);
  // Bernoulli numbers cost the square of their count, and the cost of the terms is known before any is computed.
  wide.spendUnits(4 * terms + corrections * corrections * (0.5 + corrections / 2000));
  const w = a.add(terms);
  const tail = scaledTail(wide, s, w, corrections);
  const offAxis = s.isReal && a.isReal ? tail : tail.add(Ball.from(wide, 0).widened(log2Remainder).timesI());
  const sum = a.equals(1) ? riemannSum(wide, s, terms) : hurwitzSum(wide, s, a, terms);
  return Ball.from(precision, sum.add(offAxis.widened(log2Remainder).mul(ballPow(Ball.from(wide, w), s.neg()))));
}

export function zetaFormula(precision: Precision, s: Exact): Outcome {
  if (s.equals(1)) return POLE;
  if (s.isZero) return Ball.from(precision, -0.5);
  const one = Exact.from(1);
  if (s.add(0.5).re >= 0n) return ballHurwitzZeta(precision, s, one);
  // DLMF 25.4.2
  const wide = precision.raised(s.log2Abs);
  const [sin] = ballSinCosPi(wide, s.scaled(-1));
  if (sin.isZero) return sin;
  const mirror = one.sub(s);
  const factor = ballPow(ballPi(wide).scaled(1), s.sub(1)).mul(sin).scaled(1);
  return Ball.from(precision, factor.mul(ballGamma(precision, mirror)).mul(ballHurwitzZeta(precision, mirror, one)));
}

/** Σ (z + k)^−s over all integers k, for a whole s ≥ 2. It has the period 1. */
function bilateralSum(precision: Precision, s: Exact, z: Exact): Ball {
  const reduced = z.sub(z.floor());
  const isOdd = (s.floor() & 1n) === 1n;
  if (isOdd && reduced.equals(0.5)) return Ball.from(precision, 0);
  const left = ballHurwitzZeta(precision, s, reduced.neg().add(1));
  return ballHurwitzZeta(precision, s, reduced).add(isOdd ? left.neg() : left);
}

export function hurwitzZetaFormula(precision: Precision, s: Exact, a: Exact): Outcome {
  if (s.equals(1)) return POLE;
  if (s.isZero) return Ball.from(precision, a.neg().add(0.5));
  if (a.isNonPositiveInteger && s.re >= 0n) return s.re > 0n ? POLE : UNDEFINED;
  if (a.equals(1) || a.isZero) return zetaFormula(precision, s);
  if (s.isNonPositiveInteger && s.scaled(-1).isInteger && a.equals(0.5)) return Ball.from(precision, 0);
  if (!(a.re < 0n && s.isInteger && s.re > 0n)) return ballHurwitzZeta(precision, s, a);
  const mirror = ballHurwitzZeta(precision, s, a.neg().add(1));
  return bilateralSum(precision, s, a).add(s.floor() & 1n ? mirror : mirror.neg());
}

/** ψ⁽ⁿ⁾(z) = (−1)^(n+1)·n!·ζ(n + 1, z) (DLMF 25.11.12). */
export function polygammaFormula(n: number): Formula {
  if (n === 0) return digammaFormula;
  return (precision, z) => {
    if (z.isNonPositiveInteger) return { re: z.isZero && n % 2 === 0 ? -z.realSide * Infinity : Infinity, im: 0 };
    const s = Exact.from(n + 1);
    const value = (hurwitzZetaFormula(precision, s, z) as Ball).mul(ballGamma(precision, s));
    return n % 2 === 1 ? value : value.neg();
  };
}
