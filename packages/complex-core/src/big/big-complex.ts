import { checkOptions } from "../arguments.js";
import type { Complex } from "../complex.js";
import { joinParts } from "../text/format.js";
import { scanComplex } from "../text/scan.js";
import { BigFloat, readBigFloat, type BigFloatJSON, type BigRealLike } from "./big-float.js";
import { literalToValue } from "./real-value.js";
import { inspectable } from "./inspectable.js";

/** A number as `/big` takes it: a real one, text such as "1-2i", or any object with such `re` and `im`. */
export type BigLike = BigRealLike | { readonly re: BigRealLike; readonly im: BigRealLike };

/** An immutable complex number of any precision. */
export class BigComplex extends /* @__PURE__ */ inspectable("BigComplex") {
  readonly re: BigFloat;
  readonly im: BigFloat;

  /** re + i·im, exactly. */
  constructor(re: BigRealLike, im: BigRealLike = 0) {
    super();
    this.re = readBigFloat("BigComplex", "re", re);
    this.im = readBigFloat("BigComplex", "im", im);
    Object.freeze(this);
  }

  /** The exact value of the input or, with `digits`, each part correctly rounded to so many decimal digits. */
  static from(z: BigLike, options?: { digits?: number }): BigComplex {
    checkOptions("BigComplex.from", options, ["digits"]);
    const { re, im } = readBigComplex("BigComplex.from", "z", z);
    return new BigComplex(BigFloat.from(re, options), BigFloat.from(im, options));
  }

  isFinite(): boolean {
    return this.re.isFinite() && this.im.isFinite();
  }

  /** Whether both parts are exactly equal. */
  equals(other: BigLike): boolean {
    const { re, im } = readBigComplex("BigComplex#equals", "other", other);
    return this.re.equals(re) && this.im.equals(im);
  }

  /** The nearest doubles. */
  toComplex(): Complex {
    return { re: this.re.toNumber(), im: this.im.toNumber() };
  }

  /** Text such as `1.5 - 2i`, with all the digits that were asked for. */
  override toString(): string {
    return joinParts(this.re.toString(), this.im.toString());
  }

  /** A form that `BigComplex.from` and every `/big` function read back without loss. */
  toJSON(): { re: BigFloatJSON; im: BigFloatJSON } {
    return { re: this.re.toJSON(), im: this.im.toJSON() };
  }
}

/** An argument of a `/big` function, exactly. */
export function readBigComplex(caller: string, argument: string, z: unknown): BigComplex {
  if (z instanceof BigComplex) return z;
  if (typeof z === "string") {
    const { re, im } = scanComplex(caller, z);
    return new BigComplex(BigFloat.of(literalToValue(caller, re)), BigFloat.of(literalToValue(caller, im)));
  }
  if (typeof z === "object" && z !== null && "re" in z && "im" in z) {
    return new BigComplex(readBigFloat(caller, argument, z.re), readBigFloat(caller, argument, z.im));
  }
  return new BigComplex(readBigFloat(caller, argument, z));
}
