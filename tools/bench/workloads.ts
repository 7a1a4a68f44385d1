// Everyday calls: a function, its parameters and where its points lie, with the peers that offer it.
import type { ComplexLike } from "@argand/complex-core";
import { Random } from "@argand/testing/random";

type Draw = (random: Random) => { re: number; im: number };

export interface Workload {
  readonly folder: string;
  readonly fn: string;
  readonly parameters: readonly (ComplexLike | readonly ComplexLike[])[];
  readonly region: { readonly text: string; readonly draw: Draw };
  /** The peer's name for the function, where it differs. */
  readonly peer: string;
}

function box(left: number, right: number, height: number): Workload["region"] {
  const text = `${left}…${right}${height > 0 ? ` ± ${height}i` : ""}`;
  return {
    text,
    draw: (random) => (height > 0 ? random.box(left, right, height) : { re: random.uniform(left, right), im: 0 }),
  };
}

function disc(radius: number): Workload["region"] {
  return { text: `disc of ${radius}`, draw: (random) => random.ring(0.1, radius) };
}

const z = (re: number, im: number): ComplexLike => ({ re, im });

function of(folder: string) {
  return (fn: string, parameters: Workload["parameters"], region: Workload["region"], peer = fn): Workload => ({
    folder,
    fn,
    parameters,
    region,
    peer,
  });
}

const [core, gamma, integrals, bessel, hypergeom] = [
  "complex-core",
  "gamma",
  "hershey-integrals",
  "coulomb-bessel",
  "hypergeom",
].map(of);

export const BESIDE_SCIPY = [
  gamma("gamma", [], box(-20, 20, 20)),
  gamma("logGamma", [], box(-20, 60, 40), "loggamma"),
  gamma("digamma", [], box(-20, 20, 20)),
  integrals("faddeeva", [], box(-10, 10, 6), "wofz"),
  integrals("erf", [], box(-5, 5, 5)),
  integrals("fresnelS", [], box(-6, 6, 2), "fresnel"),
  integrals("expIntegralE1", [], disc(50), "exp1"),
  integrals("dilog", [], disc(20)),
  bessel("besselJ", [0], disc(60), "jv"),
  bessel("besselJ", [7.3], disc(60), "jv"),
  bessel("besselJ", [120.4], box(60, 240, 20), "jv"),
  bessel("besselY", [1], disc(60), "yv"),
  bessel("besselI", [2.3], disc(60), "iv"),
  bessel("besselK", [0.3], disc(60), "kv"),
  bessel("hankel1", [3], box(0.1, 60, 5)),
  bessel("airyAi", [], box(-12, 12, 12), "airy"),
  hypergeom("hyp0f1", [2.7], disc(100)),
  hypergeom("hyp1f1", [1.3, 2.9], disc(20)),
  hypergeom("hyp2f1", [0.7, 1.4, 2.9], disc(10)),
];

export const BESIDE_REAL_SCIPY = [
  gamma("gamma", [], box(0.1, 30, 0)),
  gamma("logGamma", [], box(0.1, 200, 0), "gammaln"),
  gamma("gammaP", [7.3], box(0.1, 25, 0), "gammainc"),
  integrals("erfc", [], box(-3, 8, 0)),
  integrals("expIntegralE1", [], box(0.1, 30, 0), "exp1"),
  bessel("besselJ", [0], box(0.1, 60, 0), "j0"),
  bessel("besselJ", [7.3], box(0.1, 60, 0), "jv"),
  bessel("besselK", [0.3], box(0.1, 60, 0), "kv"),
  bessel("besselI", [2.3], box(0.1, 60, 0), "iv"),
  hypergeom("hyp1f1", [1.3, 2.9], box(-20, 20, 0)),
];

export const BESIDE_ARB = [
  gamma("gammaUpper", [z(2.3, 1.5)], disc(40)),
  gamma("boys", [6], box(-5, 50, 40)),
  bessel("besselJ", [z(2.3, 1.5)], disc(60)),
  bessel("besselK", [z(0, 6.2)], box(0.1, 30, 0)),
  bessel("coulombF", [2, 1.7], box(0.2, 60, 0)),
  bessel("coulombG", [z(1.2, 0.6), z(1.7, -0.8)], box(0.2, 40, 8)),
  hypergeom("hyp1f1", [z(-2.3, 4.1), z(3.2, 1.5)], disc(60)),
  hypergeom("hypU", [z(1.3, 2.1), z(0.6, -1.2)], disc(60)),
  hypergeom("hyp2f1", [z(1.2, 2.1), z(-0.7, 1.1), z(2.9, -1.3)], disc(10)),
  hypergeom(
    "hypPfq",
    [
      [z(1.2, 1), 0.4],
      [2.6, z(1.9, -2)],
    ],
    disc(25),
  ),
  hypergeom("ferrersP", [z(15.64, -0.879), 1], box(-0.99, 0.99, 0)),
];

export const BESIDE_MPMATH = [
  core("exp", [], box(-9, 9, 9)),
  core("log", [], box(-9, 9, 9)),
  gamma("gamma", [], box(-20, 20, 20)),
  gamma("zeta", [], box(0, 3, 40)),
  integrals("erf", [], box(-5, 5, 5)),
  integrals("expIntegralE1", [], disc(50), "e1"),
  bessel("besselJ", [7.3], disc(60), "besselj"),
  bessel("besselK", [1], disc(60), "besselk"),
  hypergeom("hyp1f1", [z(-2.3, 4.1), z(3.2, 1.5)], disc(60)),
  hypergeom("hyp2f1", [0.7, 1.4, 2.9], disc(10)),
];

export const BESIDE_MATHJS = [
  core("exp", [], box(-9, 9, 9)),
  core("asin", [], box(-9, 9, 9)),
  gamma("gamma", [], box(-20, 20, 20)),
  gamma("logGamma", [], box(-20, 60, 40), "lgamma"),
  gamma("zeta", [], box(0, 3, 40)),
];

/** Interleaved points, the same on every run. */
export function pointsOf({ region }: Workload, count: number): Float64Array {
  const random = new Random(1);
  const points = new Float64Array(2 * count);
  for (let k = 0; k < points.length; k += 2) ({ re: points[k], im: points[k + 1] } = region.draw(random));
  return points;
}

export type Callable = (...args: unknown[]) => unknown;

export async function load({ folder, fn }: Workload, entry: string): Promise<Callable> {
  return (await import(`@argand/${folder}${entry === "default" ? "" : `/${entry}`}`))[fn];
}

export function showWorkload({ fn, parameters, region }: Workload): [string, string] {
  const show = (x: Workload["parameters"][number]): string =>
    typeof x === "number"
      ? String(x)
      : "re" in x
        ? `${x.re}${x.im < 0 ? "" : "+"}${x.im}i`
        : `[${x.map(show).join(", ")}]`;
  return [`\`${fn}(${[...parameters.map(show), "z"].join(", ")})\``, region.text];
}
