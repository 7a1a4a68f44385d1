import { readReal, readRealVariable, type NoOptions } from "@argand/complex-core/kernel";
import type { Kelvin } from "./ball.js";
import { BEI, BER, isRealKelvin, KEI, kelvinValue, KER } from "./ladder.js";

function evaluate(f: Kelvin, order: unknown, x: unknown, options: unknown): number {
  const nu = { re: readReal(f.name, "nu", order), im: 0 };
  const z = { re: readRealVariable(f.name, x, options), im: 0 };
  return isRealKelvin(f, nu, z) ? kelvinValue(f, nu, z).re : NaN;
}

/** The Kelvin function ber_ν(x). */
export function kelvinBer(nu: number, x: number, options?: NoOptions): number {
  return evaluate(BER, nu, x, options);
}

/** The Kelvin function bei_ν(x). */
export function kelvinBei(nu: number, x: number, options?: NoOptions): number {
  return evaluate(BEI, nu, x, options);
}

/** The Kelvin function ker_ν(x). */
export function kelvinKer(nu: number, x: number, options?: NoOptions): number {
  return evaluate(KER, nu, x, options);
}

/** The Kelvin function kei_ν(x). */
export function kelvinKei(nu: number, x: number, options?: NoOptions): number {
  return evaluate(KEI, nu, x, options);
}
