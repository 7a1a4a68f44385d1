// The polynomials of the real Bessel functions of orders 0 and 1.
import { abs, add, arg, cosPi, div, exp, mul, pi, sqrt, sub } from "@argand/complex-core/big";
import type { BigComplex, BigLike } from "@argand/complex-core/big";
import { besselI, besselK, hankel1 } from "@argand/coulomb-bessel/big";
import { digamma, gamma } from "@argand/gamma/big";
import { array, type Table } from "../table.js";
import { realParts } from "../taylor.js";

const WORKING = { digits: 45 };
const SCALED = { ...WORKING, scaled: true };

/** The polynomial through f at `count` Chebyshev points of [−1, 1], by powers, from Newton's divided differences. */
function interpolate(f: (t: BigComplex) => BigLike, count: number): number[] {
  const nodes = Array.from({ length: count }, (_, j) => cosPi(`${2 * j + 1}/${2 * count}`, WORKING));
  const differences = nodes.map((t) => add(f(t), 0, WORKING));
  for (let k = 1; k < count; k++) {
    for (let j = count - 1; j >= k; j--) {
      differences[j] = div(
        sub(differences[j], differences[j - 1], WORKING),
        sub(nodes[j], nodes[j - k], WORKING),
        WORKING,
      );
    }
  }
  let powers: BigComplex[] = [];
  for (let k = count - 1; k >= 0; k--) {
    const lower = powers;
    powers = [differences[k], ...lower].map((c, j) => sub(c, mul(lower[j] ?? 0, nodes[k], WORKING), WORKING));
  }
  return realParts(powers);
}

/** x on [2, 8], from t = 3(x − 4)/(x + 4). */
const near = (t: BigComplex): BigComplex => div(mul(4, add(3, t, WORKING), WORKING), sub(3, t, WORKING), WORKING);
/** x on [8, ∞), from t = 16/x − 1. */
const far = (t: BigComplex): BigComplex => div(16, add(1, t, WORKING), WORKING);
/** The same from t = 128/x² − 1. */
const farEven = (t: BigComplex): BigComplex => sqrt(mul(8, far(t), WORKING), WORKING);

function tablesOfOrder(n: number): string[] {
  const rooted = (f: typeof besselI, x: BigComplex): BigComplex => mul(f(n, x, SCALED), sqrt(x, WORKING), WORKING);
  const turn = exp(mul(pi(WORKING), { re: 0, im: (2 * n + 1) / 4 }, WORKING), WORKING);
  const modulus = (x: BigComplex): BigLike => abs(rooted(hankel1, x), WORKING);
  const phase = (x: BigComplex): BigLike => mul(arg(mul(rooted(hankel1, x), turn, WORKING), WORKING), x, WORKING);
  const pieces = (
    name: string,
    meaning: string,
    f: (x: BigComplex) => BigLike,
    outer: typeof far,
    counts: number[],
  ): string[] => [
    array(
      `${name}_${n}_NEAR`,
      `${meaning} on [2, 8].`,
      interpolate((t) => f(near(t)), counts[0]),
    ),
    array(
      `${name}_${n}_FAR`,
      `${meaning} on [8, ∞).`,
      interpolate((t) => f(outer(t)), counts[1]),
    ),
  ];
  const terms = Array.from({ length: 13 }, (_, k) =>
    div(1, mul(gamma(k + 1, WORKING), gamma(k + n + 1, WORKING), WORKING), WORKING),
  );
  const weights = terms.map((term, k) =>
    mul(div(term, 2, WORKING), add(digamma(k + 1, WORKING), digamma(k + n + 1, WORKING), WORKING), WORKING),
  );
  return [
    array(`SERIES_${n}`, `1/(k!·(k + ${n})!).`, realParts(terms)),
    array(`LOG_SERIES_${n}`, `The same, times (ψ(k + 1) + ψ(k + ${n + 1}))/2.`, realParts(weights)),
    ...pieces("MODULUS", `√x·|H¹_${n}(x)|`, modulus, farEven, [20, 12]),
    ...pieces("PHASE", `x·(ph H¹_${n}(x) − x + ${2 * n + 1}π/4)`, phase, farEven, [20, 12]),
    ...pieces("GROWING", `√x·e^−x·I_${n}(x)`, (x) => rooted(besselI, x), far, [22, 24]),
    ...pieces("DECAYING", `√x·e^x·K_${n}(x)`, (x) => rooted(besselK, x), far, [20, 14]),
  ];
}

export default function besselTables(): Table[] {
  const sine = Array.from({ length: 12 }, (_, k) => div((-1) ** k, gamma(2 * k + 2, WORKING), WORKING));
  const declarations = [
    array("SINE", "The Taylor series of sin r/r in r², for |r| < 1.8.", realParts(sine)),
    ...[0, 1].flatMap(tablesOfOrder),
  ];
  return [{ path: "packages/coulomb-bessel/src/bessel/low-orders.generated.ts", declarations }];
}
