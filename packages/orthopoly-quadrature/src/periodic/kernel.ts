// The weight P(t²)/Π(t² + b²), in partial fractions and folded onto one period.
import { Ball, ballSinCos, ballSinhCosh, type Exact, type Precision } from "@argand/complex-core/kernel";

/** The factor (t² + b²)^−order. */
export interface Pole {
  readonly b: Exact;
  readonly order: number;
}

/** The weight's terms for one b, at a working precision. */
export interface FoldedPole extends Pole {
  /** Of (t² + b²)^−1, (t² + b²)^−2, … */
  readonly fractions: readonly Ball[];
  /** Taylor's coefficients in δ of cosh √(b² − δ) − 1. */
  readonly cosh: readonly Ball[];
}

export function groupPoles(bs: readonly Exact[]): Pole[] {
  return bs
    .filter((b, i) => bs.findIndex((other) => other.equals(b)) === i)
    .map((b) => ({ b, order: bs.filter((other) => other.equals(b)).length }));
}

/** The coefficients of (t² + b²)^−1, …, (t² + b²)^−order: those of the rest of the weight in δ = t² + b², reversed. */
function partialFractions(
  precision: Precision,
  pole: Pole,
  poles: readonly Pole[],
  numerator: readonly Exact[],
): Ball[] {
  const square = pole.b.mul(pole.b);
  const zero = Ball.from(precision, 0);
  let series = new Array<Ball>(pole.order).fill(zero);
  for (const coefficient of [...numerator].reverse()) {
    series = series.map((x, j, old) => x.mul(square.neg()).add(j === 0 ? coefficient : old[j - 1]));
  }
  for (const other of poles.filter((candidate) => candidate !== pole)) {
    const gap = Ball.from(precision, other.b.mul(other.b).sub(square));
    for (let count = 0; count < other.order; count++) {
      for (let j = 0; j < pole.order; j++) series[j] = series[j].sub(j === 0 ? zero : series[j - 1]).div(gap);
    }
  }
  return series.reverse();
}

/** C(y) = cosh √y solves 4y·C″ + 2C′ = C, which gives a recurrence. It cancels for small b. */
function coshSeries(start: Precision, { b, order }: Pole): Ball[] {
  const precision = start.raised(2 * (order - 1) * Math.max(0, Math.log2(2 * order) - b.log2Abs));
  const [sinh, cosh] = ballSinhCosh(Ball.from(precision, b.scaled(-1)));
  const excess = sinh.square().scaled(1);
  const series = [excess.add(1), sinh.mul(cosh).div(b).neg()];
  for (let j = 0; j + 2 <= order; j++) {
    const sum = series[j].add(series[j + 1].mul((j + 1) * (4 * j + 2)));
    series.push(sum.div(b.mul(b).mul(4 * (j + 1) * (j + 2))));
  }
  return [excess, ...series.slice(1)].map((x) => Ball.from(start, x));
}

export function foldPoles(precision: Precision, poles: readonly Pole[], numerator: readonly Exact[]): FoldedPole[] {
  return poles.map((pole) => ({
    ...pole,
    fractions: partialFractions(precision, pole, poles, numerator),
    cosh: coshSeries(precision, pole),
  }));
}

/** 1 − cos τ, without cancellation. */
export function versine(angle: Ball): Ball {
  return ballSinCos(angle.scaled(-1))[0].square().scaled(1);
}

/**
 * Σ (t² + b²)^−ν over t = τ + 2πm, for ν = 1…order. The first is sinh b/(2b(cosh b − cos τ)), a logarithmic derivative
 * in b², and the others are its Taylor coefficients.
 */
export function foldedPowers({ cosh, order }: FoldedPole, versineOfAngle: Ball): Ball[] {
  const scale = cosh[0].add(versineOfAngle).inverse();
  const powers: Ball[] = [];
  for (let j = 0; j < order; j++) {
    powers.push(
      powers.reduce((rest, power, i) => rest.sub(power.mul(cosh[j - i])), cosh[j + 1].mul(-j - 1)).mul(scale),
    );
  }
  return powers;
}
