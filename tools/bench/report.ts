/** One table of measurements. */
export interface Report {
  readonly title: string;
  /** What was measured and how, in a sentence or two. */
  readonly method: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** What a module in `suites/` exports as its default. */
export type Suite = () => Report[] | Promise<Report[]>;

export function toMarkdown({ title, method, columns, rows }: Report): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(" | ")} |\n`;
  return `## ${title}\n\n${method}\n\n${[columns, columns.map(() => "---"), ...rows].map(line).join("")}`;
}

/** A duration in the unit that suits it; a dash for a peer that is not installed. */
export function showSeconds(seconds: number | undefined): string {
  if (seconds === undefined) return "–";
  const [unit, scale] =
    seconds < 1e-6 ? ["ns", 1e9] : seconds < 1e-3 ? ["µs", 1e6] : seconds < 1 ? ["ms", 1e3] : ["s", 1];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}

/** How many times faster we are. */
export function showRatio(theirs: number | undefined, ours: number): string {
  return theirs === undefined ? "–" : `${Number((theirs / ours).toPrecision(3))}×`;
}
