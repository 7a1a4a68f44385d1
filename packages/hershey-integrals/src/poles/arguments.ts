// The arguments of `fitPoles`.
import type { Complex, ComplexLike } from "@argand/complex-core";
import { checkOptions, misuse, modulus, readChoice, readComplex, readFlag } from "@argand/complex-core/kernel";
import { readInteger, readList, readReal, TWO_PI } from "@argand/complex-core/kernel";
import { arc, line, ray, type Curve } from "./pieces.js";
import { distance } from "./problem.js";
import type { Settings } from "./search.js";

/** A piece of a contour: a segment, a half-line, or an arc between two angles in radians. */
export type ContourPiece =
  | { readonly line: readonly [ComplexLike, ComplexLike] }
  | { readonly ray: { readonly from: ComplexLike; readonly direction: ComplexLike } }
  | {
      readonly arc: {
        readonly center: ComplexLike;
        readonly radius: number;
        readonly from: number;
        readonly to: number;
      };
    };

/** Where a function is to be fitted: all along a contour, or at given points only. */
export type FitDomain = { readonly contour: readonly ContourPiece[] } | { readonly points: readonly ComplexLike[] };

/** The options of `fitPoles`. */
export interface FitPolesOptions {
  /** The largest error allowed. The default is 1e-13. */
  tol?: number;
  /** The most poles allowed, up to 150. The default is 60. */
  maxPoles?: number;
  /** How the error is measured. The default is "relative". */
  error?: "relative" | "absolute";
  /** Declares that f(z̄) is the conjugate of f(z). Poles and residues are then real, or come in exactly conjugate pairs. */
  conjugateSymmetric?: boolean;
}

const CALLER = "fitPoles";
const MAX_POLES = 150;
const MAX_PIECES = 200;
const MAX_POINTS = 200_000;

// Squares of distances must stay in the range of double-double arithmetic.
const MAX_COORDINATE = 1e100;

function readObject(argument: string, value: unknown, expected: string): Record<string, unknown> {
  if (typeof value === "object" && value !== null) return value as Record<string, unknown>;
  throw new TypeError(misuse(CALLER, argument, expected, value));
}

function readCoordinate(argument: string, value: unknown): number {
  const x = readReal(CALLER, argument, value);
  if (Math.abs(x) <= MAX_COORDINATE) return x;
  throw new RangeError(misuse(CALLER, argument, `finite and at most ${MAX_COORDINATE} in size`, x));
}

function readPoint(caller: string, argument: string, value: unknown): Complex {
  const { re, im } = readComplex(caller, argument, value);
  return { re: readCoordinate(argument, re), im: readCoordinate(argument, im) };
}

function demand(holds: boolean, argument: string, expected: string): void {
  if (!holds) throw new RangeError(`${CALLER}: ${argument} must ${expected}`);
}

/** The one key that an object has, of those allowed. */
function readVariant(argument: string, value: unknown, kinds: readonly string[]): [kind: string, content: unknown] {
  const expected = `an object with just one of ${kinds.join(", ")}`;
  const entries = Object.entries(readObject(argument, value, expected));
  if (entries.length === 1 && kinds.includes(entries[0][0])) return entries[0];
  throw new TypeError(`${CALLER}: ${argument} must be ${expected}`);
}

function readPiece(caller: string, argument: string, value: unknown): Curve {
  const [kind, content] = readVariant(argument, value, ["line", "ray", "arc"]);
  const name = `${argument}.${kind}`;
  if (kind === "line") {
    const ends = readList(caller, name, content, readPoint);
    demand(ends.length === 2 && distance(ends[0], ends[1]) > 0, name, "have two different ends");
    return line(ends[0], ends[1]);
  }
  const fields = readObject(name, content, "an object");
  if (kind === "ray") {
    const direction = readPoint(caller, `${name}.direction`, fields.direction);
    demand(modulus(direction.re, direction.im) > 0, `${name}.direction`, "not be zero");
    return ray(readPoint(caller, `${name}.from`, fields.from), direction);
  }
  const [radius, from, to] = ["radius", "from", "to"].map((key) => readCoordinate(`${name}.${key}`, fields[key]));
  demand(radius > 0, `${name}.radius`, "be positive");
  demand(from !== to && Math.abs(to - from) <= TWO_PI + 1e-12, name, "turn through more than 0 and at most 2π");
  return arc(readPoint(caller, `${name}.center`, fields.center), radius, from, to);
}

export function readDomain(on: unknown): { curves: Curve[] } | { points: Complex[] } {
  const [kind, content] = readVariant("on", on, ["contour", "points"]);
  const most = kind === "contour" ? MAX_PIECES : MAX_POINTS;
  const { length = 1 } = readObject(kind, content, "an array") as { length?: number };
  demand(length > 0 && length <= most, kind, `have from 1 to ${most} members`);
  return kind === "contour"
    ? { curves: readList(CALLER, kind, content, readPiece) }
    : { points: readList(CALLER, kind, content, readPoint) };
}

export function readSettings(options: FitPolesOptions | undefined): Omit<Settings, "arithmetic"> {
  checkOptions(CALLER, options, ["tol", "maxPoles", "error", "conjugateSymmetric"]);
  const { tol = 1e-13, maxPoles = 60, error, conjugateSymmetric } = options ?? {};
  if (!(readReal(CALLER, "tol", tol) > 0 && tol < Infinity)) {
    throw new RangeError(misuse(CALLER, "tol", "positive and finite", tol));
  }
  return {
    tol,
    maxPoles: readInteger(CALLER, "maxPoles", maxPoles, 0, MAX_POLES),
    isRelative: readChoice(CALLER, "error", error, ["relative", "absolute"]) === "relative",
    isSymmetric: readFlag(CALLER, "conjugateSymmetric", conjugateSymmetric),
  };
}
