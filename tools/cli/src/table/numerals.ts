// Numbers as spreadsheets write them, turned into text that `parse` reads.
import { parse } from "@argand/complex-core";

export type Mark = "." | ",";

export interface Notation {
  /** The decimal mark; undefined in a file that uses both. */
  readonly mark: Mark | undefined;
  /** Whether the user gave it, which makes the other mark a separator of thousands. */
  readonly isGiven: boolean;
}

const DIGIT_RUN = /[\d.,]+(?:[ '’\u00a0\u202f]\d{3}[\d.,]*)*/g;

// 1.234 and 1,234 may each be just over one, or just over a thousand.
const EITHER_WAY = /^[1-9]\d{0,2}[.,]\d{3}$/;
const ONE_MARK = /^\d*([.,])\d*$/;
const GROUPED = /^[1-9]\d{0,2}([^\d])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d*)?$/;

/** The decimal mark that the cells show, or else the usual one for the delimiter. */
export function detectMark(cells: readonly string[], delimiter: string): Mark | undefined {
  const runs = cells
    .filter((cell) => /^[-+−]?[\d.,]+(?:[ed][-+]?\d+)?$/i.test(cell))
    .flatMap((cell) => cell.match(DIGIT_RUN)!);
  const shown = runs
    .filter((run) => !EITHER_WAY.test(run))
    .map((run) => ONE_MARK.exec(run)?.[1] ?? GROUPED.exec(run)?.[2]);
  const [hasPoint, hasComma] = [shown.includes("."), shown.includes(",")];
  if (hasPoint && hasComma) return undefined;
  return hasComma || (!hasPoint && delimiter === ";") ? "," : ".";
}

function readRun(run: string, { mark, isGiven }: Notation): string {
  if (EITHER_WAY.test(run) && !(mark && run.includes(mark))) {
    if (isGiven) return run.replace(/\D/, "");
    throw new RangeError(
      `${run} may be ${run.replace(",", ".")} or ${run.replace(/\D/, "")}: give --decimal . or --decimal ,`,
    );
  }
  if (ONE_MARK.test(run)) return run.replace(",", ".");
  const separator = GROUPED.exec(run)?.[1];
  return separator ? run.replaceAll(separator, "").replace(",", ".") : run;
}

/** One spelling for each decimal, whatever its exponent: 1.50D+02 is 150. */
function respell(text: string): string {
  const short = /^[-+]?(?=\.?\d)0*\d{0,15}(?:\.\d{0,15}?0*)?(?:[ed][-+]?0*\d{1,2})?$/i.test(text);
  const digits = text.replace(/[ed].*|\D/gi, "").replace(/^0+|0+$/g, "");
  const value = short && digits.length <= 15 ? Number(text.replace(/d/i, "e")) : NaN;
  return Number.isNaN(value) || Object.is(value, -0) ? text : String(value);
}

/** The number in a cell, as text that `parse` reads exactly. Otherwise a `RangeError` says why not. */
export function readNumeral(cell: string, notation: Notation): string {
  // A spreadsheet keeps a number as text by writing '1.5 or ="1.5".
  const bare = cell
    .replace(/^'|^="(.*)"$/, "$1")
    .replace(/[−＋－．０-９]/g, (wide) => wide.normalize("NFKC").replace("−", "-"));
  if (bare === "") throw new RangeError("the cell is empty");
  if (bare.length > 100_000) throw new RangeError("a number may have at most 100000 characters");
  if (/^\([^,ij]*\)$/i.test(bare))
    throw new RangeError(`${bare} may be an accountant's negative: write it with a sign`);
  const isPair = /^\([^,ij]*,[^,ij]*\)$/i.test(bare);
  if (isPair && notation.mark !== "." && /^\(\d+,\d+\)$/.test(bare))
    throw new RangeError(`${bare} may be one number or two`);
  const text = isPair ? bare : bare.replace(DIGIT_RUN, (run) => readRun(run, notation));
  try {
    parse(text);
  } catch (error) {
    throw new RangeError(`${JSON.stringify(cell.slice(0, 60))} is not a number`, { cause: error });
  }
  return text.length > 40 ? text : respell(text);
}

/** A cell that is only passed on. Plain decimals get the output's decimal point, and all else is left alone. */
export function passOn(cell: string, { mark }: Notation): string {
  return mark === "," && /^[-+]?\d+,\d+(?:e[-+]?\d+)?$/i.test(cell) ? cell.replace(",", ".") : cell;
}
