// Arguments that each function accepts, so that an edge value can take the place of one at a time.
import { fitPoles } from "@argand/hershey-integrals";
import { legendreRecurrence, multipleRecurrence, rationalRecurrence } from "@argand/orthopoly-quadrature";

const legendre = legendreRecurrence(12);
const moment = (k: number): string => `1/${k + 1}`;
const measures = [legendre, { moment }];
const contour = { contour: [{ line: [0, 1] }] as const };
const halving = (k: number): number => 0.5 ** k;

/** By the parameter's name, or by `function.parameter` where that differs. */
const ORDINARY: Record<string, unknown> = {
  n: 3,
  m: 2,
  k: 1,
  p: 2,
  mMax: 3,
  count: 3,
  l: 1,
  re: 0.5,
  im: 0.25,
  text: "1+2i",
  z: 0.75,
  x: 0.625,
  w: 1.5,
  s: 2.5,
  rho: 2.5,
  a: 1.25,
  b: 2.5,
  c: 3.125,
  nu: 0.75,
  mu: 0.375,
  kappa: 0.25,
  eta: 1.5,
  alpha: 0.5,
  beta: 0.25,
  lambda: 1.5,
  q: 0.5,
  power: 0.5,
  shift: -2,
  end: -1,
  ends: [-1, 1],
  theta: 1,
  cosAlpha: 0.5,
  as: [0.5, 1.25],
  bs: [2.5],
  poles: [2, -3],
  field: { q: [0, 1, 0.5] },
  term: halving,
  coefficient: halving,
  remainder: halving,
  sequence: (k: number) => 1 + halving(k),
  element: () => [1, 2],
  f: () => 1,
  g: () => 1,
  moment,
  weight: { weight: () => 1, support: [0, 1] },
  recurrence: legendre,
  basis: legendre,
  measure: legendre,
  measures,
  rule: { nodes: [0], weights: [2] },
  data: { nodes: [1, 2, 3, 4], weights: [1, 1, 1, 1] },
  on: contour,
  potential: { q: [0, 1, 0.5] },
  fit: fitPoles(({ re }) => 1 / (re + 2), contour),
  rational: rationalRecurrence([2, -3, 4, 5], legendre),
  multiple: multipleRecurrence(4, measures),
  "cizek.q": (j: number) => j * j,
  "gaussSzegoBernstein.nu": 2,
  "homeierK.recurrence": () => [1, -1, 1],
  "meijerG.a": [[0.25], []],
  "meijerG.b": [[0.5], [0.125]],
  "qOrthogonal.options": { family: "legendre" },
  "qTransform.options": { annihilator: () => [1, -2] },
  "stieltjesApproximant.z": 6,
  "stieltjesTransform.z": 6,
  "sumAlternating.term": (k: number) => (-0.5) ** k,
  "szegoBernsteinRecurrence.nu": 2,
};

export function ordinaryArgument(fn: string, parameter: string): unknown {
  return ORDINARY[`${fn}.${parameter}`] ?? ORDINARY[parameter];
}
