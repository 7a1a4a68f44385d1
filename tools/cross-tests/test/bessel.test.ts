// The fast Bessel methods against those of ₀F₁ and U, with which they share no series or recurrence.
import { add, div, exp, mul, pow } from "@argand/complex-core";
import { airyAi, besselI, besselJ, besselK } from "@argand/coulomb-bessel";
import { hyp0f1, hypU } from "@argand/hypergeom";
import { expectDigits, Random } from "@argand/testing";
import { test } from "vitest";

const random = new Random(1);
// Multiples of 1/64, so that ν + 1 and z²/4 are exact.
const short = (reach: number) => (random.integer(-64 * reach, 64 * reach - 1) + 0.5) / 64;
const cases = Array.from({ length: 100 }, (_, k) => ({
  nu: { re: short(10), im: k % 2 === 0 ? 0 : short(4) },
  z: { re: short(25), im: short(25) },
}));

test.each([
  ["J", besselJ, -1],
  ["I", besselI, 1],
])("%s is a power times a regularized ₀F₁", (_, bessel, sign) => {
  for (const { nu, z } of cases) {
    const sum = hyp0f1(add(nu, 1), mul(sign / 4, mul(z, z)), { regularized: true });
    expectDigits(bessel(nu, z), mul(pow(mul(0.5, z), nu), sum), 12.5);
  }
});

test("K_ν(z) = √π·(2z)^ν·e^−z·U(ν + ½, 2ν + 1, 2z)", () => {
  for (const { nu, z } of cases) {
    const factor = div(mul(Math.sqrt(Math.PI), pow(mul(2, z), nu)), exp(z));
    expectDigits(besselK(nu, z), mul(factor, hypU(add(nu, 0.5), add(mul(2, nu), 1), mul(2, z))), 12.5);
  }
});

test("Ai(x) = √(x/3)·K_⅓(⅔x^(3/2))/π", () => {
  for (const root of [0.75, 1.5, 2.25, 3, 4.5]) {
    expectDigits(airyAi(root * root), mul(root / Math.sqrt(3) / Math.PI, besselK(1 / 3, (2 * root ** 3) / 3)), 12.5);
  }
});
