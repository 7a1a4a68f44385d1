// The rounding errors of sums and products, exactly (Knuth, Dekker). JavaScript has no fused multiply-add.

/** a + b − sum, where `sum` is the rounded a + b. */
export function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** The leading 26 bits of x, for |x| < 1e300. Products of such halves are exact. */
export function leadingHalf(x: number): number {
  const spread = 134217729 * x;
  return spread - (spread - x);
}

/** a·b − product, where `product` is the rounded a·b. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = leadingHalf(a);
  const bHigh = leadingHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** x² − square, where `square` is the rounded x². */
export function squareError(x: number, square: number): number {
  const high = leadingHalf(x);
  const low = x - high;
  return high * high - square + 2 * high * low + low * low;
}
