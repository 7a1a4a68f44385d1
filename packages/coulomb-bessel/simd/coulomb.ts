// A Coulomb wave function as Taylor polynomials on square cells, which `src/coulomb/cells.ts` starts as they are met.
// A vector here is one complex number, since neighbouring points seldom share their coefficients.
import { countDeclined, decline, INPUT, OUTPUT, PARAMETERS } from "@argand/complex-core/simd/chunk";
import { ROUNDOFF, TOLERANCE } from "@argand/complex-core/simd/constants";
import { minus, plus, scale, splat, times } from "@argand/complex-core/simd/vector";

export { CHUNK, INPUT, OUTPUT, PARAMETER_COUNT, PARAMETERS } from "@argand/complex-core/simd/chunk";

const ORDER: usize = PARAMETERS;
const CHARGE: usize = PARAMETERS + 16;
const IS_DERIVATIVE: usize = PARAMETERS + 40;
const POINT: usize = PARAMETERS + 48;
const CENTRE: usize = PARAMETERS + 64;
/** The value and then the derivative at the centre, each followed by its absolute error. */
const START: usize = PARAMETERS + 80;
const RESULT: usize = PARAMETERS + 128;

const ANSWERED: i32 = 0;
const NEW_CELL: i32 = 1;
const DECLINED: i32 = 2;

/** A cell's side spans at most this many radians of the solutions, and at most a quarter of its distance from the origin. */
const PHASE_SPAN: f64 = 1.4;

/** The distance from the centre to a corner, in sides. */
const REACH: f64 = 0.7072;

/** A cell holds its centre, three coefficients of its error in |t|, its number of terms, and the terms. */
const MAX_TERMS: i32 = 37;
const TERMS_OFFSET: i32 = 48;
const CELL_BYTES: i32 = TERMS_OFFSET + 16 * MAX_TERMS;
const MAX_CELLS: i32 = 4096;
const CELLS: usize = memory.data(CELL_BYTES * MAX_CELLS, 16);

/** A hash table of the addresses of the cells, never more than half full. */
const SLOT_BITS: i32 = 13;
const SLOTS: usize = memory.data(4 << SLOT_BITS);

/** The parameters to which the cells belong. */
const OWNER: usize = memory.data(48, 16);

let cellCount: i32 = 0;

/** What `locate` found: the centre and the side of the cell, and its slot. */
let centre: v128 = f64x2(0, 0);
let side: f64 = 0;
let slot: usize = 0;

function real(z: v128): f64 {
  return f64x2.extract_lane(z, 0);
}

function imaginary(z: v128): f64 {
  return f64x2.extract_lane(z, 1);
}

function sizeOf(z: v128): f64 {
  return abs(real(z)) + abs(imaginary(z));
}

function timesI(z: v128): v128 {
  return v128.xor(v128.shuffle<f64>(z, z, 1, 0), f64x2(-0.0, 0));
}

function product(a: v128, b: v128): v128 {
  return plus(scale(a, real(b)), scale(timesI(a), imaginary(b)));
}

/** The greatest power of two up to x. */
function binade(x: f64): f64 {
  return reinterpret<f64>(reinterpret<i64>(x) & 0x7ff0000000000000);
}

/** l(l + 1) */
function barrier(): v128 {
  return product(v128.load(ORDER), plus(v128.load(ORDER), f64x2(1, 0)));
}

/** A bound on |1 − 2η/ρ − l(l + 1)/ρ²|, the squared wavenumber, for |ρ| ≥ radius. */
function squaredWavenumber(radius: f64): f64 {
  const inverse = 1 / radius;
  return 1 + inverse * (2 * sizeOf(v128.load(CHARGE)) + inverse * sizeOf(barrier()));
}

function clearCells(): void {
  memory.fill(SLOTS, 0, 4 << SLOT_BITS);
  cellCount = 0;
}

/** Finds the cell of a point. Rows of cells are centred on the real axis, and keep the sign of y for the cut. */
function locate(point: v128): bool {
  const ring = binade(max(abs(real(point)), abs(imaginary(point))));
  side = binade(min(0.25 * ring, PHASE_SPAN / sqrt(squaredWavenumber(ring))));
  if (!(ring > 1e-100 && ring < 1e12 * side)) return false;
  const steps = scale(point, 1 / side);
  centre = scale(f64x2(floor(real(steps)) + 0.5, nearest(imaginary(steps))), side);
  const bits = i64x2.extract_lane(centre, 0) ^ rotr<i64>(i64x2.extract_lane(centre, 1), 29);
  let index = i32(((bits ^ (bits >>> 32)) * 0x5851f42d4c957f2d) >>> (64 - SLOT_BITS));
  while (true) {
    slot = SLOTS + 4 * index;
    if (load<u32>(slot) === 0 || !v128.any_true(v128.xor(v128.load(load<u32>(slot)), centre))) return true;
    index = (index + 1) & ((1 << SLOT_BITS) - 1);
  }
}

