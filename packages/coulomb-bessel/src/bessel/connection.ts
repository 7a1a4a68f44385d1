// Every cylinder function is a·I(w) + b·K(w), with w = ±z or ±iz in the right half-plane (DLMF 10.27, 10.34).
// The formulas are data, which doubles, double-doubles and balls each read in their own arithmetic.

export enum Kind {
  J,
  Y,
  I,
  K,
  H1,
  H2,
}

/** One of the exported functions of an order and an argument. */
export interface Cylinder {
  readonly name: string;
  readonly kind: Kind;
  /** Whether the value has the factor √(π/2z). The order is then n + ½. */
  readonly isSpherical: boolean;
  readonly isDerivative: boolean;
}

/** The function of this name, which tells whether it is spherical and whether it is a derivative. */
export function cylinder(name: string, kind: Kind): Cylinder {
  return { name, kind, isSpherical: name.startsWith("spherical"), isDerivative: name.endsWith("Prime") };
}

/** (re + i·im)·π^pi·e^(iπν·turns/2), and times sin πν or cos πν if `circular` says so. */
export interface Coefficient {
  readonly re: number;
  readonly im: number;
  readonly pi: number;
  readonly turns: number;
  readonly circular?: "sin" | "cos";
}

export interface Connection {
  /** w = z·i^rotation. */
  readonly rotation: number;
  /** The coefficient of I. */
  readonly growing?: Coefficient;
  /** The coefficient of K. */
  readonly decaying?: Coefficient;
  /** Whether the sum is a multiple of K(−w) alone. */
  readonly isOpposite: boolean;
  /** The option `scaled` multiplies by e^(scale·w), or by e^−Re w if this is zero. */
  readonly scale: number;
}

function term(re: number, im: number, pi: number, turns: number, circular?: "sin" | "cos"): Coefficient {
  return { re, im, pi, turns, circular };
}

/**
 * The formula for z on the given side of the real axis and of the imaginary one. It holds for every order ν, with
 * I of order −ν if `isReflected`, and of order ν otherwise.
 */
export function connect(kind: Kind, side: number, isLeft: boolean, isReflected: boolean): Connection {
  const halfTurn = isLeft ? 2 * side : 0;
  const rotation = isModified(kind) ? halfTurn : -side;
  const direction = isReflected ? -1 : 1;
  let growing: Coefficient | undefined;
  let decaying: Coefficient | undefined;
  let scale = 0;
  if (isFirstKind(kind)) {
    const turns = kind === Kind.J ? side : halfTurn;
    growing = term(1, 0, 0, turns);
    if (isReflected) decaying = term(-2, 0, -1, turns, "sin");
  } else if (kind === Kind.Y) {
    growing = term(0, side, 0, side);
    decaying = isReflected ? term(-2, 0, -1, side, "cos") : term(-2, 0, -1, -side);
  } else if (kind === Kind.K) {
    if (isLeft) growing = term(0, -side, 1, 0);
    decaying = term(1, 0, 0, -direction * halfTurn);
    scale = isLeft ? -1 : 1;
  } else if ((kind === Kind.H1) === side > 0) {
    decaying = term(0, -2 * side, -1, -side);
    scale = 1;
  } else {
    growing = term(2, 0, 0, side);
    decaying = term(0, 2 * side, -1, side * (1 - 2 * direction));
    scale = -1;
  }
  return { rotation, growing, decaying, isOpposite: scale < 0 && isLeft === (kind === Kind.K), scale };
}

export function isModified(kind: Kind): boolean {
  return kind === Kind.I || kind === Kind.K;
}

export function isFirstKind(kind: Kind): boolean {
  return kind === Kind.J || kind === Kind.I;
}

/** The s of C′_ν = (ν/z)·C_ν + s·C_(ν+1) (DLMF 10.6.2, 10.29.2). */
export function raisingSign(kind: Kind): number {
  return kind === Kind.I ? 1 : -1;
}

/** The t of s·C_(ν+1) = t·C_(ν−1) − (2ν/z)·C_ν, with the s of {@link raisingSign} (DLMF 10.6.1, 10.29.1). */
export function loweringSign(kind: Kind): number {
  return kind === Kind.K ? -1 : 1;
}

/** What is known of the order and of an argument on the real axis. */
interface AxisCase {
  readonly isPositive: boolean;
  readonly isRealOrder: boolean;
  readonly isImaginaryOrder: boolean;
  readonly isIntegerOrder: boolean;
}

/** Whether the value at a real argument is real. */
export function isRealValued({ kind, isSpherical }: Cylinder, axis: AxisCase): boolean {
  if (kind === Kind.H1 || kind === Kind.H2) return false;
  if (!axis.isPositive) return isSpherical || (axis.isIntegerOrder && isFirstKind(kind));
  return axis.isRealOrder || (axis.isImaginaryOrder && kind === Kind.K);
}
