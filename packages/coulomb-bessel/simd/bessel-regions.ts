// Sorts the points of a chunk by method, and within a method by the length of its loop.
import { AREA_BYTES, clearRegions, enlist, INPUT, scalarParameter } from "@argand/complex-core/simd/chunk";
import { splat } from "@argand/complex-core/simd/vector";
import { DECAYING, GROWING, HANKEL_START, IS_TURNED, MILLER_LENGTH, ORDER, QUADRANT_SIZE } from "./bessel-layout";
import { QUADRANTS, SERIES_RADIUS } from "./bessel-layout";
import { seriesTerms } from "./bessel-series";
import { lane, spoil } from "./total";
import { hankelBand, millerTerms } from "./waves";

/** The first region of each method. The next method's is the end. */
export const HANKEL: i32 = 0;
export const SERIES: i32 = 16;
export const TEMME: i32 = 32;
export const MILLER: i32 = 40;
export const WRONSKIAN: i32 = 50;
export const DECAYED: i32 = 62;

/** w in the right half-plane. */
export const ARGUMENTS: usize = memory.data(AREA_BYTES, 16);
/** |w|, and where the point's quadrant starts within a block. */
export const PLACES: usize = memory.data(AREA_BYTES, 16);

const SERIES_LOSS: f64 = 3.5;

// Inside these limits the phases are in the reach of `sinCos`, and the recurrences are short and keep their digits.
const LEAST_RADIUS: f64 = 1e-30;
const MAX_RADIUS: f64 = 4e5;
const MAX_ORDER: f64 = 400;
const MAX_WIDTH: f64 = 300;

export function quadrantOf(point: i32): i32 {
  return load<i32>(PLACES + point + 8);
}

export function placePoints(count: i32): void {
  const isTurned = scalarParameter(IS_TURNED) !== 0;
  for (let point = 0; point < 16 * count; point += 16) {
    const z = v128.load(INPUT + point);
    const signs = i64x2.bitmask(z);
    // ±z, or ±(y − ix), with the sign that makes the real part positive.
    const w = isTurned ? f64x2.mul(v128.shuffle<f64>(z, z, 1, 0), f64x2(1, -1)) : z;
    v128.store(ARGUMENTS + point, v128.xor(w, v128.and(v128.shuffle<f64>(w, w, 0, 0), splat(-0.0))));
    store<f64>(PLACES + point, sqrt(lane(z, 0) * lane(z, 0) + lane(z, 1) * lane(z, 1)));
    store<i32>(PLACES + point + 8, QUADRANTS + QUADRANT_SIZE * signs);
  }
}

/** A coefficient that is absent has a negative error. */
function has(coefficient: i32): bool {
  return scalarParameter(coefficient + 2) >= 0;
}

function sortInner(block: i32, point: i32, x: f64, y: f64, radius: f64, quadrant: i32): void {
  const n = scalarParameter(block + ORDER);
  const height = abs(scalarParameter(block + ORDER + 1));
  const loss = SERIES_LOSS * (x + sqrt(radius * radius + 4 * (n * n + height * height)));
  const isSeries = radius < scalarParameter(block + SERIES_RADIUS) && y * y <= (height === 0 ? loss : 1.3 * loss);
  const hasGrowing = has(quadrant + GROWING);
  const hasDecaying = has(quadrant + DECAYING);
  if (hasGrowing && isSeries) enlist(SERIES + (seriesTerms(block, radius) >> 2) - 1, point);
  const needsWronskian = hasGrowing && !isSeries;
  if (!needsWronskian && !hasDecaying) return;

  const isPastTurningPoint = n === 0 && y === 0 && x > max(1.75, height) && !needsWronskian;
  if (!(n <= MAX_ORDER && radius < 2 * MAX_ORDER && x < MAX_WIDTH && (height === 0 || isPastTurningPoint))) {
    spoil(point);
  } else if (!needsWronskian && radius + x <= SERIES_LOSS) {
    enlist(TEMME + i32(2 * radius), point);
  } else {
    const terms = lane(millerTerms(block, splat(x), splat(radius)), 0);
    if (!(terms < MILLER_LENGTH)) return spoil(point);
    enlist(MILLER + i32(min(0.1 * terms, 10)) - i32(terms >= 10), point);
    if (needsWronskian) enlist(WRONSKIAN + i32(min(max(radius - n + 16, 0) / 12, 11)), point);
    if (hasDecaying) enlist(DECAYED, point);
  }
}

export function sortPoints(block: i32, count: i32): void {
  clearRegions();
  const start = scalarParameter(block + HANKEL_START);
  const n = scalarParameter(block + ORDER);
  const isRealOrder = scalarParameter(block + ORDER + 1) === 0;
  for (let point = 0; point < 16 * count; point += 16) {
    const x = load<f64>(ARGUMENTS + point);
    const radius = load<f64>(PLACES + point);
    const quadrant = block + quadrantOf(point);
    if (!(radius > LEAST_RADIUS && radius < MAX_RADIUS)) {
      spoil(point);
    } else if (
      radius >= start &&
      !(isRealOrder && has(quadrant + GROWING) && n * n * (radius + x) > 6 * radius * radius)
    ) {
      enlist(HANKEL + hankelBand(block, radius), point);
    } else {
      sortInner(block, point, x, load<f64>(ARGUMENTS + point + 8), radius, quadrant);
    }
  }
}
