import { atan, log, mul, sub, type BigComplex } from "@argand/complex-core/big";
import { array, simdArray, type Table } from "../table.js";
import { WORKING } from "../taylor.js";

const HEAD_UNIT = 2 ** -20;

/** Each value as a head, counted in `unit`s but a multiple of 2⁻²⁰, followed by a tail. */
function headsAndTails(values: readonly BigComplex[], unit: number): number[] {
  return values.flatMap((value) => {
    const head = Math.round(value.re.toNumber() / HEAD_UNIT) * HEAD_UNIT;
    return [head / unit, sub(value, head, WORKING).re.toNumber()];
  });
}

export default function wideLogTables(): Table[] {
  const logs = Array.from({ length: 64 }, (_, j) => mul(log(1 + (j + 0.5) / 64, WORKING), 0.5, WORKING));
  const phases = Array.from({ length: 65 }, (_, j) => atan(j / 64, WORKING));
  return [
    {
      path: "packages/complex-core/src/double/wide-log.generated.ts",
      declarations: [
        array(
          "LOG_TABLE",
          "½ log(1 + (j + ½)/64): a head in units of 2⁻²⁰, then a tail.",
          headsAndTails(logs, HEAD_UNIT),
        ),
        array("ATAN_TABLE", "atan(j/64), likewise.", headsAndTails(phases, HEAD_UNIT)),
      ],
    },
    {
      path: "packages/complex-core/simd/wide-log.generated.ts",
      declarations: [
        simdArray("LOG_TABLE", "½ log(1 + (j + ½)/64): a head, then a tail.", headsAndTails(logs, 1)),
        simdArray("ATAN_TABLE", "atan(j/64), likewise.", headsAndTails(phases, 1)),
      ],
    },
  ];
}
