// Rows from a CSV or TSV file, read as a stream.
import { createReadStream, statSync } from "node:fs";
import { pipeline } from "node:stream";
import { parse, type CsvError } from "csv-parse";
import { warn } from "../output.js";
import { decodeText } from "./decoding.js";
import { csvOptions, findLayout, splitLine, tidyCells, type Layout } from "./layout.js";
import { detectMark, passOn, readNumeral, type Mark, type Notation } from "./numerals.js";
import type { Row, Source } from "./source.js";

export interface FileOptions {
  encoding?: string;
  delimiter?: string;
  decimal?: Mark;
}

// The header, the delimiter and the decimal mark are decided from this many characters.
const SAMPLE_LENGTH = 2 ** 15;

const DELIMITER_NAMES = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "],
]);

function open(file: string | undefined): { bytes: AsyncIterable<Buffer>; progress?: () => number } {
  if (file === undefined || file === "-") return { bytes: process.stdin };
  const status = statSync(file, { throwIfNoEntry: false });
  if (!status || status.isDirectory()) throw new Error(`${file} is ${status ? "a folder" : "not there"}`);
  const bytes = createReadStream(file);
  return { bytes, progress: status.size > 0 ? () => bytes.bytesRead / status.size : undefined };
}

function readRow(place: string, cells: string[], kept: readonly number[], layout: Layout, notation: Notation): Row {
  const stray = cells.findIndex((cell, column) => cell !== "" && !kept.includes(column));
  if (stray >= 0) {
    const hint = layout.delimiter === "," ? "; a comma inside a cell needs quotes" : "";
    throw new Error(
      `${place}, column ${stray + 1}: ${JSON.stringify(cells[stray].slice(0, 60))} has no heading${hint}`,
    );
  }
  let problem: string | undefined;
  const read = (column: number): string => {
    const cell = cells[column] ?? "";
    if (!layout.columns.includes(column)) return passOn(cell, notation);
    try {
      return readNumeral(cell, notation);
    } catch (error) {
      problem ??= `${place}, column ${column + 1} (${layout.header[column]}): ${(error as Error).message}`;
      return cell;
    }
  };
  return { place, cells: kept.map(read), problem };
}

async function* readRecords(
  text: AsyncIterable<string>,
  { delimiter, titleLines }: Layout,
): AsyncGenerator<[string, string[]]> {
  // A failure at any stage destroys the parser, and so reaches the loop.
  const records = pipeline(text, parse({ ...csvOptions(delimiter), from: 2 }), () => {});
  let row = titleLines + 1;
  try {
    for await (const record of records as AsyncIterable<string[]>) {
      const cells = tidyCells(record, delimiter);
      row++;
      if (cells.some(Boolean)) yield [`row ${row}`, cells];
    }
  } catch (error) {
    const { code, records: count, index } = error as CsvError;
    if (code !== "CSV_QUOTE_NOT_CLOSED" && code !== "CSV_MAX_RECORD_SIZE") throw error;
    const problem = code === "CSV_QUOTE_NOT_CLOSED" ? "a quote is never closed" : "a row may have at most 1 MB";
    throw new Error(`row ${titleLines + Number(count) + 1}, column ${Number(index) + 1}: ${problem}`, { cause: error });
  }
}

export async function fileSource(
  file: string | undefined,
  variables: readonly string[],
  options: FileOptions,
): Promise<Source> {
  const { bytes, progress } = open(file);
  const text = decodeText(bytes, options.encoding);
  let sample = "";
  for (let next; sample.length < SAMPLE_LENGTH && !(next = await text.next()).done;) sample += next.value;

  const lines = sample.split(/(?<=\n|\r(?!\n))/);
  const layout = findLayout(lines, variables, DELIMITER_NAMES.get(options.delimiter ?? "") ?? options.delimiter);
  const { delimiter, titleLines, header, columns } = layout;
  if (lines.slice(0, titleLines).some((line) => line.trim()))
    warn(`the header is row ${titleLines + 1}; the text above it is left out`);

  const seen = lines.slice(titleLines + 1, titleLines + 400).map((line) => splitLine(line, delimiter));
  const notation = {
    mark: options.decimal ?? detectMark(seen.flat(), delimiter),
    isGiven: options.decimal !== undefined,
  };
  // Spreadsheets pad a table with columns that hold nothing at all.
  const kept = [...header.keys()].filter((column) => header[column] !== "" || seen.some((cells) => cells[column]));

  async function* fromHeader(): AsyncGenerator<string> {
    yield lines.slice(titleLines).join("");
    yield* text;
  }
  async function* rows(): AsyncGenerator<Row> {
    for await (const [place, cells] of readRecords(fromHeader(), layout)) {
      // Columns aligned by spaces cannot show which cell is the empty one.
      if (delimiter === " " && cells.length < header.length) throw new Error(`${place} has too few columns`);
      yield readRow(place, cells, kept, layout, notation);
    }
  }
  return {
    header: kept.map((column) => variables[columns.indexOf(column)] ?? header[column]),
    columns: columns.map((column) => kept.indexOf(column)),
    rows: rows(),
    progress,
  };
}
