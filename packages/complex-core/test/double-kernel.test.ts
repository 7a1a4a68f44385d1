import * as big from "@argand/complex-core/big";
import * as kernel from "@argand/complex-core/kernel";
import { cdd, dd } from "@argand/complex-core/kernel";
import { correctDigits, expectDigits, Random } from "@argand/testing";
import { expect, test } from "vitest";

const WIDE = { digits: 45 };
const sum = (hi, lo) => big.add(hi, lo, WIDE).re;
const fromDD = (z) => big.complex(sum(z.re, z.reLo), sum(z.im, z.imLo));

function eachPoint(check: (random: Random) => void) {
  const random = new Random(11);
  for (let k = 0; k < 200; k++) check(random);
}

test("wideLog keeps within its stated error", () => {
  eachPoint((r) => {
    const z = r.pick([r.ring(1e-320, 1e308), r.ring(0.5, 2)]);
    const log = kernel.wideLog(z.re, z.im);
    const error = big.sub(big.complex(sum(log.re, log.reTail), sum(log.im, log.imTail)), big.log(z, WIDE));
    expect(big.abs(error).toNumber()).toBeLessThan(kernel.WIDE_LOG_ERROR);
  });
});

test("sinCos is accurate beside its zeros and for long phases", () => {
  eachPoint((r) => {
    const [x, tail] = r.pick([
      [r.integer(1, 1e5) * Math.PI, 0],
      [r.logUniform(1, 1e18), r.uniform(-1e-9, 1e-9)],
    ]);
    expectDigits(kernel.sinCos(x, tail).sin, big.sin(sum(x, tail)), 14.5);
  });
});

test("double-double functions have 29 digits", () => {
  eachPoint((r) => {
    const [a, b] = [r.ring(1e-3, 30), r.ring(1e-50, 1e50)];
    const [x, y] = [cdd(a.re, a.im), cdd(b.re, b.im)];
    expectDigits(fromDD(kernel.cddMul(x, y)), big.mul(a, b, WIDE), 31);
    expectDigits(fromDD(kernel.cddDiv(x, y)), big.div(a, b, WIDE), 30);
    expectDigits(fromDD(kernel.cddSqrt(y)), big.sqrt(b, WIDE), 30);
    expectDigits(fromDD(kernel.cddLog(y)), big.log(b, WIDE), 29);
    expectDigits(fromDD(kernel.cddExp(x)), big.exp(a, WIDE), 29);
    const { hi, lo } = kernel.ddLog1p(dd(Math.abs(b.re)));
    expectDigits(sum(hi, lo), big.log1p(Math.abs(b.re), WIDE), 29);
  });
});

test("the series in doubles and double-doubles own up to their cancellation", () => {
  eachPoint((r) => {
    const z = r.ring(0.1, 45);
    const want = big.exp(z, WIDE);
    const plain = kernel.hypergeometricSeries([], [{ re: 1, im: 0 }], z);
    if (plain.error < 0.01)
      expect(10 ** -correctDigits(kernel.estimateToComplex(plain), want)).toBeLessThan(plain.error);
    const careful = kernel.hypergeometricSeriesDD([], [cdd(1)], cdd(z.re, z.im));
    if (careful.error < 0.01) expect(10 ** -correctDigits(fromDD(careful.value), want)).toBeLessThan(careful.error);
    if (z.re > 0 && Math.abs(z.im) < 2) expect(kernel.isAccurate(plain)).toBe(true);
  });
});

test("Lambert's continued fraction gives z/tanh z", () => {
  eachPoint((r) => {
    const z = r.box(0.5, 20, 3);
    const fill = (k, level) =>
      Object.assign(level, { aRe: z.re ** 2 - z.im ** 2, aIm: 2 * z.re * z.im, bRe: 2 * k + 1, bIm: 0 });
    const value = kernel.continuedFraction({ re: 1, im: 0 }, fill);
    expectDigits(kernel.estimateToComplex(value), big.div(z, big.tanh(z)), -Math.log10(value.error));
    expect(kernel.isAccurate(value)).toBe(true);
  });
});
