// Tables of rational functions, in the layouts of `pole-pairs.ts` and `factored.ts` in hershey-integrals.
import type { Complex } from "@argand/complex-core";
import { add, mul, neg, type BigComplex } from "@argand/complex-core/big";
import type { ContourPiece } from "@argand/hershey-integrals";
import { fitPolesPrecisely, fitZerosAndPoles } from "@argand/hershey-integrals/kernel";

/** The digits of the values that are fitted. */
export const FITTED = { digits: 24 };

/** The real axis to the right of a point. */
export function rightOf(from: number): ContourPiece[] {
  return [{ ray: { from, direction: 1 } }];
}

function quintuple([p, q]: readonly Complex[], [r, s]: readonly Complex[]): number[] {
  const slope = add(r, s, FITTED).re.toNumber();
  const offset = neg(add(mul(r, q, FITTED), mul(s, p, FITTED), FITTED)).re.toNumber();
  return [slope, offset, p.re, q.re, p.im * p.im];
}

/**
 * A fit of a function that is real on the real axis and vanishes at infinity. An error that is small on the contour is
 * small beyond it only if no pole lies there, so `isClear` must hold for each.
 */
export function fitPairs(
  f: (z: Complex) => BigComplex,
  contour: readonly ContourPiece[],
  tol: number,
  isClear: (pole: Complex) => boolean = () => true,
): number[] {
  const { poles, residues, constant } = fitPolesPrecisely(f, { contour }, { tol, conjugateSymmetric: true });
  if (constant.re !== 0 || !poles.every(isClear))
    throw new RangeError("The fit has a constant, or a pole in its domain.");
  const indices = poles.map((_, k) => k);
  const order = [...indices.filter((k) => poles[k].im !== 0), ...indices.filter((k) => poles[k].im === 0).reverse()];
  const table: number[] = [];
  for (let k = 0; k < order.length; k += 2) {
    const [i, j] = [order[k], order[k + 1]];
    // A pole that is left over is paired with itself, with no residue.
    table.push(...quintuple([poles[i], poles[j ?? i]], [residues[i], residues[j] ?? { re: 0, im: 0 }]));
  }
  return table;
}

/** Each conjugate pair, then each two real roots, as p and s of (z − p)² + s. */
function quadratics(roots: readonly Complex[]): number[][] {
  const real = roots.filter(({ im }) => im === 0).map(({ re }) => re);
  real.sort((a, b) => a - b);
  const pairs = roots.filter(({ im }) => im > 0).map(({ re, im }) => [re, im * im]);
  for (let k = 1; k < real.length; k += 2)
    pairs.push([(real[k] + real[k - 1]) / 2, -(((real[k] - real[k - 1]) / 2) ** 2)]);
  return pairs;
}

/** The same kind of fit as {@link fitPairs}, in factors. */
export function fitFactors(
  f: (z: Complex) => BigComplex,
  contour: readonly ContourPiece[],
  tol: number,
  isClear: (pole: Complex) => boolean = () => true,
): number[] {
  const { factor, zeros, poles } = fitZerosAndPoles(f, { contour }, tol);
  if (!poles.every(isClear)) throw new RangeError("The fit has a pole in its domain.");
  // One real root has no partner. If it is a pole, it is doubled, and the numerator takes it as well.
  const isOdd = (roots: Complex[]): boolean => roots.filter(({ im }) => im === 0).length % 2 === 1;
  const roots = isOdd(zeros) ? zeros : poles;
  const [single] = roots.splice(
    roots.findIndex(({ im }) => im === 0),
    1,
  );
  const above = [[factor, -factor * single.re], ...quadratics(zeros)];
  const below = [...(roots === poles ? [[single.re, 0]] : []), ...quadratics(poles)];
  return above.flatMap((pair, k) => [...pair, ...below[k]]);
}
