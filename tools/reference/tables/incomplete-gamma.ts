import { add, complex, div, mul, sub, type BigComplex } from "@argand/complex-core/big";
import { array, type Table } from "../table.js";
import { realParts, WORKING } from "../taylor.js";

const COUNT = 30;

function sum(from: number, to: number, term: (k: number) => BigComplex): BigComplex {
  let total = complex(0, 0);
  for (let k = from; k <= to; k++) total = add(total, term(k), WORKING);
  return total;
}

export default function incompleteGammaTables(): Table[] {
  // μ = Σ m_n ηⁿ solves η²/2 = μ − log(1 + μ), so μμ′ = η(1 + μ).
  const m = [complex(0, 0), complex(1, 0)];
  for (let n = 2; n <= COUNT + 1; n++) {
    const known = sum(2, n - 1, (k) => mul(m[k], m[n + 1 - k], WORKING));
    m.push(sub(div(m[n - 1], n + 1, WORKING), div(known, 2, WORKING), WORKING));
  }
  const d = [complex(1, 0)];
  for (let n = 1; n <= COUNT; n++)
    d.push(
      sub(
        0,
        sum(1, n, (k) => mul(m[k + 1], d[n - k], WORKING)),
        WORKING,
      ),
    );
  const meaning = "d₁, d₂, … in η/μ = Σ d_n ηⁿ, where η²/2 = μ − log(1 + μ).";
  return [
    {
      path: "packages/gamma/src/incomplete/coefficients.generated.ts",
      declarations: [array("TEMME", meaning, realParts(d.slice(1)))],
    },
  ];
}
