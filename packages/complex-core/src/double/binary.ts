const bytes = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The sign, the exponent and the top 20 bits of the fraction. */
export function highWord(x: number): number {
  bytes.setFloat64(0, x, true);
  return bytes.getInt32(4, true);
}

/** ⌊log₂|x|⌋ for finite x other than zero. */
export function exponentOf(x: number): number {
  const biased = (highWord(x) >>> 20) & 0x7ff;
  return biased === 0 ? ((highWord(x * 18446744073709551616) >>> 20) & 0x7ff) - 1087 : biased - 1023;
}

/** 2ⁿ for an integer n from −1022 to 1023. */
export function powerOfTwo(n: number): number {
  bytes.setInt32(0, 0, true);
  bytes.setInt32(4, (n + 1023) << 20, true);
  return bytes.getFloat64(0, true);
}

/** x·2ⁿ for any integer n. */
export function timesPowerOfTwo(x: number, n: number): number {
  if (n >= -1022 && n <= 1023) return x * powerOfTwo(n);
  const clamped = Math.max(-2200, Math.min(2200, n));
  const third = Math.trunc(clamped / 3);
  return x * powerOfTwo(third) * powerOfTwo(third) * powerOfTwo(clamped - 2 * third);
}
