import { accessSync, constants, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { soleVariable, compileColumns } from "@argand/expression";
import { readExpression, readItems, valueOf } from "../options.js";
import { printValue, warn } from "../output.js";
import { withProgress } from "../progress.js";
import { drawCurves } from "./curves.js";
import { drawFigure } from "./figure.js";
import { drawPlane } from "./plane.js";
import { toPng } from "./raster.js";

export interface PlotOptions {
  out: string;
  re?: string;
  im?: string;
  interval?: string;
  limits?: string;
  size?: [number, number];
  json?: boolean;
}

function readInterval(option: string, text: string): [number, number] {
  const [a, b, ...rest] = readItems(option, text).map((node) => valueOf(node, undefined));
  if (typeof a === "number" && typeof b === "number" && a < b && b - a < Infinity && rest.length === 0) return [a, b];
  throw new Error(`${option} takes two finite real numbers, the smaller first, not ${JSON.stringify(text.trim())}`);
}

/** Refuses a file that cannot be written before the work is done, not after. */
function checkTarget(out: string): void {
  if (![".png", ".svg"].includes(extname(out).toLowerCase())) throw new Error("--out must name a .png or .svg file");
  try {
    accessSync(dirname(out), constants.W_OK);
  } catch (error) {
    throw new Error(`cannot write in the folder ${dirname(out)}`, { cause: error });
  }
}

export async function writePlot(text: string, options: PlotOptions): Promise<void> {
  const { out, interval, limits, size: [width, height] = [720, 540] } = options;
  checkTarget(out);
  if (limits && !interval) throw new Error("--limits needs --interval");
  const node = readExpression(text);
  const variable = soleVariable(node, interval ? "x" : "z");
  const f = compileColumns(node, [variable]);

  const [left, right] = interval ? readInterval("--interval", interval) : readInterval("--re", options.re ?? "-5,5");
  const reach = ((right - left) / 2) * (height / width);
  const [bottom, top] = options.im ? readInterval("--im", options.im) : [-reach, reach];
  const { unknown, ...drawn } = interval
    ? drawCurves(f, { left, right, width, height }, limits ? readInterval("--limits", limits) : undefined)
    : await withProgress((report) => drawPlane(f, { left, right, bottom, top, width, height }, report));

  const [xLabel, yLabel] = interval ? [variable, "value"] : [`Re ${variable}`, `Im ${variable}`];
  const svg = drawFigure({ ...drawn, title: text.trim(), xLabel, yLabel });
  writeFileSync(out, extname(out).toLowerCase() === ".svg" ? svg : await toPng(svg));
  if (unknown > 0) warn(`${unknown} points have no value, and are ${interval ? "left out" : "grey"}`);
  if (options.json) await printValue({ file: out, ...drawn.frame, unknown }, true);
}
