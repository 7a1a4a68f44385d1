import type { Complex } from "@argand/complex-core";
import { bitLength, cdd, cddExp, cddLog, isFiniteComplex, readComplex } from "@argand/complex-core/kernel";
import type { Precision } from "@argand/complex-core/kernel";
import { asTerm, label, type Arithmetic } from "./arithmetic.js";
import { Wide } from "./wide.js";

/** The user's value in doubles; undefined if it is not finite. */
export function readDouble(caller: string, value: unknown, name: string, k?: number): Complex | undefined {
  const { re, im } = (typeof value === "number" ? { re: value, im: 0 } : (value ?? {})) as Partial<Complex>;
  // The label is built only for the error: this runs for every term.
  const z = typeof re === "number" && typeof im === "number" ? { re, im } : readComplex(caller, label(name, k), value);
  return isFiniteComplex(z) ? z : undefined;
}

/** A number in (−1, 1) that looks random and depends on the seed alone. */
function scatter(seed: number): number {
  const bits = Math.imul((seed % 2147483647) + 1, 0x9e3779b9);
  return Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) / 2 ** 31;
}

export function doubleArithmetic(precision: Precision): Arithmetic<Wide> {
  const from = (x: number | bigint): Wide => {
    if (typeof x === "number") return Wide.of(precision, cdd(x));
    const twos = Math.max(0, bitLength(x) - 120);
    const head = x >> BigInt(twos);
    const re = Number(head);
    return Wide.of(precision, { re, reLo: Number(head - BigInt(re)), im: 0, imLo: 0 }, twos);
  };
  const arithmetic: Arithmetic<Wide> = {
    precision,
    termBits: 53,
    from,
    read(value, name, k) {
      const z = readDouble(precision.caller, value, name, k);
      return z && asTerm(Wide.of(precision, cdd(z.re, z.im)));
    },
    invoke(callback, k) {
      precision.spendUnits(4);
      return (callback as (k: number) => unknown)(k);
    },
    twin: () => arithmetic,
    blur: (value, seed) => value.add(value.mul(1.5e-16 * scatter(seed))),
    exp: (x) => (x.log2Abs < 49 ? Wide.of(precision, cddExp(x.toDoubleDouble())) : from(NaN)),
    log: (x) => Wide.of(precision, cddLog(x.toDoubleDouble())),
    accumulator() {
      let total = from(0);
      return {
        add(weight, term) {
          total = total.add(from(weight).mul(term.value));
        },
        total: () => total,
      };
    },
  };
  return arithmetic;
}
