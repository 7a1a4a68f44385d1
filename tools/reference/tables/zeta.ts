import { evenBernoulli } from "@argand/gamma/kernel";
import { array, type Table } from "../table.js";

export default function zetaTables(): Table[] {
  let factorial = 1n;
  const exact = Array.from({ length: 30 }, (_, j) => {
    factorial *= BigInt((2 * j + 1) * (2 * j + 2));
    return evenBernoulli(j + 1).div(factorial);
  });
  const high = exact.map((value) => value.toComplex().re);
  const low = exact.map((value, j) => value.sub(high[j]).toComplex().re);
  return [
    {
      path: "packages/gamma/src/zeta/coefficients.generated.ts",
      declarations: [
        array("BERNOULLI", "B₂ⱼ/(2j)!, j = 1, 2, …", high),
        array("BERNOULLI_LOW", "Their rounding errors.", low),
      ],
    },
  ];
}
