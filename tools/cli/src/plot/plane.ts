// The domain colouring of a rectangle.
import { colourFrame, strip, type ColumnFunction, type Frame } from "@argand/expression";
import { encode } from "fast-png";
import type { Figure } from "./figure.js";

const STRIP_ROWS = 8;

const PHASES = [
  { label: "arg 0", re: 1.9, im: 0 },
  { label: "arg π/2", re: 0, im: 1.9 },
  { label: "arg π", re: -1.9, im: 0 },
  { label: "arg −π/2", re: 0, im: -1.9 },
];

function colourOf(re: number, im: number): string {
  const { pixels } = colourFrame(() => Float64Array.of(re, im), {
    left: 0,
    right: 1,
    bottom: 0,
    top: 1,
    width: 1,
    height: 1,
  });
  return `rgb(${pixels.subarray(0, 3).join(",")})`;
}

export function drawPlane(
  f: ColumnFunction,
  frame: Frame,
  report: (fraction: number) => void,
): Pick<Figure, "frame" | "legend" | "content"> & { unknown: number } {
  const { width, height } = frame;
  const data = new Uint8Array(4 * width * height);
  let unknown = 0;
  for (let row = 0; row < height; row += STRIP_ROWS) {
    const coloured = colourFrame(f, strip(frame, row, STRIP_ROWS));
    data.set(coloured.pixels, 4 * width * row);
    unknown += coloured.unknown;
    report(row / height);
  }
  const image = Buffer.from(encode({ width, height, data })).toString("base64");
  return {
    frame,
    legend: PHASES.map(({ label, re, im }) => ({ label, colour: colourOf(re, im) })),
    content: `<image width="${width}" height="${height}" image-rendering="optimizeSpeed" href="data:image/png;base64,${image}"/>`,
    unknown,
  };
}
