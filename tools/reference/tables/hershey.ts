import type { Complex } from "@argand/complex-core";
import { add, div, log, mul, neg, pi, pow, sqrt, sub, type BigComplex, type BigLike } from "@argand/complex-core/big";
import type { ContourPiece } from "@argand/hershey-integrals";
import * as hershey from "@argand/hershey-integrals/big";
import { fitPolesPrecisely } from "@argand/hershey-integrals/kernel";
import { gaussFromMoments } from "@argand/orthopoly-quadrature";
import { array, type Table } from "../table.js";
import { realParts, WORKING } from "../taylor.js";

// 2ⁿ/n! is under 3e-17 from here on.
const TERMS = 24;

const PANEL_NODES = 12;

// The samples are rounded well above their noise, so that the fit does not depend on how they were computed.
const SAMPLES = { digits: 24 };
const ROUNDED = { digits: 17 };

const TOLERANCE = 2e-15;

const I = { re: 0, im: 1 };

/** Hershey's contour, around the left half-plane outside the unit circle. */
const LEFT: ContourPiece[] = [
  { ray: { from: I, direction: I } },
  { arc: { center: 0, radius: 1, from: Math.PI / 2, to: (3 * Math.PI) / 2 } },
  { ray: { from: { re: 0, im: -1 }, direction: { re: 0, im: -1 } } },
];

/** Around the first quadrant outside |z| = 2. */
const RIGHT: ContourPiece[] = [
  { ray: { from: 2, direction: 1 } },
  { arc: { center: 0, radius: 2, from: 0, to: Math.PI / 2 } },
  { ray: { from: { re: 0, im: 2 }, direction: I } },
];

/** The members are those of `Tables` in the package's `src/hershey/integral.ts`. A term is a coefficient times n!. */
interface Description {
  readonly name: string;
  readonly integral: (z: BigLike, options: { digits: number; scaled?: boolean }) => BigComplex;
  readonly power: number;
  readonly isExponential: boolean;
  readonly head: readonly BigLike[];
  readonly term: (n: number) => BigLike;
  readonly logTerm?: (n: number) => BigLike;
}

function harmonic(n: number): BigLike {
  return n === 0 ? 0 : add(harmonic(n - 1), `1/${n}`, WORKING);
}

/** The terms of Σ (g − 1/(n + shift) − H_n)(−z)^n/((n + shift)·n!). */
function harmonicTerms(shift: number): Pick<Description, "term" | "logTerm"> {
  const logTerm = (n: number): BigLike => (n + shift === 0 ? 0 : div((-1) ** n, n + shift, WORKING));
  const weight = (n: number): BigLike => (n + shift === 0 ? 0 : sub(div(-1, n + shift, WORKING), harmonic(n), WORKING));
  return { logTerm, term: (n) => mul(logTerm(n), weight(n), WORKING) };
}

function descriptions(): Description[] {
  const rootPi = sqrt(pi(WORKING), WORKING);
  const exponential = { isExponential: true };
  return [
    { name: "EI", integral: hershey.hersheyEi, power: 0, ...exponential, head: [0, 1], term: (n) => n && `1/${n}` },
    {
      name: "FRESNEL",
      integral: hershey.hersheyFresnel,
      power: 1,
      ...exponential,
      head: [neg(sqrt(0.5, WORKING), WORKING)],
      term: (n) => div(sqrt(2, WORKING), mul(rootPi, 2 * n + 1, WORKING), WORKING),
    },
    {
      name: "DOUBLE_EXP",
      integral: hershey.doubleExpIntegral,
      power: -2,
      ...exponential,
      head: [div(pow(rootPi, 4, WORKING), 12, WORKING), 0, 0.5],
      term: (n) => n && `1/${n * n}`,
    },
    {
      name: "DOUBLE_FRESNEL",
      integral: hershey.doubleFresnelIntegral,
      power: -1,
      ...exponential,
      head: [mul(rootPi, log(0.25, WORKING), WORKING), neg(rootPi, WORKING)],
      term: (n) => `4/${(2 * n + 1) ** 2}`,
    },
    {
      name: "EXP_EXP",
      integral: hershey.expExpIntegral,
      power: 0,
      isExponential: false,
      head: [div(pow(rootPi, 4, WORKING), 4, WORKING), 0, 0.5],
      ...harmonicTerms(0),
    },
    {
      name: "EXP_FRESNEL",
      integral: hershey.expFresnelIntegral,
      power: 1,
      isExponential: false,
      head: [pow(rootPi, 3, WORKING)],
      ...harmonicTerms(0.5),
    },
  ];
}

function coefficients(term: ((n: number) => BigLike) | undefined): number[] {
  let factorial = 1n;
  return term
    ? realParts(Array.from({ length: TERMS }, (_, n) => div(term(n), (factorial *= BigInt(n || 1)), WORKING)))
    : [];
}

/** The poles and residues of the integral without its factors, which falls off like 1/z. */
function poleSet({ name, integral, power, isExponential }: Description, isLeft: boolean): number[] {
  const bare = (z: Complex): BigComplex => {
    const value = integral(z, isExponential ? { ...SAMPLES, scaled: true } : SAMPLES);
    const factor = pow(sqrt({ re: -z.re, im: -z.im }, SAMPLES), power, SAMPLES);
    return div(value, power & 1 ? mul(factor, I, SAMPLES) : factor, ROUNDED);
  };
  const options = { tol: TOLERANCE, conjugateSymmetric: isLeft };
  const { poles, residues, constant } = fitPolesPrecisely(bare, { contour: isLeft ? LEFT : RIGHT }, options);
  const isOutside = ({ re, im }: Complex): boolean => (isLeft ? re > -0.5 && im === 0 : im < 0);
  if (constant.re !== 0 || constant.im !== 0 || !poles.every(isOutside))
    throw new Error(`${name}: the fit is of no use`);
  return poles.flatMap(({ re, im }, k) => (isLeft ? [re, residues[k].re] : [re, im, residues[k].re, residues[k].im]));
}

function declarations(description: Description): string[] {
  const { name, integral, power, isExponential, head, term, logTerm } = description;
  const members = {
    head: array(`${name}_HEAD`, "By powers of g.", realParts(head.map((x) => add(x, 0, WORKING)))),
    series: array(`${name}_SERIES`, "By powers of z.", coefficients(term)),
    logSeries: array(`${name}_LOG_SERIES`, "By powers of z.", coefficients(logTerm)),
    left: array(`${name}_LEFT`, "Real poles and residues.", poleSet(description, true)),
    right: array(`${name}_RIGHT`, "Complex poles and residues.", poleSet(description, false)),
  };
  const fields = Object.keys(members).map((key) => `  ${key}: ${name}_${key.replace("S", "_S").toUpperCase()},\n`);
  const record = `{\n  power: ${power},\n  isExponential: ${isExponential},\n${fields.join("")}}`;
  return [
    ...Object.values(members),
    `/** The tables of \`${integral.name}\`. */\nexport const ${name}_TABLES = ${record};\n`,
  ];
}

export default function hersheyTables(): Table[] {
  const { nodes, weights } = gaussFromMoments(PANEL_NODES, (k) => `1/${k + 1}`);
  const rule = [...nodes].flatMap((node, k) => [node, weights[k]]);
  return [
    {
      path: "packages/hershey-integrals/src/hershey/tables.generated.ts",
      declarations: [
        ...descriptions().flatMap(declarations),
        array("PANEL_RULE", "Gauss's rule on [0, 1]: nodes and weights in turn.", rule),
      ],
    },
  ];
}
