import { stringify } from "csv-stringify/sync";

export interface TableFormat {
  readonly start: string;
  readonly rows: (rows: readonly (readonly string[])[]) => string;
  readonly end: string;
}

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** Spreadsheets run a cell that starts with one of these as a formula, unless an apostrophe comes first. */
function asText(cell: string): string {
  return /^[-+=@＝＋－＠]/.test(cell) && !DECIMAL.test(cell) ? `'${cell}` : cell;
}

/** The last two columns are the computed ones. */
export function csvFormat(header: readonly string[]): TableFormat {
  // Where the semicolon is the delimiter, what follows one would start a cell of its own.
  const options = { quoted_match: /[;\t]/ };
  const guard = (cell: string, column: number): string => (column < header.length - 2 ? asText(cell) : cell);
  return {
    start: stringify([header.map(guard)], options),
    rows: (rows) =>
      stringify(
        rows.map((row) => row.map(guard)),
        options,
      ),
    end: "",
  };
}

/** An array with an object for each row. The `numeric` columns hold numbers, where JSON has them. */
export function jsonFormat(header: readonly string[], numeric: readonly number[]): TableFormat {
  const member = (cell: string, column: number): string => {
    const isNumber = numeric.includes(column) && Number.isFinite(Number(cell)) && String(Number(cell)) === cell;
    return `${JSON.stringify(header[column])}:${isNumber ? cell : JSON.stringify(cell)}`;
  };
  let written = 0;
  const line = (row: readonly string[]): string => `${written++ > 0 ? "," : ""}\n{${row.map(member).join(",")}}`;
  return { start: "[", rows: (rows) => rows.map(line).join(""), end: "\n]\n" };
}

/** The names, each repeated one with a number after it. */
export function distinctNames(names: readonly string[]): string[] {
  const used = new Set<string>();
  return names.map((name) => {
    let distinct = name;
    for (let count = 2; used.has(distinct); count++) distinct = `${name}_${count}`;
    used.add(distinct);
    return distinct;
  });
}
