// Streams rows through the expression in blocks, keeping their order and only a few blocks in memory.
import { variablesOf, CONSTANTS, freeNames } from "@argand/expression";
import { Tinypool } from "tinypool";
import { readExpression, type CommonOptions } from "../options.js";
import { warn, write } from "../output.js";
import { withProgress } from "../progress.js";
import { fileSource, type FileOptions } from "./file.js";
import { csvFormat, distinctNames, jsonFormat } from "./formats.js";
import { rangeSource } from "./ranges.js";
import type { Row, Source } from "./source.js";
import computeBlock, { type Block, type Computed } from "./worker.js";

export interface TableOptions extends CommonOptions, FileOptions {
  range?: string[];
  threads: number;
  onError: "stop" | "nan";
}

// Enough to repay a batch call's setting-up and the trip to a worker; rows at many digits are slow enough in small blocks.
const ROWS_IN_DOUBLES = 2048;
const ROWS_WITH_DIGITS = 16;

function openSource(file: string | undefined, variables: string[], options: TableOptions): Source | Promise<Source> {
  if (options.range && file !== undefined) throw new Error("give a file or --range, not both");
  if (options.range) return rangeSource(options.range, variables);
  if (variables.length === 0) throw new Error("the expression has no variable to take from a column");
  if (file === undefined && process.stdin.isTTY)
    throw new Error(`give a file, or --range ${variables[0]}=start:stop:step`);
  return fileSource(file, variables, options);
}

async function* blocksOf({ rows }: Source, size: number): AsyncGenerator<Row[]> {
  let block: Row[] = [];
  try {
    for await (const row of rows) {
      if (block.push(row) < size) continue;
      const full = block;
      block = [];
      yield full;
    }
  } finally {
    // Also when the input fails: the rows before the failure still get their values.
    if (block.length > 0) yield block;
  }
}

/** Maps in order, with up to `window` items under way. What was begun before a failure of `items` still comes out. */
async function* mapInOrder<T, R>(
  items: AsyncIterable<T>,
  window: number,
  start: (item: T) => Promise<R>,
): AsyncGenerator<[T, R]> {
  const pending: [T, Promise<R>][] = [];
  const iterator = items[Symbol.asyncIterator]();
  let failure: unknown;
  for (let isOpen = true; isOpen || pending.length > 0;) {
    if (isOpen && pending.length < window) {
      const next: IteratorResult<T> = await iterator
        .next()
        .catch((error) => ({ done: true, value: (failure = error) }));
      isOpen = !next.done;
      if (!next.done) pending.push([next.value, start(next.value)]);
      // A failure is raised in its turn, below.
      pending.at(-1)?.[1].catch(() => {});
    } else {
      const [item, result] = pending.shift()!;
      yield [item, await result];
    }
  }
  if (failure) throw failure;
}

export async function printTable(text: string, file: string | undefined, options: TableOptions): Promise<void> {
  const { digits, threads } = options;
  const node = readExpression(text);
  const variables = variablesOf(node);
  const source = await openSource(file, variables, options);
  const clash = freeNames(node).find((name) => CONSTANTS.includes(name) && source.header.includes(name));
  if (clash)
    throw new Error(`${clash} is both a column and a constant: rename the column, or write 1i for i and exp(1) for e`);

  const header = distinctNames([...source.header, "value_re", "value_im"]);
  const numeric = digits ? [] : [...source.columns, header.length - 2, header.length - 1];
  const format = options.json ? jsonFormat(header, numeric) : csvFormat(header);
  const filename = new URL("table-worker.js", import.meta.url).href;
  const pool = threads > 1 ? new Tinypool({ filename, minThreads: threads, maxThreads: threads }) : undefined;

  const compute = async (rows: Row[]): Promise<Computed> => {
    const columns = source.columns.map((column) => rows.map((row) => (row.problem ? "NaN" : row.cells[column])));
    const block: Block = { expression: text.trim(), variables, digits, columns, count: rows.length };
    return pool ? pool.run(block) : computeBlock(block);
  };

  const printRows = async (report: (fraction: number) => void): Promise<void> => {
    const blocks = blocksOf(source, digits ? ROWS_WITH_DIGITS : ROWS_IN_DOUBLES);
    let start = format.start;
    for await (const [rows, { parts, problems }] of mapInOrder(blocks, 2 * threads - 1, compute)) {
      const lines: string[][] = [];
      let fatal: string | undefined;
      for (const [k, { place, cells, problem: unreadable }] of rows.entries()) {
        const problem =
          unreadable ??
          (problems.has(k) ? `${place} (${cells.join(", ").slice(0, 80)}): ${problems.get(k)}` : undefined);
        if (problem && options.onError === "stop") {
          fatal = problem;
          break;
        }
        if (problem) warn(problem);
        lines.push(problem ? [...cells, "NaN", "NaN"] : [...cells, parts[2 * k], parts[2 * k + 1]]);
      }
      await write(start + format.rows(lines));
      start = "";
      if (fatal) throw new Error(`${fatal}\n(--on-error nan gives such rows NaN and goes on)`);
      // Rows that scroll by on the terminal show their own progress.
      if (source.progress && !process.stdout.isTTY) report(source.progress());
    }
    await write(start + format.end);
  };
  await withProgress(printRows).finally(() => pool?.destroy());
}