function evaluate(source: usize, target: usize): i32 {
  const point = v128.load(source);
  if (!locate(point)) return DECLINED;
  const cell: usize = load<u32>(slot);
  if (cell === 0) return NEW_CELL;
  const t = scale(minus(point, centre), 1 / side);
  const square = product(t, t);
  const squareRe = splat(real(square));
  const squareIm = timesI(splat(imaginary(square)));
  // The even and odd terms run as two chains, which halves the latency of Horner's rule.
  let even = splat(0);
  let odd = splat(0);
  for (let term = cell + TERMS_OFFSET + 16 * (load<i32>(cell, 40) - 2); term >= cell + TERMS_OFFSET; term -= 32) {
    even = plus(plus(times(even, squareRe), v128.load(term)), times(v128.shuffle<f64>(even, even, 1, 0), squareIm));
    odd = plus(plus(times(odd, squareRe), v128.load(term, 16)), times(v128.shuffle<f64>(odd, odd, 1, 0), squareIm));
  }
  const value = plus(even, product(odd, t));
  const distance = sqrt(real(t) * real(t) + imaginary(t) * imaginary(t));
  const error = load<f64>(cell, 16) + distance * (load<f64>(cell, 24) + distance * load<f64>(cell, 32));
  if (!(error < TOLERANCE * max(abs(real(value)), abs(imaginary(value))))) return DECLINED;
  v128.store(target, value);
  if (imaginary(value) === 0) store<f64>(target, copysign<f64>(0, imaginary(point)), 8);
  return ANSWERED;
}

export function wave(count: i32): i32 {
  if (memory.compare(OWNER, PARAMETERS, 48) !== 0) {
    memory.copy(OWNER, PARAMETERS, 48);
    clearCells();
  }
  for (let point = 0; point < 16 * count; point += 16) {
    if (evaluate(INPUT + point, OUTPUT + point) !== ANSWERED) decline(point);
  }
  return countDeclined(count);
}

/** Evaluates at the one point among the parameters, and leaves there the centre of its cell. */
export function probe(): i32 {
  const outcome = evaluate(POINT, RESULT);
  v128.store(CENTRE, centre);
  return outcome;
}

/** Writes the terms in t = (ρ − centre)/side by the wave equation, and returns their number, which is even; 0 if too many. */
function expand(terms: usize, value: v128, slope: v128): i32 {
  const norm = real(centre) * real(centre) + imaginary(centre) * imaginary(centre);
  const ratio = scale(v128.xor(centre, f64x2(0, -0.0)), side / norm);
  const ratioSquare = product(ratio, ratio);
  // ρ² − 2ηρ − l(l + 1) as a polynomial in t, times ratio².
  const charge = v128.load(CHARGE);
  const constant = product(minus(product(centre, minus(centre, scale(charge, 2))), barrier()), ratioSquare);
  const linear = product(scale(minus(centre, charge), 2 * side), ratioSquare);
  const quadratic = scale(ratioSquare, side * side);
  v128.store(terms, value);
  v128.store(terms + 16, slope);
  // Near the origin the derivative may be far smaller than the value over the side.
  const negligible = 0.01 * ROUNDOFF * (sizeOf(slope) + sizeOf(value) * (sizeOf(constant) + sizeOf(linear)));
  let power: f64 = REACH;
  for (let k = 0; k + 2 < MAX_TERMS; k++) {
    const term = terms + 16 * k;
    let sum = product(v128.load(term), plus(constant, scale(ratioSquare, k * (k - 1))));
    sum = plus(sum, product(v128.load(term, 16), scale(ratio, 2 * k * (k + 1))));
    if (k > 0) sum = plus(sum, product(v128.load(term - 16), linear));
    if (k > 1) sum = plus(sum, product(v128.load(term - 32), quadratic));
    v128.store(term, scale(sum, -1.0 / ((k + 1) * (k + 2))), 32);
    power *= REACH;
    if (k > 5 && k % 2 === 0 && k * power * (sizeOf(v128.load(term, 16)) + sizeOf(v128.load(term, 32))) < negligible)
      return k + 2;
  }
  return 0;
}

/** Makes the cell that `probe` found missing, from the start among the parameters. */
export function fill(): i32 {
  if (cellCount === MAX_CELLS) clearCells();
  locate(v128.load(POINT));
  const cell = CELLS + CELL_BYTES * cellCount++;
  const terms = cell + TERMS_OFFSET;
  const value = v128.load(START);
  const slope = scale(v128.load(START, 24), side);
  const valueError = load<f64>(START, 16) + ROUNDOFF * sizeOf(value);
  const slopeError = side * load<f64>(START, 40) + ROUNDOFF * sizeOf(slope);
  const count = expand(terms, value, slope);
  const isDerivative = load<f64>(IS_DERIVATIVE) > 0;
  let higher: f64 = 0;
  for (let k = count - 1; k >= 2; k--) {
    higher = higher * REACH + sizeOf(v128.load(terms + 16 * k)) * (isDerivative ? k : 1);
  }
  for (let k = 0; k < count && isDerivative; k++) {
    v128.store(terms + 16 * k, scale(v128.load(terms + 16 * k, 16), (k + 1) / side));
  }
  // The errors of the start spread as cosh and sinh of the wavenumber times the distance.
  const bend = 1.2 * side * side * squaredWavenumber(binade(max(abs(real(centre)), abs(imaginary(centre)))));
  const drift = bend * (valueError + 2 * ROUNDOFF * sizeOf(value));
  const isInRange = count > 0 && sizeOf(value) + sizeOf(slope) > 1e-180 && sizeOf(value) + sizeOf(slope) < 1e180;
  v128.store(cell, centre);
  store<f64>(cell, isInRange ? (isDerivative ? slopeError / side : valueError) : NaN, 16);
  store<f64>(
    cell,
    isDerivative ? (drift + 3 * ROUNDOFF * higher) / side : 1.2 * slopeError + ROUNDOFF * sizeOf(slope),
    24,
  );
  store<f64>(cell, isDerivative ? (0.5 * bend * slopeError) / side : 0.5 * drift + 3 * ROUNDOFF * higher, 32);
  store<i32>(cell, count, 40);
  store<u32>(slot, cell);
  return 0;
}
