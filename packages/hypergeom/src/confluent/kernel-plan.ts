// Lays out the parameters of the kernel in `simd/confluent.ts`.
import { cdd, estimateToComplex, exponentOf, isAccurate, modulus, ONE_ESTIMATE } from "@argand/complex-core/kernel";
import { ROUNDOFF, WIDE_LOG_ERROR, type ComplexDD, type Estimate } from "@argand/complex-core/kernel";
import { RINGS, type PowerSeries } from "./power-series.js";

/** The series of a function, and those of Kummer's transformation for the points left of `reflectionLimit`. */
interface Tables {
  readonly direct: PowerSeries;
  readonly reflected?: PowerSeries;
  readonly reflectionLimit: number;
}

/** weight·z^power·series */
interface SeriesTerm {
  readonly tables: Tables;
  readonly weight?: Estimate;
  readonly power?: ComplexDD;
}

/** e^(rate·z) times one or two terms, to be tried where |z| ≤ reach and |z| + Re z ≤ width. */
export interface SeriesForm {
  readonly terms: readonly SeriesTerm[];
  readonly reach: number;
  readonly width?: number;
  readonly rate?: number;
}

const TABLE_SIZE = 2048;
const FIRST_COEFFICIENT = 96;
const MAX_TERMS = 390;

// The kernel's products of a power with a logarithm are exact while the power is under this.
const MAX_POWER = 500;

/** The least and the greatest |z|² among the points within reach. */
function normRange(points: Float64Array, reach: number): [least: number, greatest: number] {
  let least = reach * reach;
  let greatest = 0;
  for (let k = 0; k < points.length; k += 2) {
    const norm = points[k] * points[k] + points[k + 1] * points[k + 1];
    if (norm < least) least = norm;
    if (norm > greatest && norm <= reach * reach) greatest = norm;
  }
  return [least, greatest];
}

/** Writes the counts and the coefficients that the range of |z|² needs. A count of zero makes the kernel decline. */
function packTable(table: Float64Array, series: PowerSeries, sign: number, range: readonly number[]): void {
  const { unit, coefficients, corrections } = series;
  const [first, last] = range.map((norm) => (norm * unit * unit > 2 ** -26 ? exponentOf(norm * unit * unit) + 26 : 0));
  table.fill(0, 0, FIRST_COEFFICIENT);
  table[0] = sign * unit;
  let length = 0;
  let corrected = 0;
  for (let binade = first; binade <= last && 2 * binade < RINGS; binade++) {
    const [leading, plain, whole] = [0, 1, 2].map((cut) => series.count(2 * binade + 1, cut));
    if (whole < 0 || whole > MAX_TERMS) break;
    table.set([plain, leading, whole], 1 + 3 * binade);
    length = Math.max(length, whole);
    corrected = Math.max(corrected, leading);
  }
  series.correct(corrected);
  for (let k = 0, j = FIRST_COEFFICIENT; k < length; k++, j += 5) {
    table[j] = coefficients[3 * k];
    table[j + 1] = coefficients[3 * k + 1];
    table[j + 2] = coefficients[3 * k + 2];
    table[j + 3] = k < corrected ? corrections[2 * k] : 0;
    table[j + 4] = k < corrected ? corrections[2 * k + 1] : 0;
  }
}

/** Fills the kernel's parameters for these points; false if it cannot serve the form. */
export function packForm(parameters: Float64Array, form: SeriesForm | undefined, points: Float64Array): boolean {
  if (!form) return false;
  const { terms, reach, width = Infinity, rate = 0 } = form;
  const range = normRange(points, reach);
  parameters.set([terms.length, reach, width, rate]);
  return terms.every(({ tables, weight = ONE_ESTIMATE, power = cdd(0) }, index) => {
    const { re, im } = estimateToComplex(weight);
    const size = modulus(power.re, power.im);
    const isInRange = Math.abs(Math.log(modulus(re, im))) < 100 || (weight.re === 0 && weight.im === 0);
    if (!(isInRange && isAccurate(weight) && size < MAX_POWER)) return false;
    const term = parameters.subarray(4 + index * (8 + 2 * TABLE_SIZE));
    const error = weight.error + (size > 0 || rate !== 0 ? 5 * ROUNDOFF + 2 * size * WIDE_LOG_ERROR : 0);
    term.set([re, im, error, power.re, power.reLo, power.im, power.imLo, tables.reflectionLimit]);
    packTable(term.subarray(8), tables.direct, 1, range);
    if (tables.reflected) packTable(term.subarray(8 + TABLE_SIZE), tables.reflected, -1, range);
    return true;
  });
}
