import type { Complex, ComplexLike } from "@argand/complex-core";
import { cdd, cddDiv, cddNeg, cddSub, checkOptions, climb, flipSign } from "@argand/complex-core/kernel";
import { isFiniteComplex, misuse, NO_ESTIMATE, readComplex, sizeOf } from "@argand/complex-core/kernel";
import type { ComplexDD, Estimate, NoOptions } from "@argand/complex-core/kernel";
import { gammaRatio, wideLogOf } from "../factors.js";
import { readParameters, type ItemReader } from "../generalized/lists.js";
import { Pfq } from "../generalized/pfq.js";
import { sumResidues, type Residue } from "../generalized/residues.js";
import { isSameList, oneMinus, toDD } from "../parameters.js";
import { edgeValue, isSettled, declaredReal, toResult } from "../result.js";
import { meijerGFormula } from "./ball.js";

/** Upper or lower parameters of G: those whose gamma functions stand in the numerator of its integrand, then the rest. */
export type MeijerParameters<T> = readonly [readonly T[], readonly T[]];

/** The two lists named `letter`1 and `letter`2. */
export function readPair<T>(letter: string, pair: unknown, read: ItemReader<T>): [T[], T[]] {
  if (!Array.isArray(pair) || pair.length !== 2)
    throw new TypeError(misuse("meijerG", letter, "a pair of arrays", pair));
  return [
    readParameters("meijerG", `${letter}1`, pair[0], read),
    readParameters("meijerG", `${letter}2`, pair[1], read),
  ];
}

/** The terms of DLMF 16.17.2. */
function residuesOf([a1, a2]: MeijerParameters<ComplexDD>, [b1, b2]: MeijerParameters<ComplexDD>): Residue[] {
  return b1.map((exponent, index) => {
    const gaps = (list: readonly ComplexDD[]): ComplexDD[] => list.map((x) => cddSub(x, exponent));
    const mirrored = (list: readonly ComplexDD[]): ComplexDD[] => gaps(list).map(oneMinus);
    const others = b1.filter((_, j) => j !== index);
    return {
      weight: gammaRatio([...gaps(others), ...mirrored(a1)], [...mirrored(b2), ...gaps(a2)]),
      exponent,
      series: Pfq.of(mirrored([...a1, ...a2]), mirrored([...others, ...b2])),
    };
  });
}

/** G for fixed parameters, through all the rungs. */
class MeijerG {
  private readonly parameters: readonly ComplexDD[];
  private readonly keptResidues: (Residue[] | undefined)[] = [undefined, undefined];

  constructor(
    readonly a: MeijerParameters<ComplexDD>,
    readonly b: MeijerParameters<ComplexDD>,
  ) {
    this.parameters = [...a.flat(), ...b.flat()];
  }

  private estimate(z: Complex, p: number): Estimate {
    const { a, b, parameters } = this;
    const q = parameters.length - p;
    const radius = sizeOf(z);
    // For p = q the unit circle parts two functions, and only exact arithmetic can tell the side.
    if (!(radius > 1e-100 && radius < 1e100) || (p === q && Math.abs(radius - 1) < 1e-15)) return NO_ESTIMATE;
    const isInverted = p > q || (p === q && radius > 1);
    // DLMF 16.19.1
    const reflect = ([x, y]: typeof a): typeof a => [x.map(oneMinus), y.map(oneMinus)];
    const residues = (this.keptResidues[+isInverted] ??= isInverted
      ? residuesOf(reflect(b), reflect(a))
      : residuesOf(a, b));
    const t = isInverted ? cddDiv(cdd(1), cdd(z.re, z.im)) : cdd(z.re, z.im);
    if (z.im === 0) t.im = flipSign(0, isInverted ? -z.im : z.im);
    const isNegated = ((isInverted ? q : p) - a[0].length - b[0].length) % 2 !== 0;
    const value = sumResidues(residues, isNegated ? cddNeg(t) : t, wideLogOf(z.re, 0, z.im, 0), isInverted ? -1 : 1);
    return z.im === 0 && z.re > 0 && parameters.every(({ im }) => im === 0) ? declaredReal(value) : value;
  }

  at(z: Complex): Complex {
    const { a, b, parameters } = this;
    if (![...parameters, z].every(isFiniteComplex)) return edgeValue("meijerG", parameters, z, undefined);
    const p = a[0].length + a[1].length;
    const value = this.estimate(z, p);
    if (isSettled(value)) return toResult(value, z);
    return climb("meijerG", meijerGFormula({ m: b[0].length, n: a[0].length, p }), ...parameters, z);
  }
}

let kept: MeijerG | undefined;

/** Reads the parameters. What was built for the last ones is kept, since calls in a loop usually repeat them. */
export function meijerGFor(a: unknown, b: unknown, read = readComplex): MeijerG {
  const lists = [...readPair("a", a, read), ...readPair("b", b, read)];
  if (kept && [...kept.a, ...kept.b].every((list, j) => isSameList(list, lists[j]))) return kept;
  const [a1, a2, b1, b2] = lists.map((list) => list.map(toDD));
  return (kept = new MeijerG([a1, a2], [b1, b2]));
}

/**
 * Meijer's G-function G^(m,n)_(p,q)(z) ({@link https://dlmf.nist.gov/16.17.E1 | DLMF 16.17.1}).
 *
 * Cut: the negative real axis. Poles of the integrand may coincide. For p = q the path of the integral changes at |z| = 1,
 * as in the DLMF, and the circle itself belongs to the inside.
 *
 * @param a - `[a1, a2]`: the first n upper parameters, and the rest.
 * @param b - `[b1, b2]`: the first m lower parameters, and the rest.
 * @example
 * // 2K₀(2)
 * meijerG([[], []], [[0, 0], []], 1); // ≈ 0.227787745499067
 */
export function meijerG(
  a: MeijerParameters<ComplexLike>,
  b: MeijerParameters<ComplexLike>,
  z: ComplexLike,
  options?: NoOptions,
): Complex {
  checkOptions("meijerG", options);
  return meijerGFor(a, b).at(readComplex("meijerG", "z", z));
}
