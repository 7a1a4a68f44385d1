// Finds the header and the delimiter in the first lines of a file.
import { suggest } from "@argand/expression";
import type { Options } from "csv-parse";
import { parse } from "csv-parse/sync";

export interface Layout {
  readonly delimiter: string;
  /** The lines above the header. */
  readonly titleLines: number;
  readonly header: readonly string[];
  /** The column of each variable. */
  readonly columns: readonly number[];
}

const DELIMITERS = ["\t", ";", ",", "|", " "];
const MAX_TITLE_LINES = 50;

export function csvOptions(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    // Trimming lets a space stand before a quote, but would swallow delimiters that are themselves blank.
    ltrim: delimiter.trim() !== "",
    max_record_size: 2 ** 20,
  };
}

/** Trimmed cells. Columns aligned by spaces have no empty ones. */
export function tidyCells(cells: readonly string[], delimiter: string): string[] {
  const tidy = cells.map((cell) =>
    cell
      .replace(/[\u200b\u2060\ufeff]/g, "")
      .replaceAll("\x1a", "")
      .trim(),
  );
  return delimiter === " " ? tidy.filter(Boolean) : tidy;
}

export function splitLine(line: string, delimiter: string): string[] {
  try {
    return tidyCells(parse(line, csvOptions(delimiter))[0] ?? [], delimiter);
  } catch {
    // A title may hold anything, such as a quote that is never closed.
    return [];
  }
}

/** "Re z" is the variable re_z. */
function asName(heading: string): string {
  return heading.normalize("NFC").replace(/^#\s*/, "").replace(/\s+/g, "_");
}

function columnsNamed(header: readonly string[], variable: string, variables: readonly string[]): number[] {
  const where = (isMatch: (name: string) => boolean): number[] =>
    header.flatMap((heading, column) => (isMatch(asName(heading)) ? [column] : []));
  const exact = where((name) => name === variable);
  return exact.length > 0
    ? exact
    : where((name) => name.toLowerCase() === variable.toLowerCase() && !variables.includes(name));
}

function chooseColumns({ header, titleLines }: Omit<Layout, "columns">, variables: readonly string[]): number[] {
  return variables.map((variable) => {
    const [first, second] = columnsNamed(header, variable, variables);
    if (second === undefined) return first;
    throw new Error(`row ${titleLines + 1}: columns ${first + 1} and ${second + 1} are both named ${variable}`);
  });
}

/** The header is the first line that names every variable, under the delimiter that splits it most. */
export function findLayout(lines: readonly string[], variables: readonly string[], given: string | undefined): Layout {
  const readings = lines.slice(0, MAX_TITLE_LINES + 1).flatMap((line, titleLines) =>
    (given ? [given] : DELIMITERS)
      .map((delimiter) => {
        const header = splitLine(delimiter === " " ? line.replace(/^\s*#/, "") : line, delimiter);
        const missing = variables.filter((variable) => columnsNamed(header, variable, variables).length === 0);
        return { delimiter, titleLines, header, missing };
      })
      .sort((a, b) => b.header.length - a.header.length),
  );
  // A title such as "Values of x" also names the variable, so spaces delimit only where nothing else does.
  const complete = readings.filter(({ missing }) => missing.length === 0);
  const fitsNextLine = ({ header, titleLines }: (typeof readings)[number]): boolean =>
    splitLine(lines.slice(titleLines + 1).find((line) => line.trim()) ?? "", " ").length === header.length;
  const found = complete.find(({ delimiter }) => delimiter !== " ") ?? complete.find(fitsNextLine);
  if (found) return { ...found, columns: chooseColumns(found, variables) };

  const [nearest] = readings
    .filter(({ header, delimiter }) => header.some(Boolean) && delimiter !== " ")
    .sort((a, b) => a.missing.length - b.missing.length || b.header.length - a.header.length);
  if (!nearest && !lines.some((line) => line.trim())) throw new Error("the input is empty");
  const { missing: [name] = variables, header = [], titleLines = 0 } = nearest ?? {};
  const hint = suggest(name, header.map(asName)) || `; row ${titleLines + 1} has ${header.join(", ").slice(0, 200)}`;
  throw new Error(`no header names the column ${name}${hint}`);
}
