import { div, sub, type BigComplex } from "@argand/complex-core/big";
import { digamma, logGamma, reciprocalGamma } from "@argand/gamma/big";
import { evenBernoulli } from "@argand/gamma/kernel";
import { array, constant, simdArray, type Table } from "../table.js";
import { realParts, taylorCoefficients, WORKING } from "../taylor.js";

function bernoulliTerms(count: number, divisor: (k: number) => number): number[] {
  return Array.from(
    { length: count },
    (_, j) =>
      evenBernoulli(j + 1)
        .div(divisor(j + 1))
        .toComplex().re,
  );
}

/** The positive zero of ψ. A fixed slope gains nine digits a step. */
function digammaRoot(): BigComplex {
  let root = sub(1.4616, 0);
  for (let step = 0; step < 10; step++) root = sub(root, div(digamma(root, WORKING), 0.967672245, WORKING), WORKING);
  return root;
}

export default function gammaTables(): Table[] {
  const stirling = [
    "STIRLING",
    "B₂ₖ/(2k(2k − 1)), k = 1, 2, …",
    bernoulliTerms(10, (k) => 2 * k * (2 * k - 1)),
  ] as const;
  const asymptotic = ["DIGAMMA_ASYMPTOTIC", "B₂ₖ/2k, k = 1, 2, …", bernoulliTerms(10, (k) => 2 * k)] as const;
  const root = digammaRoot();
  const reciprocal = taylorCoefficients((z) => reciprocalGamma(z, WORKING), 1, "1/4", 22);
  const logarithm = taylorCoefficients((z) => logGamma(z, WORKING), 2, "1/4", 27).slice(1);
  const slope = taylorCoefficients((z) => digamma(z, WORKING), root, "1/8", 17).slice(1);
  return [
    {
      path: "packages/gamma/src/gamma/coefficients.generated.ts",
      declarations: [
        array(...stirling),
        array("RECIPROCAL_GAMMA_AT_ONE", "The Taylor series of 1/Γ(1 + t), for |t| ≤ ½.", realParts(reciprocal)),
        array("LOG_GAMMA_AT_TWO", "The Taylor series of log Γ(2 + t)/t, for |t| ≤ ½.", realParts(logarithm)),
      ],
    },
    {
      path: "packages/gamma/src/digamma/coefficients.generated.ts",
      declarations: [
        array(...asymptotic),
        constant("ROOT", "The positive zero of ψ.", root.re.toNumber()),
        constant("ROOT_LOW", "Its rounding error.", sub(root, root.re.toNumber()).re.toNumber()),
        array("DIGAMMA_AT_ROOT", "The Taylor series of ψ(root + t)/t, for |t| ≤ ⅛.", realParts(slope)),
      ],
    },
    { path: "packages/gamma/simd/gamma-coefficients.generated.ts", declarations: [simdArray(...stirling)] },
    { path: "packages/gamma/simd/digamma-coefficients.generated.ts", declarations: [simdArray(...asymptotic)] },
  ];
}
