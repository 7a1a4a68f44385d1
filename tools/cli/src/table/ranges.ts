// Rows from --range. The steps are taken in decimal, so that the third step of 0.1 is 0.3.
import type { Row, Source } from "./source.js";

export const MAX_GRID_POINTS = 100_000_000;

// Beyond the range of doubles, the integers of a range would grow without use.
const MAX_PLACES = 400;

interface Range {
  readonly name: string;
  readonly count: number;
  readonly at: (index: number) => string;
}

/** digits·10^tens */
function readDecimal(text: string): { digits: bigint; tens: number } | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i.exec(text.trim());
  if (!match) return undefined;
  const tens = Number(match[4] ?? 0) - match[3].length;
  return Math.abs(tens) > MAX_PLACES ? undefined : { digits: BigInt(match[1] + match[2] + match[3]), tens };
}

function writeDecimal(digits: bigint, tens: number): string {
  const text = `${digits}e${tens}`;
  // Fifteen digits survive the trip through a double.
  return String(digits).length <= 15 && Math.abs(tens) < 290 ? String(Number(text)) : text;
}

function readRange(text: string): Range {
  const [, name, bounds = ""] = /^\s*([\p{L}_][\p{L}\d_]*)\s*=(.*)$/u.exec(text) ?? [];
  const decimals = bounds
    .split(":")
    .map(readDecimal)
    .filter((decimal) => decimal !== undefined);
  if (decimals.length < 2 || decimals.length > 3 || decimals.length !== bounds.split(":").length) {
    throw new Error(`--range takes a name and decimals, as in x=0:1:0.1, not ${JSON.stringify(text)}`);
  }
  decimals[2] ??= { digits: 1n, tens: 0 };
  const tens = Math.min(...decimals.map((decimal) => decimal.tens));
  const [start, stop, step] = decimals.map((decimal) => decimal.digits * 10n ** BigInt(decimal.tens - tens));
  if (step === 0n || (stop - start) * step < 0n) throw new Error(`--range ${text}: the step does not lead to the stop`);
  return {
    name,
    count: Number((stop - start) / step) + 1,
    at: (index) => writeDecimal(start + BigInt(index) * step, tens),
  };
}

/** Every combination of the ranges' values; the last range varies fastest. */
export function rangeSource(texts: readonly string[], variables: readonly string[]): Source {
  const ranges = texts.map(readRange);
  const header = ranges.map(({ name }) => name);
  const repeated = header.find((name, index) => header.indexOf(name) < index);
  if (repeated) throw new Error(`${repeated} has two ranges`);
  const missing = variables.find((name) => !header.includes(name));
  if (missing) throw new Error(`${missing} has no values: add --range ${missing}=start:stop:step`);
  const total = ranges.reduce((product, { count }) => product * count, 1);
  if (total > MAX_GRID_POINTS) throw new Error(`the grid has ${total} points, past the limit of ${MAX_GRID_POINTS}`);

  let done = 0;
  function* rows(outer: readonly string[]): Generator<Row> {
    const { count, at } = ranges[outer.length];
    for (let index = 0; index < count; index++) {
      const cells = [...outer, at(index)];
      if (cells.length < ranges.length) yield* rows(cells);
      else yield { place: `point ${++done}`, cells };
    }
  }
  return {
    header,
    columns: variables.map((name) => header.indexOf(name)),
    rows: rows([]),
    progress: () => done / total,
  };
}
