// The real and imaginary parts along a real interval.
import type { ColumnFunction, Frame } from "@argand/expression";
import { scales, type Figure } from "./figure.js";

const SAMPLES_PER_PIXEL = 2;
const PARTS = [
  { label: "Re", colour: "#1f5fbf" },
  { label: "Im", colour: "#d9590f" },
];

/** The range of the values, without the few that a pole sends far beyond the rest. */
function fittedLimits(values: readonly number[]): [number, number] {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  if (sorted.length === 0) throw new Error("the expression has no finite value on this interval");
  const [least, low, high, most] = [0, 0.05, 0.95, 1].map((share) => sorted[Math.round(share * (sorted.length - 1))]);
  const reach = 4 * (high - low) || Infinity;
  const bottom = least < low - reach ? low - (high - low) / 2 : least;
  const top = most > high + reach ? high + (high - low) / 2 : most;
  const margin = top / 20 - bottom / 20 || Math.abs(top) / 2 || 1;
  return [Math.max(bottom - margin, -8e307), Math.min(top + margin, 8e307)];
}

function path(xs: readonly number[], ys: readonly number[], frame: Frame): string {
  const [x, y] = scales(frame);
  const side = (k: number): number => (ys[k] > frame.top ? 1 : ys[k] < frame.bottom ? -1 : 0);
  const steps = ys.map((value, k) => {
    if (!Number.isFinite(value)) return "";
    // A line from above the frame to below it would be a pole, drawn as if it were a value.
    const isJoined = k > 0 && Number.isFinite(ys[k - 1]) && side(k) * side(k - 1) >= 0;
    const height = Math.min(Math.max(y(value), -9 * frame.height), 10 * frame.height);
    return `${isJoined ? "L" : "M"}${x(xs[k]).toFixed(1)} ${height.toFixed(2)}`;
  });
  return steps.join("");
}

export function drawCurves(
  f: ColumnFunction,
  area: Omit<Frame, "bottom" | "top">,
  limits: [number, number] | undefined,
): Pick<Figure, "frame" | "legend" | "content"> & { unknown: number } {
  const steps = SAMPLES_PER_PIXEL * area.width;
  const xs = Array.from({ length: steps + 1 }, (_, k) => area.left + (area.right - area.left) * (k / steps));
  const values = f([Float64Array.from(xs.flatMap((x) => [x, 0]))], xs.length);
  const [re, im] = [0, 1].map((part) => xs.map((_, k) => values[2 * k + part]));
  const curves = im.some(Boolean) ? [re, im] : [re];
  const [bottom, top] = limits ?? fittedLimits(curves.flat());
  const frame = { ...area, bottom, top };
  const lines = curves.map(
    (ys, k) => `<path d="${path(xs, ys, frame)}" fill="none" stroke="${PARTS[k].colour}" stroke-width="1.6"/>`,
  );
  const axis =
    bottom < 0 && top > 0 ? `<path d="M0 ${scales(frame)[1](0).toFixed(1)}H${area.width}" stroke="#bbb"/>` : "";
  return {
    frame,
    legend: curves.length > 1 ? PARTS : [],
    content: axis + lines.join(""),
    unknown: re.filter(Number.isNaN).length,
  };
}
