// The coefficients of Olver's expansions (DLMF 10.20.10–11) as Taylor series in u = (1 − z)/(1 + z).
import { add, atanh, div, mul, pow, sqrt, sub, type BigComplex, type BigLike } from "@argand/complex-core/big";
import { Exact } from "@argand/complex-core/kernel";
import { array, type Table } from "../table.js";
import { realParts, taylorCoefficients, WORKING } from "../taylor.js";

function ratio({ re, denominator, twos }: Exact): BigComplex {
  return mul(div(re, denominator, WORKING), pow(2, twos, WORKING), WORKING);
}

/** The coefficients of Debye's U_0, …, U_5, by powers of p (DLMF 10.41.9). */
function debyePolynomials(): BigComplex[][] {
  const polynomials = [[Exact.from(1)]];
  for (let k = 1; k <= 5; k++) {
    const next = Array.from({ length: 3 * k + 1 }, () => Exact.from(0));
    polynomials[k - 1].forEach((coefficient, m) => {
      next[m + 1] = next[m + 1].add(coefficient.mul(Exact.ratio(1, 8 * (m + 1)).add(m / 2)));
      next[m + 3] = next[m + 3].sub(coefficient.mul(Exact.ratio(5, 8 * (m + 3)).add(m / 2)));
    });
    polynomials.push(next);
  }
  return polynomials.map((polynomial) => polynomial.map(ratio));
}

/** The constants u_j of DLMF 9.7.2, or v_j. */
function airyConstant(j: number, isV: boolean): BigComplex {
  let u = Exact.from(1);
  for (let k = 1; k <= j; k++) u = u.mul((6 * k - 5) * (6 * k - 3) * (6 * k - 1)).div(216 * k * (2 * k - 1));
  return ratio(isV ? u.mul(6 * j + 1).div(1 - 6 * j) : u);
}

/** ρ = √(1 − z²), ξ = ⅔ζ^(3/2), and h = √ζ/ρ, which is even in ρ. So is every coefficient, and either root will do. */
function variables(u: BigComplex): { rho: BigComplex; xi: BigComplex; h: BigComplex } {
  const rho = div(mul(2, sqrt(u, WORKING), WORKING), add(1, u, WORKING), WORKING);
  const xi = sub(atanh(rho, WORKING), rho, WORKING);
  return { rho, xi, h: pow(div(mul("3/2", xi, WORKING), pow(rho, 3, WORKING), WORKING), "1/3", WORKING) };
}

export default function olverTables(): Table[] {
  const polynomials = debyePolynomials();
  /** (4ζ/(1 − z²))^¼ times A_(m/2) for even m, or B_((m−1)/2) for odd m. */
  const coefficient = (m: number, u: BigComplex): BigLike => {
    const { rho, xi, h } = variables(u);
    let sum = add(0, 0);
    for (let j = 0; j <= m; j++) {
      const debye = polynomials[m - j].reduceRight((total, c) => add(div(total, rho, WORKING), c, WORKING));
      sum = add(sum, div(mul(airyConstant(j, m % 2 === 0), debye, WORKING), pow(xi, j, WORKING), WORKING), WORKING);
    }
    const value = mul(sum, sqrt(mul(2, h, WORKING), WORKING), WORKING);
    return m % 2 === 0 ? value : div(value, mul(-1, mul(h, rho, WORKING), WORKING), WORKING);
  };
  // The k-th term weighs 0.21^k at most. Digits that could not move a sum by 1e-18 would only lengthen a bundle.
  const series = (f: (u: BigComplex) => BigLike, count: number): number[] =>
    realParts(taylorCoefficients(f, 0, "1/16", count)).map((c, k) => Number(c.toPrecision(Math.ceil(19 - 0.6 * k))));
  const zeta = (u: BigComplex): BigLike => {
    const { rho, h } = variables(u);
    return div(pow(mul(h, rho, WORKING), 2, WORKING), u, WORKING);
  };
  const tables = [25, 21, 17, 14, 9, 6].map((count, m) => {
    const name = `${m % 2 === 0 ? "A" : "B"}${m >> 1}`;
    return array(
      `OLVER_${name}`,
      `(4ζ/(1 − z²))^¼·${name}(ζ).`,
      series((u) => coefficient(m, u), count),
    );
  });
  const declarations = [array("OLVER_ZETA", "ζ/u, for |u| ≤ 0.21.", series(zeta, 25)), ...tables];
  return [{ path: "packages/coulomb-bessel/src/bessel/olver.generated.ts", declarations }];
}
