// The SVG around a plot: title, axes and labels.
import type { Frame } from "@argand/expression";
import { scaleLinear, type ScaleLinear } from "d3-scale";

export interface Figure {
  readonly frame: Frame;
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  /** What the colours mean. */
  readonly legend: readonly { readonly label: string; readonly colour: string }[];
  /** SVG inside the axes, in pixels from their top left corner. */
  readonly content: string;
}

const MARGIN = { left: 84, right: 32, top: 58, bottom: 52 };
const PIXELS_PER_TICK = 80;

function text(content: string, x: number, y: number, anchor: string, more = ""): string {
  const escaped = content
    .replace(/[\p{Cc}\ufffe\uffff]/gu, " ")
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}" text-anchor="${anchor}" ${more}>${escaped}</text>`;
}

export function scales({ left, right, bottom, top, width, height }: Frame): ScaleLinear<number, number>[] {
  return [scaleLinear([left, right], [0, width]), scaleLinear([bottom, top], [height, 0])];
}

function ticks(scale: ScaleLinear<number, number>, length: number): { at: number; label: string }[] {
  const values = scale.ticks(Math.max(2, length / PIXELS_PER_TICK));
  const top = Math.max(...values.map(Math.abs));
  const write = (value: number): string =>
    value !== 0 && (top >= 1e6 || top < 1e-3) ? value.toExponential() : String(value);
  return values.map((value) => ({
    at: Math.round(scale(value) * 10) / 10,
    label: write(Number(value.toPrecision(14))).replace(/-/g, "−"),
  }));
}

export function drawFigure({ frame, title, xLabel, yLabel, legend, content }: Figure): string {
  const { width, height } = frame;
  const [x, y] = scales(frame);
  const [wholeWidth, wholeHeight] = [width + MARGIN.left + MARGIN.right, height + MARGIN.top + MARGIN.bottom];
  const key = legend.map(({ label, colour }, k) => {
    const left = width / 2 + 84 * (k - legend.length / 2) + 8;
    return `<rect x="${left}" y="-19" width="14" height="10" fill="${colour}"/>${text(label, left + 19, -10, "start")}`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${wholeWidth}" height="${wholeHeight}" viewBox="${-MARGIN.left} ${-MARGIN.top} ${wholeWidth} ${wholeHeight}" font-family="Inter, sans-serif" font-size="13" fill="#222">`,
    `<rect x="${-MARGIN.left}" y="${-MARGIN.top}" width="${wholeWidth}" height="${wholeHeight}" fill="#fff"/>`,
    `<svg width="${width}" height="${height}">${content}</svg>`,
    `<rect width="${width}" height="${height}" fill="none" stroke="#222"/>`,
    ...ticks(x, width).map(
      ({ at, label }) => `<path d="M${at} ${height}v5" stroke="#222"/>${text(label, at, height + 20, "middle")}`,
    ),
    ...ticks(y, height).map(
      ({ at, label }) => `<path d="M0 ${at}h-5" stroke="#222"/>${text(label, -9, at + 4.5, "end")}`,
    ),
    text(title, width / 2, -32, "middle", 'font-size="17"'),
    text(xLabel, width / 2, height + 42, "middle"),
    text(yLabel, -height / 2, -66, "middle", 'transform="rotate(-90)"'),
    ...key,
    "</svg>\n",
  ].join("\n");
}
