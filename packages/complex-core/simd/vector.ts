// Arithmetic on two doubles at once. AssemblyScript cannot overload operators for v128, hence the names.
// The build inlines every function, so small helpers cost nothing.

export function splat(x: f64): v128 {
  return f64x2.splat(x);
}

export function plus(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function over(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

/** a·b + c, with two roundings. */
export function timesPlus(a: v128, b: v128, c: v128): v128 {
  return plus(times(a, b), c);
}

/** a·factor for a constant factor. */
export function scale(a: v128, factor: f64): v128 {
  return times(a, splat(factor));
}

/** a + offset for a constant offset. */
export function shift(a: v128, offset: f64): v128 {
  return plus(a, splat(offset));
}

/** c0 + c1·x, the building block of Estrin's scheme. */
export function linear(x: v128, c0: f64, c1: f64): v128 {
  return shift(scale(x, c1), c0);
}

export function below(a: v128, limit: f64): v128 {
  return f64x2.lt(a, splat(limit));
}

export function above(a: v128, limit: f64): v128 {
  return f64x2.gt(a, splat(limit));
}

/** Lane by lane, `ifSet` where the mask is set and `ifClear` elsewhere. */
export function choose(mask: v128, ifSet: v128, ifClear: v128): v128 {
  return v128.bitselect(ifSet, ifClear, mask);
}

/** `value`, negated in the lanes where `source` has its sign bit set. A mask will do as the source. */
export function flipSign(value: v128, source: v128): v128 {
  return v128.xor(value, v128.and(source, splat(-0.0)));
}

/** x rounded to a multiple of 2⁻¹², whose products with the heads of `wideLog` are exact. */
export function coarse(x: v128): v128 {
  return minus(shift(x, 1649267441664.0), splat(1649267441664.0));
}

/** The leading 26 bits of x. */
export function leadingHalf(x: v128): v128 {
  const spread = scale(x, 134217729.0);
  return minus(spread, minus(spread, x));
}

/** a + b − sum, where `sum` is the rounded a + b. */
export function sumError(a: v128, b: v128, sum: v128): v128 {
  const fromB = minus(sum, a);
  return plus(minus(a, minus(sum, fromB)), minus(b, fromB));
}

/** a·b − product, where `product` is the rounded a·b. */
export function productError(a: v128, b: v128, product: v128): v128 {
  const aHigh = leadingHalf(a);
  const bHigh = leadingHalf(b);
  const aLow = minus(a, aHigh);
  const bLow = minus(b, bHigh);
  return timesPlus(aLow, bLow, timesPlus(aLow, bHigh, timesPlus(aHigh, bLow, minus(times(aHigh, bHigh), product))));
}

/** x² + y². */
export function norm(x: v128, y: v128): v128 {
  return timesPlus(x, x, times(y, y));
}

/** |x + iy|, for parts whose squares are in range. */
export function modulus(x: v128, y: v128): v128 {
  return f64x2.sqrt(norm(x, y));
}

/** |x| + |y|, a cheap bound on the modulus. */
export function sumOfParts(x: v128, y: v128): v128 {
  return plus(f64x2.abs(x), f64x2.abs(y));
}

/** The real part of (a + ib)(c + id). */
export function productRe(a: v128, b: v128, c: v128, d: v128): v128 {
  return minus(times(a, c), times(b, d));
}

/** The imaginary part of (a + ib)(c + id). */
export function productIm(a: v128, b: v128, c: v128, d: v128): v128 {
  return timesPlus(a, d, times(b, c));
}

/** The first doubles of two pairs. */
export function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

/** The second doubles of two pairs. */
export function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}
