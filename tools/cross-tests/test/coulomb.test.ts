// The Coulomb functions against their special cases in the other families.
import { add, exp, mul, sub } from "@argand/complex-core";
import { coulombF, coulombG, coulombGamow, coulombHPlus, coulombPhase, coulombWaves } from "@argand/coulomb-bessel";
import { sphericalH1Sequence, sphericalJ, sphericalY } from "@argand/coulomb-bessel";
import { whittakerM, whittakerW } from "@argand/hypergeom";
import { expectAllDigits, expectDigits, Random } from "@argand/testing";
import { test } from "vitest";

const random = new Random(2);
const i = (factor: number) => ({ re: 0, im: factor });
// Real cases meet Steed's method, which shares nothing with the Whittaker functions.
const cases = Array.from({ length: 60 }, (_, k) => ({
  l: { re: random.integer(0, 48) / 8, im: k % 2 ? random.uniform(-2, 2) : 0 },
  eta: random.box(-4, 4, k % 2 ? 3 : 0),
  rho: random.box(0.1, 30, k % 2 ? 5 : 0),
}));

test("F = C·(i/2)^(l+1)·M_(−iη, l+½)(−2iρ) (DLMF 33.2.3)", () => {
  for (const { l, eta, rho } of cases) {
    const power = exp(mul(add(l, 1), { re: -Math.LN2, im: Math.PI / 2 }));
    const whittaker = whittakerM(mul(eta, i(-1)), add(l, 0.5), mul(rho, i(-2)));
    expectDigits(coulombF(l, eta, rho), mul(mul(coulombGamow(l, eta), power), whittaker), 12.5);
  }
});

test("H⁺ = e^(iσ − iπl/2 + πη/2)·W_(−iη, l+½)(−2iρ) (DLMF 33.2.7)", () => {
  for (const { l, eta, rho } of cases) {
    const exponent = add(mul(coulombPhase(l, eta), i(1)), mul(sub(eta, mul(l, i(1))), Math.PI / 2));
    const whittaker = whittakerW(mul(eta, i(-1)), add(l, 0.5), mul(rho, i(-2)));
    expectDigits(coulombHPlus(l, eta, rho), mul(exp(exponent), whittaker), 12.5);
  }
});

test("at η = 0, F = ρ·j, G = −ρ·y and H⁺ = iρ·h¹ (DLMF 33.5.3)", () => {
  for (const { rho } of cases) {
    const n = random.integer(0, 20);
    expectDigits(coulombF(n, 0, rho), mul(rho, sphericalJ(n, rho)), 12.5);
    expectDigits(coulombG(n, 0, rho), mul(mul(rho, -1), sphericalY(n, rho)), 12.5);
    const hankels = sphericalH1Sequence(0, n, rho).map((h) => mul(mul(rho, i(1)), h));
    expectAllDigits(coulombWaves(0, 0, rho, { count: n }).hPlus, hankels, 12.5);
  }
});
