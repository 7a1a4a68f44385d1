// The memory that a kernel shares with the batch driver, and the sorting of points into regions.
// A module's entry file re-exports CHUNK, INPUT, OUTPUT, PARAMETERS and PARAMETER_COUNT.
// A point is named by its byte offset, which is the same in INPUT, OUTPUT and any scratch area.
import { choose, firsts, seconds, splat } from "./vector";

/** Points per call: the areas then stay in the first-level cache. */
export const CHUNK: i32 = 256;

/** The size of an area that holds one complex number for each point. */
export const AREA_BYTES: i32 = 16 * CHUNK;

export const PARAMETER_COUNT: i32 = 16384;

export const INPUT: usize = memory.data(AREA_BYTES, 16);
export const OUTPUT: usize = memory.data(AREA_BYTES, 16);
export const PARAMETERS: usize = memory.data(8 * PARAMETER_COUNT, 16);

const MAX_REGIONS: i32 = 64;
const REGION_SIZES: usize = memory.data(4 * MAX_REGIONS);
const REGION_MEMBERS: usize = memory.data(2 * CHUNK * MAX_REGIONS);

export function scalarParameter(index: i32): f64 {
  return load<f64>(PARAMETERS + 8 * index);
}

/** One of the parameters, in both lanes. */
export function parameter(index: i32): v128 {
  return v128.load64_splat(PARAMETERS + 8 * index);
}

export function clearRegions(): void {
  memory.fill(REGION_SIZES, 0, 4 * MAX_REGIONS);
}

/** Adds a point to a region, from 0 to 63. There is no branch here for scattered points to mispredict. */
export function enlist(region: i32, point: i32): void {
  const size = regionSize(region);
  store<u16>(REGION_MEMBERS + 2 * (region * CHUNK + size), point);
  store<i32>(REGION_SIZES + 4 * region, size + 1);
}

export function regionSize(region: i32): i32 {
  return load<i32>(REGION_SIZES + 4 * region);
}

/** A region's k-th point. Past the end it is the last one again, which fills the second lane of an odd region. */
export function member(region: i32, k: i32): i32 {
  return load<u16>(REGION_MEMBERS + 2 * (region * CHUNK + min(k, regionSize(region) - 1)));
}

export function loadRe(area: usize, first: i32, second: i32): v128 {
  return firsts(v128.load(area + first), v128.load(area + second));
}

export function loadIm(area: usize, first: i32, second: i32): v128 {
  return seconds(v128.load(area + first), v128.load(area + second));
}

export function storePair(area: usize, first: i32, second: i32, re: v128, im: v128): void {
  v128.store(area + first, firsts(re, im));
  v128.store(area + second, seconds(re, im));
}

/** Writes two results. Where `vouched` is clear it writes NaN, which sends the point to the scalar ladder. */
export function storeResults(first: i32, second: i32, re: v128, im: v128, vouched: v128): void {
  storePair(OUTPUT, first, second, choose(vouched, re, splat(NaN)), im);
}

/** Sends a point to the scalar ladder. */
export function decline(point: i32): void {
  store<f64>(OUTPUT + point, NaN);
}

/** What every kernel returns. */
export function countDeclined(count: i32): i32 {
  let declined = 0;
  for (let point = 0; point < 16 * count; point += 16) declined += i32(isNaN(load<f64>(OUTPUT + point)));
  return declined;
}
