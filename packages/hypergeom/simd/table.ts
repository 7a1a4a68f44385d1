// The sums of `src/tables/coefficient-table.ts`, on the tables that `src/tables/pack.ts` lays out.
import { loadIm, loadRe, member, parameter, PARAMETERS, regionSize } from "@argand/complex-core/simd/chunk";
import { scalarParameter, storePair } from "@argand/complex-core/simd/chunk";
import { minus, norm, plus, productIm, productRe, splat, times, timesPlus } from "@argand/complex-core/simd/vector";

// After the header come the tables. Each holds a count of terms for every ring, then three numbers for each term.
const HEADER: i32 = 64;
const RINGS: i32 = 64;
const TABLE_SIZE: i32 = 1264;

/** The region of the points that a kernel leaves to the scalar code. */
export const DECLINED: i32 = 63;

export function termCount(table: i32, ring: i32): i32 {
  return i32(scalarParameter(HEADER + table * TABLE_SIZE + ring));
}

/** The address of a table's first coefficient. */
export function coefficients(table: i32): usize {
  return PARAMETERS + 8 * (HEADER + table * TABLE_SIZE + RINGS);
}

/** Sums a table at the `variables` of a region's points. The absolute errors go to the first halves of `errors`. */
export function sumRegion(table: i32, ring: i32, region: i32, variables: usize, sums: usize, errors: usize): void {
  const count = termCount(table, ring);
  const start = coefficients(table);
  for (let k = 0; k < regionSize(region); k += 2) {
    const first = member(region, k);
    const second = member(region, k + 1);
    const x = loadRe(variables, first, second);
    const y = loadIm(variables, first, second);
    const size = norm(x, y);
    const radius = f64x2.sqrt(size);
    const squareRe = times(minus(x, y), plus(x, y));
    const squareIm = times(plus(x, x), y);
    let evenRe = splat(count === 0 ? NaN : 0);
    let evenIm = splat(0);
    let oddRe = splat(0);
    let oddIm = splat(0);
    let evenError = splat(0);
    let oddError = splat(0);
    for (let at = start + 24 * (count - 2); at >= start; at -= 48) {
      const nextEven = timesPlus(evenRe, squareRe, minus(v128.load64_splat(at), times(evenIm, squareIm)));
      evenIm = timesPlus(evenRe, squareIm, timesPlus(evenIm, squareRe, v128.load64_splat(at, 8)));
      evenRe = nextEven;
      const nextOdd = timesPlus(oddRe, squareRe, minus(v128.load64_splat(at, 24), times(oddIm, squareIm)));
      oddIm = timesPlus(oddRe, squareIm, timesPlus(oddIm, squareRe, v128.load64_splat(at, 32)));
      oddRe = nextOdd;
      evenError = timesPlus(evenError, size, v128.load64_splat(at, 16));
      oddError = timesPlus(oddError, size, v128.load64_splat(at, 40));
    }
    const re = plus(evenRe, productRe(x, y, oddRe, oddIm));
    storePair(sums, first, second, re, plus(evenIm, productIm(x, y, oddRe, oddIm)));
    storePair(errors, first, second, timesPlus(radius, oddError, evenError), radius);
  }
}

/** The real part of re + i·im times the complex parameter at `index`. */
export function weightedRe(index: i32, re: v128, im: v128): v128 {
  return productRe(re, im, parameter(index), parameter(index + 1));
}

export function weightedIm(index: i32, re: v128, im: v128): v128 {
  return productIm(re, im, parameter(index), parameter(index + 1));
}
